/* What moves a model's vertices: morph targets, then joints. A rigid mesh is a skin of one joint.
 * Or, for a sequence, whole frames of positions. */
#ifndef BURNISH_IO_RIG_H
#define BURNISH_IO_RIG_H

#include "base/pool.h"
#include "base/simd.h"

/* An affine map, by columns. */
typedef struct affine {
    vec x, y, z, offset;
} affine;

typedef enum track_kind { TRACK_OFFSET, TRACK_ROTATION, TRACK_SCALE, TRACK_WEIGHT } track_kind;

/* Parents come before their children. */
typedef struct rig_node {
    affine rest;
    vec parts[3]; /* `rest` as offset, rotation and scale */
    uint32_t parent;
} rig_node;

typedef struct rig_joint {
    affine bind; /* from the mesh to the node */
    uint32_t node;
} rig_joint;

typedef struct influence {
    uint32_t joint;
    float weight;
} influence;

typedef struct morph_delta {
    float by[3];
    uint32_t vertex;
} morph_delta;

typedef struct morph {
    size_t first, count; /* its deltas */
    float rest_weight;
} morph;

typedef struct track_key {
    float seconds, value[4];
} track_key;

typedef struct track {
    uint32_t clip, target; /* a node, or a morph for TRACK_WEIGHT */
    track_kind kind;
    size_t first, count; /* its keys, at least one */
} track;

typedef struct rig {
    LIST(rig_node) nodes;
    LIST(rig_joint) joints;
    LIST(float) bind_positions;
    LIST(uint32_t) influence_ends; /* for each vertex */
    LIST(influence) influences;
    LIST(morph) morphs;
    LIST(morph_delta) deltas;
    LIST(track) tracks;
    LIST(track_key) keys;

    LIST(float) frames; /* of a sequence, the first included */
    uint32_t frame_count;
} rig;

INLINE vec affine_turn(const affine *a, vec p) {
    return vadd(vadd(vmul(a->x, vspread(p, 0)), vmul(a->y, vspread(p, 1))),
                vmul(a->z, vspread(p, 2)));
}

INLINE vec affine_apply(const affine *a, vec p) {
    return vadd(affine_turn(a, p), a->offset);
}

/* First b, then a. */
INLINE affine affine_product(const affine *a, const affine *b) {
    return (affine){affine_turn(a, b->x), affine_turn(a, b->y), affine_turn(a, b->z),
                    affine_apply(a, b->offset)};
}

#endif
