#include "isolation/faces.h"

#include "base/compiler.h"

#include <math.h>

/* A vertex of two edges is capped as if pinned. Each step quarters the error of that. */
enum { VALENCE_2_DEPTH = 3 };
enum { CROWDED_VALENCE = 7 };

/* The semi-sharp edges at a vertex. */
typedef struct softness {
    float least, most;
} softness;

static void note_softness(softness *at, float sharpness) {
    at->least = at->most == 0 || sharpness < at->least ? sharpness : at->least;
    at->most = sharpness > at->most ? sharpness : at->most;
}

/* Where two creases cross, subdivision is the product of their own rules, unless both wear off in
 * the same step and at least one of them does so only in part. */
static bool cross_as_product(float a, float b) {
    return ceilf(a) != ceilf(b) || (a == ceilf(a) && b == ceilf(b));
}

/* Whether creases run straight through the sector's vertex, each with one sharpness. */
static bool creases_are_regular(const mesh *m, const sector *s, softness soft) {
    const uint32_t *ring = &m->ring[s->first];
    float across = m->sharpness[ring[1]], along = m->sharpness[ring[0]];
    if (s->kind == SECTOR_BOUNDARY)
        return soft.least == across && soft.most == across;
    return along == m->sharpness[ring[2]] && across == m->sharpness[ring[3]] &&
           cross_as_product(along, across);
}

/* The least that a face in this sector needs. */
static face_class class_of_sector(const mesh *m, const sector *s, const softness *at,
                                  uint32_t depth, cap_depths caps) {
    uint32_t v = m->vertex[m->ring[s->first]];
    for (uint32_t j = 0; !depth && j < s->faces; j++)
        if (mesh_sides(m, m->face[m->ring[s->first + j]]) != 4)
            return FACE_SPLIT;
    if (s->kind == SECTOR_PINNED && s->faces == 1)
        return FACE_REGULAR;
    bool regular = s->faces == (s->kind == SECTOR_SMOOTH     ? 4u
                                : s->kind == SECTOR_BOUNDARY ? 2u
                                                             : 0u);
    if (is_semi_sharp(m->vertex_sharpness[v]) ||
        (m->rounded[v] && s->closed && depth < VALENCE_2_DEPTH))
        return FACE_SPLIT;
    if (at[v].most > 0)
        return regular && creases_are_regular(m, s, at[v]) ? FACE_CREASED : FACE_SPLIT;
    return regular                                                            ? FACE_REGULAR
           : depth < (s->faces < CROWDED_VALENCE ? caps.usual : caps.crowded) ? FACE_SPLIT
                                                                              : FACE_CAP;
}

static face_class class_of_face(const mesh *m, uint32_t f, const uint8_t *needs) {
    unsigned seen = 0;
    for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
        seen |= 1u << needs[m->sector_of[c]];
    bool creased = seen >> FACE_CREASED & 1, irregular = seen >> FACE_CAP & 1;
    if (seen >> FACE_SPLIT || (irregular && creased))
        return FACE_SPLIT;
    return irregular ? FACE_CAP : creased ? FACE_CREASED : FACE_REGULAR;
}

/* A cap is not the limit surface, so it can only join caps of its own depth round an irregular
 * vertex. `queue` holds the split faces. */
static void spread_splits(const mesh *m, uint8_t *needs, uint8_t *classes, uint32_t *queue,
                          uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t c = m->face_start[queue[i]]; c < m->face_start[queue[i] + 1]; c++) {
            if (needs[m->sector_of[c]] != FACE_CAP)
                continue;
            needs[m->sector_of[c]] = FACE_SPLIT;
            const sector *s = mesh_sector(m, c);
            for (uint32_t j = 0; j < s->faces; j++) {
                uint32_t f = m->face[m->ring[s->first + j]];
                assert(classes[f] >= FACE_CAP);
                if (classes[f] == FACE_CAP)
                    queue[count++] = f;
                classes[f] = FACE_SPLIT;
            }
        }
}

bool burnish__classify_faces(const mesh *m, uint32_t depth, cap_depths caps, uint8_t *classes,
                             pool *scratch) {
    softness *at = NEW_ZEROED(scratch, softness, m->vertex_count);
    uint8_t *needs = NEW(scratch, uint8_t, m->sector_count);
    uint32_t *queue = NEW(scratch, uint32_t, m->face_count), count = 0;
    if (scratch->failed)
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (is_semi_sharp(m->sharpness[c])) /* it has a twin, for the other end */
            note_softness(&at[m->vertex[c]], m->sharpness[c]);
    for (uint32_t i = 0; i < m->sector_count; i++)
        needs[i] = (uint8_t)class_of_sector(m, &m->sectors[i], at, depth, caps);
    for (uint32_t f = 0; f < m->face_count; f++)
        if (classes[f] != FACE_SUPPORT &&
            (classes[f] = (uint8_t)class_of_face(m, f, needs)) == FACE_SPLIT)
            queue[count++] = f;
    spread_splits(m, needs, classes, queue, count);
    burnish__pool_give(scratch, at);
    burnish__pool_give(scratch, needs);
    burnish__pool_give(scratch, queue);
    return true;
}
