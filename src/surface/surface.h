#ifndef BURNISH_SURFACE_SURFACE_H
#define BURNISH_SURFACE_SURFACE_H

#include "mesh/cage.h"
#include "patch/tensor.h"
#include "surface/layer.h"

struct burnish_surface {
    pool memory;
    const scheme *method;
    shape options;
    layer layer;
    uint32_t *cage_face; /* for each face of layer.cage */

    /* Only if repair changed any corner: where each of layer.cage's was in the cage's indices, and
     * where each of the cage's faces starts there. */
    const uint32_t *cage_corner, *cage_face_start;

    const float *seam_uvs; /* if displaced: u and v for each sample */

    const uint8_t *splits; /* for each final corner, if any has one: see links.c */

    burnish_surface_info info;
    burnish_patches patches;
    burnish_finding findings[FINDING_KINDS];
};

struct burnish_pose {
    pool memory;
    const burnish_surface *surface;
    vec *vertices, *points; /* the cage's vertices come first, and may be the first points */
    vec *targets, *normals;
    uint32_t components; /* 0 while there is nothing to evaluate */
};

/* The number of vecs in a pose. */
size_t burnish__pose_size(const burnish_surface *surface);

/* Fails unless the pose has nets to evaluate. */
bool burnish__pose_check(const burnish_pose *pose, burnish_error *error);

/* Where a cage face is in layer.cage, or BURNISH_NONE if it was dropped. */
uint32_t burnish__surface_find_face(const burnish_surface *surface, uint32_t face);

/* As that, but fails for a face that has no surface. */
bool burnish__surface_check_face(const burnish_surface *surface, uint32_t face, uint32_t *found,
                                 burnish_error *error);

/* evaluate.c: at `count` pairs of a patch's own coordinates. `uvs` may be NULL. */
void burnish__sample_net(const net *n, const net *uvs, uint32_t components, const float *at,
                         size_t count, burnish_sample *out);

/* folds.c: looks at the surface at rest for folds at poles, and at flat faces. */
bool burnish__find_folds(const burnish_surface *surface, const burnish_surface_desc *desc,
                         findings *found);

/* places.c: keeps what burnish_surface_get_places needs to undo any repair. */
bool burnish__keep_corners(burnish_surface *surface, const burnish_cage *cage,
                           uint32_t corner_count, const origins *from);

/* ---- uvs.c ---- */

/* Room for a UV net that is too large for a net's own storage. */
typedef vec uv_room[BURNISH_MAX_SIDES * BURNISH_RIBBON_POINTS];

/* The words that the UV nets add to the table. */
uint64_t burnish__uv_words(const layer *l);

/* Runs the UV layer, and writes its nets into the surface's table from `first_word` on. */
bool burnish__store_uvs(burnish_surface *surface, const layer *uvs, const float *values,
                        size_t first_word, pool *scratch);

/* A patch's UV net has the same kind as its net of positions. */
void burnish__gather_uvs(net *uvs, const net *positions, vec *room);

/* ---- links.c ---- */

/* How a patch's boundary is numbered, such that neighbours share numbers. For each side: the number
 * of its first corner, and of the first point inside it, with these flags. */
typedef uint32_t patch_links[4][2];
#define LINK_OWNED 0x80000000u /* this is the first patch to have it */
#define LINK_SPLIT 0x40000000u /* a crease, boundary or UV seam */

/* A patch is cut into a plain grid, whose outer points snap to the segments of its sides. No side
 * has more segments than the grid has steps along it. A triangle's second number is its rows,
 * each of which is one step shorter than the last, or two. */
typedef struct patch_grid {
    uint16_t steps[2], segments[4];
} patch_grid;

/* A fan of tiles reaches only to the middle of its face, so it takes the tiles' own grids. */
static inline patch_grid even_grid(uint32_t kind, uint32_t segments) {
    const uint16_t n = (uint16_t)segments, half = (uint16_t)((segments + 1) / 2);
    return kind == BURNISH_TILE_FAN ? (patch_grid){{(uint16_t)(2 * half), half}, {n, half, half, 0}}
                                    : (patch_grid){{n, n}, {n, n, n, n}};
}

static inline uint32_t inner_points(uint32_t corners, patch_grid g) {
    return corners == 4 ? (g.steps[0] - 1u) * (g.steps[1] - 1u)
                        : (g.steps[1] - 1u) * (g.steps[0] - 2u) / 2;
}

typedef struct numbering {
    bool weld;
    uint32_t step;           /* numbers for each point */
    uint32_t segments;       /* along every side, unless there are `grids` */
    const patch_grid *grids; /* optional: for each patch */
    uint64_t next;
} numbering;

/* Keeps where creases and UV seams split vertices. `cut` is the UVs' final mesh, if there are any.
 */
bool burnish__keep_splits(burnish_surface *surface, const mesh *cut);

/* The numbers that a patch owns are one run. With `interiors` they are those of a tessellation,
 * and it gets each patch's first inner point. Without, only the sides are numbered. */
bool burnish__link_patches(const burnish_surface *surface, numbering *numbers, patch_links *links,
                           uint32_t *interiors, pool *scratch);

/* ---- seams.c ---- */

enum { SEAM_WORDS = 8, SEAM_SAMPLE_POINTS = 2, MOST_SEAM_SITES = 4 * BURNISH_SEAM_SEGMENTS };

/* A place where a patch gives its normal to a sample. */
typedef struct seam_site {
    burnish_packed_site site;
    uint32_t sample;
} seam_site;

/* Writes the seam words from `first_word` on, and adds the samples to the surface's points. */
bool burnish__plan_seams(burnish_surface *surface, size_t first_word, pool *scratch,
                         uint64_t *point_count);

/* Returns how many it wrote. */
uint32_t burnish__seam_sites(const burnish_surface *surface, uint32_t patch, seam_site *sites);

/* Writes the samples to `out`, which is indexed as `points` and may be it. */
void burnish__update_seams(const burnish_surface *surface, vec *points, vec *out);

#endif
