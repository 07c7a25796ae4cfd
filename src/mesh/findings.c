#include "mesh/findings.h"

#include "base/error.h"

#include <stdio.h>

static const struct {
    const char *name, *remedy, *fault;
} kinds[FINDING_KINDS] = {
    {"repeated_indices", "repeats in a row dropped", "uses a vertex twice"},
    {"degenerate_faces", "dropped", "has fewer than three distinct vertices"},
    {"duplicate_faces", "dropped", "repeats an earlier face"},
    {"flipped_faces", "turned to match their neighbours", "is wound against its neighbours"},
    {"twisted_edges", "cut, as no winding fits both sides", "has no consistent winding"},
    {"non_manifold_edges", "made sharp", "has more than two faces"},
    {"non_manifold_vertices", "pinned", "joins faces that share no edge"},
    {"valence_2_vertices", "dissolved", "is an interior vertex with only two edges"},
    {"zero_length_edges", "kept", "has no length"},
    {"unused_vertices", "ignored", "is in no face"},
    {"stray_creases", "ignored", "has a crease but is in no face"},
    {"faces_over_32_sides", "the cage took one Catmull-Clark step", NULL},
    {"spatch_folds", "the surface may fold there; refine once, or use another scheme", NULL},
    {"folds", "the surface folds over there; use fewer edges at that place", NULL},
    {"concave_flat_faces", "drawn beyond their outline; cut them into convex faces", NULL},
    {"semi_sharp_creases",
     "sharp from 1 up, and otherwise smooth; the Catmull-Clark scheme honours them", NULL},
};

/* Counts one, and returns the finding if it still needs its example. */
static burnish_finding *count(findings *all, finding_kind kind, uint32_t face, uint32_t a,
                              uint32_t b) {
    burnish_finding *finding = &all->of[kind];
    if (finding->count++)
        return NULL;
    finding->face = face;
    finding->vertices[0] = a, finding->vertices[1] = b;
    finding->name = kinds[kind].name;
    finding->remedy = kinds[kind].remedy;
    finding->fault = kinds[kind].fault != NULL;
    return finding;
}

void burnish__found_at_face(findings *all, finding_kind kind, uint32_t face) {
    burnish_finding *first = count(all, kind, face, BURNISH_NONE, BURNISH_NONE);
    if (first)
        snprintf(first->example, sizeof first->example, "face %u", face_label(all->cage, face));
}

void burnish__found_at_vertex(findings *all, finding_kind kind, uint32_t vertex) {
    burnish_finding *first = count(all, kind, BURNISH_NONE, vertex, BURNISH_NONE);
    if (first)
        snprintf(first->example, sizeof first->example, "vertex %u",
                 vertex_label(all->cage, vertex));
}

void burnish__found_at_edge(findings *all, finding_kind kind, uint32_t a, uint32_t b) {
    burnish_finding *first = count(all, kind, BURNISH_NONE, a, b);
    if (first)
        snprintf(first->example, sizeof first->example, "the edge from vertex %u to vertex %u",
                 vertex_label(all->cage, a), vertex_label(all->cage, b));
}

bool burnish__refuse_faults(const findings *all, burnish_error *error) {
    for (int kind = 0; kind < FINDING_KINDS; kind++) {
        const burnish_finding *finding = &all->of[kind];
        if (finding->fault)
            return FAIL(error, INPUT, "%s %s (%s: %u), and strict mode repairs nothing",
                        finding->example, kinds[kind].fault, finding->name, finding->count);
    }
    return true;
}
