/* A second copy of all the code of an update, which works on symbols. See tape.h. */
#define BURNISH_TRACING

#define burnish__bi3_vertices burnish__traced_bi3_vertices
#define burnish__bi3_edges burnish__traced_bi3_edges
#define burnish__quartic_faces burnish__traced_quartic_faces
#define burnish__quartic_vertices burnish__traced_quartic_vertices
#define burnish__quartic_edges burnish__traced_quartic_edges
#define burnish__quartic_cubics burnish__traced_quartic_cubics
#define burnish__quartic_quartics burnish__traced_quartic_quartics
#define burnish__spatch_keys burnish__traced_spatch_keys
#define burnish__spatch_vertices burnish__traced_spatch_vertices
#define burnish__spatch_faces burnish__traced_spatch_faces
#define burnish__spatch_side burnish__traced_spatch_side
#define burnish__ring_details burnish__traced_ring_details
#define burnish__stored_rings burnish__traced_stored_rings
#define burnish__star_plan burnish__traced_star_plan
#define burnish__star_fill burnish__traced_star_fill
#define burnish__refine_points burnish__traced_refine_points
#define burnish__layer_update burnish__traced_layer_update
#define burnish__gather_spline burnish__traced_gather_spline
#define burnish__run_passes burnish__traced_run_passes
#define burnish__isolation_update burnish__traced_isolation_update

// NOLINTBEGIN(bugprone-suspicious-include)
#include "isolation/update.c"
#include "mesh/refine_update.c"
#include "patch/spline_net.c"
#include "schemes/bi3_update.c"
#include "schemes/catmull_clark_update.c"
#include "schemes/quartic_update.c"
#include "schemes/spatch_update.c"
#include "schemes/star.c"
#include "surface/layer_update.c"
// NOLINTEND(bugprone-suspicious-include)

vec burnish__add_symbols(vec a, vec b) {
    if (!a.node || a.weight == 0)
        return b;
    if (!b.node || b.weight == 0)
        return a;
    tape *t = a.on;
    t->full |= t->sums.count == BURNISH_MAX_ROW_SUMS;
    if (t->full || t->memory->failed || !burnish__keys_reserve(&t->sums, t->memory))
        return a;
    bool swap = a.node != b.node ? a.node > b.node : a.weight > b.weight;
    vec first = swap ? b : a, second = swap ? a : b;
    const uint32_t key[4] = {first.node, float_key(first.weight), second.node,
                             float_key(second.weight)};
    return (vec){t, t->first_sum + burnish__keys_add(&t->sums, key), 1};
}

void burnish__trace(const layer *l, symbol *symbols, symbol *targets) {
    burnish__layer_update(l, (layer_job){symbols, symbols + l->coarse_points, targets, NULL,
                                         &(burnish_workers){NULL, NULL}});
}
