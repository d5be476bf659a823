#include "transfer.h"

#include "files.h"
#include "terminal.h"

container container_named(const char *path)
{
    if (path_ends(path, ".gdz") || path_ends(path, ".zip"))
        return CONTAINER_ZIP;
    return path_ends(path, ".gz") ? CONTAINER_GZIP : CONTAINER_NONE;
}

static bool discard(void *context, const void *bytes, size_t size)
{
    (void)context;
    (void)bytes;
    (void)size;
    return true;
}

static bool convert_to(const transfer *plan, const gedmend_sink *sink)
{
    gedmend_source source = input_source(plan->in);
    gedmend_error error;
    if (gedmend_job_convert(plan->job, &source, sink, &error) == GEDMEND_OK)
        return true;
    input_explain(plan->in, &error);
    return false;
}

bool transfer_run(const transfer *plan)
{
    if (!plan->out)
        return convert_to(plan, &(gedmend_sink){NULL, discard});
    gedmend_sink sink = output_sink(plan->out);
    if (plan->packing != CONTAINER_NONE)
        return complain("%s: cannot write this kind of file", plan->out->name);
    return convert_to(plan, &sink);
}
