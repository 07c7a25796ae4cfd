// Finds the bends of one patch of one copy. src/levels/survey.c has the same.
#version 460
#include "memory.glsl"

layout(push_constant) uniform Tessellate {
    TESSELLATE_CONSTANTS
} push;

#include "source.glsl"
#include "burnish/compute.glsl"
#include "spacing.glsl"

layout(local_size_x = 32) in;

layout(buffer_reference, std430, buffer_reference_align = 4) writeonly buffer Floats {
    float at[];
};

const bool POLYNOMIAL = BURNISH_HAS_NET && BURNISH_KIND != BURNISH_SPLINE;
const int DEPTH = BURNISH_SURVEY_DEPTH(POLYNOMIAL), SIZE = (1 << DEPTH) + 1, NODES = SIZE * SIZE;

shared burnish_node nodes[NODES];
shared uint notes[BURNISH_MOST_NOTES]; // floats that are not negative, whose bits have the same order
shared uint extent;

#define burnish_survey int
#define survey_depth(s) DEPTH
#define survey_node(s, k) nodes[k]
#define survey_most(s, index) uintBitsToFloat(notes[index])
#define survey_note(s, index, value) atomicMax(notes[index], floatBitsToUint(value))
#include "burnish/maths/begin.glsl"
#include "burnish/maths/survey.h"
#include "burnish/maths/end.glsl"

// Every invocation takes every turn, since lavapipe would run it anyway. Doing one twice is harmless.
#define EACH(k, count)                                                                             \
    [[dont_unroll]] for (int first = 0, k = min(int(gl_LocalInvocationIndex), count - 1); first < count; \
                         first += 32, k = min(first + int(gl_LocalInvocationIndex), count - 1))
#define IS_OWN(k) (k == first + int(gl_LocalInvocationIndex))

void main() {
    uint number = push.first_patch + min(FOLDED_GROUP, push.patch_count - 1);
    point_units = WordPairs(push.slots).at[gl_WorkGroupID.z];
    BURNISH_GATHER(push.base_word + number * RECORD_WORDS, UVS);
    EACH(k, BURNISH_MOST_NOTES)
        notes[k] = 0;
    extent = 0;
    barrier();

    const burnish_measured own = measured_patch(0);
    EACH(k, NODES) {
        vec2 st = vec2(k % SIZE, k / SIZE) / (SIZE - 1);
        vec3 at = burnish_grid_point(warps_of(own), st.x, st.y);
        burnish_vertex v = burnish_evaluate_at(burnish_site_inside(at.xy), UVS);
        if (IS_OWN(k))
            nodes[k] = burnish_make_node(v.position, v.normal, v.du, v.dv, vec3(UVS ? v.uv : at.xy, 0), vec4(v.uv_derivatives),
                                         st.x, st.y, BURNISH_CORNERS == 3, POLYNOMIAL);
    }
    barrier();
    const vec3 origin = nodes[NODES / 2].p;
    EACH(k, NODES)
        atomicMax(extent, floatBitsToUint(burnish_largest_coordinate(nodes[k].p - origin)));
    barrier();
    const float size = uintBitsToFloat(extent);
    EACH(k, NODES)
        if (IS_OWN(k)) {
            nodes[k].p = (nodes[k].p - origin) / size;
            nodes[k].per_uv /= size;
        }
    barrier();
    EACH(k, NODES)
        burnish_note_node(0, k);
    barrier();
    if (gl_LocalInvocationIndex < BURNISH_WAYS)
        burnish_note_way(0, int(gl_LocalInvocationIndex));
    barrier();
    const vec3 coarse = burnish_overlap_weights(0, DEPTH - 1), fine = burnish_overlap_weights(0, DEPTH);
    EACH(k, NODES)
        burnish_note_overlap(0, k, coarse, fine);
    barrier();

    // A copy that has no points yet has the unit 0.
    Floats bends = Floats(advanced(push.table, point_units.x, UNIT_BYTES));
    EACH(word, BURNISH_BENDS_OVERLAP + 1)
        if (IS_OWN(word) && point_units.x != 0 && FOLDED_GROUP < push.patch_count)
            bends.at[4 * own.bends + word] = burnish_surveyed(0, word, origin, size);
}
