/* What a cage has that Fan and Peters' construction does not cover. */
#include "base/half_edges.h"
#include "scene/scene.h"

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

static void survey_vertices(scene *s, const half_edges *all, const uint32_t *faces,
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

bool scene_survey(scene *s, burnish_error *error) {
    const burnish_cage *cage = &s->info->cage;
    pool scratch = {0};
    uint32_t *starts = NEW_ZEROED(&scratch, uint32_t, (size_t)cage->face_count + 1);
    for (uint32_t f = 0; starts && f < cage->face_count; f++)
        starts[f + 1] = starts[f] + (cage->face_sizes ? cage->face_sizes[f] : 4);
    const size_t corners = starts ? starts[cage->face_count] : 0;
    uint32_t *faces = NEW(&scratch, uint32_t, corners), *mates = NEW(&scratch, uint32_t, corners);
    census *at = NEW_ZEROED(&scratch, census, cage->vertex_count);
    const half_edges all = {cage->vertex_count, cage->face_count, starts, cage->indices};
    const bool ok =
        starts && !scratch.failed && burnish__match_half_edges(&all, faces, mates, NULL, &scratch);
    s->beyond_bi3 = tag_beyond_bi3(s);
    s->crease_ends = false;
    if (ok)
        survey_vertices(s, &all, faces, mates, at);
    burnish__pool_free(&scratch);
    return ok || FAIL_MEMORY(error);
}
