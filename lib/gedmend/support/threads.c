#include "config.h"

#include "support/threads.h"

#include <stdlib.h>

#ifdef GM_THREADS

#include <pthread.h>

/* For the rules, which recurse once for each level of nesting. */
enum { STACK_SIZE = 4 * 1024 * 1024 };

struct gm_threads {
    pthread_mutex_t locks[GM_LOCK_COUNT];
    pthread_cond_t news;
    pthread_t helpers[GM_MOST_THREADS];
    unsigned helper_count;
};

gm_threads *gm_threads_new(void)
{
    gm_threads *threads = malloc(sizeof *threads);
    if (threads)
        *threads = (gm_threads){.locks = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER},
                                .news = PTHREAD_COND_INITIALIZER};
    return threads;
}

void gm_threads_free(gm_threads *threads)
{
    for (unsigned i = 0; i < threads->helper_count; i++)
        (void)pthread_join(threads->helpers[i], NULL);
    for (unsigned i = 0; i < GM_LOCK_COUNT; i++)
        (void)pthread_mutex_destroy(&threads->locks[i]);
    (void)pthread_cond_destroy(&threads->news);
    free(threads);
}

void gm_threads_start(gm_threads *threads, unsigned count, void *(*work)(void *), void *context)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    (void)pthread_attr_setstacksize(&attributes, STACK_SIZE);
    while (threads->helper_count < count && threads->helper_count + 1 < GM_MOST_THREADS &&
           pthread_create(&threads->helpers[threads->helper_count], &attributes, work, context) == 0)
        threads->helper_count++;
    (void)pthread_attr_destroy(&attributes);
}

void gm_threads_lock(gm_threads *threads, gm_lock lock)
{
    (void)pthread_mutex_lock(&threads->locks[lock]);
}

void gm_threads_unlock(gm_threads *threads, gm_lock lock)
{
    (void)pthread_mutex_unlock(&threads->locks[lock]);
}

void gm_threads_wait(gm_threads *threads)
{
    (void)pthread_cond_wait(&threads->news, &threads->locks[GM_LOCK_STATE]);
}

void gm_threads_wake(gm_threads *threads)
{
    (void)pthread_cond_broadcast(&threads->news);
}

#else

gm_threads *gm_threads_new(void)
{
    return malloc(1);
}

void gm_threads_free(gm_threads *threads)
{
    free(threads);
}

void gm_threads_start(gm_threads *threads, unsigned count, void *(*work)(void *), void *context)
{
    (void)threads, (void)count, (void)work, (void)context;
}

void gm_threads_lock(gm_threads *threads, gm_lock lock)
{
    (void)threads, (void)lock;
}

void gm_threads_unlock(gm_threads *threads, gm_lock lock)
{
    (void)threads, (void)lock;
}

void gm_threads_wait(gm_threads *threads)
{
    (void)threads;
}

void gm_threads_wake(gm_threads *threads)
{
    (void)threads;
}

#endif
