/* Where each patch lies in its face of the cage; see burnish_place. Points are (x, y) in a vec. */
#include "surface/surface.h"

bool burnish__keep_corners(burnish_surface *surface, const burnish_cage *cage,
                           uint32_t corner_count, const origins *from) {
    const mesh *m = &surface->layer.cage;
    bool same = m->corner_count == corner_count && m->face_count == cage->face_count;
    for (uint32_t c = 0; same && c < corner_count; c++)
        same = from->corner[c] == c;
    if (same)
        return true;
    uint32_t *corners = NEW(&surface->memory, uint32_t, m->corner_count);
    uint32_t *starts = NEW_ZEROED(&surface->memory, uint32_t, (size_t)cage->face_count + 1);
    if (surface->memory.failed)
        return false;
    for (uint32_t f = 0; f < cage->face_count; f++)
        starts[f + 1] = starts[f] + cage_sides(cage, f);
    surface->cage_corner = memcpy(corners, from->corner, m->corner_count * sizeof *corners);
    surface->cage_face_start = starts;
    return true;
}

/* A face, as one of its corners sees it. `opposite` is the corner after the next. */
typedef struct corner_view {
    vec here, next, opposite, previous, centre;
} corner_view;

static vec corner_place(const burnish_surface *surface, const burnish_place *face,
                        uint32_t corner) {
    uint32_t k =
        (surface->cage_corner ? surface->cage_corner[corner] : corner) - face->first_corner;
    float angle = 2 * (float)PI * (float)k / (float)face->sides;
    return face->sides == 4 ? vset(k == 1 || k == 2, k >= 2, 0, 0)
                            : vset(cosf(angle), sinf(angle), 0, 0);
}

static corner_view view_in_cage(const burnish_surface *surface, const burnish_place *face,
                                uint32_t corner) {
    const mesh *m = &surface->layer.cage;
    uint32_t next = mesh_next(m, corner), f = mesh_face(m, corner), sides = mesh_sides(m, f);
    corner_view view = {corner_place(surface, face, corner), corner_place(surface, face, next),
                        corner_place(surface, face, mesh_next(m, next)),
                        corner_place(surface, face, mesh_previous(m, corner)), vzero()};
    for (uint32_t k = 0; (sides == 4 || sides != face->sides) && k < sides; k++)
        view.centre =
            vmad(view.centre, 1 / (float)sides, corner_place(surface, face, m->face_start[f] + k));
    return view;
}

/* The quad at a corner, as its own corner k sees it. */
static corner_view view_in_quad(corner_view of, uint32_t k) {
    const vec q[4] = {of.here, vmid(of.here, of.next), of.centre, vmid(of.previous, of.here)};
    return (corner_view){q[k], q[(k + 1) % 4], q[(k + 2) % 4], q[(k + 3) % 4],
                         vmid(vmid(q[0], q[2]), vmid(q[1], q[3]))};
}

static burnish_place place_of(const burnish_surface *surface, const burnish_batch *b,
                              const uint32_t *record) {
    const layer *l = &surface->layer;
    const uint32_t *starts =
        surface->cage_face_start ? surface->cage_face_start : l->cage.face_start;
    uint32_t face = record[BURNISH_RECORD_FACE], corner = origin_corner(record[RECORD_ORIGIN]),
             part = origin_part(record[RECORD_ORIGIN]);
    burnish_place place = {.first_corner = starts[face], .sides = starts[face + 1] - starts[face]};

    /* Each whole step adds a digit, in base 4, to a corner's number. */
    corner_view view = view_in_cage(surface, &place, corner >> 2 * l->step_count);
    for (uint32_t step = l->step_count; step-- > 0;)
        view = view_in_quad(view, corner >> 2 * step & 3);
    if (part <= PART_CORNER_QUAD)
        view = view_in_quad(view, part % 4);
    vec along = vsub(view.next, view.here);
    vec across = vsub(part == PART_FACE || part == PART_CORNER_QUAD ? view.previous : view.centre,
                      view.here);
    vec twist = b->corners == 4 ? vsub(vsub(view.opposite, view.next), across) : vzero();
    memcpy(place.origin, &view.here, sizeof place.origin);
    memcpy(place.along, &along, sizeof place.along);
    memcpy(place.across, &across, sizeof place.across);
    memcpy(place.twist, &twist, sizeof place.twist);
    return place;
}

void burnish_surface_get_places(const burnish_surface *surface, burnish_place *places) {
    const layer *l = &surface->layer;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            *places++ = place_of(surface, b, batch_record(l, b, i));
}

/* burnish_face_weight in shaders/burnish/material.glsl has the same. */
static float face_weight(float x, float y, uint32_t sides, uint32_t k) {
    if (sides == 4)
        return (k == 1 || k == 2 ? x : 1 - x) * (k >= 2 ? y : 1 - y);
    float turn = 2 * (float)PI / (float)sides, angle = atan2f(y, x);
    float first = floorf(angle / turn), past = angle - first * turn,
          scale = hypotf(x, y) / sinf(turn);
    float a = scale * sinf(turn - past), b = scale * sinf(past);
    uint32_t ahead = (k + 2 * sides - (uint32_t)(first + (float)sides)) % sides;
    return (1 - a - b) / (float)sides + (ahead == 0 ? a : ahead == 1 ? b : 0);
}

void burnish_place_interpolate(const burnish_place *place, const float uv[2], const float *values,
                               uint32_t width, float *result) {
    float at[2];
    for (int i = 0; i < 2; i++)
        at[i] = place->origin[i] + uv[0] * place->along[i] +
                uv[1] * (place->across[i] + uv[0] * place->twist[i]);
    memset(result, 0, width * sizeof *result);
    for (uint32_t k = 0; k < place->sides; k++) {
        float weight = face_weight(at[0], at[1], place->sides, k);
        for (uint32_t i = 0; i < width; i++)
            result[i] += weight * values[((size_t)place->first_corner + k) * width + i];
    }
}

void burnish_site_get_coordinates(burnish_packed_site site, uint32_t corners, float uv[2]) {
    site_coordinates(corners, site, uv);
}
