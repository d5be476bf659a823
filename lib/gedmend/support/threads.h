/* The little that the pipeline needs of threads. Built without them, no helper starts and nothing has to
 * wait. */
#ifndef GM_THREADS_H
#define GM_THREADS_H

#include <stdbool.h>

typedef struct gm_crew gm_crew;

typedef enum gm_lock { GM_LOCK_STATE, GM_LOCK_INPUT, GM_LOCK_COUNT } gm_lock;

enum { GM_MOST_THREADS = 16 };

/* NULL when out of memory. */
gm_crew *gm_crew_new(void);

/* Waits for the helpers to end. */
void gm_crew_free(gm_crew *crew);

/* Runs `work` on up to `count` more threads. Those that cannot be had are done without. */
void gm_crew_hire(gm_crew *crew, unsigned count, void *(*work)(void *), void *context);

void gm_crew_lock(gm_crew *crew, gm_lock lock);
void gm_crew_unlock(gm_crew *crew, gm_lock lock);

/* Both need GM_LOCK_STATE. */
void gm_crew_wait(gm_crew *crew);
void gm_crew_wake(gm_crew *crew);

#endif
