/* What a cage has that Fan and Peters' construction does not cover, and what deserves a hint. */
#include "base/half_edges.h"
#include "scene/scene.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

/* At one vertex. An edge of the boundary counts as sharp. */
typedef struct census {
    uint32_t faces, open_edges, sharp_edges;
} census;

static const char *tag_beyond_bi3(const scene *s) {
    const burnish_cage *cage = &s->info->cage;
    uint32_t flags = 0;
    for (uint32_t f = 0; f < cage->face_count; f++) {
        if (cage->face_sizes && cage->face_sizes[f] != 4)
            return "faces that are not quads";
        flags |= s->face_flags[f];
    }
    for (uint32_t i = 0; i < cage->crease_count; i++)
        if (cage->creases[i].sharpness > 0)
            return "creases";
    for (uint32_t i = 0; i < cage->corner_count; i++)
        if (cage->corners[i].sharpness > 0)
            return "sharp vertices";
    return flags & BURNISH_FACE_HOLE ? "holes" : flags & BURNISH_FACE_FLAT ? "flat faces" : NULL;
}

static const char *vertex_beyond_bi3(census at, uint32_t flags) {
    if (!at.open_edges)
        return at.faces < 3 ? "inner vertices of two edges" : NULL;
    if (flags & BURNISH_FACE_NO_BOUNDARY)
        return "a boundary that is left out";
    bool regular = at.faces == 2 || (at.faces == 1 && !(flags & BURNISH_FACE_ROUND_CORNERS));
    return regular && at.open_edges == 2 ? NULL : "an irregular boundary";
}

static void count_at_vertices(scene *s, const half_edges *all, const uint32_t *faces,
                              const uint32_t *mates, census *at) {
    const burnish_cage *cage = &s->info->cage;
    const uint32_t corners = all->face_start[all->face_count];
    for (uint32_t c = 0; c < corners; c++) {
        const uint32_t *start = &all->face_start[faces[c]],
                       next = c + 1 == start[1] ? start[0] : c + 1;
        at[all->vertex[c]].faces++;
        at[all->vertex[c]].open_edges += mates[c] == BURNISH_NONE;
        at[all->vertex[next]].open_edges += mates[c] == BURNISH_NONE;
    }
    for (uint32_t i = 0; i < 2 * cage->crease_count; i++)
        at[cage->creases[i / 2].vertices[i % 2]].sharp_edges += cage->creases[i / 2].sharpness >= 1;
    for (uint32_t c = 0; c < corners; c++) {
        const census here = at[all->vertex[c]];
        s->crease_ends |= here.sharp_edges == 1 && !here.open_edges;
        if (!s->beyond_bi3)
            s->beyond_bi3 = vertex_beyond_bi3(here, s->face_flags[faces[c]]);
    }
}

static bool is_extraordinary(census at) {
    return at.open_edges ? at.faces != 2 : at.faces != 4;
}

/* Each step of subdivision leaves only quads, and doubles every line of edges that runs straight on
 * from an extraordinary vertex. One step of a box is a usual start for a cage, so that is let be.
 */
static void hint_if_smooth(scene *s, const half_edges *all, const uint32_t *mates,
                           const census *at) {
    enum { ENDS_ON_A_BOX = 24 };
    const uint32_t corners = all->face_start[all->face_count];
    uint32_t lengths = 0, lines = 0, steps = 0;
    for (uint32_t f = 0; f < all->face_count; f++)
        lengths |= all->face_start[f + 1] - all->face_start[f] != 4 ||
                   s->face_flags[f] & BURNISH_FACE_FLAT;
    for (uint32_t first = 0; first < corners && !(lengths & 1); first++) {
        if (at[all->vertex[first]].open_edges || !is_extraordinary(at[all->vertex[first]]))
            continue;
        uint32_t length = 0;
        for (uint32_t c = first; c != BURNISH_NONE && ++length < corners;) {
            const uint32_t next = (c & ~3u) | ((c + 1) & 3), across = mates[next];
            const census here = at[all->vertex[next]];
            const bool ends = here.open_edges || is_extraordinary(here) || across == BURNISH_NONE ||
                              all->vertex[across] == all->vertex[next];
            c = ends ? BURNISH_NONE : (across & ~3u) | ((across + 1) & 3);
        }
        lengths |= length;
        lines++;
    }
    while (lengths && !(lengths >> steps & 1))
        steps++;
    if (steps > 1 || (steps && lines > ENDS_ON_A_BOX))
        snprintf(s->hints[0], sizeof s->hints[0],
                 "its quads are those of a mesh that is already subdivided, by %u step%s, so it "
                 "may be smoothed twice; export the cage, without applying the subdivision",
                 steps, steps > 1 ? "s" : "");
}

/* One origin serves the whole model, so a small part that is far from the others loses detail. */
static void hint_if_imprecise(scene *s, const half_edges *all) {
    const float least_steps = 1000; /* of a float, across a face */
    const float *p = s->info->cage.positions;
    uint32_t count = 0, example = 0;
    for (uint32_t f = all->face_count; f-- > 0;) {
        const float *first = &p[3 * (size_t)all->vertex[all->face_start[f]]];
        float size = 0;
        for (size_t i = 3 * (size_t)all->face_start[f]; i < 3 * (size_t)all->face_start[f + 1]; i++)
            size = fmaxf(size, fabsf(p[3 * (size_t)all->vertex[i / 3] + i % 3] - first[i % 3]));
        const float far = fmaxf(fmaxf(fabsf(first[0]), fabsf(first[1])), fabsf(first[2]));
        if (size > 0 && size < least_steps * FLT_EPSILON * far) {
            count++;
            example = s->info->cage.face_labels[f];
        }
    }
    if (count > all->face_count / 20)
        snprintf(s->hints[1], sizeof s->hints[1],
                 "%u faces, such as face %u, are too small for the precision of floats so far from "
                 "the model's middle, and may miss the error; export distant objects separately",
                 count, example);
}

bool scene_take_census(scene *s, burnish_error *error) {
    const burnish_cage *cage = &s->info->cage;
    pool scratch = {0};
    const uint32_t *starts = s->corner_starts;
    const size_t corners = starts[cage->face_count];
    uint32_t *faces = NEW(&scratch, uint32_t, corners), *mates = NEW(&scratch, uint32_t, corners);
    census *at = NEW_ZEROED(&scratch, census, cage->vertex_count);
    const half_edges all = {cage->vertex_count, cage->face_count, starts, cage->indices};
    const bool ok =
        !scratch.failed && burnish__match_half_edges(&all, faces, mates, NULL, &scratch);
    s->beyond_bi3 = tag_beyond_bi3(s);
    s->crease_ends = false;
    s->hints[0][0] = s->hints[1][0] = 0;
    if (ok) {
        count_at_vertices(s, &all, faces, mates, at);
        hint_if_smooth(s, &all, mates, at);
        hint_if_imprecise(s, &all);
    }
    burnish__pool_free(&scratch);
    return ok || FAIL_MEMORY(error);
}
