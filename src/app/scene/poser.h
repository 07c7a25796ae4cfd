/* Poses one copy of a scene. */
#ifndef APP_SCENE_POSER_H
#define APP_SCENE_POSER_H

#include "scene/scene.h"

/* What one thread needs to pose a scene. */
typedef struct poser {
    burnish_player *player;
    float *wobbled;
    burnish_pose *pose;
} poser;

bool poser_create(poser *p, const scene *s, burnish_error *error);
void poser_destroy(poser *p);

/* Valid until the poser's next call. */
const float *poser_positions(poser *p, const scene *s, uint32_t copy, double seconds);

#endif
