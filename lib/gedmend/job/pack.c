/* A conversion into a GEDZIP: the order of its steps, and the job that fills it. */
#include <stdlib.h>

#include "io/gedzip/media.h"
#include "job/job.h"
#include "support/error.h"

typedef enum gm_gedzip_stage { GM_GEDZIP_OPEN, GM_GEDZIP_PACKED, GM_GEDZIP_FINISHED } gm_gedzip_stage;

struct gedmend_gedzip {
    gm_zip_writer writer;
    gm_media media;
    gm_gedzip_stage stage;
    gedmend_version version; /* The one that the job wrote. */
};

gedmend_gedzip *gedmend_gedzip_new(const gedmend_storage *output, const gedmend_storage *scratch)
{
    const bool is_dry = !output && !scratch;
    if (!is_dry && !(output && output->write && scratch && scratch->write && scratch->read))
        return NULL;
    gedmend_gedzip *gedzip = calloc(1, sizeof *gedzip);
    if (!gedzip)
        return NULL;
    if (!is_dry)
        gedzip->writer = (gm_zip_writer){.output = *output, .scratch = *scratch};
    gedzip->media.writer = &gedzip->writer;
    if (gm_zip_writer_init(&gedzip->writer))
        return gedzip;
    gedmend_gedzip_free(gedzip);
    return NULL;
}

void gedmend_gedzip_free(gedmend_gedzip *gedzip)
{
    if (!gedzip)
        return;
    gm_zip_writer_free(&gedzip->writer);
    gm_media_free(&gedzip->media);
    free(gedzip);
}

/* Whether a step may be taken now. If not, the writer has an error. */
static bool is_due(gedmend_gedzip *gedzip, bool is_in_order)
{
    if (!is_in_order)
        gm_zip_writer_fail(&gedzip->writer, GEDMEND_MISUSE, "the steps of a GEDZIP are out of order");
    return !gedzip->writer.error.status;
}

gedmend_status gedmend_gedzip_add_folder(gedmend_gedzip *gedzip, const gedmend_folder *folder,
                                         gedmend_error *error)
{
    if (!folder->find || !folder->open || !folder->read || !folder->close)
        gm_zip_writer_fail(&gedzip->writer, GEDMEND_MISUSE, "a folder lacks a callback");
    if (is_due(gedzip, gedzip->stage == GM_GEDZIP_OPEN))
        gm_media_add_folder(&gedzip->media, folder);
    return gm_pass_on(&gedzip->writer.error, error);
}

gedmend_status gedmend_gedzip_carry(gedmend_gedzip *gedzip, gedmend_archive *archive, gedmend_error *error)
{
    if (is_due(gedzip, gedzip->stage == GM_GEDZIP_OPEN && !gedzip->media.archive))
        gm_media_carry(&gedzip->media, archive);
    return gm_pass_on(&gedzip->writer.error, error);
}

gedmend_status gedmend_job_pack(gedmend_job *job, const gedmend_source *source, gedmend_gedzip *gedzip,
                                gedmend_error *error)
{
    gm_zip_writer *writer = &gedzip->writer;
    if (is_due(gedzip, gedzip->stage == GM_GEDZIP_OPEN)) {
        const gedmend_sink sink = gm_zip_writer_sink(writer);
        const gm_media_hook own_hook = job->request.media;
        job->request.media = (gm_media_hook){gm_media_take, &gedzip->media};
        /* If the job fails, its error overwrites any from matching media. */
        (void)gedmend_job_convert(job, source, &sink, &writer->error);
        job->request.media = own_hook;
        job->results.media_packed = gm_zip_writer_media_count(writer);
        gedzip->version = job->results.version;
        gedzip->stage = GM_GEDZIP_PACKED;
    }
    job->has_succeeded = !writer->error.status;
    return gm_pass_on(&writer->error, error);
}

gedmend_status gedmend_gedzip_finish(gedmend_gedzip *gedzip, gedmend_error *error)
{
    gm_zip_writer *writer = &gedzip->writer;
    if (!is_due(gedzip, gedzip->stage == GM_GEDZIP_PACKED))
        return gm_pass_on(&writer->error, error);
    gedzip->stage = GM_GEDZIP_FINISHED;
    if (gedzip->version != GEDMEND_7_0)
        gm_zip_writer_fail(writer, GEDMEND_BAD_POLICY,
                           "a GEDZIP holds only GEDCOM 7.0; for another version, write a .ged or a .ged.gz");
    else if (writer->output.write)
        (void)gm_zip_writer_finish(writer);
    return gm_pass_on(&writer->error, error);
}
