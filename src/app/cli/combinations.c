/* The runs that a benchmark's lists come to. */
#include "cli/options.h"

#include <math.h>

/* From that which changes with every run, to that which changes least often. */
enum { ROUTE, UPDATE, THREADS, COPIES, DISTANCE, SIZE, DETAIL, SCHEME, LISTS };

static void count_values(const options *o, uint32_t counts[LISTS]) {
    counts[ROUTE] = o->route.count;
    counts[UPDATE] = o->updates.count;
    counts[THREADS] = o->threads.count;
    counts[COPIES] = o->copies.count;
    counts[DISTANCE] = o->distances.count;
    counts[SIZE] = o->sizes.count;
    counts[DETAIL] = o->errors.count ? o->errors.count : o->level.count;
    counts[SCHEME] = o->scheme.count;
    for (int i = 0; i < LISTS; i++)
        counts[i] += !counts[i];
}

uint64_t count_combinations(const options *o) {
    uint32_t counts[LISTS];
    uint64_t product = 1;
    count_values(o, counts);
    for (int i = 0; i < LISTS; i++)
        product *= counts[i];
    return product;
}

bool choose_combination(const options *o, uint64_t number, options *run) {
    uint32_t counts[LISTS], chosen[LISTS];
    count_values(o, counts);
    for (int i = 0; i < LISTS; number /= counts[i++])
        chosen[i] = (uint32_t)(number % counts[i]);
    *run = *o;
    run->route.at[0] = o->route.at[chosen[ROUTE]];
    run->threads.at[0] = o->threads.at[chosen[THREADS]];
    run->copies.at[0] = o->copies.at[chosen[COPIES]];
    run->scheme.at[0] = o->scheme.at[chosen[SCHEME]];
    if (o->errors.count)
        run->error = (float)o->errors.at[chosen[DETAIL]][0];
    else
        run->level.at[0] = o->level.at[chosen[DETAIL]];
    if (o->updates.count)
        run->update = (uint32_t)o->updates.at[chosen[UPDATE]][0];
    if (o->distances.count)
        run->distance = (float)o->distances.at[chosen[DISTANCE]][0];
    for (int i = 0; o->sizes.count && i < 2; i++)
        run->size[i] = (uint32_t)o->sizes.at[chosen[SIZE]][i];
    if (run->route.at[0] != ROUTE_SOURCE)
        return true;
    run->update = UPDATE_GPU;
    run->level.at[0] = 0;
    run->tolerance = 0;
    return !chosen[UPDATE] && !chosen[DETAIL] && !chosen[SCHEME];
}
