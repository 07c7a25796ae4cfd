/* Which corners and sides neighbouring patches share. Each gets a key from the mesh's topology: a
 * class, and a vertex or corner within it. */
#include "surface/surface.h"

enum { NODE_VERTEX, NODE_FACE, NODE_EDGE, NODE_APEX, NODE_CLASSES };
enum { SIDE_EDGE, SIDE_SPOKE, SIDE_SECOND_HALF, SIDE_DIAGONAL, SIDE_CLASSES = SIDE_DIAGONAL + 4 };

/* Whether a corner's edge has vertices of its own in each face, and whether a sector starts there.
 */
enum { SPLITS_EDGE = 1, STARTS_SECTOR = 2 };

bool burnish__keep_splits(burnish_surface *surface, const mesh *cut) {
    const mesh *m = &surface->layer.m;
    const float least = surface->method->sharp_from;
    uint8_t *splits = NULL;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        /* Refining a face that uses one edge twice makes sharp edges that its UVs may not have. */
        if (cut->sharpness[c] < least && m->sharpness[c] < least)
            continue;
        if (!splits && !(splits = NEW_ZEROED(&surface->memory, uint8_t, m->corner_count)))
            return false;
        splits[c] = SPLITS_EDGE | (cut->slot[c] ? 0 : STARTS_SECTOR);
    }
    surface->splits = splits;
    return true;
}

/* A surface does not keep its adjacency, which only this needs after set-up. */
static bool find_adjacency(const burnish_surface *surface, bool sectors, mesh *m, pool *scratch) {
    const mesh *kept = &surface->layer.m;
    if (!burnish__mesh_init(m, scratch, kept->vertex_count, kept->face_count, kept->corner_count))
        return false;
    memcpy(m->face_start, kept->face_start, (m->face_count + 1) * sizeof *m->face_start);
    memcpy(m->vertex, kept->vertex, m->corner_count * sizeof *m->vertex);
    if (!burnish__mesh_connect(m, scratch, NULL))
        return false;
    for (uint32_t c = 0; surface->splits && c < m->corner_count; c++)
        if (surface->splits[c] & STARTS_SECTOR && m->twin[c] != BURNISH_NONE)
            m->sharpness[c] = m->sharpness[m->twin[c]] = ALWAYS_SHARP;
    return !sectors || burnish__mesh_find_sectors(m, scratch, scratch, ALWAYS_SHARP);
}

typedef struct keying {
    const burnish_surface *surface;
    const mesh *m;
    bool weld;
    uint32_t span; /* keys in a class */
} keying;

typedef struct side_key {
    uint32_t node; /* at its start */
    uint32_t side, flags;
} side_key;

static uint32_t vertex_node(const keying *k, uint32_t corner) {
    return k->weld ? k->m->vertex[corner] : k->m->sector_of[corner];
}

static uint32_t face_node(const keying *k, uint32_t corner) {
    return NODE_FACE * k->span + k->m->face[corner];
}

static bool is_split(const keying *k, uint32_t corner) {
    return k->surface->splits && k->surface->splits[corner] & SPLITS_EDGE;
}

static uint32_t edge_of(const keying *k, uint32_t corner) {
    return k->weld || !is_split(k, corner) ? k->m->edge[corner] : corner;
}

static side_key whole_edge(const keying *k, uint32_t corner) {
    uint32_t edge = edge_of(k, corner);
    return (side_key){vertex_node(k, corner), edge,
                      (k->m->vertex[edge] != k->m->vertex[corner] ? BURNISH_SIDE_REVERSED : 0) |
                          (is_split(k, corner) ? LINK_SPLIT : 0)};
}

static side_key half_edge(const keying *k, uint32_t corner, bool second) {
    side_key key = whole_edge(k, corner);
    if (second)
        key.node = NODE_EDGE * k->span + key.side;
    if (second != ((key.flags & BURNISH_SIDE_REVERSED) != 0))
        key.side += SIDE_SECOND_HALF * k->span;
    return key;
}

static side_key corner_quad_side(const keying *k, uint32_t corner, uint32_t side) {
    uint32_t previous = mesh_previous(k->m, corner), spokes = SIDE_SPOKE * k->span;
    if (side == 1)
        return (side_key){NODE_EDGE * k->span + edge_of(k, corner), spokes + corner, 0};
    if (side == 2)
        return (side_key){face_node(k, corner), spokes + previous, BURNISH_SIDE_REVERSED};
    return side == 0 ? half_edge(k, corner, false) : half_edge(k, previous, true);
}

static side_key key_of(const keying *k, uint32_t origin, uint32_t side) {
    uint32_t corner = origin_corner(origin), part = origin_part(origin);
    if (part == PART_FACE)
        return whole_edge(k, corner + side);
    if (part == PART_CORNER_QUAD)
        return corner_quad_side(k, corner, side);
    if (side == 0)
        return part == PART_FAN ? whole_edge(k, corner) : corner_quad_side(k, corner, part);

    /* The two sides of a triangle that run to its apex and back. */
    uint32_t next = mesh_next(k->m, corner), spokes = SIDE_SPOKE * k->span;
    if (part == PART_FAN)
        return side == 1 ? (side_key){vertex_node(k, next), spokes + next, 0}
                         : (side_key){face_node(k, corner), spokes + corner, BURNISH_SIDE_REVERSED};
    if (side == 1)
        return (side_key){corner_quad_side(k, corner, (part + 1) % 4).node,
                          (SIDE_DIAGONAL + (part + 1) % 4) * k->span + corner, 0};
    return (side_key){NODE_APEX * k->span + corner, (SIDE_DIAGONAL + part) * k->span + corner,
                      BURNISH_SIDE_REVERSED};
}

static uint32_t take(numbering *numbers, uint32_t points) {
    uint32_t first = (uint32_t)numbers->next & BURNISH_INDEX_MASK;
    numbers->next += (uint64_t)points * numbers->step;
    return first;
}

static uint32_t share(numbering *numbers, uint32_t *known, uint32_t points) {
    if (*known != BURNISH_NONE)
        return *known;
    *known = take(numbers, points);
    return *known | LINK_OWNED;
}

bool burnish__link_patches(const burnish_surface *surface, numbering *numbers, patch_links *links,
                           uint32_t *interiors, pool *scratch) {
    const layer *l = &surface->layer;
    mesh connected, *m = &connected;
    if (!find_adjacency(surface, !numbers->weld, m, scratch))
        return false;
    keying k = {surface, m, numbers->weld,
                m->corner_count > m->vertex_count ? m->corner_count : m->vertex_count};
    bool all = surface->method->per_corner;
    uint32_t *nodes = NEW_NONE(scratch, (size_t)k.span * (all ? NODE_CLASSES : NODE_EDGE));
    uint32_t *sides = NEW_NONE(scratch, (size_t)k.span * (all ? SIDE_CLASSES : SIDE_SECOND_HALF));
    if (scratch->failed)
        return false;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0, patch = b->first_patch; i < b->patch_count; i++, patch++) {
            const uint16_t each = (uint16_t)numbers->segments;
            patch_grid grid = numbers->grids ? numbers->grids[patch]
                              : interiors    ? even_grid(b->kind, each)
                                             : (patch_grid){.segments = {each, each, each, each}};
            for (uint32_t side = 0; side < b->corners; side++) {
                side_key key = key_of(&k, batch_record(l, b, i)[RECORD_ORIGIN], side);
                links[patch][side][0] = share(numbers, &nodes[key.node], 1);
                links[patch][side][1] =
                    share(numbers, &sides[key.side], grid.segments[side] - 1u) | key.flags;
            }
            if (interiors)
                interiors[patch] =
                    take(numbers, inner_points(numbers->grids ? 4 : b->corners, grid));
        }
    burnish__pool_give(scratch, nodes);
    burnish__pool_give(scratch, sides);
    burnish__mesh_free(m, scratch);
    return true;
}
