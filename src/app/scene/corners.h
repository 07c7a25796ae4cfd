/* Values that the cage has at its corners, carried over to the surface: colours, and the file's own
 * normals on flat faces. */
#ifndef APP_SCENE_CORNERS_H
#define APP_SCENE_CORNERS_H

#include "scene/scene.h"

/* A normal that turns with its face. `place` is where the corner lies in the face's plane at rest,
 * and the axes of `lean` are: along which the first of those grows, across that, and out. */
typedef struct corner_lean {
    float lean[4], place[4];
} corner_lean;

/* Each gives an array to free, with an item for each corner; or NULL if the model has none. */
bool make_corner_colors(const scene *s, float **colors, burnish_error *error);
bool make_corner_leans(const scene *s, const options *o, corner_lean **leans, burnish_error *error);

/* Turns each lean into the normal at these positions, or into zero on a face that is smoothed. */
void pose_corner_leans(const scene *s, const float *positions, corner_lean *leans);

/* Gives `width` floats for each vertex of the tessellation, from the face that owns it. To free. */
bool interpolate_corners(const scene *s, const burnish_tessellation *t, const float *values,
                         uint32_t width, float **at_vertices, burnish_error *error);

#endif
