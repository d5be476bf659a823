#include "config.h"

#include "read/pipeline.h"

#include <stdlib.h>

#include "support/error.h"

#ifdef GM_THREADS
#include <pthread.h>
#endif

/* The stack is for the rules, which recurse once for each level of nesting. */
enum { MOST_THREADS = 16, STACK_SIZE = 4 * 1024 * 1024 };

typedef struct gm_pipeline {
    gm_pass *pass;
    const gm_stage *stage;

    /* Whoever takes a chunk holds `taking`. */
    uint64_t taken;
    bool is_drained;

    /* These belong to the thread whose turn it is. */
    uint64_t lines;
    gedmend_error error;

    uint64_t turn;
#ifdef GM_THREADS
    pthread_mutex_t taking;
    pthread_mutex_t turning;
    pthread_cond_t turned;
    pthread_t helpers[MOST_THREADS];
    unsigned helper_count;
#endif
} gm_pipeline;

static void run_worker(gm_pipeline *pipeline, bool is_first);

#ifdef GM_THREADS

static void lock_input(gm_pipeline *pipeline)
{
    (void)pthread_mutex_lock(&pipeline->taking);
}

static void unlock_input(gm_pipeline *pipeline)
{
    (void)pthread_mutex_unlock(&pipeline->taking);
}

static void wait_for_turn(gm_pipeline *pipeline, uint64_t ticket)
{
    (void)pthread_mutex_lock(&pipeline->turning);
    while (pipeline->turn != ticket)
        (void)pthread_cond_wait(&pipeline->turned, &pipeline->turning);
    (void)pthread_mutex_unlock(&pipeline->turning);
}

static void end_turn(gm_pipeline *pipeline)
{
    (void)pthread_mutex_lock(&pipeline->turning);
    pipeline->turn++;
    (void)pthread_mutex_unlock(&pipeline->turning);
    (void)pthread_cond_broadcast(&pipeline->turned);
}

static void *run_helper(void *pipeline)
{
    run_worker(pipeline, false);
    return NULL;
}

/* Threads that cannot be had are done without. */
static void start_helpers(gm_pipeline *pipeline)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    (void)pthread_attr_setstacksize(&attributes, STACK_SIZE);
    while (pipeline->helper_count + 1 < pipeline->pass->threads && pipeline->helper_count < MOST_THREADS &&
           pthread_create(&pipeline->helpers[pipeline->helper_count], &attributes, run_helper, pipeline) == 0)
        pipeline->helper_count++;
    (void)pthread_attr_destroy(&attributes);
}

static void run_workers(gm_pipeline *pipeline)
{
    const bool has_taking = pthread_mutex_init(&pipeline->taking, NULL) == 0;
    const bool has_turning = pthread_mutex_init(&pipeline->turning, NULL) == 0;
    const bool has_turned = pthread_cond_init(&pipeline->turned, NULL) == 0;
    if (has_taking && has_turning && has_turned)
        run_worker(pipeline, true);
    else
        gm_fail_memory(&pipeline->error);
    for (unsigned i = 0; i < pipeline->helper_count; i++)
        (void)pthread_join(pipeline->helpers[i], NULL);
    if (has_taking)
        (void)pthread_mutex_destroy(&pipeline->taking);
    if (has_turning)
        (void)pthread_mutex_destroy(&pipeline->turning);
    if (has_turned)
        (void)pthread_cond_destroy(&pipeline->turned);
}

#else

#define lock_input(pipeline) ((void)0)
#define unlock_input(pipeline) ((void)0)
#define wait_for_turn(pipeline, ticket) ((void)(ticket))
#define end_turn(pipeline) ((void)0)
#define start_helpers(pipeline) ((void)0)
#define run_workers(pipeline) run_worker(pipeline, true)

#endif

/* False once there is nothing more to take. A chunk that could not be read still gets a ticket, and an error.
 */
static bool take(gm_pipeline *pipeline, gm_chunk *chunk, uint64_t *ticket, gedmend_error *error)
{
    lock_input(pipeline);
    const bool has_more = !pipeline->is_drained;
    if (has_more) {
        *ticket = pipeline->taken++;
        pipeline->is_drained =
            error->status || gm_chunker_next(pipeline->pass->chunker, chunk, error) || chunk->is_last;
    }
    unlock_input(pipeline);
    return has_more;
}

static void stop(gm_pipeline *pipeline, const gedmend_error *error)
{
    pipeline->error = *error;
    pipeline->error.line += error->line ? pipeline->lines : 0;
    lock_input(pipeline);
    pipeline->is_drained = true;
    unlock_input(pipeline);
}

static void process(gm_pipeline *pipeline, void *worker, const gm_chunk *chunk, uint64_t ticket,
                    gedmend_error *error)
{
    uint32_t lines = 0;
    uint64_t checksum = 0;
    if (!error->status) {
        checksum = gm_checksum(pipeline->pass->seed + chunk->offset, chunk->text);
        pipeline->stage->work(worker, chunk, &lines, error);
    }
    wait_for_turn(pipeline, ticket);
    if (!pipeline->error.status && (error->status || pipeline->stage->commit(worker, pipeline->lines, error)))
        stop(pipeline, error);
    pipeline->lines += lines;
    pipeline->pass->checksum += checksum;
    end_turn(pipeline);
}

static void run_worker(gm_pipeline *pipeline, bool is_first)
{
    const gm_stage *stage = pipeline->stage;
    gedmend_error error = {0};
    gm_chunk chunk = {0};
    void *worker = calloc(1, stage->worker_size);
    if (!worker || !stage->start(worker, stage->shared))
        gm_fail_memory(&error);
    for (uint64_t ticket = 0; take(pipeline, &chunk, &ticket, &error);) {
        if (is_first && ticket == 0 && !error.status && !chunk.is_last)
            start_helpers(pipeline);
        process(pipeline, worker, &chunk, ticket, &error);
    }
    if (worker)
        stage->end(worker);
    free(worker);
    gm_buffer_free(&chunk.storage);
}

gedmend_status gm_pass_run(gm_pass *pass, const gm_stage *stage, gedmend_error *error)
{
    gm_pipeline pipeline = {.pass = pass, .stage = stage};
    pass->checksum = 0;
    run_workers(&pipeline);
    if (pipeline.error.status && error)
        *error = pipeline.error;
    return pipeline.error.status;
}
