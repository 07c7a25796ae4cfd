/* Burnish's geometry: from a polygon cage to a smooth surface.
 *
 *   burnish_surface        all that depends on topology alone; made once, then read-only
 *   burnish_pose           the control nets for one set of positions; updated each frame
 *   burnish_tessellation   a fixed index buffer, and vertices refreshed from any pose
 *
 * One surface serves any number of poses and tessellations, and must outlive them. Only the
 * _create functions allocate. See common.h for conventions and threading rules. */
#ifndef BURNISH_BURNISH_H
#define BURNISH_BURNISH_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The most face corners in a cage, also after refinement: four million quads. */
#define BURNISH_MAX_CORNERS 16777216u
/* The most triangles in a tessellation, and the most segments along a cage edge. */
#define BURNISH_MAX_TRIANGLES 268435456u
#define BURNISH_MAX_LEVEL 256u
/* The most local steps. Deeper pieces would be lost in the rounding of floats. */
#define BURNISH_MAX_ISOLATION 10u

/* ---- The cage ------------------------------------------------------------------------------- */

/* BURNISH_CATMULL_CLARK honours any sharpness, and from 10 up it never wears off. In the other
 * schemes 1 or more is sharp and less is smooth, unless they are asked for `semi_sharp` or
 * `refine`.
 */
typedef struct burnish_crease {
    uint32_t vertices[2];
    float sharpness;
} burnish_crease;

typedef struct burnish_corner {
    uint32_t vertex;
    float sharpness;
} burnish_corner;

/* What a modelling program may say of a face. */
typedef enum burnish_face_flag {
    BURNISH_FACE_HOLE = 1, /* it shapes its neighbours, but is not drawn */
    BURNISH_FACE_FLAT = 2, /* it is not subdivided: its edges are straight and its corners pinned */
    BURNISH_FACE_ROUND_CORNERS = 4, /* a vertex that has only this face is rounded, not pinned */
    /* It is a hole if it touches the boundary, unless creases make that sharp there. */
    BURNISH_FACE_NO_BOUNDARY = 8,
    /* If it is a triangle, a Catmull-Clark step follows the smooth-triangle rule at its edges. */
    BURNISH_FACE_SMOOTH_TRIANGLE = 16,

    /* Where its UVs are linear, by OpenSubdiv's names. These are values of one field, and not bits.
     * Without one, `linear_uvs` and `straight_seams` decide. */
    BURNISH_FACE_UVS_NONE = 0x100,
    BURNISH_FACE_UVS_CORNERS_ONLY = 0x200,  /* where a UV has one face */
    BURNISH_FACE_UVS_CORNERS_PLUS1 = 0x300, /* also where three or more UVs meet */
    BURNISH_FACE_UVS_CORNERS_PLUS2 = 0x400, /* also at a seam's end, and opposite a corner */
    BURNISH_FACE_UVS_BOUNDARIES = 0x500,
    BURNISH_FACE_UVS_ALL = 0x600,
    BURNISH_FACE_UVS_FIELD = 0x700
} burnish_face_flag;

/* Faces are counter-clockwise seen from outside. */
typedef struct burnish_cage {
    uint32_t vertex_count;
    uint32_t face_count;
    const uint32_t *face_sizes; /* face_count of them; NULL if every face is a quad */
    const uint32_t *indices;    /* a vertex for each corner of each face */

    /* Optional: x, y, z for each vertex at rest. A surface only checks them. */
    const float *positions;

    uint32_t crease_count;
    const burnish_crease *creases;
    uint32_t corner_count;
    const burnish_corner *corners; /* vertices that the surface passes through */

    /* Optional: u, v pairs. An edge is a seam where its two faces give an end different values. */
    uint32_t uv_count;
    const float *uvs;
    const uint32_t *uv_indices; /* one for each of `indices`; NULL to use `indices` */

    /* Optional: the number by which messages call each vertex and each face. */
    const uint32_t *vertex_labels;
    const uint32_t *face_labels;
} burnish_cage;

/* ---- The surface ---------------------------------------------------------------------------- */

typedef enum burnish_scheme {
    BURNISH_BI3,     /* Fan and Peters' bicubic splines */
    BURNISH_QUARTIC, /* Loop's quartic triangles */
    BURNISH_SPATCH,  /* Loop's S-patch B-splines */
    /* The limit surface of Catmull and Clark's subdivision. It takes any cage as it is: `isolate`,
     * `semi_sharp` and `keep_valence_2` are not needed, and change nothing. */
    BURNISH_CATMULL_CLARK
} burnish_scheme;

typedef struct burnish_surface_desc {
    burnish_cage cage;
    burnish_scheme scheme;

    /* Catmull-Clark steps to take first. Each honours fractional sharpness and lowers it by 1;
     * a sharpness of 10 or more never wears off. */
    uint32_t refine;
    bool strict;     /* refuse a cage with faults, rather than repair it */
    bool linear_uvs; /* UVs run straight along every edge, rather than follow the scheme */
    bool displaced;  /* keep what a shader needs to displace without cracks; needs UVs */

    bool interpolate;        /* bi3: pass through the cage's vertices */
    bool prescribed_normals; /* bi3: updates may bring normals */
    float blend;             /* quartic: in (0, 1), default 0.5; nearer 1 hugs the cage */
    float alpha; /* spatch: added to the pull of an irregular vertex on the surface, in [-1, 1] */
    float beta;  /* spatch: the length of tangents at irregular vertices, in (0, 4], default 1 */

    burnish_allocator allocator;

    /* Local refinement, for bi3 without `interpolate` or `prescribed_normals`. It follows any whole
     * steps. However deep it goes, a quad stays one patch and an n-gon becomes n. With any of these
     * three, a cage that needs a step takes a local one rather than a whole one. */
    uint32_t isolate; /* Catmull-Clark steps at irregular vertices and faces that are not quads */
    bool semi_sharp;  /* honour fractional sharpness; from 6 up, it is drawn as sharp */
    bool keep_valence_2; /* an inner vertex of two edges pulls the surface, and is no fault */

    bool straight_seams;        /* UVs are linear along seams and smooth inside, as in Blender */
    uint32_t all_faces;         /* burnish_face_flag bits that every face has */
    const uint32_t *face_flags; /* optional: more of them, for each face */
} burnish_surface_desc;

typedef struct burnish_surface burnish_surface;

BURNISH_API bool burnish_surface_create(const burnish_surface_desc *desc, burnish_surface **surface,
                                        burnish_error *error);
BURNISH_API void burnish_surface_destroy(burnish_surface *surface);

/* Something that set-up noticed in the cage. */
typedef struct burnish_finding {
    const char *name;   /* stable, such as "non_manifold_edges" */
    const char *remedy; /* what was done, such as "made sharp" */
    uint32_t count;
    bool fault;       /* `strict` refuses it; otherwise it is a warning about the shape */
    char example[64]; /* the first one, such as "the edge from vertex 4 to vertex 9" */

    /* Where that is, by index and not by label: a face, a vertex, or the ends of an edge. The rest
     * are BURNISH_NONE. */
    uint32_t face, vertices[2];
} burnish_finding;

typedef struct burnish_surface_info {
    burnish_scheme scheme;
    uint32_t vertex_count, face_count; /* the cage's */
    uint32_t refine;                   /* Catmull-Clark steps, with any that the scheme needed */
    uint32_t patch_count;
    bool has_uvs, displaced;
    size_t surface_bytes, pose_bytes; /* memory held by the surface, and by each pose */
    uint32_t finding_count;
    const burnish_finding *findings;
    uint32_t isolate;     /* local steps at irregular vertices, with one if the cage needed it */
    uint32_t local_depth; /* the most local steps anywhere, as at a semi-sharp corner */
} burnish_surface_info;

/* Valid for as long as the surface. */
BURNISH_API const burnish_surface_info *burnish_surface_get_info(const burnish_surface *surface);

/* A face as it is after repair, which may have dropped corners or reversed their order. Returns
 * its number of sides, 0 if it was dropped, and writes up to `capacity` of its vertices. */
BURNISH_API uint32_t burnish_surface_get_face(const burnish_surface *surface, uint32_t face,
                                              uint32_t *vertices, uint32_t capacity);

/* ---- Poses ---------------------------------------------------------------------------------- */

typedef struct burnish_update {
    const float *positions; /* for each cage vertex */
    size_t stride;          /* bytes from one vertex to the next; 0 if packed */

    /* Floats for each vertex: 1 to 4, default 3. The schemes are linear, so a pose can carry
     * colours, weights or any other data as it carries positions. Use several for more than 4. */
    uint32_t components;

    /* With `prescribed_normals`: x, y, z for each vertex, of any length. A zero normal, or one at
     * a vertex with two or more sharp edges, leaves the surface as it would be. */
    const float *normals;
    size_t normal_stride;

    burnish_workers workers;
} burnish_update;

typedef struct burnish_pose burnish_pose;

BURNISH_API bool burnish_pose_create(const burnish_surface *surface, burnish_pose **pose,
                                     burnish_error *error);
BURNISH_API void burnish_pose_destroy(burnish_pose *pose);

/* Rebuilds the control nets. Fails only for a wrong argument. */
BURNISH_API bool burnish_pose_update(burnish_pose *pose, const burnish_update *update,
                                     burnish_error *error);

typedef struct burnish_sample {
    float position[4]; /* the update's components, then zeros */
    float du[4], dv[4];
    float normal[3]; /* of unit length, also where the derivatives vanish */
    float uv[2];     /* zero if the cage has none */
} burnish_sample;

/* Evaluates `count` points of a face, given as u, v pairs in [0, 1]. In every scheme (0, 0) is at
 * the face's `corner`, u runs toward the next corner and v toward the previous one. On a quad
 * (1, 1) is the opposite corner. On any other face it is the centre, and u and v stop at the
 * middles of the two edges. Points of one face are cheaper in one call than in many. */
BURNISH_API bool burnish_pose_evaluate(const burnish_pose *pose, uint32_t face, uint32_t corner,
                                       const float *coordinates, size_t count,
                                       burnish_sample *samples, burnish_error *error);

/* A box round the control nets, and so round the surface before any displacement. An S-patch has no
 * small net, so its box comes from samples, with a margin. */
BURNISH_API bool burnish_pose_get_bounds(const burnish_pose *pose, float low[3], float high[3],
                                         burnish_error *error);

/* ---- Triangles on the CPU ------------------------------------------------------------------- */

/* A height map over the UVs' unit square. Samples lie at the middles of its texels, and are blended
 * linearly, as a GPU's are. */
typedef struct burnish_heights {
    uint32_t width, height;
    const float *values; /* from -1 to 1, in rows, starting at v = 0 */
    bool clamped;        /* beyond the square it has its border's values, and does not repeat */
} burnish_heights;

typedef struct burnish_tessellation_desc {
    /* Segments along every cage edge, default 8. Where two patches span the edge, each gets half,
     * rounded up. */
    uint32_t level;

    /* Share vertices across creases and UV seams too, as physics wants. By default each side has
     * its own, at bit-identical positions. The triangles and their order are the same. */
    bool weld;

    /* Optional: give each edge, and each patch's inside, only as many segments as keep the
     * triangles within this distance of `pose`, in the cage's units. `level` is then the most, and
     * by default BURNISH_MAX_LEVEL. The triangles serve any pose, and have no cracks in any. */
    float tolerance;
    const burnish_pose *pose;

    /* Optional, for a surface made with `displaced`: vertices move along their normals by this map
     * times `displace_scale`, and a tolerance allows for it. It must outlive the tessellation. */
    const burnish_heights *heights;
    float displace_scale;

    uint32_t max_triangles; /* refuse more, before making any; default BURNISH_MAX_TRIANGLES */
} burnish_tessellation_desc;

typedef struct burnish_tessellation_info {
    uint32_t vertex_count, triangle_count;
    const uint32_t *indices; /* three for each triangle, counter-clockwise */
    /* The triangles of face f are those from face_triangles[f] up to face_triangles[f + 1]. */
    const uint32_t *face_triangles;
    /* With a tolerance, the greatest distance that the pose's bends allow. It is more than the
     * tolerance only where `level` was too low. */
    float distance;
} burnish_tessellation_info;

/* Where vertices go. Any array may be NULL. They are only written, so mapped memory is
 * fine. */
typedef struct burnish_vertices {
    float *positions; /* as many floats as the pose has components */
    float *normals;   /* 3 floats */
    float *uvs;       /* 2 floats; these never change */
    size_t stride;    /* bytes from one vertex to the next in every array; 0 if each is packed */
    burnish_workers workers;

    /* 4 floats. x, y, z is of unit length, at right angles to the normal, and points where the UV's
     * u grows. w is 1 or -1, and w * cross(normal, xyz) points to the side where v grows. Without
     * UVs, the patch's own u and v stand in. The shaders have the same convention. */
    float *tangents;
} burnish_vertices;

typedef struct burnish_tessellation burnish_tessellation;

BURNISH_API bool burnish_tessellation_create(const burnish_surface *surface,
                                             const burnish_tessellation_desc *desc,
                                             burnish_tessellation **tessellation,
                                             burnish_error *error);
BURNISH_API void burnish_tessellation_destroy(burnish_tessellation *tessellation);

/* Valid for as long as the tessellation. */
BURNISH_API const burnish_tessellation_info *
burnish_tessellation_get_info(const burnish_tessellation *tessellation);

BURNISH_API bool burnish_tessellation_write(const burnish_tessellation *tessellation,
                                            const burnish_pose *pose,
                                            const burnish_vertices *vertices, burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif
