/* The lenient reader's options, with the memory that they own. */
#ifndef GD_OPTIONS_H
#define GD_OPTIONS_H

#include "lenient/lenient.h"

struct geddate_options {
    gd_options lenient;
    gd_word *words; /* `lenient.words`, writable. */
    char **strings; /* For each word, one block with its text and its meaning. */
};

#endif
