#include "commands/transfer.h"

#include "files/files.h"
#include "files/media.h"
#include "terminal/terminal.h"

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

static bool convert_with_media(const transfer *plan, gedzip *pack, media *files)
{
    const gedmend_sink sink = gedzip_sink(pack);
    gedmend_job_on_media(plan->job, media_take, files);
    const bool done = convert_to(plan, &sink) && !files->has_failed;
    gedmend_job_on_media(plan->job, NULL, NULL);
    if (done && gedmend_job_version(plan->job) != GEDMEND_7_0)
        return complain("a GEDZIP holds only GEDCOM 7.0; for another version, write a .ged or a .ged.gz");
    return done;
}

static bool convert_to_gedzip(const transfer *plan, media_counts *counts)
{
    media files = {0};
    gedzip *pack = gedzip_new(plan->out);
    const bool done = pack && media_begin(&files, pack, plan->in, plan->media_root) &&
                      convert_with_media(plan, pack, &files) && (!plan->out || gedzip_finish(pack));
    counts->packed = done ? gedzip_count_media(pack) : 0;
    media_end(&files);
    gedzip_free(pack);
    return done;
}

bool transfer_run(const transfer *plan, media_counts *counts)
{
    *counts = (media_counts){0};
    if (plan->packing == CONTAINER_ZIP)
        return convert_to_gedzip(plan, counts);
    if (plan->media_root)
        return complain("--media-root needs an output that ends in .gdz");
    counts->left_behind = archive_count_media(&plan->in->archive);
    if (!plan->out)
        return convert_to(plan, &(gedmend_sink){NULL, discard});
    const gedmend_sink sink = output_sink(plan->out);
    return plan->packing == CONTAINER_GZIP ? convert_to_gzip(plan, &sink) : convert_to(plan, &sink);
}
