#include "support/error.h"

#include <stdarg.h>
#include <stdio.h>

GM_PRINTF(4, 0)
static void fill(gedmend_error *error, gedmend_status status, uint64_t line, const char *format,
                 va_list arguments)
{
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    error->status = status;
    error->line = line;
}

gedmend_status gm_fail(gedmend_error *error, gedmend_status status, uint64_t line, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        fill(error, status, line, format, arguments);
        va_end(arguments);
    }
    return status;
}

void gm_fail_first(gedmend_error *kept, gedmend_status status, uint64_t line, const char *format, ...)
{
    if (!kept->status) {
        va_list arguments;
        va_start(arguments, format);
        fill(kept, status, line, format, arguments);
        va_end(arguments);
    }
}

gedmend_status gm_fail_memory(gedmend_error *error)
{
    return gm_fail(error, GEDMEND_NO_MEMORY, 0, "out of memory");
}

gedmend_status gm_pass_on(const gedmend_error *kept, gedmend_error *error)
{
    if (kept->status && error)
        *error = *kept;
    return kept->status;
}
