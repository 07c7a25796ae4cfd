/* Poses one copy of a scene. */
#ifndef APP_POSING_POSER_H
#define APP_POSING_POSER_H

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

/* What shaders/app/skin.comp needs to pose one copy: a block of floats, which starts with the phase
 * of the wobble. A part that the scene lacks is at 0. */
typedef struct pose_block {
    uint32_t matrices, duals, morph_weights;
    uint32_t positions; /* of a sequence, which has no joints */
    uint32_t length;
} pose_block;

pose_block pose_block_of(const scene *s);
void poser_write_block(poser *p, const scene *s, uint32_t copy, double seconds, float *block);

/* Each coordinate gains height * wave(phase + rate * the distance along the next axis). */
typedef struct wobble {
    float rate, height;
} wobble;

wobble wobble_of(const scene *s);

#endif
