/* What a scheme does: choose a kind of patch for each part of a mesh, fill in those patches'
 * records, and leave a program that computes the points they index. */
#ifndef BURNISH_SCHEMES_SCHEME_H
#define BURNISH_SCHEMES_SCHEME_H

#include "base/parallel.h"
#include "mesh/refine.h"
#include "patch/kinds.h"
#include "patch/maths.h"

typedef struct shape {
    bool interpolate, prescribed_normals;
    bool no_rings; /* bi3: every corner has points of its own */
    bool bilinear; /* every face stands alone, and a quad should come out bilinear */
    float blend, alpha, beta;
} shape;

/* The context of a pass. */
typedef struct job {
    const void *plan;
    vec *points; /* starts with the mesh's vertices */
    vec *out;    /* for points that no pass reads back; indexed as `points`, and may be it */
    const vec *targets, *normals; /* optional, for the first `guided` vertices */
    uint32_t guided;
} job;

/* Defines a pass from an inline function of a job and a range, with a second copy for AVX2. */
#define DISPATCHED_PASS(name, body)                                                                \
    FOR_AVX2 static void body##_with_avx2(const job *work, uint32_t begin, uint32_t end) {         \
        body(work, begin, end);                                                                    \
    }                                                                                              \
    void name(const void *context, uint32_t begin, uint32_t end) {                                 \
        if (HAS_AVX2)                                                                              \
            body##_with_avx2(context, begin, end);                                                 \
        else                                                                                       \
            body(context, begin, end);                                                             \
    }

typedef enum pass_kind {
    PASS_BI3_VERTICES,
    PASS_BI3_EDGES,
    PASS_QUARTIC_FACES,
    PASS_QUARTIC_VERTICES,
    PASS_QUARTIC_EDGES,
    PASS_QUARTIC_CUBICS,
    PASS_QUARTIC_QUARTICS,
    PASS_SPATCH_KEYS,
    PASS_SPATCH_VERTICES,
    PASS_SPATCH_FACES,
    PASS_STORED_RINGS
} pass_kind;

/* Items of one pass do not depend on each other. */
typedef struct pass {
    pass_kind kind;
    uint32_t count;
} pass;

typedef struct program {
    const refinement *step; /* optional: it comes before the passes */
    const void *plan;
    pass passes[6];
    uint32_t pass_count;
    uint32_t read_points, point_count; /* only the first `read_points` are read back */
    const uint32_t *limit_of; /* when interpolating: the point where each vertex's surface is */
} program;

/* Cosines and sines of whole turns cut into equal parts, made once for each count. */
typedef struct circle {
    uint32_t parts;
    const float *at;
} circle;

typedef struct setup {
    const mesh *m;
    shape shape;
    const uint8_t
        *kinds; /* for each corner, the kind of patch there; BURNISH_REFINED is left out */
    const uint32_t *body_of; /* for each corner, where the body of its (first) record starts */
    uint32_t *table;
    size_t word_count;
    bool too_large; /* why planning failed, if not for memory */
    pool *memory, *scratch;
    LIST(circle) circles;
    program program;
    bool *folds; /* optional result: for each vertex, whether the surface may fold there */
} setup;

typedef struct scheme {
    bool per_corner;     /* its patches cover a corner's quad, rather than a face */
    uint32_t most_sides; /* of a face; a mesh with any other needs a Catmull-Clark step */
    uint32_t least_sides;
    float sharp_from;     /* the least sharpness that cuts the surface */
    bool reads_adjacency; /* in its update */
    uint8_t general_kind; /* can stand in for any of its other kinds */
    bool (*classify)(const mesh *m, const shape *options, uint8_t *kinds, pool *scratch);
    bool (*plan)(setup *s);
} scheme;

extern const scheme burnish__bi3, burnish__quartic, burnish__spatch, burnish__catmull_clark;

/* Runs the first so many of a program's passes. */
void burnish__run_passes(const program *p, const job *work, uint32_t passes,
                         const burnish_workers *workers);

/* The cosine and sine of 2 pi j / parts, for j up to `parts`. NULL if memory ran out. */
const float *burnish__circle(setup *s, uint32_t parts);

/* Makes the table longer, and returns its new words; NULL on failure. */
uint32_t *burnish__extend_table(setup *s, size_t words);

static inline uint32_t take_points(setup *s, uint32_t count) {
    s->program.point_count += count;
    return s->program.point_count - count;
}

static inline void add_pass(setup *s, pass_kind kind, uint32_t count) {
    assert(s->program.pass_count < COUNT_OF(s->program.passes));
    s->program.passes[s->program.pass_count++] = (pass){kind, count};
}

/* The part of a ring of points that varies as the cosine and sine of the angle round it. */
typedef struct harmonic {
    vec cosine, sine;
} harmonic;

INLINE void harmonic_add(harmonic *h, const float *angles, size_t j, vec point) {
    h->cosine = vmad(h->cosine, angles[2 * j], point);
    h->sine = vmad(h->sine, angles[2 * j + 1], point);
}

INLINE vec harmonic_at(harmonic h, const float *angles, size_t j, vec centre, float scale) {
    return vadd(centre, vmix(scale * angles[2 * j], h.cosine, scale * angles[2 * j + 1], h.sine));
}

#endif
