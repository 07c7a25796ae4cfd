#include "surface/layer.h"

#include <math.h>

static bool take_whole_steps(layer *l, bool fractional, pool *memory, pool *scratch) {
    l->m = l->cage;
    for (uint32_t i = 0; i < l->step_count; i++) {
        mesh parent = l->m;
        if (!fractional)
            burnish__mesh_round_sharpness(&parent, 1, false);
        l->steps[i].first = parent.vertex_count;
        if (!burnish__mesh_find_sectors(&parent, i ? scratch : memory, scratch, INFINITY) ||
            !burnish__refine(&parent, NULL, &l->m, i + 1 < l->step_count ? scratch : memory,
                             &l->steps[i], memory, scratch))
            return false;
        l->cage.sectors = i ? l->cage.sectors : parent.sectors;
        l->coarse_points += parent.vertex_count;
    }
    return true;
}

bool burnish__layer_classify(layer *l, const scheme *method, const shape *options, bool fractional,
                             pool *memory, pool *scratch) {
    if (!take_whole_steps(l, fractional, memory, scratch) ||
        !(l->kinds = NEW(memory, uint8_t, l->m.corner_count)))
        return false;
    if (l->local.isolate)
        return burnish__isolation_classify(l, memory, scratch);
    return (l->m.sectors ||
            burnish__mesh_find_sectors(&l->m, memory, scratch, method->sharp_from)) &&
           method->classify(&l->m, options, l->kinds, scratch);
}

/* A run of corners that share patches, and those patches. */
typedef struct patch_run {
    uint32_t sides; /* of their batch */
    uint32_t corners, patches, part;
} patch_run;

INLINE patch_run run_at(const layer *l, const scheme *method, uint32_t corner) {
    uint32_t kind = l->kinds[corner], sides = mesh_sides(&l->m, l->m.face[corner]);
    bool on_quad = domain_corners(kind, sides) == 4, polygon = kind_is(kind, BURNISH_POLYGON);
    if (method->per_corner)
        return on_quad ? (patch_run){4, 1, 1, PART_CORNER_QUAD} : (patch_run){3, 1, 4, 0};
    bool whole = on_quad || (sides == 3 && (polygon || kind_is(kind, BURNISH_NET)));
    return whole ? (patch_run){sides, sides, 1, PART_FACE}
                 : (patch_run){polygon ? sides : 3, 1, 1, PART_FAN};
}

/* A number for each batch that there could be. */
typedef uint32_t by_batch[KIND_COUNT][BURNISH_MAX_SIDES + 1];

void burnish__layer_count(layer *l, const scheme *method) {
    by_batch counts = {{0}};
    size_t hole_words = 0;
    for (uint32_t c = 0; c < l->m.corner_count;) {
        patch_run p = run_at(l, method, c);
        if (layer_is_hole(l, c))
            hole_words += (size_t)p.patches * record_words(l->kinds[c]);
        else
            counts[l->kinds[c]][p.sides] += p.patches;
        c += p.corners;
    }
    for (uint32_t key = 0; key < KIND_COUNT * COUNT_OF(counts[0]); key++) {
        uint32_t kind = key / COUNT_OF(counts[0]), sides = key % COUNT_OF(counts[0]);
        if (!counts[kind][sides])
            continue;
        assert(l->batch_count < MAX_BATCHES);
        burnish_batch *batch = &l->batches[l->batch_count++];
        *batch = (burnish_batch){.kind = kind,
                                 .sides = sides,
                                 .corners = domain_corners(kind, sides),
                                 .first_patch = l->patch_count,
                                 .patch_count = counts[kind][sides],
                                 .first_word = (uint32_t)l->record_words,
                                 .record_words = record_words(kind)};
        l->patch_count += batch->patch_count;
        l->record_words += (size_t)batch->patch_count * batch->record_words;
    }
    l->drawn_words = l->record_words;
    l->word_count = l->record_words += hole_words;
}

static void place_records(layer *l, const scheme *method) {
    by_batch nexts = {{0}};
    uint32_t next_hole = (uint32_t)l->drawn_words;
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++)
        nexts[batch->kind][batch->sides] = batch->first_word;
    for (uint32_t c = 0; c < l->m.corner_count;) {
        patch_run p = run_at(l, method, c);
        uint32_t *next = layer_is_hole(l, c) ? &next_hole : &nexts[l->kinds[c]][p.sides];
        for (uint32_t i = 0; i < p.corners; i++)
            l->body_of[c + i] = *next + BURNISH_RECORD_BODY;
        for (uint32_t i = 0; i < p.patches; i++, *next += record_words(l->kinds[c]))
            l->table[*next + RECORD_ORIGIN] = ORIGIN_PARTS * c + p.part + i;
        c += p.corners;
    }
}

bool burnish__layer_plan(layer *l, const scheme *method, setup *s) {
    s->m = &l->m;
    s->kinds = l->kinds;
    s->table = l->table = NEW_ZEROED(s->memory, uint32_t, l->word_count);
    s->body_of = l->body_of = NEW(s->memory, uint32_t, l->m.corner_count);
    s->program.point_count = l->m.vertex_count;
    if (s->memory->failed)
        return false;
    place_records(l, method);
    s->word_count = l->word_count;
    const bool planned = method->plan(s);
    l->table = s->table;
    l->word_count = s->word_count;
    l->program = s->program;
    const bool whole = planned && (!l->local.isolate || burnish__isolation_plan(l, s));
    l->too_large |= s->too_large;
    return whole;
}

uint32_t *burnish__extend_table(setup *s, size_t words) {
    s->too_large |= s->word_count + words > BURNISH_INDEX_MASK;
    uint32_t *longer = s->too_large ? NULL : NEW(s->memory, uint32_t, s->word_count + words);
    if (!longer)
        return NULL;
    memcpy(longer, s->table, s->word_count * sizeof *longer);
    burnish__pool_give(s->memory, s->table);
    s->table = longer;
    s->word_count += words;
    return longer + s->word_count - words;
}

size_t burnish__layer_append(layer *l, size_t words, pool *memory) {
    setup s = {.table = l->table, .word_count = l->word_count, .memory = memory};
    const bool longer = burnish__extend_table(&s, words);
    l->too_large |= s.too_large;
    l->table = s.table;
    l->word_count = s.word_count;
    return longer ? l->word_count - words : 0;
}

void burnish__layer_drop_adjacency(layer *l, const scheme *method, pool *memory) {
    if (!method->reads_adjacency)
        burnish__mesh_drop_adjacency(&l->m, memory);
    if (l->step_count)
        burnish__mesh_drop_adjacency(&l->cage, memory);
    else
        l->cage = l->m;
}
