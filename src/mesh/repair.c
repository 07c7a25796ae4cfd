/* Repairs topology as people model it. A clean cage is connected once; any other has its duplicate
 * faces dropped, its winding made consistent and its valence-2 vertices dissolved. What stays
 * non-manifold has no twin, and so is sharp. */
#include "base/keys.h"
#include "mesh/cage.h"

#include <math.h>

/* Dissolving a vertex can expose another. Any left after this many rounds are pinned. */
enum { DISSOLVE_ROUNDS = 8 };

typedef struct repair {
    const burnish_surface_desc *desc;
    const burnish_cage *cage;
    findings *found;
    pool *scratch;
    mesh *m;
    origins *from;
    uint32_t *mates;
    uint32_t *marks; /* for each vertex */
    key_set creases;
    float *crease_sharpness;
    bool *creased, *crease_used; /* for each vertex, and for each distinct crease */
} repair;

static void clear_marks(repair *r) {
    memset(r->marks, 0, r->m->vertex_count * sizeof *r->marks);
}

/* Drops repeats (a a) and spikes (a b a) from the corners [start, end). Returns the new end. */
static uint32_t tidy_face(repair *r, uint32_t start, uint32_t end) {
    uint32_t *vertex = r->m->vertex + start, *corner = r->from->corner + start;
    uint32_t n = 0, skip = 0;
    for (uint32_t i = 0; i < end - start; i++) {
        if (n >= 2 && vertex[i] == vertex[n - 2]) {
            n--;
        } else if (!n || vertex[i] != vertex[n - 1]) {
            vertex[n] = vertex[i];
            corner[n++] = corner[i];
        }
    }
    while (n - skip >= 3) { /* the same where the face closes */
        if (vertex[n - 1] == vertex[skip] || vertex[n - 2] == vertex[skip])
            n--;
        else if (vertex[n - 1] == vertex[skip + 1])
            skip++;
        else
            break;
    }
    memmove(vertex, vertex + skip, (n - skip) * sizeof *vertex);
    memmove(corner, corner + skip, (n - skip) * sizeof *corner);
    return start + n - skip;
}

/* Makes [face_start[face_count], end) the next face, if it has three corners. */
static bool close_face(repair *r, uint32_t end, uint32_t origin) {
    mesh *m = r->m;
    if (end - m->face_start[m->face_count] < 3)
        return false;
    r->from->face[m->face_count] = origin;
    m->face_start[++m->face_count] = m->corner_count = end;
    return true;
}

static void copy_faces(repair *r) {
    const burnish_cage *cage = r->cage;
    mesh *m = r->m;
    m->face_count = m->corner_count = m->face_start[0] = 0;
    for (uint32_t f = 0, c = 0; f < cage->face_count; f++) {
        uint32_t end = m->corner_count;
        bool repeats = false;
        for (uint32_t last = c + cage_sides(cage, f); c < last; c++, end++) {
            uint32_t v = m->vertex[end] = cage->indices[c];
            r->from->corner[end] = c;
            repeats |= r->marks[v] == f + 1;
            r->marks[v] = f + 1;
        }
        if (!close_face(r, repeats ? tidy_face(r, m->corner_count, end) : end, f))
            burnish__found_at_face(r->found, FOUND_DEGENERATE_FACE, f);
        else if (repeats)
            burnish__found_at_face(r->found, FOUND_REPEATED_INDEX, f);
    }
    for (uint32_t v = 0; v < m->vertex_count; v++)
        if (!r->marks[v])
            burnish__found_at_vertex(r->found, FOUND_UNUSED_VERTEX, v);
}

/* Closes the gaps left by corners whose vertex is BURNISH_NONE. */
static void compact(repair *r) {
    mesh *m = r->m;
    uint32_t faces = m->face_count, c = 0;
    m->face_count = m->corner_count = 0;
    for (uint32_t f = 0; f < faces; f++) {
        uint32_t end = m->corner_count;
        for (uint32_t last = m->face_start[f + 1]; c < last; c++)
            if (m->vertex[c] != BURNISH_NONE) {
                m->vertex[end] = m->vertex[c];
                r->from->corner[end++] = r->from->corner[c];
            }
        close_face(r, tidy_face(r, m->corner_count, end), r->from->face[f]);
    }
}

static bool read_tags(repair *r) {
    const burnish_cage *cage = r->cage;
    r->crease_sharpness = NEW(r->scratch, float, cage->crease_count);
    r->crease_used = NEW_ZEROED(r->scratch, bool, cage->crease_count);
    r->creased = NEW_ZEROED(r->scratch, bool, cage->vertex_count);
    if (!burnish__keys_init(&r->creases, r->scratch, cage->crease_count, 2))
        return false;
    for (uint32_t i = 0; i < cage->crease_count; i++) {
        uint32_t a = cage->creases[i].vertices[0], b = cage->creases[i].vertices[1];
        r->crease_sharpness[burnish__keys_add(&r->creases, EDGE_KEY(a, b))] =
            fminf(fmaxf(cage->creases[i].sharpness, 0), ALWAYS_SHARP);
        r->creased[a] = r->creased[b] = true;
    }
    for (uint32_t i = 0; i < cage->corner_count; i++)
        r->m->vertex_sharpness[cage->corners[i].vertex] =
            fminf(fmaxf(cage->corners[i].sharpness, 0), ALWAYS_SHARP);
    return true;
}

/* Every edge of a flat face is sharp, and every vertex pinned. */
static void flatten(repair *r) {
    mesh *m = r->m;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (!(flags_of_face(r->desc, r->from->face[m->face[c]]) & BURNISH_FACE_FLAT))
            continue;
        m->vertex_sharpness[m->vertex[c]] = ALWAYS_SHARP;
        if (m->twin[c] != BURNISH_NONE)
            m->sharpness[c] = m->sharpness[m->twin[c]] = ALWAYS_SHARP;
    }
}

static bool connect(repair *r) {
    mesh *m = r->m;
    memset(m->sharpness, 0, m->corner_count * sizeof *m->sharpness);
    if (!burnish__mesh_connect(m, r->scratch, r->mates))
        return false;
    for (uint32_t c = 0; r->creases.count && c < m->corner_count; c++) {
        uint32_t a = m->vertex[c];
        if (!r->creased[a])
            continue;
        uint32_t b = mesh_target(m, c);
        uint32_t crease =
            r->creased[b] ? burnish__keys_find(&r->creases, EDGE_KEY(a, b)) : BURNISH_NONE;
        if (crease != BURNISH_NONE) {
            m->sharpness[c] = fmaxf(m->sharpness[c], r->crease_sharpness[crease]);
            r->crease_used[crease] = true;
        }
    }
    if (r->desc->all_faces || r->desc->face_flags)
        flatten(r);
    return true;
}

static bool has_valence_2(const mesh *m, uint32_t c) {
    uint32_t twin = m->twin[c];
    return twin != BURNISH_NONE && m->twin[mesh_previous(m, c)] == mesh_next(m, twin);
}

static bool needs_repair(const mesh *m) {
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (m->twin[c] == BURNISH_NONE ? m->edge[c] != c : has_valence_2(m, c))
            return true;
    return false;
}

/* Two faces are the same if they have the same edges, which a sum of 64-bit hashes tells. */
static bool drop_duplicates(repair *r) {
    mesh *m = r->m;
    key_set seen;
    if (!burnish__keys_init(&seen, r->scratch, m->face_count, 4))
        return false;
    for (uint32_t f = 0; f < m->face_count; f++) {
        uint64_t sum = 0;
        uint32_t lowest = BURNISH_NONE, known = seen.count;
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++) {
            sum += hash_step(hash_step(1, m->edge[c]), 0);
            lowest = m->edge[c] < lowest ? m->edge[c] : lowest;
        }
        const uint32_t key[4] = {mesh_sides(m, f), lowest, (uint32_t)sum, (uint32_t)(sum >> 32)};
        if (burnish__keys_add(&seen, key) < known) {
            burnish__found_at_face(r->found, FOUND_DUPLICATE_FACE, r->from->face[f]);
            memset(&m->vertex[m->face_start[f]], 0xff, mesh_sides(m, f) * sizeof *m->vertex);
        }
    }
    burnish__keys_free(&seen, r->scratch);
    compact(r);
    return connect(r);
}

static void reverse(uint32_t *items, uint32_t count) {
    for (uint32_t i = 0, j = count - 1; i < j; i++, j--) {
        uint32_t item = items[i];
        items[i] = items[j];
        items[j] = item;
    }
}

/* Spreads a winding across edges of two faces. In each part the more common winding wins. */
static bool orient(repair *r) {
    mesh *m = r->m;
    uint32_t *queue = NEW(r->scratch, uint32_t, m->face_count);
    int *winding = NEW_ZEROED(r->scratch, int, m->face_count);
    if (r->scratch->failed)
        return false;
    for (uint32_t seed = 0; seed < m->face_count; seed++) {
        if (winding[seed])
            continue;
        uint32_t count = 1;
        int balance = 0;
        queue[0] = seed;
        winding[seed] = 1;
        for (uint32_t i = 0; i < count; i++) {
            uint32_t f = queue[i];
            balance += winding[f];
            for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++) {
                uint32_t mate = r->mates[c];
                if (mate == BURNISH_NONE || winding[m->face[mate]])
                    continue;
                winding[m->face[mate]] = m->twin[c] == mate ? winding[f] : -winding[f];
                queue[count++] = m->face[mate];
            }
        }
        for (uint32_t i = 0; i < count; i++) {
            uint32_t f = queue[i], second = m->face_start[f] + 1;
            if ((winding[f] < 0) == (balance < 0))
                continue;
            burnish__found_at_face(r->found, FOUND_FLIPPED_FACE, r->from->face[f]);
            reverse(&m->vertex[second], mesh_sides(m, f) - 1);
            reverse(&r->from->corner[second], mesh_sides(m, f) - 1);
        }
    }
    return connect(r);
}

/* Drops smooth interior vertices of valence 2 from their two faces. Returns whether any were. */
static bool dissolve(repair *r) {
    mesh *m = r->m;
    bool any = false;
    clear_marks(r);
    for (uint32_t c = 0; c < m->corner_count; c++)
        r->marks[m->vertex[c]] += has_valence_2(m, c) && !mesh_is_sharp(m, c) ? 1 : 3;
    for (uint32_t v = 0; v < m->vertex_count; v++) {
        r->marks[v] = r->marks[v] == 2 && m->vertex_sharpness[v] < 1;
        if (r->marks[v])
            burnish__found_at_vertex(r->found, FOUND_VALENCE_2, v);
        any |= r->marks[v];
    }
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (r->marks[m->vertex[c]])
            m->vertex[c] = BURNISH_NONE;
    compact(r);
    return any;
}

/* Marks the vertices that would otherwise be pinned for having too few faces. */
static void round_vertices(repair *r) {
    mesh *m = r->m;
    clear_marks(r);
    for (uint32_t c = 0; c < m->corner_count; c++)
        r->marks[m->vertex[c]]++;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        uint32_t v = m->vertex[c], flags = flags_of_face(r->desc, r->from->face[m->face[c]]);
        m->rounded[v] = r->marks[v] == 1
                            ? (flags & (BURNISH_FACE_ROUND_CORNERS | BURNISH_FACE_NO_BOUNDARY)) != 0
                            : r->marks[v] == 2 && r->desc->keep_valence_2 && has_valence_2(m, c);
    }
}

/* The ends of each edge that has one face, and that no crease makes sharp. */
static bool find_boundary(repair *r) {
    const mesh *m = r->m;
    bool *shared = NEW_ZEROED(r->scratch, bool, m->corner_count);
    bool *ends = r->from->on_boundary = NEW_ZEROED(r->scratch, bool, m->vertex_count);
    if (r->scratch->failed)
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        shared[m->edge[c]] |= m->edge[c] != c;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (shared[m->edge[c]])
            continue;
        uint32_t a = m->vertex[c], b = mesh_target(m, c),
                 crease = burnish__keys_find(&r->creases, EDGE_KEY(a, b));
        if (crease == BURNISH_NONE || r->crease_sharpness[crease] < ALWAYS_SHARP)
            ends[a] = ends[b] = true;
    }
    return true;
}

/* Marks the ends of the edges that it reports. */
static void report_edges(repair *r) {
    const mesh *m = r->m;
    const float *p = r->cage->positions;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        uint32_t first = m->edge[c];
        if (first == c && p) {
            uint32_t a = m->vertex[c], b = mesh_target(m, c);
            const float *pa = &p[3 * (size_t)a], *pb = &p[3 * (size_t)b];
            if (pa[0] == pb[0] && pa[1] == pb[1] && pa[2] == pb[2])
                burnish__found_at_edge(r->found, FOUND_ZERO_LENGTH_EDGE, a, b);
        } else if (first != c && m->twin[c] == BURNISH_NONE && r->mates[first] != first) {
            uint32_t a = m->vertex[c], b = mesh_target(m, c);
            bool twisted = r->mates[c] != BURNISH_NONE;
            burnish__found_at_edge(r->found, twisted ? FOUND_TWISTED_EDGE : FOUND_NON_MANIFOLD_EDGE,
                                   a, b);
            r->mates[first] = first; /* reported */
            r->marks[a] = r->marks[b] = BURNISH_NONE;
        }
    }
    for (uint32_t i = 0; i < r->creases.count; i++)
        if (!r->crease_used[i])
            burnish__found_at_edge(r->found, FOUND_STRAY_CREASE, r->creases.words[2 * (size_t)i],
                                   r->creases.words[2 * (size_t)i + 1]);
}

/* A manifold vertex has one fan of faces, which creases may cut into sectors. This is true for one
 * sector of each fan: the one at its boundary, or the first to be asked about if it is closed. */
static bool starts_fan(const mesh *m, const sector *s, bool *visited) {
    uint32_t start = (uint32_t)(s - m->sectors), at = start;
    if (m->twin[m->ring[s->first]] == BURNISH_NONE)
        return true;
    if (visited[start])
        return false;
    do {
        visited[at] = true;
        uint32_t next = m->twin[sector_last_edge(m, &m->sectors[at])];
        if (next == BURNISH_NONE || (visited[m->sector_of[next]] && m->sector_of[next] != start))
            return false;
        at = m->sector_of[next];
    } while (at != start);
    return true;
}

static bool report_vertices(repair *r) {
    const mesh *m = r->m;
    bool *visited = NEW_ZEROED(r->scratch, bool, m->sector_count);
    if (!visited)
        return false;
    for (uint32_t i = 0; i < m->sector_count; i++) {
        const sector *s = &m->sectors[i];
        uint32_t v = m->vertex[m->ring[s->first]];
        if (s->kind == SECTOR_PINNED && r->marks[v] != BURNISH_NONE && starts_fan(m, s, visited) &&
            ++r->marks[v] == 2)
            burnish__found_at_vertex(r->found, FOUND_NON_MANIFOLD_VERTEX, v);
    }
    return true;
}

bool burnish__cage_repair(const burnish_surface_desc *desc, findings *found, uint32_t corner_count,
                          float sharp_from, pool *memory, pool *scratch, mesh *m, origins *from) {
    const burnish_cage *cage = found->cage;
    repair r = {
        .desc = desc, .cage = cage, .found = found, .scratch = scratch, .m = m, .from = from};
    from->face = NEW(memory, uint32_t, cage->face_count);
    from->corner = NEW(scratch, uint32_t, corner_count);
    r.mates = NEW(scratch, uint32_t, corner_count);
    r.marks = NEW_ZEROED(scratch, uint32_t, cage->vertex_count);
    if (!burnish__mesh_init(m, memory, cage->vertex_count, cage->face_count, corner_count) ||
        !read_tags(&r))
        return false;
    copy_faces(&r);
    if (!connect(&r))
        return false;
    const bool faulty = needs_repair(m), flagged = desc->all_faces || desc->face_flags;
    if (faulty) {
        if (!drop_duplicates(&r) || !orient(&r))
            return false;
        for (int round = 0; !desc->keep_valence_2 && round < DISSOLVE_ROUNDS && dissolve(&r);
             round++)
            if (!connect(&r) || !drop_duplicates(&r))
                return false;
    }
    if (flagged || (faulty && desc->keep_valence_2))
        round_vertices(&r);
    if (flagged && !find_boundary(&r))
        return false;
    clear_marks(&r);
    report_edges(&r);
    return burnish__mesh_find_sectors(m, memory, scratch, sharp_from) && report_vertices(&r);
}
