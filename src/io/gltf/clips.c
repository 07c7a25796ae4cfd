/* glTF animation. Each channel drives one part of a node, or all of its morph weights. */
#include "io/gltf/gltf.h"
#include "io/text.h"

typedef struct clip_reader {
    gltf *g;
    const gltf_item *animation;
    LIST(const json *) samplers;
    double seconds;
} clip_reader;

static bool read_times(gltf *g, gltf_item *accessor, curve *made) {
    floats read;
    if (!burnish__gltf_floats(g, accessor, 1, true, &read))
        return false;
    double *times = accessor->as.accessor.times ? NULL : NEW(&g->model->memory, double, read.count);
    for (uint32_t i = 0; times && i < read.count; i++)
        if ((times[i] = read.at[i]) < times[i ? i - 1 : 0])
            return GLTF_FAIL(g, accessor, "key %u goes back in time", i);
    made->times = accessor->as.accessor.times = times ? times : accessor->as.accessor.times;
    made->count = read.count;
    return made->times != NULL;
}

static bool read_values(gltf *g, gltf_item *accessor, uint32_t width, floats *values) {
    floats *kept = &accessor->as.accessor.kept;
    if (!burnish__gltf_floats(g, accessor, width, true, values))
        return false;
    float *copy = kept->at ? NULL : NEW(&g->model->memory, float, (size_t)values->count *width);
    if (copy)
        kept->at = memcpy(copy, values->at, (size_t)values->count * width * sizeof *copy);
    values->at = kept->at;
    return kept->at != NULL;
}

/* Each key has a value for each of the `targets`. A cubic key has their slopes on either side. */
static bool read_sampler(clip_reader *c, const json *sampler, track_kind kind, uint32_t targets,
                         curve *made) {
    gltf *g = c->g;
    gltf_item *input, *output;
    floats values;
    const char *how = member_text(sampler, "interpolation");
    bool cubic = !strcmp(how, "CUBICSPLINE"), step = !strcmp(how, "STEP");
    *made = (curve){.width = kind == TRACK_WEIGHT     ? 1
                             : kind == TRACK_ROTATION ? 4
                                                      : 3,
                    .easing = cubic                    ? EASE_HERMITE
                              : step                   ? EASE_HOLD
                              : kind == TRACK_ROTATION ? EASE_SLERP
                                                       : EASE_LINEAR};
    if (*how && !cubic && !step && strcmp(how, "LINEAR") != 0)
        burnish__warn(g->model, "%s: animations[%u] has an unknown interpolation, taken as LINEAR",
                      g->model->path, c->animation->index);
    if (!REQUIRED_ITEM(g, c->animation, sampler, "input", ACCESSORS, &input) ||
        !REQUIRED_ITEM(g, c->animation, sampler, "output", ACCESSORS, &output) ||
        !read_times(g, input, made) || !read_values(g, output, made->width, &values))
        return false;
    size_t per_key = (cubic ? 3 : 1) * (size_t)targets;
    if (!made->count || values.count != (uint64_t)made->count * per_key)
        return GLTF_FAIL(g, c->animation, "a sampler has %u keys but %u values", made->count,
                         values.count);
    made->stride = per_key * made->width;
    made->values = values.at + (cubic ? made->stride / 3 : 0);
    c->seconds = fmax(c->seconds, made->times[made->count - 1]);
    return true;
}

/* What a channel drives. */
typedef struct driven {
    gltf_item *node;
    const char *path;
    uint32_t weight; /* one of the node's, or BURNISH_NONE for all */
} driven;

/* KHR_animation_pointer, for "/nodes/3/rotation", "/nodes/3/weights" and "/nodes/3/weights/1". */
static driven follow_pointer(const gltf *g, const char *pointer) {
    static const char nodes[] = "/nodes/", weights[] = "/weights/";
    const driven nothing = {NULL, pointer, BURNISH_NONE};
    if (strncmp(pointer, nodes, strlen(nodes)) != 0)
        return nothing;
    scanner s = {.at = pointer + strlen(nodes)};
    int64_t node = 0, weight = 0;
    if (!read_integer(&s, &node) || (uint64_t)node >= g->counts[NODES] || *s.at != '/')
        return nothing;
    driven found = {&g->items[NODES][node], s.at + 1, BURNISH_NONE};
    if (strncmp(s.at, weights, strlen(weights)) != 0)
        return found;
    s.at += strlen(weights);
    return read_integer(&s, &weight) && !*s.at &&
                   (uint64_t)weight < found.node->as.node.weight_count
               ? (driven){found.node, "weights", (uint32_t)weight}
               : nothing;
}

static bool read_channel(clip_reader *c, const json *channel) {
    static const char *const paths[] = {[TRACK_OFFSET] = "translation",
                                        [TRACK_ROTATION] = "rotation",
                                        [TRACK_SCALE] = "scale",
                                        [TRACK_WEIGHT] = "weights"};
    burnish_model *m = c->g->model;
    const json *target = burnish__json_member(channel, "target");
    const char *pointer = member_text(extension_of(target, "KHR_animation_pointer"), "pointer");
    double sampler = member_number(channel, "sampler", -1);
    driven what = {NULL, member_text(target, "path"), BURNISH_NONE};
    if (!OPTIONAL_ITEM(c->g, c->animation, target, "node", NODES, &what.node))
        return false;
    what = *pointer ? follow_pointer(c->g, pointer) : what;
    const gltf_item *node = what.node;
    size_t kind = 0;
    while (kind < COUNT_OF(paths) && !(paths[kind] && !strcmp(paths[kind], what.path)))
        kind++;
    if (!node || kind == COUNT_OF(paths)) {
        burnish__warn(m, "%s: animations[%u] drives %.200s, which does not play", m->path,
                      c->animation->index, *pointer ? pointer : "something other than a node");
        return true;
    }
    const bool one_weight = what.weight != BURNISH_NONE;
    const uint32_t first_weight = node->as.node.first_weight + (one_weight ? what.weight : 0);
    if (!(sampler >= 0 && sampler < (double)c->samplers.count))
        return GLTF_FAIL(c->g, c->animation, "a channel has no sampler");
    uint32_t count = kind == TRACK_WEIGHT && !one_weight ? node->as.node.weight_count : 1;
    curve keys;
    if (count &&
        (!read_sampler(c, c->samplers.at[(size_t)sampler], (track_kind)kind, count, &keys) ||
         !burnish__spend(m, (double)count * (sizeof keys + sizeof(track)), c->g->scene.error)))
        return false;
    for (uint32_t i = 0; i < count; i++, keys.values++) {
        track made = {.kind = (track_kind)kind,
                      .target = kind == TRACK_WEIGHT ? first_weight + i : node->as.node.number,
                      .curves = {(uint32_t)m->rig.curves.count}};
        if (!PUSH(&m->memory, m->rig.curves, keys) || !PUSH(&m->memory, m->rig.tracks, made))
            return false;
    }
    return true;
}

bool burnish__gltf_read_clips(gltf *g) {
    clip_reader c = {.g = g};
    for (uint32_t i = 0; i < g->counts[ANIMATIONS]; i++) {
        c.animation = &g->items[ANIMATIONS][i];
        const json *samplers = burnish__json_member(c.animation->value, "samplers");
        const json *channels = burnish__json_member(c.animation->value, "channels");
        const json *name = burnish__json_member(c.animation->value, "name");
        size_t first_track = g->model->rig.tracks.count;
        c.samplers.count = 0;
        c.seconds = 0;
        EACH_ITEM (sampler, samplers)
            /* NOLINTNEXTLINE(bugprone-sizeof-expression): the list is of pointers */
            if (!PUSH(g->scene.scratch, c.samplers, sampler))
                return false;
        EACH_ITEM (channel, channels)
            if (!read_channel(&c, channel))
                return false;
        if (!burnish__add_clip(g->model, burnish__gltf_name(g, name), 0, c.seconds, first_track,
                               g->scene.error))
            return false;
    }
    return true;
}
