#include "model/schema/tags.h"

static const gm_text names[GM_TAG_COUNT] = {
    {"", 0},
    {"", 0},
    {"", 0},
#define TAG(name) {#name, sizeof #name - 1},
#include "model/schema/tags.def"
#undef TAG
};

_Static_assert(GM_TAG_COUNT <= UINT8_MAX, "a tag is stored in one byte");

/* In upper case. */
GM_HOT uint64_t packed(gm_text name)
{
    const uint64_t word = gm_load_text(name);
    return word - gm_bytes_within(word, 'a', 'z') * ('a' - 'A');
}

void gm_tags_init(gm_tags *tags)
{
    memset(tags, 0, sizeof *tags);
    tags->words[GM_NO_TAG] = UINT64_MAX;
    for (size_t tag = GM_DROPPED_TAG + 1; tag < GM_TAG_COUNT; tag++) {
        tags->words[tag] = packed(names[tag]);
        size_t slot = gm_tag_slot(tags->words[tag]);
        while (tags->slots[slot])
            slot = (slot + 1) % GM_TAG_SLOTS;
        tags->slots[slot] = (uint8_t)tag;
    }
}

gm_tag gm_tag_named(const gm_tags *tags, gm_text name)
{
    return name.size <= GM_LONGEST_KNOWN_TAG ? gm_tag_of_word(tags, packed(name)) : GM_OTHER_TAG;
}

gm_text gm_tag_name(gm_tag tag)
{
    return names[tag];
}

bool gm_is_record_tag(gm_tag tag)
{
    return tag == GM_INDI || tag == GM_FAM || tag == GM_SOUR || tag == GM_NOTE || tag == GM_SNOTE ||
           tag == GM_OBJE || tag == GM_REPO || tag == GM_SUBM || tag == GM_SUBN;
}
