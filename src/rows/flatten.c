/* From a tape's sums of two terms to a few passes of longer rows.
 *
 * A sum that is used once is folded into its user. Any other is a "root", and gets a list of terms.
 * A root with a short list is folded in too. A long one becomes a point, which its users refer to:
 * that is what keeps the rows linear in size at a pole. */
#include "rows/tape.h"

#include "base/compiler.h"

/* The longest list that is folded in: of a root that is a point anyway, and of any other. */
enum { SHORT_IF_STORED = 2, SHORT = 16 };
enum { ROOT_USES = 2 };

typedef struct part {
    uint32_t node;
    float weight;
} part;

typedef struct node {
    uint32_t first_part; /* its list ends where the next node's starts */
    uint32_t point;      /* that holds `scale` times it, or BURNISH_NONE */
    float scale;
    uint32_t slot; /* in the list that is being made, if it is there */
    uint16_t pass;
    uint8_t uses;
} node;

typedef struct flattener {
    const tape *tape;
    node *nodes;
    uint32_t node_count;
    LIST(part) parts, pending;
    LIST(part) targets; /* for each point: what it holds */
    row_lists *out;
    pool *scratch;
} flattener;

static part operand(const tape *t, uint32_t sum, size_t which) {
    part read;
    memcpy(&read, &t->sums.words[4 * (size_t)(sum - t->first_sum) + 2 * which], sizeof read);
    return read;
}

static uint32_t list_length(const flattener *f, uint32_t of) {
    return f->nodes[of + 1].first_part - f->nodes[of].first_part;
}

static void count_uses(flattener *f) {
    for (uint32_t sum = f->node_count - 1; sum >= f->tape->first_sum; sum--)
        for (size_t i = 0; f->nodes[sum].uses && i < 2; i++) {
            node *used = &f->nodes[operand(f->tape, sum, i).node];
            used->uses = used->uses ? ROOT_USES : 1;
        }
}

static bool add_part(flattener *f, uint32_t root, part p) {
    node *n = &f->nodes[p.node];
    if (n->slot >= f->nodes[root].first_part && n->slot < f->parts.count &&
        f->parts.at[n->slot].node == p.node) {
        f->parts.at[n->slot].weight += p.weight;
        return true;
    }
    if (n->pass >= f->nodes[root].pass)
        f->nodes[root].pass = (uint16_t)(n->pass + 1);
    if (n->point == BURNISH_NONE) {
        n->point = f->out->point_count++;
        if (!PUSH(f->scratch, f->targets, (part){p.node, 1}))
            return false;
    }
    n->slot = (uint32_t)f->parts.count;
    return PUSH(f->scratch, f->parts, p);
}

static bool add_root(flattener *f, uint32_t root, part p) {
    const node *n = &f->nodes[p.node];
    if (p.node < f->tape->first_sum ||
        list_length(f, p.node) > (n->point == BURNISH_NONE ? SHORT : SHORT_IF_STORED))
        return add_part(f, root, p);
    bool ok = true;
    for (uint32_t i = n[0].first_part; ok && i < n[1].first_part; i++)
        ok = add_part(f, root, (part){f->parts.at[i].node, p.weight * f->parts.at[i].weight});
    return ok;
}

static bool make_list(flattener *f, uint32_t root) {
    bool ok = PUSH(f->scratch, f->pending, (part){root, 1});
    while (ok && f->pending.count) {
        part p = f->pending.at[--f->pending.count];
        if (p.node != root && (p.node < f->tape->first_sum || f->nodes[p.node].uses == ROOT_USES)) {
            ok = add_root(f, root, p);
            continue;
        }
        for (size_t i = 0; ok && i < 2; i++) {
            part inner = operand(f->tape, p.node, i);
            ok = PUSH(f->scratch, f->pending, (part){inner.node, p.weight * inner.weight});
        }
    }
    return ok;
}

/* Whether the point is one of the cage's vertices, which the host has copied there. */
static bool is_given(const flattener *f, uint32_t point) {
    return point - f->out->cage_point < f->tape->first_sum - 1;
}

/* Whether a point's row is its node's list. If not, it copies the one point that has that node, as
 * the many patches at a pole must. */
static bool has_list(const flattener *f, uint32_t point) {
    uint32_t held = f->targets.at[point].node;
    return held >= f->tape->first_sum &&
           (f->nodes[held].point == point || list_length(f, held) <= SHORT);
}

static uint32_t pass_of(const flattener *f, uint32_t point) {
    return f->nodes[f->targets.at[point].node].pass - (uint32_t)has_list(f, point);
}

static bool write_term(const flattener *f, part p, float scale, pool *memory) {
    const node *from = &f->nodes[p.node];
    return p.weight == 0 ||
           PUSH(memory, f->out->terms, (burnish_term){from->point, scale * p.weight / from->scale});
}

static bool write_row(const flattener *f, uint32_t point, pool *memory) {
    part target = f->targets.at[point];
    const node *n = &f->nodes[target.node];
    bool ok = PUSH(memory, f->out->rows, (burnish_row){point, (uint32_t)f->out->terms.count});
    if (!has_list(f, point))
        return ok && (!target.node || write_term(f, (part){target.node, 1}, target.weight, memory));
    for (uint32_t i = n[0].first_part; ok && i < n[1].first_part; i++)
        ok = write_term(f, f->parts.at[i], target.weight, memory);
    return ok;
}

static bool write_passes(const flattener *f, pool *memory) {
    row_lists *out = f->out;
    uint32_t passes = 1;
    bool ok = true;
    for (uint32_t pass = 0; ok && pass < passes; pass++) {
        ok = PUSH(memory, out->pass_starts, (uint32_t)out->rows.count);
        for (uint32_t point = 0; ok && point < out->point_count; point++) {
            passes = pass_of(f, point) < passes ? passes : pass_of(f, point) + 1;
            ok = is_given(f, point) || pass_of(f, point) != pass || write_row(f, point, memory);
        }
    }
    return ok && PUSH(memory, out->pass_starts, (uint32_t)out->rows.count);
}

bool burnish__flatten(const tape *t, const symbol *points, uint32_t count, row_lists *out,
                      pool *memory) {
    flattener f = {
        .tape = t, .node_count = t->first_sum + t->sums.count, .out = out, .scratch = t->memory};
    if (!(f.nodes = NEW(f.scratch, node, (size_t)f.node_count + 1)))
        return false;
    for (uint32_t i = 0; i <= f.node_count; i++)
        f.nodes[i] =
            (node){.point = i < t->first_sum ? out->cage_point + i - 1 : BURNISH_NONE, .scale = 1};
    for (uint32_t point = 0; point < out->point_count; point++) {
        part held = point < count && points[point].weight != 0
                        ? (part){points[point].node, points[point].weight}
                        : (part){0, 0};
        assert(point >= count || !is_given(&f, point) || held.node == point + 1);
        if (!PUSH(f.scratch, f.targets, held))
            return false;
        if (held.node >= t->first_sum && f.nodes[held.node].point == BURNISH_NONE)
            f.nodes[held.node] = (node){.point = point, .scale = held.weight, .uses = ROOT_USES};
    }
    count_uses(&f);
    for (uint32_t sum = t->first_sum; sum < f.node_count; sum++) {
        if (f.nodes[sum].uses == ROOT_USES && !make_list(&f, sum))
            return false;
        f.nodes[sum + 1].first_part = (uint32_t)f.parts.count;
    }
    return write_passes(&f, memory);
}
