/* Any text read as a date, an age or a time in 5.5.1 keeps the promises of conversion. */
#include "gedcom_promises.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_gedcom_notation(GEDDATE_5_5_1, data, size);
}
