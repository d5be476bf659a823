#include "survey/survey.h"

#include "model/naming.h"
#include "support/error.h"
#include "support/large.h"
#include "survey/skim.h"

/* How many facts ahead the index is fetched. */
enum { LOOK_AHEAD = 12 };

typedef struct gm_surveyor {
    gm_survey *survey;
    gm_survey_options options;
    const gm_chunk *chunk;
    gm_skim skim;
    gm_evidence evidence;
} gm_surveyor;

static bool start(void *worker, void *shared)
{
    *(gm_surveyor *)worker = *(const gm_surveyor *)shared;
    return true;
}

static void end(void *worker)
{
    gm_buffer_free(&((gm_surveyor *)worker)->skim.facts);
}

static gedmend_status work(void *worker, const gm_chunk *chunk, uint32_t *lines, gedmend_error *error)
{
    gm_surveyor *surveyor = worker;
    surveyor->chunk = chunk;
    surveyor->skim = (gm_skim){.facts = surveyor->skim.facts};
    surveyor->skim.facts.size = 0;
    memset(&surveyor->evidence, 0, sizeof surveyor->evidence);
    gm_evidence_gather(&surveyor->evidence, chunk->text);
    gm_skim_chunk(&surveyor->skim, &surveyor->options, chunk->text);
    *lines = surveyor->skim.lines;
    return surveyor->skim.facts.failed ? gm_fail_memory(error) : GEDMEND_OK;
}

static bool add_label(gm_survey *survey, gm_id person, gm_text label)
{
    gm_entry *entry = gm_index_entry(&survey->index, person);
    if (!entry->label && survey->labels.size < UINT32_MAX) {
        entry->label = (uint32_t)survey->labels.size + 1;
        if (survey->labels.capacity - survey->labels.size <= label.size + 1)
            (void)gm_table_grow(&survey->labels, label.size + 1);
        gm_buffer_add_text(&survey->labels, label);
        gm_buffer_add_char(&survey->labels, '\0');
    }
    return !survey->labels.failed;
}

/* The record that the facts are about. */
typedef struct gm_subject {
    gm_id id;
    bool is_unusual;
} gm_subject;

static bool enter(gm_survey *survey, const gm_chunk *chunk, const gm_fact *fact, gm_subject *record)
{
    const gm_text text = {fact->text, fact->size};
    if (fact->kind <= GM_FACT_UNUSUAL_RECORD) {
        const uint64_t offset = chunk->offset + (uint64_t)(fact->line - chunk->text.bytes);
        record->id = gm_index_define(&survey->index, text, fact->hash, offset, fact->tag);
        record->is_unusual =
            fact->kind == GM_FACT_UNUSUAL_RECORD || (record->id && gm_is_unnamed(&survey->index, record->id));
        survey->has_unusual_names |= record->is_unusual;
    }
    if (record->is_unusual && fact->kind <= GM_FACT_LINK)
        gm_links_doubt(&survey->links, fact->hash);
    switch (fact->kind) {
    case GM_FACT_RECORD:
    case GM_FACT_UNUSUAL_RECORD:
        return record->id != 0;
    case GM_FACT_LINK:
    case GM_FACT_REMOVED_SPOUSE: {
        const gm_id other = gm_index_intern_hashed(&survey->index, text, fact->hash);
        return other && gm_links_add(fact->kind == GM_FACT_LINK ? &survey->links : &survey->removed_spouses,
                                     record->id, fact->tag, other);
    }
    case GM_FACT_SEX:
        gm_index_entry(&survey->index, record->id)->flags |= fact->tag;
        return true;
    default:
        return add_label(survey, record->id, text);
    }
}

static gedmend_status commit(void *worker, uint64_t lines_before, gedmend_error *error)
{
    (void)lines_before;
    const gm_surveyor *surveyor = worker;
    gm_survey *survey = surveyor->survey;
    gm_evidence_merge(&survey->evidence, &surveyor->evidence);
    for (size_t order = 0; order < GM_COUNT(survey->dates_in_order); order++)
        survey->dates_in_order[order] += surveyor->skim.dates_in_order[order];

    const gm_fact *facts = (const gm_fact *)(const void *)surveyor->skim.facts.bytes;
    const size_t count = surveyor->skim.facts.size / sizeof *facts;
    gm_subject record = {0};
    for (size_t i = 0; i < count; i++) {
        if (i + LOOK_AHEAD < count)
            gm_index_prefetch(&survey->index, facts[i + LOOK_AHEAD].hash);
        if (!enter(survey, surveyor->chunk, &facts[i], &record))
            return gm_fail_memory(error);
    }
    return GEDMEND_OK;
}

gedmend_status gm_survey_run(gm_survey *survey, const gm_survey_options *options, gm_pass *pass,
                             gedmend_error *error)
{
    gm_surveyor model = {.survey = survey, .options = *options};
    const gm_stage stage = {&model, sizeof(gm_surveyor), start, end, work, commit, true};
    survey->links.seed = survey->removed_spouses.seed = options->seed;
    if (!gm_index_init(&survey->index, options->seed))
        return gm_fail_memory(error);
    const gedmend_status status = gm_pass_run(pass, &stage, error);
    if (status)
        return status;
    if ((survey->has_unusual_names &&
         !gm_name_records(&survey->index, options->target, &survey->fresh_names)) ||
        !gm_links_close(&survey->links, &survey->index) ||
        !gm_links_close(&survey->removed_spouses, &survey->index))
        return gm_fail_memory(error);
    return GEDMEND_OK;
}

void gm_survey_free(gm_survey *survey)
{
    gm_index_free(&survey->index);
    gm_links_free(&survey->links);
    gm_links_free(&survey->removed_spouses);
    gm_buffer_free(&survey->labels);
}

gm_text gm_survey_label(const gm_survey *survey, gm_id person)
{
    const uint32_t label = gm_index_entry(&survey->index, person)->label;
    return label ? gm_text_of(survey->labels.bytes + label - 1) : GM_TEXT("");
}

gm_numeric_order gm_survey_numeric_order(const gm_survey *survey)
{
    const bool day_first = survey->dates_in_order[GM_ORDER_DMY] > 0;
    const bool month_first = survey->dates_in_order[GM_ORDER_MDY] > 0;
    return day_first == month_first ? GM_ORDER_UNKNOWN : day_first ? GM_ORDER_DMY : GM_ORDER_MDY;
}
