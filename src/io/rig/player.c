/* Poses a model: plays clips on its rig, and then morphs and skins its vertices. */
#include "io/model.h"

/* A joint as a stretch, and then a rigid motion in the form of a dual quaternion. */
typedef struct dual_joint {
    vec real, dual;
    affine stretch;
} dual_joint;

struct burnish_player {
    pool memory;
    const burnish_model *model;
    posed_node *nodes;
    affine *joints;
    dual_joint *duals;
    float *weights, *shares, *positions; /* for each weight, morph and vertex */
    float *peaks, *held;                 /* for each weight; it is held unless that is NaN */
};

float *burnish__find_peaks(const rig *r, pool *memory) {
    float *peaks = NEW_ZEROED(memory, float, r->weights.count);
    for (size_t i = 0; peaks && i < r->morphs.count; i++)
        peaks[r->morphs.at[i].weight] = fmaxf(peaks[r->morphs.at[i].weight], r->morphs.at[i].peak);
    return peaks;
}

static void rest_weights(burnish_player *player) {
    const rig *r = &player->model->rig;
    for (size_t i = 0; i < r->weights.count; i++)
        player->weights[i] = r->weights.at[i].rest;
}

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
    const rig *r = &model->rig;
    made->model = model;
    made->nodes = NEW(&made->memory, posed_node, r->nodes.count);
    made->joints = NEW(&made->memory, affine, r->joints.count);
    made->duals = NEW(&made->memory, dual_joint, r->dual_shares.count ? r->joints.count : 0);
    made->weights = NEW(&made->memory, float, r->weights.count);
    made->peaks = burnish__find_peaks(r, &made->memory);
    made->held = NEW(&made->memory, float, r->weights.count);
    made->shares = NEW(&made->memory, float, r->morphs.count);
    made->positions =
        NEW(&made->memory, float, r->clips.count || r->nodes.count ? model->positions.count : 0);
    if (made->memory.failed) {
        burnish_player_destroy(made);
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < r->weights.count; i++)
        made->held[i] = NAN;
    rest_weights(made);
    *player = made;
    return true;
}

void burnish_player_destroy(burnish_player *player) {
    if (player)
        burnish__pool_free(&player->memory);
}

/* How far through its clip a playback is, from 0 to 1. */
static double progress_of(const rig *r, burnish_playback playback) {
    double share = playback.seconds / r->clips.at[playback.clip].seconds;
    if (!(fabs(share) < INFINITY))
        return 0;
    if (share < 0 || share > 1 + 1e-6)
        share -= floor(share);
    return fmin(share, 1);
}

/* With rotation q and offset t, the dual part is t q / 2. */
static dual_joint split_joint(const affine *joint) {
    vec q = burnish__rotation_of(joint);
    affine unturn = affine_rigid(rotation_inverse(q), vzero());
    return (dual_joint){q, vscale(rotation_product(joint->offset, q), 0.5f),
                        affine_product(&unturn, joint)};
}

static void pose_joints(burnish_player *player, const burnish_playback *clips, uint32_t count) {
    const rig *r = &player->model->rig;
    burnish__rest_nodes(r, player->nodes);
    rest_weights(player);
    for (const burnish_playback *c = clips; count--; c++)
        if (c->clip < r->clips.count)
            burnish__apply_clip(r, c->clip, progress_of(r, *c) * r->clips.at[c->clip].seconds,
                                player->nodes, player->weights);
    for (size_t i = 0; i < r->weights.count; i++)
        player->weights[i] = isnan(player->held[i]) ? player->weights[i] : player->held[i];
    burnish__place_nodes(r, player->nodes);
    for (size_t i = 0; i < r->joints.count; i++) {
        player->joints[i] =
            affine_product(&player->nodes[r->joints.at[i].node].global, &r->joints.at[i].bind);
        if (r->dual_shares.count)
            player->duals[i] = split_joint(&player->joints[i]);
    }
    for (size_t i = 0; i < r->morphs.count; i++)
        player->shares[i] = morph_share(&r->morphs.at[i], player->weights);
}

static const float *apply_morphs(burnish_player *player) {
    const rig *r = &player->model->rig;
    if (!r->morphs.count)
        return r->bind_positions.at;
    memcpy(player->positions, r->bind_positions.at, r->bind_positions.count * sizeof(float));
    for (size_t i = 0; i < r->morphs.count; i++) {
        const morph *m = &r->morphs.at[i];
        for (size_t d = 0; player->shares[i] != 0 && d < m->count; d++) {
            float *p = &player->positions[3 * ((size_t)m->first_vertex + m->deltas[d].vertex)];
            vstore3(p, vmad(vload3(p), player->shares[i], vload3(m->deltas[d].by)));
        }
    }
    return player->positions;
}

/* Kavan and others, "Geometric Skinning with Approximate Dual Quaternion Blending", 2008. The blend
 * (q, d) rotates by q, and then moves by 2 d q* / |q|^2. */
static vec skin_dual(const dual_joint *joints, const influence *first, const influence *end,
                     vec p) {
    vec q = vzero(), d = vzero(), stretched = vzero();
    for (const influence *pull = first; pull < end; pull++) {
        const dual_joint *joint = &joints[pull->joint];
        float weight = copysignf(pull->weight, dot4(joint->real, joints[first->joint].real));
        q = vmad(q, weight, joint->real);
        d = vmad(d, weight, joint->dual);
        stretched = vmad(stretched, pull->weight, affine_turn(&joint->stretch, p));
    }
    affine motion =
        affine_rigid(q, vscale(rotation_product(d, rotation_inverse(q)), 2 / dot4(q, q)));
    return affine_apply(&motion, stretched);
}

const float *burnish__pose_rig(burnish_player *player, const burnish_playback *clips,
                               uint32_t count) {
    const rig *r = &player->model->rig;
    pose_joints(player, clips, count);
    const float *from = apply_morphs(player);
    const float *dual_shares = r->dual_shares.count ? r->dual_shares.at : NULL;
    const influence *first = r->influences.at;
    const affine *joints = player->joints;
    float *to = player->positions;
    for (size_t v = 0, vertices = r->influence_ends.count; v < vertices; v++) {
        const influence *end = r->influences.at + r->influence_ends.at[v];
        vec p = vload3(&from[3 * v]), sum = vzero();
        for (const influence *pull = first; pull < end; pull++)
            sum = vmad(sum, pull->weight, affine_apply(&joints[pull->joint], p));
        if (dual_shares && dual_shares[v] > 0)
            sum = vmad(sum, dual_shares[v], vsub(skin_dual(player->duals, first, end, p), sum));
        vstore3(&to[3 * v], sum);
        first = end;
    }
    return to;
}

static const float *blend_snapshots(burnish_player *player, double progress) {
    const rig *r = &player->model->rig;
    size_t count = player->model->positions.count;
    double place = progress * (r->snapshot_count - 1), nearest = round(place);
    if (fabs(place - nearest) < 1e-4)
        return &r->snapshots.at[(size_t)nearest * count];
    const float *a = &r->snapshots.at[(size_t)place * count], *b = a + count;
    float t = (float)(place - floor(place));
    for (size_t i = 0; i < count; i++)
        player->positions[i] = a[i] + t * (b[i] - a[i]);
    return player->positions;
}

const float *burnish_player_pose_clips(burnish_player *player, const burnish_playback *clips,
                                       uint32_t count) {
    const rig *r = &player->model->rig;
    while (count && clips[count - 1].clip >= r->clips.count)
        count--;
    bool holds = false;
    for (size_t i = 0; i < r->weights.count; i++)
        holds |= !isnan(player->held[i]);
    if (!count && !holds) {
        rest_weights(player);
        return player->model->positions.at;
    }
    return count && r->snapshot_count ? blend_snapshots(player, progress_of(r, clips[count - 1]))
                                      : burnish__pose_rig(player, clips, count);
}

const float *burnish_player_pose(burnish_player *player, uint32_t clip, double seconds) {
    return burnish_player_pose_clips(player, &(burnish_playback){clip, seconds}, 1);
}

void burnish_player_hold_shape(burnish_player *player, uint32_t shape, float share) {
    if (shape < player->model->shape_names.count)
        player->held[shape] = isfinite(share) ? share * player->peaks[shape] : NAN;
}

float burnish_player_get_shape(const burnish_player *player, uint32_t shape) {
    return shape < player->model->shape_names.count && player->peaks[shape] > 0
               ? player->weights[shape] / player->peaks[shape]
               : 0;
}

burnish_skin burnish_model_get_skin(const burnish_model *model) {
    const rig *r = &model->rig;
    return (burnish_skin){
        (uint32_t)r->joints.count, (uint32_t)r->morphs.count,
        r->bind_positions.at,      r->influence_ends.at,
        r->influences.at,          r->dual_shares.count ? r->dual_shares.at : NULL};
}

burnish_morph burnish_model_get_morph(const burnish_model *model, uint32_t index) {
    const morph *m = index < model->rig.morphs.count ? &model->rig.morphs.at[index] : NULL;
    return m ? (burnish_morph){m->deltas, m->count, m->first_vertex} : (burnish_morph){NULL, 0, 0};
}

const char *burnish_model_get_morph_name(const burnish_model *model, uint32_t index) {
    const rig *r = &model->rig;
    return index < r->morphs.count ? r->weights.at[r->morphs.at[index].weight].name : NULL;
}

void burnish_player_pose_joints(burnish_player *player, const burnish_playback *clips,
                                uint32_t count, const burnish_joints *joints) {
    const rig *r = &player->model->rig;
    if (!r->joints.count)
        return;
    pose_joints(player, clips, count);
    for (size_t i = 0; joints->matrices && i < r->joints.count; i++)
        affine_store_rows(joints->matrices[i], &player->joints[i]);
    for (size_t i = 0; joints->duals && r->dual_shares.count && i < r->joints.count; i++) {
        vstore(joints->duals[i].real, player->duals[i].real);
        vstore(joints->duals[i].dual, player->duals[i].dual);
        affine_store_rows(joints->duals[i].stretch, &player->duals[i].stretch);
    }
    if (joints->morph_weights)
        memcpy(joints->morph_weights, player->shares, r->morphs.count * sizeof(float));
}
