/* Times two sides in turn. The machine's speed drifts, so a result is the median of the rounds'
 * ratios. */
#include "compare.h"

#include "cli/statistics.h"

#include <math.h>
#include <time.h>

enum { ROUNDS = 15, PATIENT_SECONDS = 10 };

/* The processor's time takes in a software driver's threads, and leaves out other processes. */
static double clock_of(const contest *c) {
    struct timespec now;
    clock_gettime(c->on_gpu ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Runs it for at least so long, and returns the milliseconds that each run took. The processor's
 * clock is dear to read, so the wall's says when to stop. */
static double keep_running(const contest *c, runner r, double seconds) {
    const double start = clock_of(c), wall_start = seconds_now();
    double count = 0;
    do {
        r.run(r.context);
        count++;
    } while (seconds_now() < wall_start + seconds);
    if (r.finish)
        r.finish(r.context);
    return 1e3 * (clock_of(c) - start) / count;
}

/* It first runs unmeasured, so that neither side pays for the other's use of the caches. */
static double time_runs(const contest *c, runner r) {
    if (r.prepare)
        r.prepare(r.context);
    keep_running(c, r, 0);
    return keep_running(c, r, c->on_gpu ? 0.02 : 0.005);
}

size_t fastest(const contest *c, const entrant *all, size_t count) {
    enum { HEATS = 3 };
    size_t winner = 0;
    double best = INFINITY;
    for (size_t i = 0; count > 1 && i < HEATS * count; i++) {
        double time = time_runs(c, all[i % count].runner);
        winner = time < best ? i % count : winner;
        best = fmin(best, time);
    }
    return winner;
}

size_t race(contest *c, const char *key, const entrant *theirs, size_t count, runner ours) {
    const double warm_up_seconds = 1; /* for a GPU's clocks, if they have idled */
    if (c->on_gpu && seconds_now() > c->last_raced + 0.1)
        keep_running(c, theirs->runner, warm_up_seconds);
    size_t winner = fastest(c, theirs, count), rounds = 0;
    double their_times[ROUNDS], our_times[ROUNDS], ratios[ROUNDS], start = seconds_now();
    for (; rounds < ROUNDS && (rounds < ROUNDS / 3 || seconds_now() - start < PATIENT_SECONDS);
         rounds++) {
        take_pose(c, (uint32_t)rounds);
        their_times[rounds] = time_runs(c, theirs[winner].runner);
        our_times[rounds] = time_runs(c, ours);
        ratios[rounds] = their_times[rounds] / our_times[rounds];
    }
    c->last_raced = seconds_now();
    json_add_number(c->ratios, key, percentile(ratios, rounds, 50));
    json_add_number(c->theirs_ms, key, percentile(their_times, rounds, 50));
    json_add_number(c->ours_ms, key, percentile(our_times, rounds, 50));
    cJSON *spread = cJSON_AddObjectToObject(c->spreads, key);
    json_add_number(spread, "low", percentile(ratios, rounds, 25));
    json_add_number(spread, "high", percentile(ratios, rounds, 75));
    cJSON *setting = cJSON_AddObjectToObject(c->settings, key);
    json_add_text(setting, "name", theirs[winner].name);
    json_add_number(setting, "limit_distance_max", theirs[winner].distance);
    return winner;
}
