#include "support/error.h"

#include <stdarg.h>
#include <stdio.h>

gedmend_status gm_fail(gedmend_error *error, gedmend_status status, uint64_t line, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
        error->status = status;
        error->line = line;
    }
    return status;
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
