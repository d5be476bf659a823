/* Converts a GEDCOM file to 7.0 on standard output, and lists what a person should look at.
 *
 *   cc convert.c $(pkg-config --cflags --libs gedmend) -o convert
 *   ./convert messy.ged >clean.ged
 */
#include <gedmend.h>

#include <inttypes.h>
#include <stdio.h>

static ptrdiff_t read_file(void *file, void *buffer, size_t size)
{
    size_t count = fread(buffer, 1, size, (FILE *)file);
    return ferror((FILE *)file) ? -1 : (ptrdiff_t)count;
}

static bool rewind_file(void *file)
{
    return fseek((FILE *)file, 0, SEEK_SET) == 0;
}

static bool write_file(void *file, const void *bytes, size_t size)
{
    return fwrite(bytes, 1, size, (FILE *)file) == size;
}

static bool list_doubts(void *file, const gedmend_change *change)
{
    return change->grade != GEDMEND_REVIEW ||
           fprintf((FILE *)file, "line %" PRIu64 ": %s: %s\n", change->line, change->path, change->rule) > 0;
}

int main(int argc, char **argv)
{
    FILE *input = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!input) {
        (void)fputs("usage: convert READABLE-FILE\n", stderr);
        return 2;
    }
    gedmend_source source = {input, read_file, rewind_file};
    gedmend_sink sink = {stdout, write_file};
    gedmend_error error = {GEDMEND_NO_MEMORY, 0, "out of memory"};
    gedmend_status status = GEDMEND_NO_MEMORY;

    gedmend_policy *policy = gedmend_policy_new();
    gedmend_job *job = policy ? gedmend_job_new(policy) : NULL;
    if (job) {
        gedmend_job_on_change(job, list_doubts, stderr);
        status = gedmend_job_convert(job, &source, &sink, &error);
    }
    if (status != GEDMEND_OK)
        (void)fprintf(stderr, "%s: %s\n", argv[1], error.message);

    gedmend_job_free(job);
    gedmend_policy_free(policy);
    (void)fclose(input);
    return status == GEDMEND_OK && fflush(stdout) == 0 ? 0 : 2;
}
