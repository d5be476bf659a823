/* What GEDCOM X and EDTF both take from ISO 8601: its time of day and its one calendar. */
#include "notation/iso.h"

static bool read_field(gd_scanner *in, int most, const char *cause, uint8_t *field)
{
    const char *start = in->at;
    int number = 0;
    if (!gd_take_digits(in, 2, &number) || number > most)
        return gd_refuse_at(in, start, cause);
    *field = (uint8_t)number;
    return true;
}

static bool read_zone(gd_scanner *in, gd_time *time)
{
    if (gd_take(in, 'Z')) {
        time->zone = GD_UTC;
        return true;
    }
    const char *sign = in->at;
    if (!gd_take(in, '+') && !gd_take(in, '-'))
        return true;

    uint8_t hours = 0;
    uint8_t minutes = 0;
    if (!read_field(in, 23, "expected a zone's hours, 00 to 23", &hours))
        return false;
    time->zone = gd_take(in, ':') ? GD_OFFSET : GD_OFFSET_HOURS;
    if (time->zone == GD_OFFSET && !read_field(in, 59, "expected a zone's minutes, 00 to 59", &minutes))
        return false;
    int offset = hours * 60 + minutes;
    if (*sign == '-' && offset == 0)
        return gd_refuse_at(in, sign, "an offset of zero takes a plus sign");
    time->offset = (int16_t)(*sign == '-' ? -offset : offset);
    return true;
}

bool gd_read_iso_time(gd_scanner *in, gd_clock coarsest, gd_time *time)
{
    const char *start = in->at;
    time->clock = GD_TO_HOUR;
    if (!read_field(in, 24, "expected an hour, 00 to 24", &time->hour))
        return false;
    if (gd_take(in, ':')) {
        time->clock = GD_TO_MINUTE;
        if (!read_field(in, 59, "expected minutes, 00 to 59", &time->minute))
            return false;
    }
    if (gd_take(in, ':')) {
        time->clock = GD_TO_SECOND;
        if (!read_field(in, 59, "expected seconds, 00 to 59", &time->second))
            return false;
    }
    if (time->clock < coarsest)
        return gd_refuse(in, "a time needs hours, minutes and seconds");
    if (time->hour == 24 && (time->minute || time->second))
        return gd_refuse_at(in, start, "no time is later than 24:00:00");
    return read_zone(in, time);
}

static void write_zone(gd_writer *out, const gd_time *time)
{
    if (time->zone == GD_LOCAL)
        return;
    if (time->zone == GD_UTC) {
        gd_put(out, 'Z');
        return;
    }
    int minutes = time->offset < 0 ? -time->offset : time->offset;
    gd_put(out, time->offset < 0 ? '-' : '+');
    gd_put_number(out, minutes / 60, 2);
    if (time->zone == GD_OFFSET) {
        gd_put(out, ':');
        gd_put_number(out, minutes % 60, 2);
    }
}

void gd_write_iso_time(gd_writer *out, const gd_time *time, gd_clock coarsest)
{
    if (time->clock == GD_NO_TIME)
        return;
    if (time->clock < coarsest || time->fraction.size || time->second == 60)
        out->losses |= GEDDATE_LOST_TIME;

    const uint8_t fields[] = {time->hour, time->minute, time->second == 60 ? 59 : time->second};
    size_t count = time->clock < coarsest ? coarsest : time->clock;
    for (size_t i = 0; i < count && i < GD_COUNT(fields); i++) {
        gd_put(out, i == 0 ? 'T' : ':');
        gd_put_number(out, fields[i], 2);
    }
    write_zone(out, time);
}

static bool must_change(const gd_point *point)
{
    return point->calendar != GEDDATE_GREGORIAN || point->is_dual;
}

static void drop_marks(gd_point *point, gd_writer *out)
{
    if (point->is_dual)
        out->losses |= GEDDATE_LOST_DUAL_YEAR;
    if (point->is_quaker)
        out->losses |= GEDDATE_LOST_CALENDAR;
    if (point->is_quaker && point->lacks_year && point->month) {
        /* Only the year tells whether the months were counted from March or from January. */
        point->month = 0;
        out->losses |= GEDDATE_LOST_PRECISION;
    }
    point->is_dual = point->is_quaker = false;
}

bool gd_restate_for_iso(gd_date *date, gd_writer *out)
{
    if (date->form == GD_NO_DATE)
        return gd_impossible(out, date->has_phrase ? "the notation has no free text"
                                                   : "the notation has no empty date");
    if (date->has_phrase)
        out->losses |= GEDDATE_LOST_PHRASE;
    date->has_phrase = false;

    if (must_change(&date->start) || (gd_has_end(date) && must_change(&date->end))) {
        if (!gd_simplify(date, out) || !gd_move_to_calendar(date, GEDDATE_GREGORIAN, out))
            return false;
    }
    drop_marks(&date->start, out);
    if (gd_has_end(date))
        drop_marks(&date->end, out);
    return true;
}
