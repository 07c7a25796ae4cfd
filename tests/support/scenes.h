/* Scenes that run on the tests' device, and are read back. */
#ifndef TESTS_SUPPORT_SCENES_H
#define TESTS_SUPPORT_SCENES_H

#include "support/gpu.h"
#include "support/scene_buffers.h"
#include "support/screen_error.h"

typedef struct run_scene {
    scene_buffers buffers;
    scene_results results;
    burnish_instance *instances;
    float *positions;
} run_scene;

run_scene open_scene(burnish_scene_desc desc);
/* Of one mesh, at this pose if it moves. */
run_scene scene_of(burnish_scene_mesh mesh, uint32_t attributes, const float *positions);
void close_scene(run_scene *s);

/* Runs a frame and reads it back. It fails unless the draws cover all the triangles, and those use
 * only vertices that there are. */
burnish_report run_frame(run_scene *s, burnish_frame frame);

const float *vertex_floats(const run_scene *s, uint32_t vertex, uint32_t offset);
uint32_t vertex_word(const run_scene *s, uint32_t vertex, uint32_t offset);

/* Of one part, or with BURNISH_NONE of all. */
soup scene_soup(const run_scene *s, uint32_t part);

/* The four schemes, and then local refinement, by the seed. All have UVs. */
enum { WAYS = 5 };
cage *cage_by_way(uint32_t seed, bool displaced, shape *s);

/* An orthographic view of the square of this middle, in x and y, and 2 / scale wide. */
burnish_vk_draw_desc from_above(float scale, float middle);

#endif
