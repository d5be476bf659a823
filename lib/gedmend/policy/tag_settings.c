/* The `tags` setting: reading tag rules. convert/tags/ applies them. */
#include "policy/settings.h"

/* The longest tag that every target allows. */
enum { LONGEST_TAG = 31 };

typedef enum field {
    MATCH,
    SOURCE,
    VALUE,
    RENAME,
    DROP,
    EVENT,
    FACT,
    NAME,
    SURNAME,
    TYPE,
    TEXT,
    PAYLOAD,
    FIELD_COUNT
} field;

static const char *const keys[FIELD_COUNT] = {"match", "source", "value",   "rename", "drop", "event",
                                              "fact",  "name",   "surname", "type",   "text", "payload"};

static const gm_tag_action actions[FIELD_COUNT] = {
    [RENAME] = GM_ACTION_RENAME, [DROP] = GM_ACTION_DROP, [EVENT] = GM_ACTION_EVENT,
    [FACT] = GM_ACTION_FACT,     [NAME] = GM_ACTION_NAME, [SURNAME] = GM_ACTION_SURNAME};

static const gm_choice payloads[] = {
    {"date", GM_READ_AS_DATE}, {"age", GM_READ_AS_AGE}, {"time", GM_READ_AS_TIME}, {NULL, 0}};

/* One entry of the list, while it is read. */
typedef struct entry {
    gm_document *document;
    gm_pool *pool;
    const gm_yaml *fields[FIELD_COUNT];
    gm_tag_rule *rule;
} entry;

static bool read_optional_text(const entry *e, field which, const char **text)
{
    return !e->fields[which] || gm_expect_text(e->document, e->fields[which], keys[which], e->pool, text);
}

static bool read_value(const entry *e)
{
    const gm_yaml *node = e->fields[VALUE];
    if (!node || node->kind != GM_YAML_SCALAR || node->text[0])
        return read_optional_text(e, VALUE, &e->rule->value);
    e->rule->value = "";
    return true;
}

static bool read_pattern(const entry *e)
{
    const gm_yaml *node = e->fields[MATCH];
    if (!gm_expect_kind(e->document, node, keys[MATCH], GM_YAML_SCALAR))
        return false;
    const char *mistake = gm_pattern_mistake(gm_text_of(node->text));
    if (mistake)
        return gm_mistake(e->document, node->at, "\"%s\" is not a path pattern: %s", node->text, mistake);
    return gm_pattern_compile(&e->rule->match, gm_text_of(node->text), e->pool) ||
           gm_document_lacks_memory(e->document);
}

static bool is_tag(gm_text tag)
{
    for (size_t i = 0; i < tag.size; i++)
        if (!gm_is_upper(tag.bytes[i]) && !gm_is_digit(tag.bytes[i]) && tag.bytes[i] != '_')
            return false;
    return tag.size && tag.size <= LONGEST_TAG && !gm_is_digit(tag.bytes[0]) && !gm_text_is(tag, "_");
}

static bool frames_the_file(gm_text tag)
{
    return gm_text_is(tag, "HEAD") || gm_text_is(tag, "TRLR") || gm_text_is(tag, "CONT") ||
           gm_text_is(tag, "CONC");
}

/* "TAG", or "PARENT.TAG" to put the structure under a new parent. */
static bool check_new_tags(const entry *e)
{
    const gm_position at = e->fields[RENAME]->at;
    gm_text tag = gm_text_of(e->rule->argument);
    const gm_text parent = gm_text_has(tag, '.') ? gm_text_cut(&tag, '.') : tag;
    if (!is_tag(parent) || !is_tag(tag))
        return gm_mistake(
            e->document, at,
            "rename takes a tag in capitals, such as SDATE or _MILT, or two such as CHAN.DATE, not "
            "\"%s\"",
            e->rule->argument);
    if (frames_the_file(parent) || frames_the_file(tag))
        return gm_mistake(e->document, at, "nothing can be renamed to %s", e->rule->argument);
    return true;
}

static bool read_action(const entry *e, field which)
{
    e->rule->action = actions[which];
    if (which != DROP)
        return read_optional_text(e, which, &e->rule->argument) && (which != RENAME || check_new_tags(e));
    unsigned drops = 0;
    if (!gm_expect_choice(e->document, e->fields[DROP], keys[DROP], gm_booleans, &drops))
        return false;
    e->rule->action = drops ? GM_ACTION_DROP : GM_ACTION_KEEP;
    return true;
}

static bool report_clash(const entry *e, field first, field second)
{
    return gm_mistake(e->document, e->fields[second]->key->at,
                      "one tag rule cannot have both \"%s\" and \"%s\"", keys[first], keys[second]);
}

static bool read_actions(const entry *e, gm_position at)
{
    field action = FIELD_COUNT;
    for (field f = RENAME; f <= SURNAME; f++) {
        if (e->fields[f] && action != FIELD_COUNT)
            return report_clash(e, action, f);
        if (e->fields[f])
            action = f;
    }
    for (field f = TYPE; f <= TEXT; f++)
        if (e->fields[f] && action != RENAME)
            return gm_mistake(e->document, e->fields[f]->key->at, "\"%s\" goes only with \"rename\"",
                              keys[f]);
    if (action == FIELD_COUNT)
        return e->fields[PAYLOAD] ||
               gm_mistake(
                   e->document, at,
                   "this tag rule does nothing; give it rename, drop, event, fact, name, surname or payload");
    if (e->fields[PAYLOAD] && action != RENAME)
        return report_clash(e, action, PAYLOAD);
    return read_action(e, action);
}

static bool read_rule(const gm_reading *reading, const gm_yaml *node, gm_tag_rule *rule)
{
    entry e = {.document = reading->document, .pool = &reading->policy->pool, .rule = rule};
    unsigned payload = GM_READ_AS_IS;
    if (!gm_expect_fields(e.document, node, "a tag rule", keys, FIELD_COUNT, e.fields))
        return false;
    if (!e.fields[MATCH])
        return gm_mistake(e.document, node->at, "this tag rule lacks \"match\"");
    if (e.fields[PAYLOAD] &&
        !gm_expect_choice(e.document, e.fields[PAYLOAD], keys[PAYLOAD], payloads, &payload))
        return false;
    rule->payload = (gm_tag_payload)payload;
    return read_pattern(&e) && read_actions(&e, node->at) && read_optional_text(&e, SOURCE, &rule->source) &&
           read_value(&e) && read_optional_text(&e, TYPE, &rule->type) &&
           read_optional_text(&e, TEXT, &rule->text);
}

static void note_endings(gedmend_policy *policy)
{
    memset(policy->may_match, 0, sizeof policy->may_match);
    policy->matching_sizes = 0;
    for (size_t i = 0; i < policy->tag_count; i++) {
        const gm_pattern *pattern = &policy->tags[i].match;
        const size_t size = gm_pattern_last_tag(pattern).size;
        policy->matching_sizes |= size ? UINT64_C(1) << size % 64 : UINT64_MAX;
        for (gm_tag tag = 0; tag < GM_TAG_COUNT; tag++)
            policy->may_match[tag] |= gm_pattern_may_end_in(pattern, gm_tag_name(tag));
    }
    const bool *may = policy->may_match;
    policy->touches_families = may[GM_FAMC] || may[GM_FAMS] || may[GM_CHIL] || may[GM_HUSB] || may[GM_WIFE];
}

bool gm_read_tags(const gm_reading *reading, const gm_yaml *value)
{
    gedmend_policy *policy = reading->policy;
    gm_tag_rule *rule =
        gm_setting_prepend(reading, value, GM_YAML_LIST, policy->tags, &policy->tag_count, sizeof *rule);
    if (!rule)
        return false;
    policy->tags = rule;
    for (const gm_yaml *node = value->first; node; node = node->next)
        if (!read_rule(reading, node, rule++))
            return false;
    note_endings(policy);
    return true;
}

const char *gm_tag_rule_key(size_t index)
{
    return index < FIELD_COUNT ? keys[index] : NULL;
}
