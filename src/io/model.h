#ifndef BURNISH_IO_MODEL_H
#define BURNISH_IO_MODEL_H

#include "base/error.h"
#include "base/pool.h"
#include "burnish/io.h"
#include "io/rig.h"

#include <math.h>

enum { MAX_MATERIALS = 16384 };

/* Readers fill in the lists; the passes below then work on them. */
struct burnish_model {
    pool memory;
    const char *path;
    LIST(float) positions; /* at rest */
    LIST(float) uvs;
    LIST(uint32_t) face_sizes, indices, uv_indices, vertex_labels, face_labels;
    LIST(burnish_crease) creases;
    LIST(burnish_corner) corners;
    LIST(burnish_material) materials;
    LIST(burnish_part) parts;
    LIST(burnish_clip) clips;
    LIST(const char *) warnings;
    rig rig;
    burnish_model_info info;
};

static inline uint32_t model_vertex_count(const burnish_model *model) {
    return (uint32_t)(model->positions.count / 3);
}

/* Safe for vectors too small or large to square. */
static inline vec unit_or_zero(vec a) {
    float size = fabsf(vlane(a, 0)) + fabsf(vlane(a, 1)) + fabsf(vlane(a, 2));
    if (!(size > 1e-36f && size < 1e36f))
        return vzero();
    a = vscale(a, 1 / size);
    return vscale(a, 1 / sqrtf(vdot(a, a)));
}

/* These three leave a failure to allocate in model->memory.failed. */
void burnish__warn(burnish_model *model, const char *format, ...) PRINTF_LIKE(2, 3);
/* The faces that are added next belong to this group and material. */
void burnish__start_part(burnish_model *model, const char *group, uint32_t material);
/* Returns it, grey and untextured, or NULL. */
burnish_material *burnish__add_material(burnish_model *model, const char *name);

uint32_t burnish__find_material(const burnish_model *model, const char *name);

/* Sets info.origin from the corners of the box round the rest pose. */
void burnish__choose_origin(burnish_model *model, const double *low, const double *high);

/* `data` is padded text; `size` does not count the padding. */
bool burnish__read_obj(burnish_model *model, const char *data, size_t size, burnish_error *error);
/* Fills in the materials that the OBJ uses. A library that cannot be read is only a warning. */
bool burnish__read_libraries(burnish_model *model, const char *const *names, size_t count,
                             pool *scratch);
bool burnish__read_sequence(burnish_model *model, const burnish_model_desc *desc,
                            burnish_error *error);
bool burnish__read_with_assimp(burnish_model *model, const burnish_model_desc *desc,
                               burnish_error *error);

/* Poses the rig itself. BURNISH_NONE is the rest pose. */
const float *burnish__pose_rig(burnish_player *player, uint32_t clip, float seconds);

/* Loads an OBJ from desc->data, or else from `path`. */
bool burnish__load_obj(burnish_model *model, const char *path, const burnish_model_desc *desc,
                       burnish_error *error);
bool burnish__is_sequence_pattern(const char *path);

/* Each is false when memory runs out. */
bool burnish__weld_obj(burnish_model *model, pool *scratch);
bool burnish__suggest_weld(burnish_model *model, pool *scratch);
bool burnish__recover_quads(burnish_model *model, pool *scratch);
bool burnish__crease_by_angle(burnish_model *model, float degrees, pool *scratch);

/* For each corner, the other corner on its edge, or BURNISH_NONE unless the edge has two faces. */
uint32_t *burnish__find_mates(const burnish_model *model, pool *scratch);

#endif
