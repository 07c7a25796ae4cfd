#include "posing/threads.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

/* A frame's passes come microseconds apart, and waking a thread takes longer than one of them. So
 * an idle thread looks this many times before it sleeps. */
enum { SPINS = 200000 };

typedef struct team {
    pthread_mutex_t lock;
    pthread_cond_t wake;
    void (*task)(void *context, uint32_t index);
    void *context;
    atomic_int unclaimed, unfinished;
    bool stopping;
    uint32_t count;
    pthread_t threads[];
} team;

static bool run_one(team *t) {
    int left = atomic_load(&t->unclaimed);
    while (left > 0)
        if (atomic_compare_exchange_weak(&t->unclaimed, &left, left - 1)) {
            t->task(t->context, (uint32_t)left - 1);
            atomic_fetch_sub(&t->unfinished, 1);
            return true;
        }
    return false;
}

static void *work(void *argument) {
    team *t = argument;
    for (bool stopping = false; !stopping;) {
        for (int idle = 0; idle < SPINS; idle++)
            idle = run_one(t) ? 0 : idle;
        pthread_mutex_lock(&t->lock);
        while (!t->stopping && !atomic_load(&t->unclaimed))
            pthread_cond_wait(&t->wake, &t->lock);
        stopping = t->stopping;
        pthread_mutex_unlock(&t->lock);
    }
    return NULL;
}

static void parallel_for(void *user, uint32_t count, void (*task)(void *, uint32_t),
                         void *context) {
    team *t = user;
    t->task = task;
    t->context = context;
    atomic_store(&t->unfinished, (int)count);
    pthread_mutex_lock(&t->lock);
    atomic_store(&t->unclaimed, (int)count);
    pthread_cond_broadcast(&t->wake);
    pthread_mutex_unlock(&t->lock);
    while (atomic_load(&t->unfinished))
        if (!run_one(t))
            sched_yield();
}

burnish_workers threads_start(uint32_t count) {
    team *t = count > 1 ? calloc(1, sizeof *t + count * sizeof(pthread_t)) : NULL;
    if (!t)
        return (burnish_workers){NULL, NULL};
    pthread_mutex_init(&t->lock, NULL);
    pthread_cond_init(&t->wake, NULL);
    while (t->count + 1 < count && pthread_create(&t->threads[t->count], NULL, work, t) == 0)
        t->count++;
    return (burnish_workers){parallel_for, t};
}

void threads_stop(burnish_workers workers) {
    team *t = workers.user;
    if (!t)
        return;
    pthread_mutex_lock(&t->lock);
    t->stopping = true;
    pthread_cond_broadcast(&t->wake);
    pthread_mutex_unlock(&t->lock);
    for (uint32_t i = 0; i < t->count; i++)
        pthread_join(t->threads[i], NULL);
    pthread_cond_destroy(&t->wake);
    pthread_mutex_destroy(&t->lock);
    free(t);
}
