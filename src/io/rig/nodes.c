/* From a clip's tracks to each node's place in the world. */
#include "io/rig/rig.h"

void burnish__rest_nodes(const rig *r, posed_node *nodes) {
    for (size_t i = 0; i < r->nodes.count; i++) {
        memcpy(nodes[i].parts, r->nodes.at[i].parts, sizeof nodes[i].parts);
        nodes[i].driven = false;
        nodes[i].follows = 0;
    }
}

static vec sample_track(const rig *r, const track *t, double seconds) {
    if (!t->by_lane)
        return burnish__sample_curve(&r->curves.at[t->curves[0]], seconds);
    float lanes[3];
    for (int i = 0; i < 3; i++)
        lanes[i] = t->curves[i] == BURNISH_NONE
                       ? t->fallback[i]
                       : vlane(burnish__sample_curve(&r->curves.at[t->curves[i]], seconds), 0);
    return vload3(lanes);
}

/* A mirroring scale keeps its sign. */
static vec scale_power(vec scale, float exponent) {
    float lanes[4];
    vstore(lanes, scale);
    for (int i = 0; i < 3; i++)
        lanes[i] = exponent > 0 ? copysignf(powf(fabsf(lanes[i]), exponent), lanes[i]) : 1;
    return vload3(lanes);
}

static vec blend_values(const track *t, vec below, vec value, float strength) {
    float kept = t->blend == BLEND_ADD ? 1 : 1 - strength;
    if (t->blend == BLEND_REPLACE)
        return value;
    if (t->kind == TRACK_SCALE && t->composes)
        return vmul(scale_power(below, kept), scale_power(value, strength));
    return vmix(kept, below, strength, value);
}

static vec blend_rotations(const track *t, vec below, vec rotation, float strength) {
    if (t->blend == BLEND_MIX)
        return burnish__slerp(below, rotation, strength);
    return rotation_product(below, burnish__slerp(no_rotation(), rotation, strength));
}

static void drive_node(const rig *r, const track *t, vec value, float strength, posed_node *node) {
    vec *parts = node->parts;
    node->driven = true;
    node->follows = 0;
    parts[t->kind] = blend_values(t, parts[t->kind], value, strength);
    if (t->kind != TRACK_DEGREES)
        return;
    euler_order order = r->pivots.at[r->nodes.at[t->target].pivots].order;
    parts[TRACK_ROTATION] =
        t->composes && t->blend != BLEND_REPLACE
            ? blend_rotations(t, parts[TRACK_ROTATION],
                              burnish__rotation_from_degrees(value, order), strength)
            : burnish__rotation_from_degrees(parts[TRACK_DEGREES], order);
}

void burnish__apply_clip(const rig *r, uint32_t clip, double seconds, posed_node *nodes,
                         float *weights) {
    const rig_clip *playing = &r->clips.at[clip];
    seconds += playing->start;
    for (size_t i = playing->first_track; i < playing->end_track; i++) {
        const track *t = &r->tracks.at[i];
        if (t->kind == TRACK_FOLLOW) {
            nodes[t->target].follows = t->curves[0];
            continue;
        }
        vec value = vscale(sample_track(r, t, seconds), t->gain != 0 ? t->gain : 1);
        float strength = t->strength;
        if (t->blend != BLEND_REPLACE && t->strength_curve != BURNISH_NONE) {
            vec per_cent = burnish__sample_curve(&r->curves.at[t->strength_curve], seconds);
            strength = fminf(fmaxf(vlane(per_cent, 0) / 100, 0), 1);
        }
        if (t->kind == TRACK_WEIGHT)
            weights[t->target] =
                vlane(blend_values(t, vsplat(weights[t->target]), value, strength), 0);
        else
            drive_node(r, t, value, strength, &nodes[t->target]);
    }
}

static vec whole_rotation(const rig *r, const rig_node *node, const vec *parts) {
    if (node->pivots == BURNISH_NONE)
        return parts[TRACK_ROTATION];
    const pivots *p = &r->pivots.at[node->pivots];
    return rotation_product(p->pre, rotation_product(parts[TRACK_ROTATION], p->inverse_post));
}

/* The node's map to its parent, less its scale. See `pivots` for the formula. */
static affine unscaled_local(const rig *r, const rig_node *node, const vec *parts) {
    if (node->pivots == BURNISH_NONE)
        return affine_rigid(parts[TRACK_ROTATION], parts[TRACK_OFFSET]);
    const pivots *p = &r->pivots.at[node->pivots];
    affine local =
        affine_rigid(whole_rotation(r, node, parts), vadd(parts[TRACK_OFFSET], p->outer));
    local.offset = affine_apply(&local, vsub(p->inner, vmul(parts[TRACK_SCALE], p->scale_pivot)));
    return local;
}

void burnish__place_nodes(const rig *r, posed_node *nodes) {
    const vec one = vset(1, 1, 1, 0);
    nodes[0].global = nodes[0].unscaled = r->nodes.at[0].matrix;
    nodes[0].scale = nodes[0].inherited_scale = one;
    for (size_t i = 1; i < r->nodes.count; i++) {
        const rig_node *node = &r->nodes.at[i];
        const posed_node *parent = &nodes[node->parent];
        posed_node *posed = &nodes[i];
        const size_t lead = posed->follows ? posed->follows : i;
        const vec *parts = nodes[lead].parts;
        bool whole = node->has_matrix && !nodes[lead].driven;
        affine local = whole ? node->matrix : unscaled_local(r, &r->nodes.at[lead], parts);
        if (node->inherits == INHERIT_ALL) {
            posed->unscaled = affine_product(&parent->global, &local);
            posed->inherited_scale = one;
        } else {
            local.offset = vmul(local.offset, parent->scale);
            posed->unscaled = affine_product(&parent->unscaled, &local);
            posed->inherited_scale =
                node->inherits == INHERIT_NO_SCALE ? parent->inherited_scale : parent->scale;
        }
        posed->scale = vmul(posed->inherited_scale, whole ? one : parts[TRACK_SCALE]);
        posed->global = affine_scaled(posed->unscaled, posed->scale);
    }
}

local_parts burnish__local_parts(const rig *r, const posed_node *nodes, uint32_t index) {
    const rig_node *node = &r->nodes.at[index];
    const uint32_t lead = nodes[index].follows ? nodes[index].follows : index;
    const vec *parts = nodes[lead].parts, q = whole_rotation(r, &r->nodes.at[lead], parts);
    local_parts local = {unscaled_local(r, &r->nodes.at[lead], parts).offset, vset(1, 1, 1, 0),
                         dot4(q, q) > 0 ? vscale(q, 1 / sqrtf(dot4(q, q))) : no_rotation(),
                         parts[TRACK_SCALE]};
    if (node->inherits != INHERIT_ALL) {
        float undo[4];
        vstore(undo, nodes[node->parent].scale);
        for (int i = 0; i < 3; i++)
            undo[i] = fabsf(undo[i]) > 1e-30f ? 1 / undo[i] : 1;
        local.undo = vload3(undo);
        local.scale = nodes[index].scale;
    }
    return local;
}
