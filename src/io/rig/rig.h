/* What moves a model's vertices: clips drive nodes and weights; weights drive morphs; and then the
 * nodes' joints carry the vertices. A rigid mesh is a skin of one joint. An OBJ sequence instead
 * has whole snapshots of the positions. */
#ifndef BURNISH_IO_RIG_RIG_H
#define BURNISH_IO_RIG_RIG_H

#include "base/pool.h"
#include "burnish/io.h"
#include "io/rig/curve.h"

/* What a track drives. The first four are parts of a node. */
typedef enum track_kind {
    TRACK_OFFSET,
    TRACK_ROTATION,
    TRACK_SCALE,
    TRACK_DEGREES, /* Euler angles, from which the rotation follows */
    TRACK_WEIGHT,
    TRACK_FOLLOW, /* the node takes its local map from the node in curves[0] */
    NODE_PARTS = TRACK_WEIGHT
} track_kind;

/* What a parent's scale does to a child's axes. It always moves the child's origin. The numbers
 * are those of FBX's InheritType. */
typedef enum inheritance {
    INHERIT_SCALE_BY_AXIS, /* it multiplies the child's own scale, so nothing shears */
    INHERIT_ALL,
    INHERIT_NO_SCALE, /* Maya's "segment scale compensate" */
    INHERITANCES
} inheritance;

/* An FBX node's local map is
 *     T Roff Rp Rpre R Rpost^-1 Rp^-1 Soff Sp S Sp^-1.
 * With Q = Rpre R Rpost^-1, that is the scale S, the rotation Q, and then the offset
 *     T + (Roff + Rp) + Q((Soff + Sp - Rp) - S Sp). */
typedef struct pivots {
    vec pre, inverse_post;
    vec outer, inner; /* the two sums in brackets */
    vec scale_pivot;
    euler_order order;
} pivots;

/* Node 0 is the world, and parents come before their children. */
typedef struct rig_node {
    vec parts[NODE_PARTS];
    affine matrix; /* if `has_matrix`, this stands for the parts until a track drives one */
    bool has_matrix;
    inheritance inherits;
    uint32_t parent;
    uint32_t pivots; /* or BURNISH_NONE */
    const char *name;
} rig_node;

typedef struct rig_joint {
    affine bind; /* from the mesh to the node */
    uint32_t node;
} rig_joint;

/* An instance of a mesh, as the file had it. */
typedef struct rig_object {
    uint32_t node;
    uint32_t first_joint, joint_count; /* of its skin */
    uint32_t repeat;                   /* one of the model's, or BURNISH_NONE */
} rig_object;

typedef burnish_influence influence;
typedef burnish_morph_delta morph_delta;

/* A morph is in full where its weight is `peak`. On each side its share changes at that side's
 * slope, and stays above that side's floor. So in-betweens hand over to each other. */
typedef struct morph {
    const morph_delta *deltas; /* instances share them */
    uint32_t count, first_vertex;
    uint32_t weight;
    float peak, slopes[2], floors[2];
} morph;

static inline morph plain_morph(const morph_delta *deltas, size_t count, uint32_t weight) {
    return (morph){deltas, (uint32_t)count, 0, weight, 1, {1, 1}, {-INFINITY, -INFINITY}};
}

typedef struct rig_weight {
    float rest;
    const char *name;
} rig_weight;

/* How a track meets what earlier layers of its clip have set. */
typedef enum blend {
    BLEND_REPLACE,
    BLEND_MIX, /* by its strength */
    BLEND_ADD
} blend;

typedef struct track {
    track_kind kind;
    uint32_t target; /* a node, or a weight */

    /* One curve; or if `by_lane`, one for each lane, with `fallback` where it is BURNISH_NONE. */
    uint32_t curves[3];
    float fallback[3];
    bool by_lane;

    blend blend;
    bool composes; /* rotations blend as rotations and scales as factors, rather than as numbers */
    float strength;
    uint32_t strength_curve; /* in per cent; or BURNISH_NONE */
    float gain;              /* multiplies a weight, unless it is 0 */
} track;

typedef struct rig_clip {
    double start, seconds;
    size_t first_track, end_track;
} rig_clip;

typedef struct rig {
    LIST(rig_node) nodes;
    LIST(pivots) pivots;
    LIST(rig_joint) joints;
    LIST(rig_weight) weights;
    LIST(morph) morphs;
    LIST(rig_object) objects;
    uint32_t own_nodes;   /* those after them stand in for another file's */
    uint32_t skin_joints; /* those after them each carry a rigid mesh */

    /* For each vertex. */
    LIST(float) bind_positions;
    LIST(uint32_t) influence_ends;
    LIST(float) dual_shares; /* of dual-quaternion skinning; empty if all are 0 */
    LIST(influence) influences;

    LIST(rig_clip) clips;
    LIST(track) tracks;
    LIST(curve) curves;

    LIST(float) snapshots; /* of a sequence, the first included */
    uint32_t snapshot_count;
} rig;

typedef struct posed_node {
    vec parts[NODE_PARTS];
    bool driven;
    uint32_t follows;        /* a node, or 0 */
    affine global, unscaled; /* with and without `scale` */
    vec scale, inherited_scale;
} posed_node;

/* Posing takes these three steps: rest, any number of clips, and then the hierarchy. */
void burnish__rest_nodes(const rig *r, posed_node *nodes);
void burnish__apply_clip(const rig *r, uint32_t clip, double seconds, posed_node *nodes,
                         float *weights);
void burnish__place_nodes(const rig *r, posed_node *nodes);

/* Once they are placed: a node's map to its parent is the offset, the scale `undo`, the rotation
 * and the scale, from the outside in. `undo` is 1 unless the node does not inherit its parent's
 * scale. */
typedef struct local_parts {
    vec offset, undo, rotation, scale;
} local_parts;

local_parts burnish__local_parts(const rig *r, const posed_node *nodes, uint32_t index);

static inline float morph_share(const morph *m, const float *weights) {
    const float past = weights[m->weight] - m->peak;
    return fmaxf(1 + past * m->slopes[past > 0], m->floors[past > 0]);
}

/* The value at which each weight's shape key is in full: 1 in glTF, and 100 in FBX. */
float *burnish__find_peaks(const rig *r, pool *memory);

/* Poses the rig itself, even where no clip is given. */
const float *burnish__pose_rig(burnish_player *player, const burnish_playback *clips,
                               uint32_t count);

#endif
