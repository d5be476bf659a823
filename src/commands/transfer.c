#include "commands/transfer.h"

#include "files/files.h"
#include "files/media_folders.h"
#include "files/storage.h"
#include "files/temporary.h"
#include "terminal/terminal.h"

#include <unistd.h>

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

static bool convert_to_gzip(const transfer *plan, const gedmend_sink *sink)
{
    gedmend_gzip *gzip = gedmend_gzip_new(sink);
    if (!gzip)
        return complain("out of memory");
    const bool done =
        convert_to(plan, gedmend_gzip_sink(gzip)) && gedmend_gzip_finish(gzip, NULL) == GEDMEND_OK;
    gedmend_gzip_free(gzip);
    return done;
}

static bool fill_gedzip(const transfer *plan, gedmend_gedzip *gedzip)
{
    input *in = plan->in;
    const gedmend_source source = input_source(in);
    gedmend_error error;
    if ((in->archive && gedmend_gedzip_carry(gedzip, in->archive, &error) != GEDMEND_OK) ||
        gedmend_job_pack(plan->job, &source, gedzip, &error) != GEDMEND_OK) {
        input_explain(in, &error);
        return false;
    }
    if (gedmend_gedzip_finish(gedzip, &error) == GEDMEND_OK)
        return true;
    if (!input_explain_archive(in) && !is_explained(&error))
        complain("%s", error.message);
    return false;
}

/* Both are NULL in a dry run. */
static bool write_gedzip(const transfer *plan, const gedmend_storage *target, const gedmend_storage *scratch)
{
    media_folders folders = MEDIA_FOLDERS_NONE;
    gedmend_gedzip *gedzip = gedmend_gedzip_new(target, scratch);
    const bool done =
        gedzip ? media_folders_add(&folders, gedzip, plan->in, plan->media_root) && fill_gedzip(plan, gedzip)
               : complain("out of memory");
    gedmend_gedzip_free(gedzip);
    media_folders_free(&folders);
    return done;
}

static bool write_gedzip_to(const transfer *plan, stored_file target)
{
    stored_file scratch = {temporary_spool(), 0, temporary_folder(), "write a temporary file"};
    if (scratch.descriptor < 0)
        return false;
    const gedmend_storage target_storage = storage_of(&target);
    const gedmend_storage scratch_storage = storage_of(&scratch);
    const bool done = write_gedzip(plan, &target_storage, &scratch_storage);
    (void)close(scratch.descriptor);
    return done;
}

/* A zip is not written from start to end, so a stream gets it from a spool. */
static bool convert_to_gedzip(const transfer *plan)
{
    output *out = plan->out;
    if (!out)
        return write_gedzip(plan, NULL, NULL);
    if (out->plan.target)
        return write_gedzip_to(plan, (stored_file){out->descriptor, 0, out->name, "write"});
    const gedmend_sink sink = output_sink(out);
    const int spool = temporary_spool();
    if (spool < 0)
        return false;
    const bool done = write_gedzip_to(plan, (stored_file){spool, 0, temporary_folder(), "write"}) &&
                      temporary_pass_on(spool, &sink);
    (void)close(spool);
    return done;
}

bool transfer_run(const transfer *plan)
{
    if (plan->packing == CONTAINER_ZIP)
        return convert_to_gedzip(plan);
    if (plan->media_root)
        return complain("--media-root needs an output that ends in .gdz");
    if (!plan->out)
        return convert_to(plan, &(gedmend_sink){NULL, discard});
    const gedmend_sink sink = output_sink(plan->out);
    return plan->packing == CONTAINER_GZIP ? convert_to_gzip(plan, &sink) : convert_to(plan, &sink);
}
