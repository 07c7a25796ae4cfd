/* FBX animation. A stack is a clip, and has layers. A layer has a curve node for each property that
 * it drives, and that has a curve for each of the property's numbers. */
#include "io/fbx/objects.h"

typedef struct clip_reader {
    fbx_reader *r;
    double first, last; /* the times of its keys */
    track layer;        /* how the current layer blends */
    bool composes_rotations, composes_scales;
} clip_reader;

static bool read_lane(clip_reader *c, fbx_object *object, uint32_t *index) {
    if (!burnish__fbx_read_curve(c->r, object))
        return false;
    if ((*index = object->made) != BURNISH_NONE) {
        const curve *read = &c->r->tree.model->rig.curves.at[*index];
        c->first = fmin(c->first, read->times[0]);
        c->last = fmax(c->last, read->times[read->count - 1]);
    }
    return true;
}

/* Fills in the track's curves. A vector's are linked as d|X, d|Y and d|Z. */
static bool read_lanes(clip_reader *c, const fbx_object *curve_node, track *made) {
    static const char *const lanes[3] = {"d|X", "d|Y", "d|Z"};
    made->curves[0] = made->curves[1] = made->curves[2] = BURNISH_NONE;
    EACH_LINK (link, curve_node, FBX_CURVE) {
        size_t lane = text_is(link->property, lanes[1]) + 2u * text_is(link->property, lanes[2]);
        if (!burnish__spend(c->r->tree.model, sizeof *link, c->r->tree.error) ||
            !read_lane(c, link->child, &made->curves[lane]))
            return false;
    }
    for (size_t i = 0; i < 3; i++) {
        double value = property_real(
            c->r, curve_node, made->kind == TRACK_WEIGHT ? "d|DeformPercent" : lanes[i], NAN);
        made->fallback[i] = fabs(value) < LARGEST_COORDINATE ? (float)value : made->fallback[i];
    }
    return true;
}

static bool changes(const rig *r, const track *t) {
    for (size_t lane = 0; lane < 3; lane++) {
        const curve *c = t->curves[lane] == BURNISH_NONE ? NULL : &r->curves.at[t->curves[lane]];
        for (size_t i = 1; c && i < c->count; i++)
            if (c->values[i] != c->values[0])
                return true;
    }
    return false;
}

bool burnish__fbx_ever_set(fbx_reader *r, const fbx_object *curve_node) {
    fbx_object *keys = burnish__fbx_linked(curve_node, FBX_CURVE);
    if (!keys || !burnish__fbx_read_curve(r, keys) || keys->made == BURNISH_NONE)
        return false;
    const curve *c = &r->tree.model->rig.curves.at[keys->made];
    size_t i = 0;
    while (i < c->count && c->values[i] == 0)
        i++;
    return !burnish__spend(r->tree.model, (double)i, r->tree.error) || i < c->count;
}

static bool warn_if_animated(clip_reader *c, const fbx_link *link) {
    burnish_model *m = c->r->tree.model;
    track unused = {.kind = TRACK_OFFSET};
    if (!read_lanes(c, link->child, &unused))
        return false;
    if (link->parent->kind != FBX_LAYER && changes(&m->rig, &unused) &&
        burnish__fbx_matters(c->r, link->parent, link->property))
        burnish__warn(m, "%s: the animation of %.*s does not play", m->path,
                      (int)(link->property.length < 80 ? link->property.length : 80),
                      link->property.at);
    return true;
}

static bool read_track(clip_reader *c, const fbx_link *link) {
    burnish_model *m = c->r->tree.model;
    const fbx_object *target = link->parent;
    track made = c->layer;
    made.target = target->made;
    made.by_lane = true;
    if (!burnish__spend(m, sizeof made, c->r->tree.error))
        return false;
    uint32_t old_shape =
        target->kind == FBX_MESH && c->r->old_shapes.count
            ? burnish__keys_find(&c->r->old_shapes, old_shape_key(target, link->property).words)
            : BURNISH_NONE;
    if (old_shape != BURNISH_NONE) {
        made.kind = TRACK_WEIGHT;
        made.target = c->r->old_weights.at[old_shape];
    } else if (target->kind == FBX_CHANNEL && text_is(link->property, "DeformPercent")) {
        made.kind = TRACK_WEIGHT;
    } else if (target->kind == FBX_MODEL && text_is(link->property, "Lcl Translation")) {
        made.kind = TRACK_OFFSET;
    } else if (target->kind == FBX_MODEL && text_is(link->property, "Lcl Rotation")) {
        made.kind = TRACK_DEGREES;
        made.composes = c->composes_rotations;
    } else if (target->kind == FBX_MODEL && text_is(link->property, "Lcl Scaling")) {
        made.kind = TRACK_SCALE;
        made.composes = c->composes_scales;
    } else {
        return warn_if_animated(c, link);
    }
    if (made.target == BURNISH_NONE) /* a channel of a mesh that no node shows */
        return true;
    if (made.kind == TRACK_WEIGHT)
        made.fallback[0] = m->rig.weights.at[made.target].rest;
    else
        vstore3(made.fallback, m->rig.nodes.at[made.target].parts[made.kind]);
    return read_lanes(c, link->child, &made) && PUSH(&m->memory, m->rig.tracks, made);
}

/* The first layer sets values outright. BlendMode 0 adds to them, 1 replaces them, and 2 mixes. */
static bool read_layer(clip_reader *c, const fbx_object *layer, bool first) {
    const fbx_reader *r = c->r;
    double mode = property_real(r, layer, "BlendMode", 0);
    c->layer =
        (track){.blend = first || mode == 1 ? BLEND_REPLACE
                         : mode == 2        ? BLEND_MIX
                                            : BLEND_ADD,
                .strength = (float)fmin(fmax(property_real(r, layer, "Weight", 100) / 100, 0), 1),
                .strength_curve = BURNISH_NONE};
    c->composes_rotations = property_real(r, layer, "RotationAccumulationMode", 0) == 0;
    c->composes_scales = property_real(r, layer, "ScaleAccumulationMode", 0) == 0;
    EACH_LINK (link, layer, FBX_CURVE_NODE) {
        fbx_object *strength =
            text_is(link->property, "Weight") ? burnish__fbx_linked(link->child, FBX_CURVE) : NULL;
        if (!burnish__spend(r->tree.model, sizeof *link, r->tree.error) ||
            (strength && !read_lane(c, strength, &c->layer.strength_curve)))
            return false;
    }
    EACH_LINK (link, layer, FBX_CURVE_NODE)
        for (const fbx_link *use = link->child->parents; use; use = use->next_parent)
            if (use->property.length && !read_track(c, use))
                return false;
    return true;
}

static bool read_stack(fbx_reader *r, const fbx_object *stack) {
    burnish_model *m = r->tree.model;
    clip_reader c = {.r = r, .first = INFINITY, .last = -INFINITY};
    size_t first_track = m->rig.tracks.count, layers = 0;
    EACH_LINK (link, stack, FBX_LAYER) {
        link->child->read = property_real(r, link->child, "Mute", 0) == 0;
        if (link->child->read && !read_layer(&c, link->child, !layers++))
            return false;
    }
    if (c.first > c.last) { /* exporters add a stack even where nothing has keys */
        m->rig.tracks.count = first_track;
        return true;
    }
    double start = property_real(r, stack, "LocalStart", 0) / r->ticks_per_second;
    double stop = property_real(r, stack, "LocalStop", 0) / r->ticks_per_second;
    bool given = stop > start && isfinite((float)(stop - start));
    return burnish__add_clip(m, burnish__fbx_name(r, stack), given ? start : c.first,
                             given ? stop - start : c.last - c.first, first_track, r->tree.error);
}

bool burnish__fbx_read_clips(fbx_reader *r) {
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_STACK && !read_stack(r, &r->objects.at[i]))
            return false;
    return true;
}
