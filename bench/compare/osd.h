/* OpenSubdiv, behind a C interface. Positions are x, y, z, w, which is what its fast path takes. */
#ifndef BENCH_COMPARE_OSD_H
#define BENCH_COMPARE_OSD_H

#include <burnish/burnish.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct osd_setting {
    int isolation;
    bool b_spline_caps; /* or Gregory's */
    bool factorized;    /* or level by level */
    bool uniform; /* no patches: `isolation` whole steps, and normals from the last one's quads */
} osd_setting;

/* Far: a refiner, a patch table and stencils. The refiner is then freed. */
typedef struct osd_patches osd_patches;

osd_patches *osd_patches_create(const burnish_cage *cage, osd_setting setting);
void osd_patches_destroy(osd_patches *p);
/* Copies the cage, and applies the stencils: with Osd's evaluator, or with a plain vector loop over
 * the same tables, whichever was used last. */
void osd_patches_update(osd_patches *p);
void osd_patches_use_loop(osd_patches *p, bool loop);
size_t osd_patches_count(const osd_patches *p);
size_t osd_patches_upload_bytes(const osd_patches *p);
/* After uniform steps: the triangles' indices, three for each; and an update that also writes a
 * position and a normal for each vertex. */
size_t osd_uniform_vertex_count(const osd_patches *p);
size_t osd_uniform_indices(const osd_patches *p, uint32_t *optional_indices);
void osd_uniform_write(osd_patches *p, float *vertices);
/* How far a point is from the tangent plane at a sample. */
double distance_along_normal(const burnish_sample *at, const float *point);
/* In the face's first quad, if it is not one itself. */
void osd_patches_point(osd_patches *p, uint32_t face, const float *uv, float *position);

/* The greatest distance of the vertices of uniform steps from their limit points' tangent planes.
 */
double osd_uniform_distance(const burnish_cage *cage, int steps);

/* Bfr, with each face's surface and tessellation pattern made beforehand. */
typedef struct osd_faces osd_faces;

/* `flags` are the rules, as burnish_face_flag. `depth` is how far it refines round an irregular
 * vertex. */
osd_faces *osd_faces_create(const burnish_cage *cage, uint32_t flags, int depth, int segments);
void osd_faces_destroy(osd_faces *f);
bool osd_faces_draws(const osd_faces *f, uint32_t face);
/* Sets positions, derivatives and any UVs, at the coordinates of burnish_pose_evaluate. A quad's
 * corner must be 0. */
void osd_faces_evaluate(osd_faces *f, uint32_t face, uint32_t corner, const float *uvs,
                        size_t count, burnish_sample *samples);
/* The same three for every face's pattern. */
size_t osd_faces_vertex_count(const osd_faces *f);
size_t osd_faces_indices(const osd_faces *f, uint32_t *optional_indices);
void osd_faces_tessellate(osd_faces *f, float *vertices);

/* Its own patch shaders, through EGL. These return NULL after printing why. */
typedef struct osd_screen osd_screen;
typedef struct osd_drawing osd_drawing;

/* On the device that has this Vulkan UUID, of 16 bytes; or with NULL, on llvmpipe. */
osd_screen *osd_screen_create(int size, const uint8_t *uuid);
void osd_screen_destroy(osd_screen *s);
const char *osd_screen_renderer(void);
/* llvmpipe crashes in compiling the shaders for single-crease patches. There they are drawn as
 * smooth ones, which costs OpenSubdiv less than the real thing. */
bool osd_screen_draws_creases(void);
void osd_screen_read(const osd_screen *s, void *rgba);

osd_drawing *osd_drawing_create(osd_patches *p, bool adaptive, const float *clip_from_object);
/* The segments along a cage edge; or if adaptive, a number that they are proportional to. */
void osd_drawing_set_level(osd_drawing *d, float level);
void osd_drawing_destroy(osd_drawing *d);
/* Updates, uploads and draws; and waits for that, and for all before it. */
void osd_drawing_frame(osd_drawing *d);
void osd_drawing_finish(void);
void osd_screen_clear(void); /* a frame of nothing */
/* Does both, and counts the triangles. */
uint64_t osd_drawing_count(osd_drawing *d);

/* A corner of a triangle that was drawn. `quad` is Ptex's number for its face, or for the corner of
 * a face that is not a quad. */
typedef struct osd_corner {
    float position[4], uv[2], depth, quad;
} osd_corner;

/* Three for each triangle, until the drawing's next capture. */
const osd_corner *osd_drawing_capture(osd_drawing *d, size_t *count);
burnish_sample osd_patches_sample(osd_patches *p, int quad, const float *uv);

#ifdef __cplusplus
}

#include <opensubdiv/far/patchMap.h>
#include <opensubdiv/far/stencilTable.h>

#include <memory>
#include <vector>

struct osd_patches {
    std::unique_ptr<const OpenSubdiv::Far::PatchTable> table;
    std::unique_ptr<const OpenSubdiv::Far::StencilTable> stencils;
    struct run {
        const OpenSubdiv::Far::StencilTable *table;
        int first, count, from, to; /* of its stencils, and of the points */
    };
    std::vector<run> runs;
    std::vector<int> quads; /* if uniform */
    std::vector<float> normals;
    bool creased, loop = false;
    const float *cage;
    size_t cage_count;
    std::vector<float> points; /* the cage's, then those of the stencils */
    std::vector<int> first_quad;
    std::unique_ptr<OpenSubdiv::Far::PatchMap> map; /* made only for osd_patches_point */
};
#endif
#endif
