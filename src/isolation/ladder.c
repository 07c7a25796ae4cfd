#include "isolation/ladder.h"

_Static_assert(BURNISH_MAX_DEPTH == BURNISH_MAX_ISOLATION, "shaders must reach every leaf");

const char *burnish__isolation_option(const burnish_surface_desc *desc) {
    return desc->isolate          ? "isolate"
           : desc->semi_sharp     ? "semi_sharp"
           : desc->keep_valence_2 ? "keep_valence_2"
                                  : NULL;
}

static bool looks_rounded(float sharpness) {
    return sharpness > 0 && sharpness < DRAWN_AS_SHARP;
}

/* Whether the cage has anything that Fan and Peters' construction cannot take as it is. */
static bool needs_local_step(const burnish_surface_desc *desc, const mesh *m) {
    for (uint32_t c = 0; c < m->corner_count; c++)
        if ((!desc->refine && mesh_sides(m, m->face[c]) != 4) ||
            (m->rounded[m->vertex[c]] && m->twin[c] != BURNISH_NONE) ||
            (desc->semi_sharp &&
             (looks_rounded(m->sharpness[c]) || looks_rounded(m->vertex_sharpness[m->vertex[c]]))))
            return true;
    return false;
}

local burnish__isolation_for(const burnish_surface_desc *desc, const mesh *cage) {
    bool needed = burnish__isolation_option(desc) && !desc->isolate && needs_local_step(desc, cage);
    return (local){.isolate = needed ? 1 : desc->isolate, .semi_sharp = desc->semi_sharp};
}

bool burnish__isolation_classify(layer *l, pool *memory, pool *scratch) {
    mesh *m = &l->m;
    burnish__mesh_round_sharpness(m, l->local.semi_sharp ? DRAWN_AS_SHARP : 1, l->local.semi_sharp);
    /* Without semi-sharp creases the surface must be that of whole steps, so all caps are as deep.
     */
    bool soft = false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        soft |= is_semi_sharp(m->sharpness[c]);
    l->local.caps = (cap_depths){
        l->local.isolate, l->local.isolate + (soft && l->local.isolate < BURNISH_MAX_ISOLATION)};
    uint8_t *classes = l->local.classes =
        burnish__pool_take_filled(scratch, m->face_count, 1, FACE_REGULAR);
    if (!classes || !burnish__mesh_find_sectors(m, memory, scratch, ALWAYS_SHARP) ||
        !burnish__classify_faces(m, 0, l->local.caps, classes, scratch))
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        l->kinds[c] = classes[m->face[c]] == FACE_REGULAR ? BURNISH_BICUBIC : BURNISH_REFINED;
    return true;
}

/* The level that is being turned into leaves. */
typedef struct grower {
    local *ladder;
    setup *s;
    mesh m;
    uint8_t *classes;
    uint32_t *slots;      /* for each face, its place in `forks` */
    uint64_t first_point; /* of this level, in a pose */
    uint32_t point_count; /* of this level */
    uint32_t spline_count;
    LIST(uint32_t) forks, leaves; /* branches count from the start of the list that they lead to */
} grower;

static uint32_t *add_leaf(grower *g, uint32_t face, uint32_t tag, size_t words) {
    if (!RESERVE(g->s->scratch, g->leaves, words))
        return NULL;
    g->forks.at[g->slots[face]] = tag | (uint32_t)g->leaves.count;
    g->leaves.count += words;
    return g->leaves.at + g->leaves.count - words;
}

static uint32_t packed_sharpness(float sharpness) {
    assert(sharpness < DRAWN_AS_SHARP || sharpness >= ALWAYS_SHARP);
    return sharpness >= ALWAYS_SHARP ? BURNISH_SHARPNESS_INFINITE
                                     : (uint32_t)(sharpness * BURNISH_SHARPNESS_UNIT + 0.5f);
}

/* Each corner gives four of the 4 x 4 vertices: its own, the two behind it along its sides, and the
 * diagonal one. Those beyond a sharp side have no weight, and repeat its own. */
static void list_b_spline(const mesh *m, uint32_t face, uint32_t first_point, uint32_t *words) {
    assert(mesh_sides(m, face) == 4);
    uint32_t first = m->face_start[face];
    for (int k = 0; k < 4; k++) {
        uint32_t c = first + (uint32_t)k, own = m->vertex[c], back = mesh_previous(m, c);
        uint32_t beyond_side = own, beyond_back = own, diagonal = own;
        if (m->sharpness[back] < ALWAYS_SHARP)
            beyond_back = m->vertex[mesh_previous(m, m->twin[back])];
        if (m->sharpness[c] < ALWAYS_SHARP) {
            uint32_t leaving = mesh_next(m, m->twin[c]);
            beyond_side = mesh_target(m, leaving);
            if (m->sharpness[back] < ALWAYS_SHARP)
                diagonal = m->vertex[mesh_previous(m, m->twin[leaving])];
        }
        corner_axes f = axes_at(4, k);
        words[f.origin] = first_point + diagonal;
        words[f.origin + f.along] = first_point + beyond_side;
        words[f.origin + f.across] = first_point + beyond_back;
        words[f.origin + f.along + f.across] = first_point + own;
    }
    const float *sides = &m->sharpness[first];
    words[BURNISH_PIECE_SHARPNESS] = packed_sharpness(sides[3]) | packed_sharpness(sides[1]) << 16;
    words[BURNISH_PIECE_SHARPNESS + 1] = packed_sharpness(sides[0]) | packed_sharpness(sides[2])
                                                                          << 16;
}

static bool add_b_splines(grower *g) {
    for (uint32_t f = 0; f < g->m.face_count; f++) {
        if (g->classes[f] != FACE_REGULAR && g->classes[f] != FACE_CREASED)
            continue;
        uint32_t *words = add_leaf(g, f, BURNISH_BRANCH_B_SPLINE, BURNISH_PIECE_SHARPNESS + 2);
        if (!words)
            return false;
        list_b_spline(&g->m, f, (uint32_t)g->first_point, words);
    }
    return true;
}

static bool add_bezier(grower *g, uint32_t face, const uint32_t *group) {
    uint32_t *words = add_leaf(g, face, BURNISH_BRANCH_BEZIER, 16),
             first = (uint32_t)g->first_point;
    for (int k = 0; words && k < 4; k++, group += BURNISH_BICUBIC_GROUP) {
        corner_axes f = axes_at(4, k);
        words[f.origin] = first + group[BURNISH_GROUP_CORNER];
        words[f.origin + f.along] = first + group[BURNISH_GROUP_ALONG];
        words[f.origin + f.across] = first + group[BURNISH_GROUP_BACK];
        words[f.origin + f.along + f.across] = first + group[BURNISH_GROUP_INNER];
    }
    return words != NULL;
}

/* Gives each cap of a kind a body, from `word` on, and returns the next word. */
static uint32_t place_caps(const mesh *m, const uint8_t *kinds, uint32_t kind, uint32_t word,
                           uint32_t *body_of) {
    for (uint32_t c = 0; c < m->corner_count; c += 4)
        if (kinds[c] == kind) {
            body_of[c] = body_of[c + 1] = body_of[c + 2] = body_of[c + 3] = word;
            word += body_words(kind);
        }
    return word;
}

/* The caps are Fan and Peters' patches of this level's mesh, which has only quads. */
static bool add_caps(grower *g, ladder_level *made) {
    const mesh *m = &g->m;
    setup *s = g->s;
    if (!memchr(g->classes, FACE_CAP, m->face_count))
        return true;
    uint8_t *kinds = NEW(s->scratch, uint8_t, m->corner_count);
    uint32_t *body_of = NEW(s->scratch, uint32_t, m->corner_count);
    if (s->scratch->failed)
        return false;
    if (!burnish__bi3.classify(m, &s->shape, kinds, s->scratch))
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++)
        kinds[c] = g->classes[c / 4] == FACE_CAP ? kinds[c] : BURNISH_REFINED;
    uint32_t spline_words = place_caps(m, kinds, BURNISH_SPLINE, 0, body_of);
    s->table =
        NEW(s->memory, uint32_t, place_caps(m, kinds, BURNISH_BICUBIC, spline_words, body_of));
    s->m = m;
    s->kinds = kinds;
    s->body_of = body_of;
    s->shape.no_rings = true;
    s->program = (program){.point_count = m->vertex_count};
    bool ok = s->table && burnish__bi3.plan(s);
    made->caps = s->program;
    made->cap_bodies = s->table;
    made->spline_count = spline_words / body_words(BURNISH_SPLINE);
    g->point_count = s->program.point_count;
    for (uint32_t c = 0; ok && c < m->corner_count; c += 4)
        if (kinds[c] == BURNISH_SPLINE)
            g->forks.at[g->slots[c / 4]] = BURNISH_BRANCH_SPLINE | CAP_POINTS * g->spline_count++;
        else if (kinds[c] == BURNISH_BICUBIC)
            ok = add_bezier(g, c / 4, &s->table[body_of[c]]);
    burnish__pool_give(s->scratch, kinds);
    burnish__pool_give(s->scratch, body_of);
    return ok;
}

static bool add_slots(grower *g, uint32_t count, uint32_t *first) {
    *first = (uint32_t)g->forks.count;
    g->forks.count += RESERVE(g->s->scratch, g->forks, count) ? count : 0;
    return g->forks.count > *first;
}

/* Gives each split face a fork, and its children their places in that. An n-gon has its already. */
static bool add_forks(grower *g, const bool *selected, uint8_t *classes, uint32_t *slots) {
    const mesh *m = &g->m;
    for (uint32_t f = 0, child = 0; f < m->face_count; f++) {
        bool split = g->classes[f] == FACE_SPLIT;
        uint32_t slot = split ? g->slots[f] : 0;
        if (split && mesh_sides(m, f) == 4) {
            if (!add_slots(g, 4, &slot))
                return false;
            g->forks.at[g->slots[f]] = BURNISH_BRANCH_FORK | slot;
        }
        for (uint32_t c = m->face_start[f]; c < m->face_start[f + 1]; c++)
            if (selected[m->vertex[c]]) {
                classes[child] = split ? FACE_SPLIT : FACE_SUPPORT;
                slots[child++] = slot++;
            }
    }
    return true;
}

/* The next level has a quad at each corner of each vertex of a split face. So the children of those
 * faces have all their neighbours. */
static bool go_down(grower *g) {
    pool *scratch = g->s->scratch;
    bool *selected = NEW_ZEROED(scratch, bool, g->m.vertex_count);
    if (!selected)
        return false;
    for (uint32_t c = 0; c < g->m.corner_count; c++)
        selected[g->m.vertex[c]] |= g->classes[g->m.face[c]] == FACE_SPLIT;
    size_t quads = 0;
    for (uint32_t c = 0; c < g->m.corner_count; c++)
        quads += selected[g->m.vertex[c]];
    if (4 * quads > BURNISH_MAX_CORNERS ||
        g->first_point + (uint64_t)CAP_POINTS * g->spline_count > MAX_POINTS ||
        g->forks.count + g->leaves.count > BURNISH_INDEX_MASK) {
        g->s->too_large = true;
        return false;
    }

    assert(g->ladder->depth < BURNISH_MAX_ISOLATION);
    ladder_level *made = &g->ladder->levels[g->ladder->depth++];
    uint8_t *classes = NEW(scratch, uint8_t, quads);
    uint32_t *slots = NEW(scratch, uint32_t, quads);
    mesh child;
    made->step.first = g->point_count;
    if (scratch->failed || !add_forks(g, selected, classes, slots) ||
        !burnish__refine(&g->m, selected, &child, scratch, &made->step, g->s->memory, scratch))
        return false;
    burnish__pool_give(scratch, selected);
    if (g->ladder->depth > 1) {
        burnish__mesh_free(&g->m, scratch);
        burnish__pool_give(scratch, g->classes);
        burnish__pool_give(scratch, g->slots);
    }
    g->m = child;
    g->classes = classes;
    g->slots = slots;
    g->first_point += g->point_count;
    g->point_count = child.vertex_count;
    return burnish__mesh_find_sectors(&g->m, scratch, scratch, ALWAYS_SHARP) &&
           burnish__classify_faces(&g->m, g->ladder->depth, g->ladder->caps, classes, scratch) &&
           add_b_splines(g) && add_caps(g, made);
}

/* A quad has one slot, for its root. An n-gon has one for each child, and one more that repeats the
 * first. So any two in a row are the lower half of a fork, which is the root of a fan's triangle.
 */
static bool add_roots(grower *g, const layer *l) {
    for (uint32_t f = 0; f < l->m.face_count; f++) {
        uint32_t sides = mesh_sides(&l->m, f);
        if (l->kinds[l->m.face_start[f]] != BURNISH_REFINED)
            g->classes[f] = FACE_SUPPORT;
        else if (!add_slots(g, sides == 4 ? 1 : sides + 1, &g->slots[f]))
            return false;
    }
    return true;
}

static bool store_trees(grower *g, layer *l, uint32_t *roots) {
    uint64_t read_points = g->first_point + g->point_count;
    uint64_t points = read_points + (uint64_t)CAP_POINTS * g->spline_count;
    size_t words = g->forks.count + g->leaves.count;
    l->too_large = points > MAX_POINTS || l->word_count + words > BURNISH_INDEX_MASK;
    if (l->too_large || !(l->local.first_word = burnish__layer_append(l, words, g->s->memory)))
        return false;
    l->program.read_points = (uint32_t)read_points;
    l->program.point_count = (uint32_t)points;
    l->local.fork_words = g->forks.count;
    uint32_t forks = (uint32_t)l->local.first_word, leaves = forks + (uint32_t)g->forks.count;
    for (uint32_t f = 0; f < l->m.face_count; f++) {
        uint32_t sides = mesh_sides(&l->m, f);
        if (sides != 4) {
            assert(g->forks.at); /* such a face always takes a step */
            g->forks.at[roots[f] + sides] = g->forks.at[roots[f]];
        }
        roots[f] += forks;
    }
    for (size_t i = 0; i < g->forks.count; i++) {
        uint32_t branch = g->forks.at[i];
        bool fork = is_fork(branch);
        l->table[forks + i] = moved_branch(branch, fork ? forks : leaves, l->program.read_points);
    }
    if (g->leaves.count)
        memcpy(&l->table[leaves], g->leaves.at, g->leaves.count * sizeof *l->table);
    return true;
}

bool burnish__isolation_plan(layer *l, setup *s) {
    uint32_t *roots = NEW_ZEROED(s->scratch, uint32_t, l->m.face_count);
    grower g = {.ladder = &l->local,
                .s = s,
                .m = l->m,
                .classes = l->local.classes,
                .slots = roots,
                .point_count = l->program.point_count};
    if (!roots || !add_roots(&g, l) || !add_b_splines(&g))
        return false;
    while (memchr(g.classes, FACE_SPLIT, g.m.face_count))
        if (!go_down(&g))
            return false;
    if (!store_trees(&g, l, roots) || !burnish__write_refined_records(l, roots, s->scratch))
        return false;
    /* From here on, only what is sharp on the surface itself matters. */
    burnish__mesh_round_sharpness(&l->m, ALWAYS_SHARP, false);
    return true;
}

bool burnish__isolation_store_uvs(layer *l, const layer *uvs, const vec *points, pool *memory) {
    size_t words = uvs->word_count - uvs->local.first_word, pairs = uvs->program.point_count;
    size_t first = burnish__layer_append(l, words + 2 * pairs, memory);
    if (!first)
        return false;
    uint32_t moved_by = (uint32_t)(first - uvs->local.first_word);
    const uint32_t *from = &uvs->table[uvs->local.first_word];
    for (size_t i = 0; i < words; i++)
        l->table[first + i] =
            i < uvs->local.fork_words ? moved_branch(from[i], moved_by, 0) : from[i];
    for (size_t i = 0; i < pairs; i++)
        memcpy(&l->table[first + words + 2 * i], &points[i], sizeof(float[2]));
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; b->kind == BURNISH_REFINED && i < b->patch_count; i++) {
            uint32_t *own = &l->table[batch_record(l, b, i)[BURNISH_RECORD_UVS]];
            own[0] = moved_branch(
                batch_record(uvs, b, i)[BURNISH_RECORD_BODY + BURNISH_REFINED_ROOT], moved_by, 0);
            own[1] = (uint32_t)(first + words);
        }
    return true;
}
