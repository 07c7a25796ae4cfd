/* How far captured triangles lie from the true surface, in pixels at their depth, seen side-on. */
#ifndef TESTS_SUPPORT_SCREEN_ERROR_H
#define TESTS_SUPPORT_SCREEN_ERROR_H

#include "gpu/capture.h"
#include "gpu/scene_results.h"
#include "nearest.h"

/* The most, over each triangle's centre and the middles of its edges. Each is infinite if there was
 * nothing to measure. */
typedef struct screen_errors {
    double distance; /* to the nearest point of the triangle's own patch */
    double slip;     /* to where the surface has the triangle's UV */
    size_t points;
} screen_errors;

/* Leaves out points outside the frustum, and patches that wanted `clamped_level` or more. */
screen_errors screen_error(const capture *c, const burnish_surface *surface,
                           const burnish_pose *pose, const burnish_view *view,
                           uint32_t clamped_level);

/* The same for a displaced surface, whose slip is not measured. */
screen_errors displaced_error(const capture *c, const burnish_surface *surface,
                              const burnish_pose *pose, const burnish_view *view,
                              uint32_t clamped_level, displacement by);

/* The pixels that a unit spans at a point, or 0 if that is outside the frustum. */
double pixels_per_unit(const burnish_view *view, const float *point);

/* A scene's triangles, to free. Its vertices must have normals, UVs and patches, in full. */
capture as_captured(const scene_results *r, const burnish_vertex_layout *layout);

#endif
