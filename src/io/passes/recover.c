/* Makes polygons of triangles. caps.c and quads.c choose the edges that go, and never one at a
 * crease, a seam of UVs or colours, or between two parts. */
#include "io/passes/passes.h"

static bool same_attribute(const burnish_model *m, attribute_kind kind, uint32_t a, uint32_t b) {
    const index_list *indices = &m->faces.attributes[kind];
    size_t width = attribute_width(kind);
    if (!indices->count || indices->at[a] == indices->at[b])
        return true;
    for (size_t i = 0; i < width; i++)
        if (m->values[kind].at[width * indices->at[a] + i] !=
            m->values[kind].at[width * indices->at[b] + i])
            return false;
    return true;
}

static bool look_alike(const burnish_model *m, uint32_t a, uint32_t b) {
    return same_attribute(m, UVS, a, b) && same_attribute(m, COLORS, a, b);
}

/* Whether the face across a corner's side has this vertex as its third. */
static bool leads_to(const adjacency *a, uint32_t c, uint32_t vertex) {
    return a->mates[c] != BURNISH_NONE &&
           vertex_of(a, next_corner(a, next_corner(a, a->mates[c]))) == vertex;
}

/* Nor in a tetrahedron, which would be left with no volume. */
static bool can_join(const adjacency *a, uint32_t c) {
    const faces *all = &a->model->faces;
    uint32_t mate = a->mates[c], f = a->face_of[c], g = a->face_of[mate];
    uint32_t next = next_corner(a, c), mates_next = next_corner(a, mate);
    uint32_t far = vertex_of(a, next_corner(a, mates_next));
    if (leads_to(a, next, far) && leads_to(a, next_corner(a, next), far))
        return false;
    return f != g && all->sizes.at[f] == 3 && all->sizes.at[g] == 3 &&
           (!all->flags.count || all->flags.at[f] == all->flags.at[g]) &&
           vertex_of(a, c) != vertex_of(a, mate) &&
           vertex_of(a, next_corner(a, next)) != vertex_of(a, next_corner(a, mates_next)) &&
           look_alike(a->model, c, mates_next) && look_alike(a->model, mate, next) &&
           !is_listed(a, &a->creases, c);
}

static void find_joinable(recovery *r) {
    const adjacency *a = &r->edges;
    const burnish_model *m = a->model;
    for (size_t i = 0; i < m->parts.count; i++) {
        uint32_t begin = a->start_of[m->parts.at[i].first_face];
        uint32_t end = a->start_of[part_end(m, i)];
        for (uint32_t c = begin; c < end; c++)
            if (a->mates[c] > c && a->mates[c] < end && can_join(a, c))
                r->joinable[c] = r->joinable[a->mates[c]] = true;
    }
}

/* The first corner, round the vertex from this one, whose edge stays. */
static uint32_t surviving_corner(const recovery *r, uint32_t c) {
    while (r->dissolved[c])
        c = next_corner(&r->edges, r->edges.mates[c]);
    return c;
}

static void move_item(index_list *list, uint32_t from, uint32_t to) {
    if (list->count)
        list->at[to] = list->at[from];
}

/* Lists the old corners that make up the new faces. A polygon takes its first triangle's place. */
static size_t merge_faces(const recovery *r, uint32_t *kept) {
    burnish_model *m = r->edges.model;
    index_list *by_face[] = {&m->faces.labels, &m->faces.flags, &m->faces.smoothing,
                             &m->faces.objects};
    size_t corners = 0;
    uint32_t made = 0;
    for (uint32_t f = 0, part = 0; f <= m->faces.sizes.count; f++) {
        if (part < m->parts.count && m->parts.at[part].first_face == f)
            m->parts.at[part++].first_face = made;
        if (f == m->faces.sizes.count || r->leader[f] < f)
            continue;
        size_t begin = corners;
        uint32_t first = surviving_corner(r, r->edges.start_of[f]), c = first;
        do
            kept[corners++] = c;
        while ((c = surviving_corner(r, next_corner(&r->edges, c))) != first);
        for (size_t i = 0; i < COUNT_OF(by_face); i++)
            move_item(by_face[i], f, made);
        m->faces.sizes.at[made++] = (uint32_t)(corners - begin);
    }
    m->faces.sizes.count = made;
    for (size_t i = 0; i < COUNT_OF(by_face); i++)
        by_face[i]->count = by_face[i]->count ? made : 0;
    return corners;
}

static void keep_corners(index_list *list, const uint32_t *kept, size_t corners, uint32_t *work) {
    if (!list->count)
        return;
    for (size_t c = 0; c < corners; c++)
        work[c] = list->at[kept[c]];
    memcpy(list->at, work, corners * sizeof *work);
    list->count = corners;
}

static void warn_of_caps(const recovery *r) {
    burnish_model *m = r->edges.model;
    uint32_t count = 0, example = 0;
    for (size_t f = m->faces.sizes.count; f-- > 0;)
        if (r->maybe_cap[f] && r->leader[f] == BURNISH_NONE) {
            count++;
            example = m->faces.labels.at[f];
        }
    if (count)
        burnish__warn(m,
                      "%s: %u triangles, such as face %u, may be what an exporter left of flat "
                      "polygons, which smooth differently; FBX and OBJ keep polygons whole",
                      m->path, count, example);
}

bool burnish__recover_polygons(burnish_model *model, pool *scratch) {
    size_t face_count = model->faces.sizes.count, corners = model->faces.vertices.count;
    recovery r = {.joinable = NEW_ZEROED(scratch, bool, corners),
                  .dissolved = NEW_ZEROED(scratch, bool, corners),
                  .leader = NEW_NONE(scratch, face_count),
                  .maybe_cap = NEW_ZEROED(scratch, bool, face_count),
                  .in_quad = NEW_ZEROED(scratch, bool, face_count)};
    uint32_t *kept = NEW(scratch, uint32_t, corners);
    if (!burnish__find_adjacency(&r.edges, model, scratch))
        return false;
    find_joinable(&r);
    if (!burnish__join_quads(&r, scratch))
        return false;
    memset(r.dissolved, 0, corners * sizeof *r.dissolved);
    memset(r.leader, 0xff, face_count * sizeof *r.leader);
    if (!burnish__join_caps(&r, scratch) || !burnish__join_quads(&r, scratch))
        return false;
    warn_of_caps(&r);
    corners = merge_faces(&r, kept);
    keep_corners(&model->faces.vertices, kept, corners, r.edges.face_of);
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        keep_corners(&model->faces.attributes[kind], kept, corners, r.edges.face_of);
    return true;
}
