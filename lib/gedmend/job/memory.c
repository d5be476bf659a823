#include "job/memory.h"

#include <stdlib.h>

#include "policy/policy.h"
#include "support/error.h"

static ptrdiff_t read_memory(void *context, void *buffer, size_t size)
{
    gm_memory *memory = context;
    const gm_text rest = gm_text_from(memory->bytes, memory->at);
    const size_t taken = size < rest.size ? size : rest.size;
    memcpy(buffer, rest.bytes, taken);
    memory->at += taken;
    return (ptrdiff_t)taken;
}

static bool rewind_memory(void *context)
{
    ((gm_memory *)context)->at = 0;
    return true;
}

gedmend_source gm_memory_source(gm_memory *memory)
{
    return (gedmend_source){memory, read_memory, rewind_memory};
}

static bool write_buffer(void *context, const void *bytes, size_t size)
{
    gm_buffer *buffer = context;
    gm_buffer_add(buffer, bytes, size);
    return !buffer->failed;
}

gedmend_sink gm_buffer_sink(gm_buffer *buffer)
{
    return (gedmend_sink){buffer, write_buffer};
}

gedmend_status gedmend_convert_text(const char *input, size_t input_size, gedmend_version target,
                                    char **output, size_t *output_size, gedmend_error *error)
{
    gm_memory memory = {input ? (gm_text){input, input_size} : GM_TEXT(""), 0};
    gm_buffer buffer = {0};
    const gedmend_source source = gm_memory_source(&memory);
    const gedmend_sink sink = gm_buffer_sink(&buffer);
    *output = NULL;
    *output_size = 0;
    if ((unsigned)target > GEDMEND_ELF)
        return gm_fail(error, GEDMEND_MISUSE, 0, "the target is no gedmend_version");
    gedmend_policy *policy = gedmend_policy_new();
    gedmend_job *job = policy ? gedmend_job_new(policy) : NULL;
    if (policy)
        policy->target = target;
    gedmend_status status = job ? gedmend_job_convert(job, &source, &sink, error) : gm_fail_memory(error);
    gm_buffer_add_char(&buffer, '\0');
    if (buffer.failed)
        status = gm_fail_memory(error);
    gedmend_job_free(job);
    gedmend_policy_free(policy);
    if (status) {
        gm_buffer_free(&buffer);
        return status;
    }
    *output = buffer.bytes;
    *output_size = buffer.size - 1;
    return GEDMEND_OK;
}

void gedmend_free(void *buffer)
{
    free(buffer);
}
