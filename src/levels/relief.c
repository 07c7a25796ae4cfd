/* What a height map does to each patch, from a pyramid of how far the map strays from its chords.
 */
#include "levels/levels.h"

enum { FINEST_BLOCK = 1, MOST_LEVELS = 17, CELLS = 8 };

/* The greatest of some value over blocks of 2^level texels, for each level from the finest. */
typedef struct maxima {
    uint32_t finest;
    float *levels[MOST_LEVELS];
} maxima;

typedef struct pyramid {
    const burnish_heights *map;
    uint32_t depth;             /* the level whose one block is the whole map */
    maxima highest, lowest;     /* the second of negated heights */
    maxima strays[MOST_LEVELS]; /* at the middles of chords of 2^(level + 1) texels */
} pyramid;

static uint32_t blocks(uint32_t texels, uint32_t level) {
    return ((texels - 1) >> level) + 1;
}

static float *block_at(const pyramid *p, const maxima *m, uint32_t level, uint32_t x, uint32_t y) {
    return &m->levels[level][(size_t)(y >> level) * blocks(p->map->width, level) + (x >> level)];
}

static bool make_maxima(const pyramid *p, maxima *m, uint32_t finest, pool *scratch) {
    for (uint32_t level = m->finest = finest; level <= p->depth; level++) {
        const size_t count = (size_t)blocks(p->map->width, level) * blocks(p->map->height, level);
        if (!(m->levels[level] = NEW(scratch, float, count)))
            return false;
        for (size_t i = 0; i < count; i++)
            m->levels[level][i] = -1;
    }
    return true;
}

INLINE void note(const pyramid *p, maxima *m, uint32_t x, uint32_t y, float value) {
    for (uint32_t level = m->finest; level <= p->depth && *block_at(p, m, level, x, y) < value;
         level++)
        *block_at(p, m, level, x, y) = value;
}

/* Long chords are tried at a quarter of their length apart, and share blocks as large. */
static uint32_t block_of_chords(uint32_t level) {
    return level > FINEST_BLOCK + 1 ? level - 1 : FINEST_BLOCK;
}

static void note_chords(pyramid *p, uint32_t level) {
    static const int directions[4][2] = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};
    const int64_t reach = (int64_t)1 << level;
    const uint32_t apart = level > 1 ? 1u << (level - 1) : 1;
    for (uint32_t y = 0; y < p->map->height; y += apart)
        for (uint32_t x = 0; x < p->map->width; x += apart) {
            float most = 0;
            for (int k = 0; k < 4; k++) {
                const int64_t dx = reach * directions[k][0], dy = reach * directions[k][1];
                most =
                    larger(most, fabsf(texel_at(p->map, x, y) - (texel_at(p->map, x - dx, y - dy) +
                                                                 texel_at(p->map, x + dx, y + dy)) /
                                                                    2));
            }
            note(p, &p->strays[level], x, y, most);
        }
}

static bool build_pyramid(pyramid *p, pool *scratch) {
    for (p->depth = FINEST_BLOCK;
         blocks(p->map->width, p->depth) * blocks(p->map->height, p->depth) > 1;)
        p->depth++;
    if (!make_maxima(p, &p->highest, FINEST_BLOCK, scratch) ||
        !make_maxima(p, &p->lowest, FINEST_BLOCK, scratch))
        return false;
    for (uint32_t y = 0; y < p->map->height; y++)
        for (uint32_t x = 0; x < p->map->width; x++) {
            note(p, &p->highest, x, y, texel_at(p->map, x, y));
            note(p, &p->lowest, x, y, -texel_at(p->map, x, y));
        }
    for (uint32_t level = 0; level <= p->depth; level++) {
        if (!make_maxima(p, &p->strays[level], block_of_chords(level), scratch))
            return false;
        note_chords(p, level);
    }
    return true;
}

/* In texels, which may lie beyond the map. */
typedef struct extent {
    float low[2], high[2];
} extent;

/* Texels of the map itself, from first to last. */
typedef struct window {
    uint32_t first[2], last[2];
} window;

/* Raises `most` by the block that starts at (x, y). */
/* NOLINTNEXTLINE(misc-no-recursion): once for each level */
static float search(const pyramid *p, const maxima *m, const window *w, uint32_t level, uint32_t x,
                    uint32_t y, float most) {
    const uint32_t size = 1u << level, half = size / 2;
    if (x > w->last[0] || y > w->last[1] || x + size <= w->first[0] || y + size <= w->first[1] ||
        *block_at(p, m, level, x, y) <= most)
        return most;
    if (level == m->finest || (x >= w->first[0] && y >= w->first[1] && x + size - 1 <= w->last[0] &&
                               y + size - 1 <= w->last[1]))
        return *block_at(p, m, level, x, y);
    for (uint32_t k = 0; k < 4; k++)
        most = search(p, m, w, level - 1, x + k % 2 * half, y + k / 2 * half, most);
    return most;
}

/* Where the map repeats, an extent may fall into two parts each way. */
static float greatest_within(const pyramid *p, const maxima *m, extent e) {
    const uint32_t sizes[2] = {p->map->width, p->map->height};
    uint32_t parts[2][2][2];
    for (int axis = 0; axis < 2; axis++) {
        const float far = 1e9f, reach = 0.5f; /* a sample blends the texels round it */
        const int64_t low = (int64_t)floorf(smaller(larger(e.low[axis] - reach, -far), far));
        const int64_t high = (int64_t)floorf(smaller(larger(e.high[axis] + reach, -far), far));
        const bool all = !p->map->clamped && high - low + 1 >= sizes[axis];
        const uint32_t first = all ? 0 : wrapped(p->map, low, sizes[axis]),
                       last = all ? sizes[axis] - 1 : wrapped(p->map, high, sizes[axis]);
        parts[axis][0][0] = first, parts[axis][0][1] = first <= last ? last : sizes[axis] - 1;
        parts[axis][1][0] = first <= last ? first : 0, parts[axis][1][1] = last;
    }
    float most = -1;
    for (int k = 0; k < 4; k++) {
        const uint32_t *x = parts[0][k % 2], *y = parts[1][k / 2];
        most = search(p, m, &(window){{x[0], y[0]}, {x[1], y[1]}}, p->depth, 0, 0, most);
    }
    return most;
}

static void put_float(burnish_spacing *spacing, uint32_t word, float value) {
    memcpy(&spacing->words[word], &value, sizeof value);
}

/* Finds where a patch lies on the map, and notes how many texels its grid spans. */
static extent find_extent(const pyramid *p, const sampled_patch *patch, burnish_spacing *spacing) {
    net uvs;
    uv_room room;
    burnish__gather_uvs(&uvs, &patch->n, room);
    const vec size = vpoint((float)p->map->width, (float)p->map->height, 0);
    vec texels[CELLS + 1][CELLS + 1];
    box b = {vsplat(INFINITY), vsplat(-INFINITY)};
    float rates[2] = {0, 0};
    for (int j = 0; j <= CELLS; j++)
        for (int i = 0; i <= CELLS; i++) {
            const vec at = burnish_grid_point(warps_of(spacing, patch->corners), (float)i / CELLS,
                                              (float)j / CELLS);
            widen_box(&b,
                      texels[j][i] = vmul(size, net_evaluate(&uvs, vlane(at, 0), vlane(at, 1)).p));
            const vec along = vsub(texels[j][i], texels[j][i - (i > 0)]),
                      across = vsub(texels[j][i], texels[j - (j > 0)][i]);
            rates[0] = larger(rates[0], CELLS * sqrtf(vdot(along, along)));
            rates[1] = larger(rates[1], CELLS * sqrtf(vdot(across, across)));
        }
    for (uint32_t side = 0; side < 4; side++)
        put_float(spacing, BURNISH_SPACING_TEXELS + side, smaller(rates[side % 2], 1e9f));
    return (extent){{vlane(b.low, 0), vlane(b.low, 1)}, {vlane(b.high, 0), vlane(b.high, 1)}};
}

/* A chord strays by what its middle does, and by no more than the worst shorter one beside that.
 * Between levels, strays grow as a power of the length; within a texel, in proportion to it. */
static float stray_at(const float *strays, uint32_t depth, float texels) {
    const float level = smaller(log2f(larger(texels, 1e-6f) / 2), (float)depth),
                part = level - floorf(level);
    const uint32_t below = (uint32_t)larger(level, 0);
    return level < 0 ? strays[0] * texels / 2
                     : powf(strays[below], 1 - part) * powf(strays[below + (part > 0)], part);
}

static void write_strays(const pyramid *p, extent e, burnish_spacing *spacing) {
    const float texels = larger(texels_along(spacing, 0), texels_along(spacing, 1)), least = 1e-9f;
    float strays[MOST_LEVELS], shorter = 0, finer = least;
    for (uint32_t level = 0; level <= p->depth; level++) {
        const float middle = larger(greatest_within(p, &p->strays[level], e), 0);
        strays[level] = larger(middle, shorter) + shorter + least;
        shorter = larger(shorter, middle);
    }
    const float high = greatest_within(p, &p->highest, e), low = greatest_within(p, &p->lowest, e);
    for (uint32_t k = BURNISH_STRAY_LEVELS; k-- > 0;) {
        /* The second term is for the level of the map that a vertex reads. */
        const float step = ldexpf(texels, -(int)k);
        finer =
            larger(smaller(stray_at(strays, p->depth, step) + stray_at(strays, p->depth, step / 4),
                           high + low),
                   1.01f * finer);
        put_float(spacing, BURNISH_SPACING_STRAYS + k, log2f(finer));
    }
    put_float(spacing, BURNISH_SPACING_HEIGHT, larger(larger(high, low), 0));
}

bool burnish__find_relief(const burnish_pose *pose, const burnish_heights *map,
                          burnish_spacing *spacing, pool *scratch) {
    const uint32_t patches = pose->surface->info.patch_count;
    pyramid p = {.map = map};
    extent *extents = NEW(scratch, extent, patches);
    bool *shared = NEW_ZEROED(scratch, bool, 4 * (size_t)patches);
    if (scratch->failed || !build_pyramid(&p, scratch))
        return false;
    for (uint32_t patch = 0; patch < patches; patch++) {
        sampled_patch loaded;
        burnish__load_patch(pose, patch, &loaded);
        extents[patch] = find_extent(&p, &loaded, &spacing[patch]);
    }
    for (uint32_t first = 0; first < 4 * patches; first++) {
        float most = 0;
        if (shared[first])
            continue;
        EACH_ROUND_EDGE (side, spacing, first)
            most =
                larger(most, spacing_float(&spacing[side / 4], BURNISH_SPACING_TEXELS + side % 4));
        EACH_ROUND_EDGE (side, spacing, first) {
            put_float(&spacing[side / 4], BURNISH_SPACING_TEXELS + side % 4, most);
            shared[side] = true;
        }
    }
    for (uint32_t patch = 0; patch < patches; patch++)
        write_strays(&p, extents[patch], &spacing[patch]);
    return true;
}
