/* Multi-indices. A point's place in a net depends only on the sums of its later counts, not on the
 * depth. */
#include "patch/simplex.h"

size_t burnish_spatch_point_count(uint32_t sides, uint32_t depth) {
    if (!sides)
        return 0;
    uint64_t top = (uint64_t)sides - 1 + depth, steps = sides - 1 < depth ? sides - 1 : depth;
    uint64_t count = 1;
    for (uint64_t i = 1; i <= steps; i++) {
        if (count > UINT64_MAX / (top - steps + i))
            return SIZE_MAX;
        count = count * (top - steps + i) / i;
    }
    return count < SIZE_MAX ? (size_t)count : SIZE_MAX;
}

size_t burnish_spatch_point_index(uint32_t sides, const uint32_t *counts) {
    size_t index = 0;
    uint32_t later = 0;
    for (uint32_t m = sides; m-- > 1;) {
        later += counts[m];
        if (later)
            index += burnish_spatch_point_count(sides - m + 1, later - 1);
    }
    return index;
}

bool burnish_spatch_next_index(uint32_t sides, uint32_t *counts) {
    for (uint32_t m = sides; m-- > 1;)
        if (counts[m - 1]) {
            uint32_t last = counts[sides - 1];
            counts[sides - 1] = 0;
            counts[m - 1]--;
            counts[m] = last + 1;
            return true;
        }
    return false;
}

void burnish__walk_above(const simplex_walk *walk, size_t *above) {
    uint32_t later = 0;
    for (uint32_t m = walk->sides; m-- > 1;) {
        later += walk->counts[m];
        above[m] = burnish_spatch_point_count(walk->sides - m, later);
    }
    above[0] = walk->index;
    for (uint32_t m = 1; m < walk->sides; m++)
        above[m] += above[m - 1];
}

double burnish__multinomial(const simplex_walk *walk) {
    double ways = 1, placed = 0;
    for (uint32_t m = 0; m < walk->sides; m++)
        for (uint32_t i = 1; i <= walk->counts[m]; i++)
            ways = ways * ++placed / i;
    return ways;
}

void burnish__simplex_step(uint32_t sides, uint32_t depth, const float *weights, const vec *from,
                           vec *to) {
    simplex_walk walk = walk_start(sides, depth - 1);
    size_t above[BURNISH_SPATCH_MAX_SIDES] = {0};
    do {
        vec sum = vzero();
        burnish__walk_above(&walk, above);
        for (uint32_t m = 0; m < sides; m++)
            sum = vmad(sum, weights[m], from[above[m]]);
        to[walk.index] = sum;
    } while (walk_next(&walk));
}
