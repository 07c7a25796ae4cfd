/* Brings the faces of each material together, and within that those of each group, so that a
 * material costs one draw. A model that is in such an order already stays as it is. */
#include "io/passes/passes.h"

#include <stdlib.h>

typedef struct run {
    uint32_t
        rank[3]; /* where its material is first used, where its group is with that, and itself */
    uint32_t first_corner, corner_count;
    burnish_part part;
} run;

static int by_rank(const void *left, const void *right) {
    const uint32_t *a = ((const run *)left)->rank, *b = ((const run *)right)->rank;
    const int i = a[0] != b[0] ? 0 : a[1] != b[1] ? 1 : 2;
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

bool burnish__group_materials(burnish_model *model, pool *scratch) {
    faces *f = &model->faces;
    const size_t count = model->parts.count;
    run *runs = NEW(scratch, run, count);
    key_set seen;
    if (!burnish__keys_init(&seen, scratch, 2 * count, 3))
        return false;
    bool in_order = true;
    for (uint32_t i = 0, corner = 0; i < count; i++) {
        burnish_part part = model->parts.at[i];
        const wide_key group = text_key(part.group);
        part.face_count = part_end(model, i) - part.first_face;
        runs[i] = (run){
            {burnish__keys_add(&seen, (uint32_t[]){part.material, 0, 0}), 0, i}, corner, 0, part};
        runs[i].rank[1] =
            burnish__keys_add(&seen, (uint32_t[]){part.material, group.words[0], group.words[1]});
        for (uint32_t k = 0; k < part.face_count; k++)
            corner += f->sizes.at[part.first_face + k];
        runs[i].corner_count = corner - runs[i].first_corner;
        in_order = in_order && (!i || !part.face_count || runs[i - 1].rank[0] <= runs[i].rank[0]);
    }
    uint32_t *work = in_order ? NULL : NEW(scratch, uint32_t, f->vertices.count);
    if (!work)
        return in_order;
    qsort(runs, count, sizeof *runs, by_rank);
    index_list *by_face[] = {&f->sizes, &f->labels, &f->flags, &f->smoothing};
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
