#include "model/schema/enumerations.h"

#include "model/schema/payload.h"

/* clang-format off */
static const gm_enum_value sexes[] = {
    {"M", "M", "male|man|masculine|masculin|masculino|maschio|männlich|mann|homme|hombre|varón|mies|м", ""},
    {"F", "F", "female|woman|feminine|féminin|femenino|feminino|femmina|w|weiblich|frau|femme|mujer|mulher|moglie|"
               "vrouw|kvinna|kvinne|kvinde|kobieta|nainen|ж", ""},
    {"U", "U", "unknown|undetermined|unk|n|?|-|unbekannt|inconnu|onbekend", ""},
    {"X", "", "", "intersex"},
};

static const gm_enum_value name_types[] = {
    {"BIRTH", "birth", "birth name", ""},
    {"AKA", "aka", "also known as|a.k.a.|alias", "nickname"},
    {"MARRIED", "married", "married name", ""},
    {"MAIDEN", "maiden", "maiden name", ""},
    {"IMMIGRANT", "immigrant", "immigrant name", ""},
    {"PROFESSIONAL", "", "professional name", ""},
    {"OTHER", "", "", ""},
};

static const gm_enum_value pedigrees[] = {
    {"BIRTH", "birth", "", "natural|biological"},
    {"ADOPTED", "adopted", "adoptive|adoption|adop", ""},
    {"FOSTER", "foster", "fostered", ""},
    {"SEALING", "sealing", "sealed", ""},
    {"OTHER", "", "", ""},
};

static const gm_enum_value child_statuses[] = {
    {"CHALLENGED", "challenged", "", ""},
    {"DISPROVEN", "disproven", "disproved", ""},
    {"PROVEN", "proven", "proved", ""},
};

static const gm_enum_value adopters[] = {
    {"HUSB", "HUSB", "husband", "father"},
    {"WIFE", "WIFE", "", "mother"},
    {"BOTH", "BOTH", "", ""},
};

static const gm_enum_value qualities[] = {{"0", "0", "", ""}, {"1", "1", "", ""}, {"2", "2", "", ""}, {"3", "3", "", ""}};

static const gm_enum_value restrictions[] = {
    {"CONFIDENTIAL", "confidential", "", ""},
    {"LOCKED", "locked", "", ""},
    {"PRIVACY", "privacy", "private", ""},
};

static const gm_enum_value media[] = {
    {"PHOTO", "photo", "photograph", ""},
    {"AUDIO", "audio", "", ""},
    {"BOOK", "book", "", ""},
    {"CARD", "card", "", ""},
    {"ELECTRONIC", "electronic", "", ""},
    {"FICHE", "fiche", "microfiche", ""},
    {"FILM", "film", "", "microfilm"},
    {"MAGAZINE", "magazine", "", ""},
    {"MANUSCRIPT", "manuscript", "", ""},
    {"MAP", "map", "", ""},
    {"NEWSPAPER", "newspaper", "", ""},
    {"TOMBSTONE", "tombstone", "gravestone|headstone", ""},
    {"VIDEO", "video", "", ""},
    {"OTHER", "", "", ""},
};

static const gm_enum_value roles[] = {
    {"CHIL", "CHIL", "child", "son|daughter"},
    {"HUSB", "HUSB", "husband", ""},
    {"WIFE", "WIFE", "", ""},
    {"MOTH", "MOTH", "mother", ""},
    {"FATH", "FATH", "father", ""},
    {"SPOU", "SPOU", "spouse", ""},
    {"PARENT", "", "", ""},
    {"CLERGY", "", "", "priest|pastor|rabbi|vicar"},
    {"FRIEND", "", "", ""},
    {"GODP", "", "godparent", "godfather|godmother|pate|patin|taufpate|taufpatin|parrain|marraine|padrino|madrina"},
    {"MULTIPLE", "", "", "twin|triplet"},
    {"NGHBR", "", "neighbor|neighbour", ""},
    {"OFFICIATOR", "", "officiant", ""},
    {"WITN", "", "witness", "zeuge|trauzeuge|témoin|getuige|testigo|witness of marriage|witness_of_marriage"},
    {"OTHER", "", "", ""},
};

static const gm_enum_value ordinance_statuses[] = {
    {"BIC", "BIC", "", ""},
    {"CANCELED", "CANCELED", "cancelled", ""},
    {"CHILD", "CHILD", "", ""},
    {"COMPLETED", "COMPLETED", "", ""},
    {"DNS", "DNS", "", ""},
    {"DNS_CAN", "DNS/CAN", "", ""},
    {"EXCLUDED", "EXCLUDED", "", ""},
    {"INFANT", "INFANT", "", ""},
    {"PRE_1970", "PRE-1970", "", ""},
    {"STILLBORN", "STILLBORN", "", ""},
    {"SUBMITTED", "SUBMITTED", "", ""},
    {"UNCLEARED", "UNCLEARED", "", ""},
};

#define FACT(tag, spellings) {#tag, #tag, spellings, ""}
enum { EVENT_COUNT = 31 }; /* The events come first. */
static const gm_enum_value facts[] = {
    FACT(ADOP, "adoption"), FACT(ANUL, "annulment"), FACT(BAPM, "baptism"), FACT(BARM, "bar mitzvah"),
    FACT(BASM, "bas mitzvah|bat mitzvah"), FACT(BIRT, "birth"), FACT(BLES, "blessing"), FACT(BURI, "burial"),
    FACT(CENS, "census"), FACT(CHR, "christening"), FACT(CHRA, "adult christening"), FACT(CONF, "confirmation"),
    FACT(CREM, "cremation"), FACT(DEAT, "death"), FACT(DIV, "divorce"), FACT(DIVF, "divorce filed"),
    FACT(EMIG, "emigration"), FACT(ENGA, "engagement"), FACT(FCOM, "first communion"), FACT(GRAD, "graduation"),
    FACT(IMMI, "immigration"), FACT(MARB, "marriage banns"), FACT(MARC, "marriage contract"),
    FACT(MARL, "marriage license"), FACT(MARR, "marriage"), FACT(MARS, "marriage settlement"),
    FACT(NATU, "naturalization"), FACT(ORDN, "ordination"), FACT(PROB, "probate"), FACT(RETI, "retirement"),
    FACT(WILL, ""),
    FACT(CAST, "caste"), FACT(DSCR, ""), FACT(EDUC, "education"), FACT(EVEN, ""), FACT(FACT, ""), FACT(IDNO, ""),
    FACT(NATI, "nationality"), FACT(NCHI, ""), FACT(NMR, ""), FACT(OCCU, "occupation"), FACT(PROP, "property"),
    FACT(RELI, "religion"), FACT(RESI, "residence"), FACT(SSN, ""), FACT(TITL, "title"),
};

#define ALL(values) values, GM_COUNT(values)
static const gm_enumeration enumerations[GM_TYPE_COUNT] = {
    [GM_T_SEX] = {ALL(sexes), "U"},
    [GM_T_NAME_TYPE] = {ALL(name_types), "OTHER"},
    [GM_T_PEDIGREE] = {ALL(pedigrees), "OTHER"},
    [GM_T_CHILD_STATUS] = {ALL(child_statuses), NULL},
    [GM_T_ADOPTED_BY] = {ALL(adopters), NULL},
    [GM_T_QUALITY] = {ALL(qualities), NULL},
    [GM_T_RESTRICTION] = {ALL(restrictions), NULL},
    [GM_T_MEDIUM] = {ALL(media), "OTHER"},
    [GM_T_ROLE] = {ALL(roles), "OTHER"},
    [GM_T_ORDINANCE_STATUS] = {ALL(ordinance_statuses), NULL},
    [GM_T_NON_EVENT] = {facts, EVENT_COUNT, NULL},
    [GM_T_CITED_EVENT] = {ALL(facts), "EVEN"},
    [GM_T_RECORDED_EVENTS] = {ALL(facts), NULL},
};
/* clang-format on */

const gm_enumeration *gm_enumeration_of(gm_type type)
{
    return &enumerations[type];
}

const gm_enum_value *gm_enum_find(const gm_enumeration *enumeration, gm_text word, bool *says_more)
{
    for (size_t i = 0; word.size && i < enumeration->count; i++) {
        const gm_enum_value *value = &enumeration->values[i];
        const bool is_same = gm_text_is(word, value->in_7_0) || gm_text_is(word, value->in_5_5_1) ||
                             gm_text_is_listed(word, value->spellings);
        *says_more = !is_same;
        if (is_same || gm_text_is_listed(word, value->kinds))
            return value;
    }
    return NULL;
}

bool gm_enum_allows(const gm_enumeration *enumeration, gedmend_version version, gm_text word)
{
    for (size_t i = 0; word.size && i < enumeration->count; i++) {
        const gm_enum_value *value = &enumeration->values[i];
        if (version != GEDMEND_7_0
                ? gm_text_is(word, value->in_5_5_1)
                : word.bytes[0] == value->in_7_0[0] && gm_text_equal(word, gm_text_of(value->in_7_0)))
            return true;
    }
    return version == GEDMEND_7_0 && gm_is_extension_tag(word);
}
