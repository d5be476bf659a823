/* Numbers and strings for the scanner and the writer. */
#include "text/text.h"

bool gd_take_digits(gd_scanner *in, int count, int *number)
{
    if (in->end - in->at < count)
        return false;
    int sum = 0;
    for (int i = 0; i < count; i++) {
        if (!gd_is_digit(in->at[i]))
            return false;
        sum = sum * 10 + (in->at[i] - '0');
    }
    in->at += count;
    *number = sum;
    return true;
}

bool gd_take_number(gd_scanner *in, int64_t limit, int64_t *number)
{
    const char *at = in->at;
    int64_t sum = 0;
    for (; at < in->end && gd_is_digit(*at); at++) {
        int digit = *at - '0';
        if (sum > (INT64_MAX - 9) / 10 || sum * 10 + digit > limit)
            return false;
        sum = sum * 10 + digit;
    }
    if (at == in->at)
        return false;
    in->at = at;
    *number = sum;
    return true;
}

void gd_put_text(gd_writer *out, gd_text text)
{
    for (size_t i = 0; i < text.size; i++)
        gd_put(out, text.bytes[i]);
}

void gd_put_string(gd_writer *out, const char *string)
{
    while (*string)
        gd_put(out, *string++);
}

void gd_put_number(gd_writer *out, int64_t number, int digits)
{
    char reversed[20];
    int count = 0;
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    do {
        reversed[count++] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);

    if (number < 0)
        gd_put(out, '-');
    for (; digits > count; digits--)
        gd_put(out, '0');
    while (count > 0)
        gd_put(out, reversed[--count]);
}
