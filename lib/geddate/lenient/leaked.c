/* Dates in GEDCOM X, EDTF or RootsMagic's stored form, which programs leak into GEDCOM files. */
#include "lenient/readers.h"
#include "notation/notation.h"

enum { ROOTSMAGIC_SIZE = 24 };

static bool has_any(gd_text text, const char *signs)
{
    for (; *signs; signs++)
        if (memchr(text.bytes, *signs, text.size))
            return true;
    return false;
}

static bool has_two_dots(gd_text text)
{
    for (size_t i = 1; i < text.size; i++)
        if (text.bytes[i] == '.' && text.bytes[i - 1] == '.')
            return true;
    return false;
}

/* People too write 1901-02, 1850/1860 and [1850], and mean other things than EDTF does. */
static bool looks_like_edtf(gd_text text)
{
    if (text.bytes[0] == '[' || text.bytes[0] == '{')
        return has_any(text, ",") || has_two_dots(text);
    return has_any(text, "~%X") || has_two_dots(text);
}

static bool read_strictly(gd_text text, geddate_notation notation, gd_value *value)
{
    gd_scanner in = gd_scan(text);
    return gd_read(&in, notation, GEDDATE_DATE, value);
}

static bool read_any(gd_text text, gd_value *value)
{
    if (has_any(text, " "))
        return false;
    if (text.size == ROOTSMAGIC_SIZE && (text.bytes[0] == 'D' || text.bytes[0] == 'Q'))
        return read_strictly(text, GEDDATE_ROOTSMAGIC, value);
    if ((has_any(text, "+") || text.bytes[0] == 'g') && read_strictly(text, GEDDATE_GEDCOMX, value))
        return true;
    return looks_like_edtf(text) && read_strictly(text, GEDDATE_EDTF, value);
}

static geddate_qualifier gedcom_qualifier(geddate_qualifier qualifier, gd_attempt *attempt)
{
    if (qualifier <= GEDDATE_ESTIMATED)
        return qualifier;
    if (qualifier == GEDDATE_CIRCA)
        return GEDDATE_ABOUT;
    gd_note(attempt, GD_REPAIR_QUALIFIER);
    return qualifier == GEDDATE_SAY ? GEDDATE_ESTIMATED : GEDDATE_UNQUALIFIED;
}

/* As if it had been typed, so that the same options apply. A Quaker's month is already renumbered. */
static gd_draft draft_of(const gd_point *point)
{
    gd_draft draft = gd_blank_draft();
    const int64_t year = point->is_dual ? point->dual_year : point->year;
    draft.era = year < 1 ? GD_BCE : GD_CE;
    draft.year = year < 1 ? 1 - year : year;
    draft.year_digits = 4;
    draft.month = point->month;
    draft.day = point->day;
    if (point->calendar != GEDDATE_GREGORIAN)
        draft.calendar = point->calendar;
    if (point->is_dual) {
        draft.spread = GD_SLASH;
        draft.other_year = point->year < 1 ? 1 - point->year : point->year;
    }
    return draft;
}

static bool resolve_points(const gd_date *from, gd_date *date, gd_attempt *attempt)
{
    const gd_point *points[2] = {&from->start, gd_has_end(from) ? &from->end : &from->start};
    const gd_draft drafts[2] = {draft_of(points[0]), draft_of(points[1])};
    gd_span spans[2];
    for (int i = 0; i < 2; i++) {
        if (!gd_resolve(&drafts[i], gd_lent_calendar(&drafts[1 - i], &drafts[i], attempt->options), &spans[i],
                        attempt))
            return false;
        if (points[i]->is_quaker)
            gd_note(attempt, GD_REPAIR_QUAKER);
        if (from->form != GD_ON && points[i]->qualifier)
            gd_note(attempt, GD_REPAIR_QUALIFIER);
        if (from->form != GD_ON && points[i]->time.clock)
            gd_note(attempt, GD_REPAIR_PARTIAL);
    }
    if (!gd_has_end(from)) {
        gd_state_span(&spans[0], (gd_form)from->form,
                      gedcom_qualifier((geddate_qualifier)from->start.qualifier, attempt), date, attempt);
        return true;
    }
    gd_begin_date(date, from->style == GD_STYLE_DASH && !attempt->options->dash_is_period
                            ? GD_BETWEEN
                            : (gd_form)from->form);
    if (from->style == GD_STYLE_DASH)
        gd_note(attempt, GD_REPAIR_RANGE);
    date->start = spans[0].low;
    date->end = spans[1].high;
    gd_order_ends(date, attempt);
    return true;
}

bool gd_read_leaked_date(gd_text text, gd_date *date, gd_attempt *attempt)
{
    gd_value value;
    gd_writer losses = gd_write_to(NULL, 0);
    if (!read_any(text, &value) || value.date.form == GD_NO_DATE)
        return false;
    const bool had_detail = gd_has_detail(&value.date.start) || value.date.form > GD_FROM_TO;
    if (!gd_simplify(&value.date, &losses) || value.date.form == GD_NO_DATE)
        return false;
    gd_note(attempt, GD_REPAIR_NOTATION);
    if (text.bytes[0] == '+' && text.size == sizeof "+1850" - 1)
        gd_note(attempt, GD_REPAIR_UNUSUAL_FORM); /* People write it for "died". */
    if (losses.losses || had_detail)
        gd_note(attempt, GD_REPAIR_RANGE);
    if (!resolve_points(&value.date, date, attempt))
        return false;
    if (date->form == GD_ON && value.date.start.time.clock) {
        gd_note(attempt, GD_REPAIR_TIME_IN_DATE);
        attempt->reading.time = value.date.start.time;
        if (attempt->reading.time.clock == GD_TO_HOUR)
            attempt->reading.time.clock = GD_TO_MINUTE;
    }
    return true;
}
