// The tessellation control stage. From main, in every invocation: BURNISH_GATHER, BURNISH_MEASURE,
// then one of the two functions that set levels. The first two are macros because GLSL allows a
// barrier only in main. docs/shaders.md says what to define before including this.
#define BURNISH_CONTROL_STAGE
#include "patch.glsl"

// Only for passing results between invocations.
layout(location = 10) out vec4 burnish_pieces[];
layout(location = 11) out vec2 burnish_sides[];

#include "gather.glsl"
#include "measure.glsl"
#include "levels.glsl"

void burnish_begin_gather(uint record, bool uvs) {
    burnish_record = record;
    burnish_header = uvec2(record, burnish_word(record + BURNISH_RECORD_FACE));
#if !BURNISH_SAMPLED
    burnish_gather_net();
    if (uvs)
        burnish_gather_uvs();
#elif BURNISH_KIND == BURNISH_RIBBONS
    if (BURNISH_SIDES <= 4)
        burnish_gather_ribbons(uvs);
#endif
}

// `record` is the word of the table at which the patch's record starts.
#if BURNISH_KIND == BURNISH_SPLINE
#define BURNISH_GATHER(record, uvs)                                                                \
    burnish_begin_gather(record, uvs);                                                             \
    barrier();                                                                                     \
    burnish_finish_net(0);                                                                         \
    barrier();                                                                                     \
    burnish_finish_net(1);                                                                         \
    barrier();                                                                                     \
    burnish_finish_net(2)
#elif BURNISH_KIND == BURNISH_RIBBONS
#define BURNISH_GATHER(record, uvs)                                                                \
    burnish_begin_gather(record, uvs);                                                             \
    barrier()
#else
#define BURNISH_GATHER(record, uvs) burnish_begin_gather(record, uvs)
#endif

// A spline has nine pieces. A triangle is measured from each of its sides.
#define BURNISH_PIECES (BURNISH_KIND == BURNISH_SPLINE ? 9 : BURNISH_CORNERS == 3 ? 3 : 1)

void burnish_begin_measure(bool needed) {
#if BURNISH_SAMPLED
    if (needed)
        burnish_sample_surface();
#endif
}

void burnish_finish_measure(burnish_view view, bool adaptive, bool cull) {
    int id = gl_InvocationID;
    if ((adaptive || cull) && id < BURNISH_PIECES) {
        vec3 p[BURNISH_PIECE_POINTS];
#if BURNISH_KIND == BURNISH_SPLINE
        burnish_load_piece(p, ivec2(id % 3, id / 3 % 3), false);
#else
        BURNISH_EACH_POINT(i, j, 0, 0)
            BURNISH_AT(p, i, j) = burnish_net(burnish_turned(BURNISH_CORNERS == 3 ? id : 0, i, j));
#endif
        float rate = !adaptive ? 0 : BURNISH_KIND == BURNISH_SPLINE ? 3 : 1;
        burnish_pieces[gl_InvocationID] = burnish_measure_piece(view, p, rate);
    }
    if (adaptive && id < (BURNISH_KIND == BURNISH_SPLINE ? 12 : BURNISH_CORNERS))
        burnish_sides[gl_InvocationID] = burnish_side_need(view, id & 3, id >> 2);
}

// With a fixed level and no culling there is nothing to measure, and this may be left out.
#define BURNISH_MEASURE(view, adaptive, cull)                                                      \
    burnish_begin_measure(adaptive || cull);                                                       \
    barrier();                                                                                     \
    burnish_finish_measure(view, adaptive, cull);                                                  \
    barrier()

vec4 burnish_most_of_pieces() {
    vec4 most = vec4(0);
    [[unroll]] for (int i = 0; i < BURNISH_PIECES; i++)
        most = max(most, burnish_pieces[i]);
    return most;
}

// For equal_spacing.
void burnish_set_level(float level, bool cull) {
    if (cull && burnish_most_of_pieces().w == 0)
        level = 0;
    [[unroll]] for (int k = 0; k < BURNISH_CORNERS; k++)
        gl_TessLevelOuter[k] = level;
    gl_TessLevelInner[0] = gl_TessLevelInner[1] = level;
}

// For fractional_odd_spacing. Returns the greatest level wanted, which may be more than the
// device has.
float burnish_set_adaptive_levels(burnish_view view, bool cull) {
    vec4 most = burnish_most_of_pieces();
    float highest = 2 * floor((view.max_level - 1) / 2) + 1;
    vec2 inner = vec2(1), outer = vec2(1), sides[4];
    [[unroll]] for (int k = 0; k < BURNISH_CORNERS; k++) {
        sides[k] = burnish_sides[k];
#if BURNISH_KIND == BURNISH_SPLINE
        sides[k] = max(sides[k], max(burnish_sides[k + 4], burnish_sides[k + 8]));
#endif
        gl_TessLevelOuter[(k + 1) % BURNISH_CORNERS] =
            cull && most.w == 0 ? 0 : burnish_fractional_level(burnish_in_step(sides[k].x), highest);
        outer[BURNISH_CORNERS == 4 ? k % 2 : 0] = max(outer[BURNISH_CORNERS == 4 ? k % 2 : 0], sides[k].x);
#if BURNISH_CORNERS == 3
        inner = max(inner, burnish_triangle_need(sides[k], burnish_pieces[k].xyz, view.error));
#endif
    }
#if BURNISH_CORNERS == 4
    vec3 beside[4] = {most.xyz, most.xyz, most.xyz, most.xyz};
#if BURNISH_KIND == BURNISH_SPLINE
    [[unroll]] for (int k = 0; k < 4; k++) {
        ivec3 frame = burnish_frame(3, k);
        beside[k] = max(max(burnish_pieces[frame.x], burnish_pieces[frame.x + frame.y]),
                        burnish_pieces[frame.x + 2 * frame.y]).xyz;
    }
#endif
    inner = burnish_quad_need(sides, beside, most.xyz, view.error);
#endif
    [[unroll]] for (int i = 0; i < 2; i++)
        gl_TessLevelInner[i] =
            burnish_fractional_level(outer[i] > 6.5 ? burnish_in_step(inner[i]) : inner[i], highest);
    return max(inner.x, inner.y);
}
