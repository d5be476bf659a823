/* Which letters each language writes, and where in a word they stand: the facts that tell code pages apart.
 */
#ifndef GM_LANGUAGES_H
#define GM_LANGUAGES_H

#include <stdint.h>

enum { GM_LANGUAGE_COUNT = 30 };

typedef struct gm_language {
    const char *names;   /* As HEAD.LANG may give it, between spaces. */
    int rarity;          /* Among GEDCOM files, in bits. */
    const char *letters; /* The small letters past ASCII, commonest first. Each space adds a bit of cost. */
} gm_language;

extern const gm_language gm_languages[GM_LANGUAGE_COUNT];

/* The neighbours that some letters usually have: small ASCII letters, which stand for their accented forms
 * too, V for any vowel, C for any consonant, and _ for the word's edge. */
typedef struct gm_habit {
    const char *letters;
    const char *before;
    const char *after;
} gm_habit;

/* Ends with a row of NULLs. */
extern const gm_habit gm_habits[];

#endif
