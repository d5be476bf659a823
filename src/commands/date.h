/* What `gedmend date` found out about one value. */
#ifndef CLI_DATE_H
#define CLI_DATE_H

#include "geddate.h"

typedef struct answer {
    const char *input;
    size_t input_size;
    const char *output;         /* Of result.size bytes; NULL after a refusal. */
    const geddate_value *value; /* NULL if the input was not read. */
    geddate_result result;
} answer;

/* Prints one JSON object on one line. */
void date_print_json(const answer *found);

#endif
