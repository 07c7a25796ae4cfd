// How far one patch of one copy has drifted from its shape at rest. See docs/math/levels.md.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"
#include "source.glsl"
#include "burnish/lone.glsl"
#include "burnish/maths/begin.glsl"
#include "burnish/maths/spacing.h"
#include "burnish/maths/chord.h"
#include "burnish/maths/end.glsl"

layout(local_size_x = DRIFT_GROUP_SIZE) in;

const bool POLYNOMIAL = BURNISH_HAS_NET && BURNISH_KIND != BURNISH_SPLINE;

// Each invocation has its own, so there is no barrier. As variables they would take 72 registers.
const int NODE_WORDS = 8;
shared uint kept[BURNISH_NODES * NODE_WORDS * DRIFT_GROUP_SIZE];
#define KEPT(node, word) kept[((node) * NODE_WORDS + word) * DRIFT_GROUP_SIZE + gl_LocalInvocationIndex]

void keep_node(int k, burnish_node n) {
    KEPT(k, 0) = floatBitsToUint(n.p.x);
    KEPT(k, 1) = floatBitsToUint(n.p.y);
    KEPT(k, 2) = floatBitsToUint(n.p.z);
    KEPT(k, 3) = packSnorm2x16(n.normal.xy);
    KEPT(k, 4) = packSnorm2x16(vec2(n.normal.z, 0));
    KEPT(k, 5) = packSnorm2x16(n.along.xy);
    KEPT(k, 6) = packSnorm2x16(vec2(n.along.z, n.across.x));
    KEPT(k, 7) = packSnorm2x16(n.across.yz);
}

burnish_node kept_node(int k) {
    const vec2 mixed = unpackSnorm2x16(KEPT(k, 6));
    return burnish_node(uintBitsToFloat(uvec3(KEPT(k, 0), KEPT(k, 1), KEPT(k, 2))),
                        vec3(unpackSnorm2x16(KEPT(k, 3)), unpackSnorm2x16(KEPT(k, 4)).x),
                        vec3(unpackSnorm2x16(KEPT(k, 5)), mixed.x), vec3(mixed.y, unpackSnorm2x16(KEPT(k, 7))),
                        vec4(0), 0, 0, false);
}

// From how far the angles at a chord's ends have changed: the mean and the skew, as in burnish_sag.
vec2 sag_of(vec2 change, float size) {
    return size * vec2(change.x + change.y, change.x - change.y) / 8;
}

// A polynomial bends as much as mean + 3 skew at one end. In any other patch the skew may be a kink.
vec2 bow_and_kink(vec2 sag) {
    sag = abs(sag);
    return POLYNOMIAL ? vec2(sag.x + 3 * sag.y, 0) : vec2(sag.x + sag.y, sag.y);
}

// The most, over one axis's chords. The first two are each a bow and a kink.
struct Drift {
    vec2 inside, sides;
    float stretch, turn;
};

Drift drift_along(uint entry, int axis) {
    Drift most = Drift(vec2(0), vec2(0), 0, 0);
    float least_stretch = 1e30, longest = 0;
    [[dont_unroll]] for (int chord = 0; chord < BURNISH_AXIS_CHORDS; chord++) {
        const burnish_node from = kept_node(burnish_chord_start(axis, chord)), to = kept_node(burnish_chord_end(axis, chord));
        const uint rest = entry + ENTRY_CHORDS + (axis * BURNISH_AXIS_CHORDS + chord) * CHORD_WORDS;
        const vec4 change = burnish_chord_angles(from, to, axis) - vec4(table_pair(rest), table_pair(rest + 2));
        const float size = burnish_chord_length(from, to), stretch = size * table_float(rest + 4);
        const float weight = size * burnish_kink_between(from, to);
        const vec2 off = bow_and_kink(sag_of(change.xy, weight)), aside = bow_and_kink(sag_of(change.zw, weight));
        most.inside = max(most.inside, max(off, BURNISH_SLIDE * aside));
        most.sides = max(most.sides, chord >> 1 == 1 ? vec2(0) : sqrt(off * off + aside * aside));
        most.stretch = max(most.stretch, stretch);
        most.turn = max(most.turn, stretch > 0 ? 2 * (abs(change.x) + abs(change.y)) : 0);
        least_stretch = stretch > 0 ? min(least_stretch, stretch) : least_stretch;
        longest = max(longest, size);
    }
    // Where chords stretch unevenly, a texture slips by an eighth of the difference.
    most.inside.x = max(most.inside.x, BURNISH_SLIDE * longest * (1 - least_stretch / max(most.stretch, 1e-30)) / 8);
    return most;
}

// A cell's diagonals stray by along + across +- 2 twist.
vec2 twist_of(uint entry) {
    vec2 most = vec2(0);
    [[dont_unroll]] for (int cell = 0; cell < BURNISH_CELLS; cell++) {
        vec2 sags[2];
        [[unroll]] for (int falling = 0; falling < 2; falling++) {
            const burnish_node from = kept_node(burnish_diagonal_start(cell, falling)), to = kept_node(burnish_diagonal_end(cell, falling));
            const vec2 change = burnish_chord_angles(from, to, 0).xy - table_pair(entry + ENTRY_DIAGONALS + 4 * cell + 2 * falling);
            sags[falling] = sag_of(change, burnish_chord_length(from, to) * burnish_kink_between(from, to));
        }
        most = max(most, bow_and_kink(vec2(sags[0].x - sags[1].x, abs(sags[0].y) + abs(sags[1].y)) / 4));
    }
    return most;
}

// Of a cell between the nodes.
float stray_at_rest(uint entry, int table) {
    return exp2(table_float(entry + ENTRY_BENDS + table * BURNISH_SCALES + 1));
}

void main() {
    if (THREAD >= arguments.z)
        return;
    const Task task = task_of(THREAD);
    const uint entry = entry_of(task);
    burnish_gather_alone(aim_at(task.mesh, entry, task.repeat, frame.moving));
    [[dont_unroll]] for (int k = 0; k < BURNISH_NODES; k++) {
        const uint units = tables[entry + ENTRY_NODES + k];
        const burnish_vertex v = burnish_evaluate_at(burnish_site_inside(vec2(units & 0xffff, units >> 16) / BURNISH_SIDE_UNITS), false);
        keep_node(k, burnish_make_node(v.position, v.normal, v.du, v.dv, vec3(0), vec4(0), 0.5 * (k % 3), 0, BURNISH_CORNERS == 3, true));
    }
    vec3 low = kept_node(0).p, high = low;
    [[dont_unroll]] for (int k = 1; k < BURNISH_NODES; k++)
        low = min(low, kept_node(k).p), high = max(high, kept_node(k).p);

    const Drift s = drift_along(entry, 0), t = drift_along(entry, 1);
    const float stretch = max(s.stretch, t.stretch);
    const vec4 at_rest = stretch * vec4(stray_at_rest(entry, 0), stray_at_rest(entry, 1), stray_at_rest(entry, 2), stray_at_rest(entry, 3));
    // The twist is shared between the axes as in burnish_axis_stray.
    const vec2 twist = twist_of(entry), own = at_rest.xy + vec2(s.inside.x, t.inside.x) + twist.x + 1e-30;
    const float r = sqrt(own.x) * inversesqrt(own.y);
    const vec4 bow = vec4(s.inside.x + r * twist.x, t.inside.x + twist.x / r, s.sides.x, t.sides.x);
    const vec4 kink = vec4(s.inside.y + r * twist.y, t.inside.y + twist.y / r, s.sides.y, t.sides.y);

    // The box grows by as much as the surface may bulge or slide between nodes.
    const vec4 strays = at_rest + bow + kink;
    const float margin = (max(strays.x, strays.z) + max(strays.y, strays.w)) / BURNISH_SLIDE;
    const uint to = first_drift_of(task.mesh, task.repeat, task.index);
    points[to + DRIFT_HIGH] = Point(high + margin, stretch);
    points[to + DRIFT_LOW] = Point(low - margin, max(s.turn, t.turn));
    points[to + DRIFT_BOW] = Point(bow.xyz, bow.w);
    points[to + DRIFT_KINK] = Point(kink.xyz, kink.w);
}
