/* Wavefront OBJ and its material libraries. */
#ifndef BURNISH_IO_OBJ_OBJ_H
#define BURNISH_IO_OBJ_OBJ_H

#include "io/model.h"

/* Loads an OBJ from desc->data, or else from `path`. */
bool burnish__load_obj(burnish_model *model, const char *path, const burnish_model_desc *desc,
                       burnish_error *error);

/* Fills in the materials that the OBJ uses, whose names `used` numbers. A library that cannot be
 * read is only a warning. */
bool burnish__read_libraries(burnish_model *model, const char *const *names, size_t count,
                             const key_set *used, pool *scratch);

bool burnish__is_sequence_pattern(const char *path);
bool burnish__read_sequence(burnish_model *model, const burnish_model_desc *desc,
                            burnish_error *error);

/* Those that "t faceflags" may have. */
enum {
    OBJ_FACE_FLAGS = BURNISH_FACE_FLAT | BURNISH_FACE_ROUND_CORNERS | BURNISH_FACE_NO_BOUNDARY |
                     BURNISH_FACE_SMOOTH_TRIANGLE | BURNISH_FACE_UVS_FIELD
};

/* What the numbers in "t interpolateboundary" and "t facevaryinginterpolateboundary" mean. */
static const uint32_t obj_boundary_rules[] = {BURNISH_FACE_NO_BOUNDARY, 0,
                                              BURNISH_FACE_ROUND_CORNERS};
static const uint32_t obj_uv_rules[] = {
    BURNISH_FACE_UVS_NONE,          BURNISH_FACE_UVS_CORNERS_ONLY, BURNISH_FACE_UVS_CORNERS_PLUS1,
    BURNISH_FACE_UVS_CORNERS_PLUS2, BURNISH_FACE_UVS_BOUNDARIES,   BURNISH_FACE_UVS_ALL};

#endif
