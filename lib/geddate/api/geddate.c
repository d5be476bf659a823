/* The public interface to values: argument checks, ownership and results. */
#include <stdlib.h>

#include "api/options.h"
#include "calendar/calendar.h"
#include "notation/edtf.h"
#include "notation/notation.h"
#include "value/parts.h"

struct geddate_value {
    gd_value model;
    gd_reading reading;
    unsigned losses; /* So far. */
    char *text;      /* What `model` borrows from, if the value owns it. */
    size_t capacity;
};

const char *geddate_loss_name(geddate_loss loss)
{
    static const char *const names[] = {"phrase",    "qualifier", "calendar",   "dual-year", "time", "zone",
                                        "precision", "form",      "recurrence", "units",     "days"};
    for (size_t bit = 0; bit < GD_COUNT(names); bit++) {
        if ((unsigned)loss == 1U << bit)
            return names[bit];
    }
    return NULL;
}

static geddate_status finish(geddate_result *result, geddate_status status, geddate_result found)
{
    if (!found.cause)
        found.cause = "";
    if (result)
        *result = found;
    return status;
}

static geddate_status misuse(geddate_result *result)
{
    return finish(result, GEDDATE_MISUSE, (geddate_result){.cause = "an argument is null or out of range"});
}

static void make_empty(geddate_value *value)
{
    value->model.type = GEDDATE_DATE;
    gd_begin_date(&value->model.date, GD_NO_DATE);
    value->reading = (gd_reading){0};
    value->losses = 0;
}

geddate_value *geddate_value_new(void)
{
    return calloc(1, sizeof(geddate_value));
}

void geddate_value_free(geddate_value *value)
{
    if (value)
        free(value->text);
    free(value);
}

static bool read_leniently(geddate_value *value, geddate_type type, gd_scanner *in, const gd_options *options)
{
    /* The value itself keeps all that these two repairs saw. */
    const uint32_t kept = GD_REPAIR_BIT(GD_REPAIR_SHORT_YEAR) | GD_REPAIR_BIT(GD_REPAIR_DUAL_YEAR);
    gd_options settings = options ? *options : (gd_options){0};
    gd_reading *reading = &value->reading;
    gd_date *date = &value->model.date;
    settings.dash_is_period = settings.dash_is_period || type == GEDDATE_PERIOD;
    if (!gd_read_leniently(in, gd_stored_type(type), &settings, &value->model, reading))
        return false;

    bool is_date = value->model.type == GEDDATE_DATE;
    bool has_dual_year = is_date && (date->start.is_dual || (gd_has_end(date) && date->end.is_dual));
    if (gd_needs_phrase(reading, has_dual_year ? kept : GD_REPAIR_BIT(GD_REPAIR_SHORT_YEAR)))
        value->losses |= GEDDATE_LOST_PHRASE;
    if (is_date && reading->time.clock != GD_NO_TIME) {
        if (date->form == GD_ON && date->start.day != 0)
            date->start.time = reading->time;
        else
            value->losses |= GEDDATE_LOST_TIME;
    }
    return !is_date || gd_check_type(in, type, date);
}

static size_t column_of(const gd_scanner *in)
{
    size_t column = 1;
    for (const char *at = in->start; at < in->fault; at++)
        column += (*at & 0xC0) != 0x80;
    return column;
}

/* Leaves `value` borrowing from `text`. */
static geddate_status read_text(geddate_value *value, geddate_type type, geddate_notation notation,
                                gd_text text, const gd_options *options, geddate_result *result)
{
    make_empty(value);
    if ((unsigned)type > GEDDATE_PERIOD || !geddate_notation_name(notation) || (!text.bytes && text.size > 0))
        return misuse(result);
    gd_scanner in = gd_scan(text);
    bool is_read = notation == GEDDATE_AUTO ? read_leniently(value, type, &in, options)
                                            : gd_read(&in, notation, type, &value->model);
    if (is_read && type == GEDDATE_EXACT_DATE)
        value->model.date.style = GD_STYLE_EXACT;
    if (is_read)
        return finish(result, GEDDATE_OK, (geddate_result){.losses = value->losses});
    make_empty(value);
    return finish(result, GEDDATE_INVALID, (geddate_result){.column = column_of(&in), .cause = in.cause});
}

geddate_status geddate_read(geddate_value *value, geddate_type type, geddate_notation notation,
                            const char *text, size_t size, const geddate_options *options,
                            geddate_result *result)
{
    if (!value)
        return misuse(result);
    if (text && size > value->capacity) {
        char *grown = realloc(value->text, size);
        if (!grown) {
            make_empty(value);
            return finish(result, GEDDATE_NO_MEMORY, (geddate_result){.cause = "out of memory"});
        }
        value->text = grown;
        value->capacity = size;
    }
    if (text && size > 0)
        text = memcpy(value->text, text, size);
    return read_text(value, type, notation, (gd_text){text, size}, options ? &options->lenient : NULL,
                     result);
}

geddate_status geddate_write(const geddate_value *value, geddate_notation notation, char *buffer,
                             size_t capacity, geddate_result *result)
{
    if (buffer && capacity > 0)
        buffer[0] = '\0';
    if (!value || notation == GEDDATE_AUTO || !geddate_notation_name(notation) || (!buffer && capacity > 0))
        return misuse(result);

    gd_writer out = gd_write_to(buffer, capacity);
    bool is_possible = gd_write(&out, notation, &value->model);
    bool fits = out.size < capacity;
    if (capacity > 0)
        buffer[is_possible && fits ? out.size : 0] = '\0';
    if (!is_possible)
        return finish(result, GEDDATE_IMPOSSIBLE, (geddate_result){.cause = out.cause});
    geddate_result found = {out.size, value->losses | out.losses, 0, fits ? "" : "the buffer is too small"};
    return finish(result, fits ? GEDDATE_OK : GEDDATE_TOO_SMALL, found);
}

geddate_status geddate_convert(geddate_type type, geddate_notation from, geddate_notation to,
                               const char *text, size_t size, char *buffer, size_t capacity,
                               geddate_result *result)
{
    geddate_value value;
    geddate_status status = read_text(&value, type, from, (gd_text){text, size}, NULL, result);
    if (status == GEDDATE_OK)
        return geddate_write(&value, to, buffer, capacity, result);
    if (buffer && capacity > 0)
        buffer[0] = '\0';
    return status;
}

geddate_grade geddate_value_grade(const geddate_value *value)
{
    return value->reading.grade;
}

const char *geddate_value_rule(const geddate_value *value)
{
    return value->reading.repairs ? gd_repair_name(gd_main_repair(value->reading.repairs)) : "";
}

int geddate_edtf_level(const geddate_value *value)
{
    return value->model.type == GEDDATE_DATE ? gd_edtf_level(&value->model.date) : -1;
}

geddate_status geddate_to_calendar(geddate_value *value, geddate_calendar calendar, geddate_result *result)
{
    if (!value || !geddate_calendar_name(calendar))
        return misuse(result);
    if (value->model.type != GEDDATE_DATE)
        return finish(result, GEDDATE_IMPOSSIBLE, (geddate_result){.cause = "only a date has a calendar"});

    gd_date moved = value->model.date;
    gd_writer out = gd_write_to(NULL, 0);
    if (!gd_move_to_calendar(&moved, calendar, &out))
        return finish(result, GEDDATE_IMPOSSIBLE, (geddate_result){.cause = out.cause});
    value->model.date = moved;
    value->losses |= out.losses & ~(unsigned)GEDDATE_LOST_CALENDAR; /* That one was asked for. */
    return finish(result, GEDDATE_OK, (geddate_result){.losses = value->losses});
}

geddate_status geddate_get_parts(const geddate_value *value, geddate_parts *parts, geddate_result *result)
{
    if (parts)
        *parts = (geddate_parts){0};
    if (!value || !parts)
        return misuse(result);
    if (value->model.type != GEDDATE_DATE)
        return finish(result, GEDDATE_IMPOSSIBLE, (geddate_result){.cause = "only a date has these parts"});

    geddate_parts found = {0};
    gd_writer out = gd_write_to(NULL, 0);
    if (!gd_get_parts(&value->model.date, &found, &out))
        return finish(result, GEDDATE_IMPOSSIBLE, (geddate_result){.cause = out.cause});
    *parts = found;
    return finish(result, GEDDATE_OK, (geddate_result){.losses = value->losses | out.losses});
}

geddate_status geddate_set_parts(geddate_value *value, const geddate_parts *parts, geddate_result *result)
{
    if (!value || !parts || !gd_parts_are_known(parts))
        return misuse(result);
    gd_date date = {0};
    const char *cause = gd_set_parts(&date, parts);
    if (cause)
        return finish(result, GEDDATE_INVALID, (geddate_result){.cause = cause});
    make_empty(value);
    value->model.date = date;
    return finish(result, GEDDATE_OK, (geddate_result){0});
}

bool geddate_bounds(const geddate_value *value, int64_t *earliest, int64_t *latest)
{
    return value->model.type == GEDDATE_DATE && gd_date_bounds(&value->model.date, earliest, latest);
}

int64_t geddate_sort_key(const geddate_value *value)
{
    return gd_sort_key(&value->model);
}

int geddate_compare(const geddate_value *a, const geddate_value *b)
{
    return gd_compare(&a->model, &b->model);
}
