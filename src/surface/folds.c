/* Every construction can fold over where very many edges meet, and whether it does depends on the
 * positions. So this samples the surface at rest there. */
#include "surface/surface.h"

/* Fewer edges than this at a vertex, or sides of a face, cost no check. */
enum { CROWDED = 12 };
/* How many faces of one pole are sampled, and at how many distances from it. */
enum { MOST_SAMPLED_FACES = 16, RINGS = 10 };

typedef struct search {
    const burnish_surface *surface;
    const mesh *cage;
    const float *positions;
    burnish_pose *pose;
} search;

static vec corner_position(const search *s, uint32_t corner) {
    return vload3(&s->positions[3 * (size_t)s->cage->vertex[corner]]);
}

static vec face_centre(const search *s, uint32_t face) {
    vec sum = vzero();
    for (uint32_t c = s->cage->face_start[face]; c < s->cage->face_start[face + 1]; c++)
        sum = vadd(sum, corner_position(s, c));
    return vscale(sum, 1 / (float)mesh_sides(s->cage, face));
}

/* Twice the area of the triangle between a side and the centre, along its normal. */
static vec wedge(const search *s, uint32_t corner, vec centre) {
    return vcross(vsub(corner_position(s, corner), centre),
                  vsub(corner_position(s, mesh_next(s->cage, corner)), centre));
}

/* A flat face is drawn as wedges from its centre, which must all face one way. */
static bool hides_part_of_itself(const search *s, uint32_t face) {
    vec centre = face_centre(s, face), area = vzero();
    for (uint32_t c = s->cage->face_start[face]; c < s->cage->face_start[face + 1]; c++)
        area = vadd(area, wedge(s, c, centre));
    for (uint32_t c = s->cage->face_start[face]; c < s->cage->face_start[face + 1]; c++)
        if (vdot(wedge(s, c, centre), area) < -1e-3f * vdot(area, area))
            return true;
    return false;
}

/* Whether the normal turns over between two samples, on the way to a corner or to the centre. */
static bool folds_toward(const search *s, uint32_t corner, bool centre) {
    static const float directions[][2] = {{1, 0.02f}, {1, 0.5f}, {1, 1}, {0.5f, 1}, {0.02f, 1}};
    uint32_t face = s->cage->face[corner];
    float at[RINGS][2];
    burnish_sample samples[RINGS];
    for (size_t d = 0; d < COUNT_OF(directions); d++) {
        float radius = 0.9f;
        for (int ring = 0; ring < RINGS; ring++) {
            for (int i = 0; i < 2; i++)
                at[ring][i] = centre ? 1 - radius * directions[d][i] : radius * directions[d][i];
            radius *= 0.7f;
        }
        if (!burnish_pose_evaluate(s->pose, s->surface->cage_face[face],
                                   corner - s->cage->face_start[face], at[0], RINGS, samples, NULL))
            return false; /* a hole */
        for (int ring = 1; ring < RINGS; ring++)
            if (vdot(vload3(samples[ring - 1].normal), vload3(samples[ring].normal)) < 0)
                return true;
    }
    return false;
}

static bool have_pose(search *s) {
    return s->pose ||
           (burnish_pose_create(s->surface, &s->pose, NULL) &&
            burnish_pose_update(s->pose, &(burnish_update){.positions = s->positions}, NULL));
}

static bool search_poles(search *s, findings *found, pool *scratch) {
    const mesh *m = s->cage;
    uint32_t *valence = NEW_ZEROED(scratch, uint32_t, 2 * (size_t)m->vertex_count);
    if (!valence)
        return false;
    uint32_t *seen = valence + m->vertex_count;
    for (uint32_t c = 0; c < m->corner_count; c++)
        valence[m->vertex[c]]++;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        uint32_t v = m->vertex[c];
        if (valence[v] < CROWDED || seen[v]++ % (1 + valence[v] / MOST_SAMPLED_FACES))
            continue;
        if (!have_pose(s))
            return false;
        if (folds_toward(s, c, false)) {
            burnish__found_at_vertex(found, FOUND_POLE_FOLD, v);
            valence[v] = 0;
        }
    }
    return true;
}

static bool search_faces(search *s, const burnish_surface_desc *desc, findings *found) {
    for (uint32_t f = 0; f < s->cage->face_count; f++) {
        uint32_t sides = mesh_sides(s->cage, f), face = s->surface->cage_face[f];
        if (flags_of_face(desc, face) & BURNISH_FACE_FLAT) {
            if (hides_part_of_itself(s, f))
                burnish__found_at_face(found, FOUND_CONCAVE_FLAT_FACE, face);
            continue;
        }
        for (uint32_t k = 0; sides >= CROWDED && k < sides; k += 1 + sides / MOST_SAMPLED_FACES) {
            if (!have_pose(s))
                return false;
            if (folds_toward(s, s->cage->face_start[f] + k, true)) {
                burnish__found_at_face(found, FOUND_POLE_FOLD, face);
                break;
            }
        }
    }
    return true;
}

bool burnish__find_folds(const burnish_surface *surface, const burnish_surface_desc *desc,
                         findings *found) {
    search s = {surface, &surface->layer.cage, desc->cage.positions, NULL};
    pool scratch = {.allocator = desc->allocator};
    bool ok = search_poles(&s, found, &scratch) && search_faces(&s, desc, found);
    burnish_pose_destroy(s.pose);
    burnish__pool_free(&scratch);
    return ok;
}
