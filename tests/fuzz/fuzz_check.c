/* Checks any bytes as each version. Faults come in the order of their lines, whatever the size of the chunks,
 * and what the converter makes of the same bytes has none. */
#include <stdio.h>
#include <stdlib.h>

#include "job/job.h"
#include "job/memory.h"

enum { SMALL_CHUNK = 4096 };

typedef struct tally {
    uint64_t count, line, digest;
    bool is_forbidden;
} tally;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool promise)
{
    if (!promise)
        abort();
}

static bool count(void *context, const gedmend_change *fault)
{
    tally *seen = context;
    if (seen->is_forbidden)
        (void)fprintf(stderr, "in the output: %s: %s [%s]\n", fault->path, fault->message, fault->rule);
    require(!seen->is_forbidden && fault->line && fault->line >= seen->line && *fault->message);
    seen->count++;
    seen->line = fault->line;
    seen->digest = gm_hash(seen->digest + fault->line, gm_text_of(fault->message));
    return true;
}

static gedmend_status check(const gedmend_policy *policy, gm_text file, size_t chunk_size, tally *seen)
{
    gm_memory memory = {file, 0};
    const gedmend_source source = gm_memory_source(&memory);
    gedmend_job *job = gedmend_job_new(policy);
    job->request.chunk_size = chunk_size;
    gedmend_job_on_change(job, count, seen);
    const gedmend_status status = gedmend_job_check(job, &source, gedmend_policy_target(policy), NULL);
    require(status || gedmend_job_count(job, GEDMEND_COUNT_REVIEW) == seen->count);
    gedmend_job_free(job);
    return status;
}

static void check_conversion(const gedmend_policy *policy, gm_text file)
{
    gm_memory memory = {file, 0};
    gm_buffer output = {0};
    const gedmend_source source = gm_memory_source(&memory);
    const gedmend_sink sink = gm_buffer_sink(&output);
    gedmend_job *job = gedmend_job_new(policy);
    if (gedmend_job_convert(job, &source, &sink, NULL) == GEDMEND_OK) {
        const gedmend_status status =
            check(policy, gm_buffer_text(&output), GM_CHUNK_SIZE, &(tally){.is_forbidden = true});
        require(status == GEDMEND_OK || status == GEDMEND_LIMIT);
    }
    gedmend_job_free(job);
    gm_buffer_free(&output);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const targets[] = {"target=7.0", "target=5.5.1", "target=elf"};
    static gedmend_policy *policies[GM_COUNT(targets)];
    const size_t which = size % GM_COUNT(targets);
    if (!policies[which]) {
        policies[which] = gedmend_policy_new();
        require(gedmend_policy_set(policies[which], targets[which], NULL) == GEDMEND_OK);
    }
    const gm_text file = size ? (gm_text){(const char *)data, size} : GM_TEXT("");
    tally whole = {0};
    tally cut = {0};
    if (check(policies[which], file, GM_CHUNK_SIZE, &whole) == GEDMEND_OK &&
        check(policies[which], file, size < SMALL_CHUNK ? size / 2 + 1 : SMALL_CHUNK, &cut) == GEDMEND_OK)
        require(cut.count == whole.count && cut.digest == whole.digest);
    check_conversion(policies[which], file);
    return 0;
}
