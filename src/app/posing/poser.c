#include "posing/poser.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool poser_create(poser *p, const scene *s, burnish_error *error) {
    *p = (poser){.wobbled = malloc(s->info->cage.vertex_count * sizeof(float[3]))};
    return HAVE(error, p->wobbled) && burnish_player_create(s->model, &p->player, error) &&
           burnish_pose_create(s->surface, &p->pose, error);
}

void poser_destroy(poser *p) {
    burnish_pose_destroy(p->pose);
    burnish_player_destroy(p->player);
    free(p->wobbled);
    *p = (poser){NULL, NULL, NULL};
}

/* A smooth wave of period 1 and height 1, cheaper than a sine. */
static float wave(float x) {
    float t = 2 * (x - (float)(int)x) - 1;
    return 4 * t * (1 - fabsf(t));
}

wobble wobble_of(const scene *s) {
    return (wobble){1.5f / s->diagonal, s->wobble ? 0.03f * s->diagonal : 0};
}

/* The golden ratio spreads any number of copies evenly over the clip. */
static double lead_of(uint32_t copy) {
    return fmod(copy * 0.6180339887, 1);
}

static float phase_at(uint32_t copy, double seconds) {
    return 8 + (float)fmod(seconds / 2 + lead_of(copy), 1);
}

pose_block pose_block_of(const scene *s) {
    enum { AFTER_PHASE = 4, MATRIX = 12, DUAL = sizeof(burnish_dual_joint) / sizeof(float) };
    burnish_skin skin = burnish_model_get_skin(s->model);
    if (!skin.joint_count)
        return s->info->clip_count
                   ? (pose_block){.positions = AFTER_PHASE,
                                  .length = AFTER_PHASE + 3 * s->info->cage.vertex_count}
                   : (pose_block){.length = AFTER_PHASE};
    uint32_t duals = AFTER_PHASE + MATRIX * skin.joint_count,
             weights = duals + (skin.dual_shares ? DUAL * skin.joint_count : 0);
    return (pose_block){AFTER_PHASE, skin.dual_shares ? duals : 0, skin.morph_count ? weights : 0,
                        0, weights + skin.morph_count};
}

void poser_write_block(poser *p, const scene *s, uint32_t copy, double seconds, float *block) {
    pose_block at = pose_block_of(s);
    double moment = seconds + lead_of(copy) * s->clip_seconds;
    burnish_playback playing[MOST_CLIPS];
    scene_cue(s, p->player, moment, playing);
    block[0] = phase_at(copy, seconds);
    if (at.positions)
        memcpy(block + at.positions, scene_pose(s, p->player, moment),
               (at.length - at.positions) * sizeof *block);
    burnish_player_pose_joints(p->player, playing, s->clip_count,
                               &(burnish_joints){(void *)(block + at.matrices),
                                                 (void *)(block + at.duals),
                                                 block + at.morph_weights});
}

const float *poser_positions(poser *p, const scene *s, uint32_t copy, double seconds) {
    const float *from = scene_pose(s, p->player, seconds + lead_of(copy) * s->clip_seconds);
    if (!s->wobble)
        return from;
    float phase = phase_at(copy, seconds), rate = wobble_of(s).rate, height = wobble_of(s).height,
          *to = p->wobbled;
    for (uint32_t v = 0; v < s->info->cage.vertex_count; v++, from += 3, to += 3)
        for (int i = 0; i < 3; i++) {
            int axis = (i + 1) % 3;
            float along = (from[axis] - s->low[axis]) * rate;
            to[i] = from[i] + (fabsf(along) < 7 ? height * wave(phase + along) : 0);
        }
    return p->wobbled;
}
