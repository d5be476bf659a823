#include "config.h"

#include "support/threads.h"

#include <stdlib.h>

#ifdef GM_THREADS

#include <pthread.h>

/* For the rules, which recurse once for each level of nesting. */
enum { STACK_SIZE = 4 * 1024 * 1024 };

struct gm_crew {
    pthread_mutex_t locks[GM_LOCK_COUNT];
    pthread_cond_t news;
    pthread_t helpers[GM_MOST_THREADS];
    unsigned helper_count;
};

gm_crew *gm_crew_new(void)
{
    gm_crew *crew = malloc(sizeof *crew);
    if (crew)
        *crew = (gm_crew){.locks = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER},
                          .news = PTHREAD_COND_INITIALIZER};
    return crew;
}

void gm_crew_free(gm_crew *crew)
{
    for (unsigned i = 0; i < crew->helper_count; i++)
        (void)pthread_join(crew->helpers[i], NULL);
    for (unsigned i = 0; i < GM_LOCK_COUNT; i++)
        (void)pthread_mutex_destroy(&crew->locks[i]);
    (void)pthread_cond_destroy(&crew->news);
    free(crew);
}

void gm_crew_hire(gm_crew *crew, unsigned count, void *(*work)(void *), void *context)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    (void)pthread_attr_setstacksize(&attributes, STACK_SIZE);
    while (crew->helper_count < count && crew->helper_count + 1 < GM_MOST_THREADS &&
           pthread_create(&crew->helpers[crew->helper_count], &attributes, work, context) == 0)
        crew->helper_count++;
    (void)pthread_attr_destroy(&attributes);
}

void gm_crew_lock(gm_crew *crew, gm_lock lock)
{
    (void)pthread_mutex_lock(&crew->locks[lock]);
}

void gm_crew_unlock(gm_crew *crew, gm_lock lock)
{
    (void)pthread_mutex_unlock(&crew->locks[lock]);
}

void gm_crew_wait(gm_crew *crew)
{
    (void)pthread_cond_wait(&crew->news, &crew->locks[GM_LOCK_STATE]);
}

void gm_crew_wake(gm_crew *crew)
{
    (void)pthread_cond_broadcast(&crew->news);
}

#else

gm_crew *gm_crew_new(void)
{
    return malloc(1);
}

void gm_crew_free(gm_crew *crew)
{
    free(crew);
}

void gm_crew_hire(gm_crew *crew, unsigned count, void *(*work)(void *), void *context)
{
    (void)crew, (void)count, (void)work, (void)context;
}

void gm_crew_lock(gm_crew *crew, gm_lock lock)
{
    (void)crew, (void)lock;
}

void gm_crew_unlock(gm_crew *crew, gm_lock lock)
{
    (void)crew, (void)lock;
}

void gm_crew_wait(gm_crew *crew)
{
    (void)crew;
}

void gm_crew_wake(gm_crew *crew)
{
    (void)crew;
}

#endif
