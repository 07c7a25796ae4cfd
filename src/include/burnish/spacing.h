/* Lets a mesh space its lines by the bend, which meets a pixel error with far fewer triangles.
 * docs/shaders.md says how to draw with it. */
#ifndef BURNISH_SPACING_H
#define BURNISH_SPACING_H

#include "burnish.h"
#include "layout.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Where a patch's lines crowd, which patches share its sides, and what a height map does to it. */
typedef struct burnish_spacing {
    uint32_t words[BURNISH_SPACING_WORDS]; /* as layout.h describes them */
} burnish_spacing;

/* Writes one for each patch, from a typical pose, such as that at rest. The error then holds in any
 * pose. Give the `heights` that the mesh will be displaced by, or NULL. */
BURNISH_API bool burnish_pose_get_spacing(const burnish_pose *pose, const burnish_heights *heights,
                                          burnish_spacing *spacing, burnish_error *error);

/* What burnish_vk_survey finds, on the CPU: BURNISH_BENDS_WORDS floats for each patch. They are
 * only written, so mapped memory is fine. `workers` may be NULL. */
BURNISH_API bool burnish_pose_survey(const burnish_pose *pose, const burnish_spacing *spacing,
                                     const burnish_workers *workers, float *bends,
                                     burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
