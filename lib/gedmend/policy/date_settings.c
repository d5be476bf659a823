/* The settings that hold words and dates: languages, the user's own words, and calendars by place. */
#include "geddate_internal.h"
#include "policy/settings.h"

static bool read_text(const gm_reading *reading, const gm_yaml *node, const char *what, const char **text)
{
    return gm_expect_text(reading->document, node, what, &reading->policy->pool, text);
}

/* Stores the date library's own spelling of one of the names that `name_at` lists. */
static bool read_listed(const gm_reading *reading, const gm_yaml *node, const char *noun,
                        const char *(*name_at)(size_t), const char **name)
{
    if (!gm_expect_kind(reading->document, node, reading->setting->key, GM_YAML_SCALAR))
        return false;
    for (size_t i = 0; (*name = name_at(i)) != NULL; i++)
        if (gm_text_is(gm_text_of(node->text), *name))
            return true;
    gm_nearest nearest = {.wrong = node->text};
    char list[sizeof reading->document->error->message] = "";
    for (size_t i = 0; name_at(i); i++) {
        gm_nearest_offer(&nearest, name_at(i));
        gm_list_name(list, sizeof list, name_at(i));
    }
    if (gm_nearest_is_close(&nearest))
        return gm_mistake(reading->document, node->at,
                          "unknown %s \"%s\"; did you mean \"%s\"? There are: %s", noun, node->text,
                          nearest.word, list);
    return gm_mistake(reading->document, node->at, "unknown %s \"%s\"; there are: %s", noun, node->text,
                      list);
}

bool gm_read_languages(const gm_reading *reading, const gm_yaml *value)
{
    gedmend_policy *policy = reading->policy;
    const bool is_list = value->kind == GM_YAML_LIST;
    const size_t count = is_list ? value->count : !gm_text_is(gm_text_of(value->text), "all");
    const gm_yaml *item = is_list ? value->first : value;
    if (is_list && !count)
        return gm_mistake(reading->document, value->at, "dates.languages needs a language, or \"all\"");
    policy->dates.languages = gm_pool_take(&policy->pool, count, sizeof *policy->dates.languages);
    policy->dates.language_count = count;
    if (!policy->dates.languages)
        return gm_document_lacks_memory(reading->document);
    for (size_t i = 0; i < count; i++, item = item->next)
        if (!read_listed(reading, item, "language", gd_language_code, &policy->dates.languages[i]))
            return false;
    return true;
}

bool gm_read_words(const gm_reading *reading, const gm_yaml *value)
{
    gedmend_policy *policy = reading->policy;
    gm_date_word *word = gm_setting_prepend(reading, value, GM_YAML_MAP, policy->dates.words,
                                            &policy->dates.word_count, sizeof *word);
    if (!word)
        return false;
    policy->dates.words = word;
    for (const gm_yaml *entry = value->first; entry; entry = entry->next, word++)
        if (!read_text(reading, entry->key, "a date word", &word->word) ||
            !read_listed(reading, entry, "month or keyword", gd_meaning_name, &word->meaning))
            return false;
    return true;
}

/* Takes any spelling of a day that has one reading, such as 1752-09-14, and stores that of 7.0. */
static bool read_day(const gm_reading *reading, const gm_yaml *node, const char **day)
{
    char text[sizeof "30 SEP 1752" + 20];
    geddate_result result;
    if (!gm_expect_kind(reading->document, node, "julian_before", GM_YAML_SCALAR))
        return false;
    static const geddate_notation notations[] = {GEDDATE_7_0, GEDDATE_AUTO};
    for (size_t i = 0; i < GM_COUNT(notations); i++) {
        if (geddate_convert(GEDDATE_EXACT_DATE, notations[i], GEDDATE_7_0, node->text, strlen(node->text),
                            text, sizeof text, &result) == GEDDATE_OK &&
            result.size && !result.losses) {
            *day = gm_pool_copy(&reading->policy->pool, gm_text_of(text));
            return *day || gm_document_lacks_memory(reading->document);
        }
    }
    return gm_mistake(reading->document, node->at,
                      "julian_before takes the first Gregorian day, such as 14 SEP 1752, not \"%s\"",
                      node->text);
}

static bool read_place(const gm_reading *reading, const gm_yaml *entry, gm_place_calendar *place)
{
    enum { PLACE, JULIAN_BEFORE, FIELD_COUNT };
    static const char *const keys[FIELD_COUNT] = {"place", "julian_before"};
    const gm_yaml *fields[FIELD_COUNT];
    if (!gm_expect_fields(reading->document, entry, "an entry of calendar_by_place", keys, FIELD_COUNT,
                          fields))
        return false;
    for (size_t i = 0; i < FIELD_COUNT; i++)
        if (!fields[i])
            return gm_mistake(reading->document, entry->at, "this entry lacks \"%s\"", keys[i]);
    if (!read_text(reading, fields[PLACE], keys[PLACE], &place->place))
        return false;
    if (strchr(place->place, ','))
        return gm_mistake(reading->document, fields[PLACE]->at,
                          "place takes one part of a place's name, without commas");
    return read_day(reading, fields[JULIAN_BEFORE], &place->julian_before);
}

bool gm_read_places(const gm_reading *reading, const gm_yaml *value)
{
    gedmend_policy *policy = reading->policy;
    gm_place_calendar *place = gm_setting_prepend(reading, value, GM_YAML_LIST, policy->dates.places,
                                                  &policy->dates.place_count, sizeof *place);
    if (!place)
        return false;
    policy->dates.places = place;
    for (const gm_yaml *entry = value->first; entry; entry = entry->next)
        if (!read_place(reading, entry, place++))
            return false;
    return true;
}
