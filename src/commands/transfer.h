/* Runs a conversion from an input to an output, through whatever container each is in. */
#ifndef CLI_TRANSFER_H
#define CLI_TRANSFER_H

#include "files/input.h"
#include "files/output.h"

typedef struct transfer {
    gedmend_job *job;
    input *in;
    output *out;            /* Open, or NULL in a dry run. */
    container packing;      /* Of the output. */
    const char *media_root; /* The value of --media-root, or NULL. */
} transfer;

/* The container that an output's name asks for. */
container container_named(const char *path);

/* False after a message. The output is left for the caller to seal and commit. */
bool transfer_run(const transfer *plan);

#endif
