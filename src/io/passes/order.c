/* Brings the faces of each material together, and within that those of each group, so that a
 * material costs one draw. A model that is in such an order already stays as it is. */
#include "io/passes/passes.h"

#include <stdlib.h>

typedef struct run {
    uint32_t rank[4]; /* its repeat; the first use of its material, and of its group; its place */
    uint32_t first_corner, corner_count;
    burnish_part part;
} run;

static int by_rank(const void *left, const void *right) {
    const uint32_t *a = ((const run *)left)->rank, *b = ((const run *)right)->rank;
    const int i = a[0] != b[0] ? 0 : a[1] != b[1] ? 1 : a[2] != b[2] ? 2 : 3;
    return (a[i] > b[i]) - (a[i] < b[i]);
}

static void reorder(index_list *list, const run *runs, size_t count, bool by_corner,
                    uint32_t *work) {
    uint32_t *to = work;
    for (const run *r = runs; list->count && r < runs + count; r++) {
        const size_t size = by_corner ? r->corner_count : r->part.face_count;
        memcpy(to, list->at + (by_corner ? r->first_corner : r->part.first_face),
               size * sizeof *to);
        to += size;
    }
    if (list->count)
        memcpy(list->at, work, list->count * sizeof *work);
}

typedef LIST(run) run_list;

/* A repeat's faces must stay together, so it counts as having materials of its own. */
static bool list_runs(const burnish_model *model, run_list *runs, pool *scratch) {
    key_set seen = {.width = 4};
    for (uint32_t i = 0, corner = 0; i < model->parts.count; i++)
        for (uint32_t f = model->parts.at[i].first_face; f < part_end(model, i);) {
            const uint32_t repeat = repeat_of(model, f);
            const wide_key group = text_key(model->parts.at[i].group);
            run made = {{repeat + 1, 0, 0, f}, corner, 0, model->parts.at[i]};
            for (made.part.first_face = f; f < part_end(model, i) && repeat_of(model, f) == repeat;
                 f++)
                corner += model->faces.sizes.at[f];
            made.part.face_count = f - made.part.first_face;
            made.corner_count = corner - made.first_corner;
            for (uint32_t k = 0; k < 2 && burnish__keys_reserve(&seen, scratch); k++)
                made.rank[1 + k] =
                    burnish__keys_add(&seen, (uint32_t[]){repeat, made.part.material,
                                                          k * group.words[0], k * group.words[1]});
            if (!PUSH(scratch, *runs, made))
                return false;
        }
    return !scratch->failed;
}

bool burnish__group_materials(burnish_model *model, pool *scratch) {
    faces *f = &model->faces;
    run_list list = {0};
    if (!list_runs(model, &list, scratch))
        return false;
    run *runs = list.at;
    const size_t count = list.count;
    bool in_order = true;
    for (size_t i = 1; i < count; i++)
        in_order = in_order && runs[i - 1].rank[1] <= runs[i].rank[1];
    uint32_t *work = in_order ? NULL : NEW(scratch, uint32_t, f->vertices.count);
    if (!work)
        return in_order;
    qsort(runs, count, sizeof *runs, by_rank);
    index_list *by_face[] = {&f->sizes, &f->labels, &f->flags, &f->smoothing, &f->objects};
    for (size_t i = 0; i < COUNT_OF(by_face); i++)
        reorder(by_face[i], runs, count, false, work);
    reorder(&f->vertices, runs, count, true, work);
    for (attribute_kind kind = 0; kind < ATTRIBUTE_KINDS; kind++)
        reorder(&f->attributes[kind], runs, count, true, work);
    model->parts.count = f->sizes.count = 0;
    for (const run *r = runs; r < runs + count; f->sizes.count += r++->part.face_count)
        burnish__start_part(model, r->part.group, r->part.material);
    return true;
}
