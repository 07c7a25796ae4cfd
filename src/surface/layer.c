#include "surface/layer.h"

/* Items for one worker at a time: some tens of microseconds. */
enum { GRAIN = 1024 };

bool burnish__layer_classify(layer *l, const scheme *method, const shape *options, bool fractional,
                             pool *memory, pool *scratch) {
    l->m = l->cage;
    for (uint32_t i = 0; i < l->step_count; i++) {
        mesh parent = l->m;
        if (!burnish__refine(&parent, i ? scratch : memory, fractional, &l->m,
                             i + 1 < l->step_count ? scratch : memory, &l->steps[i], memory,
                             scratch))
            return false;
        l->cage.sectors = NULL;
        l->coarse_points += parent.vertex_count;
    }
    if (!l->m.sectors && !burnish__mesh_find_sectors(&l->m, memory, scratch, 1))
        return false;
    l->kinds = NEW(memory, uint8_t, l->m.corner_count);
    if (l->kinds)
        method->classify(&l->m, options, l->kinds);
    return l->kinds != NULL;
}

/* A run of corners that share patches, and those patches. */
typedef struct piece {
    uint32_t key; /* orders batches: by kind, then by sides */
    uint32_t corners, patches, part;
} piece;

INLINE piece piece_at(const layer *l, const scheme *method, uint32_t corner) {
    uint32_t kind = l->kinds[corner], sides = mesh_sides(&l->m, l->m.face[corner]);
    if (method->per_corner)
        return kind == BURNISH_BIQUADRATIC ? (piece){kind, 1, 1, PART_CORNER_QUAD}
                                           : (piece){kind, 1, 4, 0};
    uint32_t key = kind == BURNISH_RIBBONS ? kind + sides : kind;
    return sides > 4 ? (piece){key, 1, 1, PART_FAN} : (piece){key, sides, 1, PART_FACE};
}

static uint32_t key_of(const burnish_batch *batch) {
    return batch->kind == BURNISH_RIBBONS ? batch->kind + batch->sides : batch->kind;
}

void burnish__layer_count(layer *l, const scheme *method) {
    uint32_t counts[MAX_BATCHES] = {0};
    for (uint32_t c = 0; c < l->m.corner_count;) {
        piece p = piece_at(l, method, c);
        counts[p.key] += p.patches;
        c += p.corners;
    }
    for (uint32_t key = 0; key < MAX_BATCHES; key++) {
        if (!counts[key])
            continue;
        uint32_t kind = key < BURNISH_RIBBONS ? key : BURNISH_RIBBONS;
        uint32_t sides = kind == BURNISH_RIBBONS ? key - kind : domain_corners(kind, 0);
        burnish_batch *batch = &l->batches[l->batch_count++];
        *batch = (burnish_batch){.kind = kind,
                                 .sides = sides,
                                 .corners = domain_corners(kind, sides),
                                 .first_patch = l->patch_count,
                                 .patch_count = counts[key],
                                 .first_word = (uint32_t)l->record_words,
                                 .record_words = BURNISH_RECORD_BODY + body_words(kind)};
        l->patch_count += batch->patch_count;
        l->record_words += (size_t)batch->patch_count * batch->record_words;
    }
    l->word_count = l->record_words;
}

static void place_records(layer *l, const scheme *method) {
    uint32_t next[MAX_BATCHES] = {0}, words[MAX_BATCHES] = {0};
    for (const burnish_batch *batch = l->batches; batch < l->batches + l->batch_count; batch++) {
        next[key_of(batch)] = batch->first_word;
        words[key_of(batch)] = batch->record_words;
    }
    for (uint32_t c = 0; c < l->m.corner_count;) {
        piece p = piece_at(l, method, c);
        for (uint32_t i = 0; i < p.corners; i++)
            l->body_of[c + i] = next[p.key] + BURNISH_RECORD_BODY;
        for (uint32_t i = 0; i < p.patches; i++, next[p.key] += words[p.key])
            l->table[next[p.key] + RECORD_PLACE] = 8 * c + p.part + i;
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
    if (!method->plan(s))
        return false;
    l->program = s->program;
    return true;
}

typedef struct refine_job {
    const refinement *step;
    vec *points;
    uint32_t first;
} refine_job;

static void refine_range(const void *context, uint32_t begin, uint32_t end) {
    const refine_job *work = context;
    burnish__refine_points(work->step, work->points, work->first + begin, work->first + end);
}

void burnish__layer_refine(const layer *l, vec *memory, const burnish_workers *workers) {
    for (const refinement *step = l->steps; step < l->steps + l->step_count; step++) {
        uint32_t vertices = step->parent_vertices, edges = vertices + step->faces;
        const uint32_t ranges[3][2] = {
            {vertices, step->faces}, {0, vertices}, {edges, step->child_vertices - edges}};
        for (int i = 0; i < 3; i++) /* the face points first */
            burnish__for_ranges(workers, ranges[i][1], 4 * GRAIN, refine_range,
                                &(refine_job){step, memory, ranges[i][0]});
        memory += vertices;
    }
}

void burnish__layer_run(const layer *l, const job *work, uint32_t passes,
                        const burnish_workers *workers) {
    for (const pass *p = l->program.passes; p < l->program.passes + passes; p++)
        burnish__for_ranges(workers, p->count, GRAIN, p->run, work);
}
