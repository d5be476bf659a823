/* The little that the pipeline needs of threads. Built without them, no helper starts and nothing has to
 * wait. */
#ifndef GM_THREADS_H
#define GM_THREADS_H

#include <stdbool.h>

typedef struct gm_threads gm_threads;

typedef enum gm_lock { GM_LOCK_STATE, GM_LOCK_INPUT, GM_LOCK_COUNT } gm_lock;

enum { GM_MOST_THREADS = 16 };

/* NULL when out of memory. */
gm_threads *gm_threads_new(void);

/* Waits for the helpers to end. */
void gm_threads_free(gm_threads *threads);

/* Runs `work` on up to `count` more threads. Those that cannot be had are done without. */
void gm_threads_start(gm_threads *threads, unsigned count, void *(*work)(void *), void *context);

void gm_threads_lock(gm_threads *threads, gm_lock lock);
void gm_threads_unlock(gm_threads *threads, gm_lock lock);

/* Both need GM_LOCK_STATE. */
void gm_threads_wait(gm_threads *threads);
void gm_threads_wake(gm_threads *threads);

#endif
