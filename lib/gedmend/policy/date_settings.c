/* The settings that hold words and dates: languages, the user's own words, and calendars by place. */
#include "policy/settings.h"

static bool read_text(const gm_reading *reading, const gm_yaml *node, const char *what, const char **text)
{
    return gm_expect_text(reading->document, node, what, &reading->policy->pool, text);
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
        if (!read_text(reading, item, reading->setting->key, &policy->dates.languages[i]))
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
            !read_text(reading, entry, "a date word's meaning", &word->meaning))
            return false;
    return true;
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
    return read_text(reading, fields[JULIAN_BEFORE], keys[JULIAN_BEFORE], &place->julian_before);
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
