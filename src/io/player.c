/* Poses a model: samples a clip's tracks, then applies morph targets and linear-blend skinning. */
#include "io/model.h"

typedef struct posed_node {
    affine global;
    vec parts[3];
    bool moved;
} posed_node;

struct burnish_player {
    pool memory;
    const burnish_model *model;
    posed_node *nodes;
    affine *joints;
    float *weights, *positions;
};

bool burnish_player_create(const burnish_model *model, burnish_player **player,
                           burnish_error *error) {
    if (!GIVEN(error, player))
        return false;
    *player = NULL;
    if (!GIVEN(error, model))
        return false;
    burnish_player *made = burnish__pool_object(model->memory.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->model = model;
    made->nodes = NEW(&made->memory, posed_node, model->rig.nodes.count);
    made->joints = NEW(&made->memory, affine, model->rig.joints.count);
    made->weights = NEW(&made->memory, float, model->rig.morphs.count);
    made->positions =
        NEW(&made->memory, float,
            model->clips.count || model->rig.nodes.count ? model->positions.count : 0);
    if (made->memory.failed) {
        burnish_player_destroy(made);
        return FAIL_MEMORY(error);
    }
    *player = made;
    return true;
}

void burnish_player_destroy(burnish_player *player) {
    if (player)
        burnish__pool_free(&player->memory);
}

static float dot4(vec a, vec b) {
    return vdot(a, b) + vlane(a, 3) * vlane(b, 3);
}

/* The result needs normalising. */
static vec slerp(vec a, vec b, float t) {
    float cosine = dot4(a, b), sign = cosine < 0 ? -1.0f : 1.0f;
    if (sign * cosine > 0.99999f)
        return vmix(1 - t, a, sign * t, b);
    float angle = acosf(sign * cosine), scale = 1 / sinf(angle);
    return vmix(scale * sinf((1 - t) * angle), a, sign * scale * sinf(t * angle), b);
}

static vec sample(const track *along, const track_key *keys, float seconds) {
    size_t low = 0, high = along->count - 1;
    keys += along->first;
    if (seconds <= keys[low].seconds || seconds >= keys[high].seconds)
        return vload(keys[seconds >= keys[high].seconds ? high : low].value);
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(keys[middle].seconds <= seconds ? &low : &high) = middle;
    }
    float t = (seconds - keys[low].seconds) / (keys[high].seconds - keys[low].seconds);
    vec a = vload(keys[low].value), b = vload(keys[high].value);
    return along->kind == TRACK_ROTATION ? slerp(a, b, t) : vmad(a, t, vsub(b, a));
}

static affine compose(const vec *parts) {
    vec q = parts[TRACK_ROTATION], scale = parts[TRACK_SCALE];
    float x = vlane(q, 0), y = vlane(q, 1), z = vlane(q, 2), w = vlane(q, 3);
    float s = 2 / fmaxf(dot4(q, q), 1e-30f);
    return (affine){vmul(vset(1 - s * (y * y + z * z), s * (x * y + w * z), s * (x * z - w * y), 0),
                         vspread(scale, 0)),
                    vmul(vset(s * (x * y - w * z), 1 - s * (x * x + z * z), s * (y * z + w * x), 0),
                         vspread(scale, 1)),
                    vmul(vset(s * (x * z + w * y), s * (y * z - w * x), 1 - s * (x * x + y * y), 0),
                         vspread(scale, 2)),
                    parts[TRACK_OFFSET]};
}

static void pose_joints(burnish_player *player, uint32_t clip, float seconds) {
    const rig *r = &player->model->rig;
    for (size_t i = 0; i < r->nodes.count; i++) {
        memcpy(player->nodes[i].parts, r->nodes.at[i].parts, sizeof player->nodes[i].parts);
        player->nodes[i].moved = false;
    }
    for (size_t i = 0; i < r->morphs.count; i++)
        player->weights[i] = r->morphs.at[i].rest_weight;
    for (size_t i = 0; i < r->tracks.count; i++) {
        const track *t = &r->tracks.at[i];
        if (t->clip != clip)
            continue;
        vec value = sample(t, r->keys.at, seconds);
        if (t->kind == TRACK_WEIGHT) {
            player->weights[t->target] = vlane(value, 0);
        } else {
            player->nodes[t->target].parts[t->kind] = value;
            player->nodes[t->target].moved = true;
        }
    }
    const double *origin = player->model->info.origin;
    for (size_t i = 0; i < r->nodes.count; i++) {
        posed_node *node = &player->nodes[i];
        node->global = node->moved ? compose(node->parts) : r->nodes.at[i].rest;
        if (i)
            node->global =
                affine_product(&player->nodes[r->nodes.at[i].parent].global, &node->global);
        else
            node->global.offset = vsub(
                node->global.offset, vset((float)origin[0], (float)origin[1], (float)origin[2], 0));
    }
    for (size_t i = 0; i < r->joints.count; i++)
        player->joints[i] =
            affine_product(&player->nodes[r->joints.at[i].node].global, &r->joints.at[i].bind);
}

static const float *apply_morphs(burnish_player *player) {
    const rig *r = &player->model->rig;
    if (!r->morphs.count)
        return r->bind_positions.at;
    memcpy(player->positions, r->bind_positions.at, r->bind_positions.count * sizeof(float));
    for (size_t i = 0; i < r->morphs.count; i++)
        for (size_t d = 0; player->weights[i] != 0 && d < r->morphs.at[i].count; d++) {
            const morph_delta *delta = &r->deltas.at[r->morphs.at[i].first + d];
            float *p = &player->positions[3 * (size_t)delta->vertex];
            vstore3(p, vmad(vload3(p), player->weights[i], vload3(delta->by)));
        }
    return player->positions;
}

const float *burnish__pose_rig(burnish_player *player, uint32_t clip, float seconds) {
    const rig *r = &player->model->rig;
    pose_joints(player, clip, seconds);
    const float *from = apply_morphs(player);
    const influence *pull = r->influences.at;
    const affine *joints = player->joints;
    float *to = player->positions;
    for (size_t v = 0, count = r->influence_ends.count; v < count; v++) {
        vec p = vload3(&from[3 * v]), sum = vzero();
        for (const influence *end = r->influences.at + r->influence_ends.at[v]; pull < end; pull++)
            sum = vmad(sum, pull->weight, affine_apply(&joints[pull->joint], p));
        vstore3(&to[3 * v], sum);
    }
    return to;
}

static const float *blend_frames(burnish_player *player, double share) {
    const rig *r = &player->model->rig;
    size_t count = player->model->positions.count;
    double place = share * (r->frame_count - 1), nearest = round(place);
    if (fabs(place - nearest) < 1e-4)
        return &r->frames.at[(size_t)nearest * count];
    const float *a = &r->frames.at[(size_t)place * count], *b = a + count;
    float t = (float)(place - floor(place));
    for (size_t i = 0; i < count; i++)
        player->positions[i] = a[i] + t * (b[i] - a[i]);
    return player->positions;
}

const float *burnish_player_pose(burnish_player *player, uint32_t clip, double seconds) {
    const burnish_model *model = player->model;
    if (clip >= model->clips.count)
        return model->positions.at;
    double length = model->clips.at[clip].seconds, share = seconds / length;
    if (!(fabs(share) < INFINITY))
        share = 0;
    if (share < 0 || share > 1 + 1e-6)
        share -= floor(share);
    share = fmin(share, 1);
    return model->rig.frame_count ? blend_frames(player, share)
                                  : burnish__pose_rig(player, clip, (float)(share * length));
}
