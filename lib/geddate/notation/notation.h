/* The table of notations. Each file here defines one entry, and notation.c lists them. */
#ifndef GD_NOTATION_H
#define GD_NOTATION_H

#include "value/value.h"

/* A reader fills in its value or fails through gd_refuse(); the caller refuses any text that it leaves over.
 * A writer adds to out->losses or fails through gd_impossible(). NULL where the notation has no such type. */
typedef struct gd_notation {
    bool (*read_date)(gd_scanner *in, gd_date *date);
    bool (*write_date)(gd_writer *out, const gd_date *date);
    bool (*read_age)(gd_scanner *in, gd_age *age);
    bool (*write_age)(gd_writer *out, const gd_age *age);
    bool (*read_time)(gd_scanner *in, gd_time *time);
    bool (*write_time)(gd_writer *out, const gd_time *time);
    /* What the notation asks of a GEDDATE_EXACT_DATE's spelling beyond gd_is_exact(); may be NULL. */
    bool (*read_exact_date)(gd_scanner *in, gd_date *date);
} gd_notation;

extern const gd_notation gd_gedcom7, gd_gedcom551, gd_elf, gd_gedcomx, gd_edtf, gd_rootsmagic;

/* Reads the whole of `in` strictly. `notation` is not GEDDATE_AUTO, here or below. */
bool gd_read(gd_scanner *in, geddate_notation notation, geddate_type type, gd_value *value);

/* Refuses a date that is not the GEDDATE_EXACT_DATE or the GEDDATE_PERIOD that `type` asks for. */
bool gd_check_type(gd_scanner *in, geddate_type type, const gd_date *date);

bool gd_write(gd_writer *out, geddate_notation notation, const gd_value *value);

#endif
