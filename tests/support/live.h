/* Editable scenes on the tests' device, whose triangles are captured from a pass of either back
 * end. */
#ifndef TESTS_SUPPORT_LIVE_H
#define TESTS_SUPPORT_LIVE_H

#include "support/scenes.h"

typedef struct live_scene {
    burnish_scene *scene;
    burnish_vk_scene *on_gpu;
    burnish_vk_pass *pass;
    capture capture;
} live_scene;

#define EACH_BACK_END(name)                                                                        \
    for (burnish_back_end name = BURNISH_BUFFERS; (name) <= BURNISH_TESSELLATOR;                   \
         (name)++) /* NOLINT(bugprone-macro-parentheses) */

/* It adds CAPTURED_ATTRIBUTES, and without `editing` builds nets on the CPU. */
live_scene open_live(burnish_scene_desc desc, burnish_vk_scene_desc on_gpu);
live_scene live_of(burnish_scene_mesh mesh, burnish_back_end back_end, burnish_posing posing);
void close_live(live_scene *s);

/* Adds a mesh and one instance of it, and returns the mesh's number. */
uint32_t add_live(const live_scene *s, burnish_scene_mesh mesh);
void pose_live(const live_scene *s, uint32_t mesh, uint32_t copy, const float *positions);

/* Tessellates a frame, and waits for it. */
burnish_report tessellate_live(const live_scene *s, burnish_frame frame);

/* The same, and captures all its parts. It fails unless the report has the triangles that were
 * drawn. */
burnish_report run_live(live_scene *s, burnish_frame frame);

/* Captures one part of the last frame. */
soup part_soup(live_scene *s, uint32_t part);

/* Beside a crease, two vertices may round to one place, which crowds their edges. So this asks only
 * that each edge is run along equally often each way. */
void check_closed(const capture *c);

/* Whether two soups have the same triangles to the bit, in any order. It frees both. */
bool same_triangles(soup a, soup b);

#endif
