/* Lays out, once, what each update keeps of a patch beside its box. */
#include "query/search.h"

/* Adds those of one tree, each before its branches' own. With no `forks` it only counts. */
static uint32_t list_forks(const uint32_t *table, uint32_t root, fork_boxes *forks,
                           uint32_t count) {
    struct waiting {
        uint32_t branch, *link;
    } stack[MOST_BRANCHES_WAITING] = {{root, NULL}};
    for (size_t waiting = 1; waiting;) {
        const struct waiting top = stack[--waiting];
        if (!is_fork(top.branch))
            continue;
        if (top.link)
            *top.link = count;
        if (forks)
            forks[count].branch = top.branch;
        assert(waiting + 4 <= COUNT_OF(stack));
        for (uint32_t k = 0; k < 4; k++)
            stack[waiting++] =
                (struct waiting){table[top.branch + k], forks ? &forks[count].forks[k] : NULL};
        count++;
    }
    return count;
}

typedef struct tally {
    uint32_t tiles, fits, forks;
} tally;

static tally lay_out(burnish_query *query) {
    const layer *l = &query->surface->layer;
    tally used = {0, 0, 0};
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            uint32_t *first = &query->first_kept[b->first_patch + i];
            if (b->kind == BURNISH_TILES) {
                *first = used.tiles++;
            } else if (kind_is(b->kind, BURNISH_POLYGON)) {
                *first = used.fits;
                used.fits += b->sides == 3 ? 3 : 1;
            } else if (b->kind == BURNISH_REFINED) {
                const uint32_t *body = batch_record(l, b, i) + BURNISH_RECORD_BODY;
                *first = used.forks;
                used.forks = list_forks(l->table, own_branch(l->table, body, b->sides),
                                        query->forks, used.forks);
            }
        }
    return used;
}

bool burnish__make_room(burnish_query *query) {
    pool *memory = &query->memory;
    if (!(query->first_kept = NEW_ZEROED(memory, uint32_t, query->surface->layer.patch_count)))
        return false;
    const tally needed = lay_out(query);
    query->tiles = NEW(memory, four_boxes, needed.tiles);
    query->fits = NEW(memory, first_fit, needed.fits);
    query->forks = NEW_ZEROED(memory, fork_boxes, needed.forks);
    if (!memory->failed)
        query->fork_count = lay_out(query).forks;
    return !memory->failed;
}
