/* Any text read as EDTF keeps the promises of conversion to every notation. */
#include "date_promises.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_notation(GEDDATE_EDTF, data, size);
}
