#include "scene/poser.h"

#include <math.h>
#include <stdlib.h>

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

const float *poser_positions(poser *p, const scene *s, uint32_t copy, double seconds) {
    /* The golden ratio spreads any number of copies evenly over the clip. */
    double lead = fmod(copy * 0.6180339887, 1);
    const float *from = scene_pose(s, p->player, seconds + lead * s->clip_seconds);
    if (!s->wobble)
        return from;
    float phase = 8 + (float)fmod(seconds / 2 + lead, 1), rate = 1.5f / s->diagonal;
    float height = 0.03f * s->diagonal, *to = p->wobbled;
    for (uint32_t v = 0; v < s->info->cage.vertex_count; v++, from += 3, to += 3)
        for (int i = 0; i < 3; i++) {
            int axis = (i + 1) % 3;
            float along = (from[axis] - s->low[axis]) * rate;
            to[i] = from[i] + (fabsf(along) < 7 ? height * wave(phase + along) : 0);
        }
    return p->wobbled;
}
