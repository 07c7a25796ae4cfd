/* How far captured triangles lie from the true surface on screen. */
#ifndef TESTS_SUPPORT_SCREEN_ERROR_H
#define TESTS_SUPPORT_SCREEN_ERROR_H

#include "gpu/capture.h"

/* The most, in pixels, over each triangle's centre and the middles of its edges, against the point
 * of the surface with the same patch coordinates. The nearest point can only be nearer. Leaves out
 * points outside the frustum, and patches that wanted `clamped_level` or more. */
double screen_error(const capture *c, const burnish_pose *pose, const burnish_vk_draw_desc *draw,
                    uint32_t clamped_level);

#endif
