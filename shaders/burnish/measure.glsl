// How much a net bends on screen, and whether it can be seen at all.

struct burnish_view {
    mat4 clip_from_object;
    vec2 viewport;      // in pixels
    float error;        // in pixels
    float reach;        // the most that displacement can move a point
    float max_level;    // the device's
    bool depth_clipped; // whether the near and far planes hide anything
    float hidden_sign;  // of the area on screen of triangles that the rasterizer drops; 0 for none
};

// Second differences of samples can miss the peak of the true second derivative by this factor.
const float BURNISH_SAMPLE_SAFETY = BURNISH_CORNERS == 4 ? 2.0 : 1.75;

float burnish_length(vec3 a) {
    precise float size = sqrt((a.x * a.x + a.y * a.y) + a.z * a.z);
    return size;
}

vec3 burnish_bend(vec3 a, vec3 b, vec3 c) {
    precise vec3 difference = (a + c) - (b + b);
    return difference;
}

// Homogeneous pixel coordinates: x, y and w.
vec3 burnish_project(burnish_view view, vec3 p) {
    precise vec3 h = burnish_transform(view.clip_from_object, p).xyw * vec3(0.5 * view.viewport, 1);
    return h;
}

// The least and the greatest pixel x, pixel y and w of some points.
struct burnish_box {
    vec3 low, high;
};

const burnish_box BURNISH_EMPTY = {vec3(1e30), vec3(-1e30)};

void burnish_include(inout burnish_box box, vec3 p) {
    box = burnish_box(min(box.low, p), max(box.high, p));
}

vec3 burnish_divide(vec3 h) {
    precise vec3 p = vec3(h.xy / max(h.z, 1e-20), h.z);
    return p;
}

// What turns a homogeneous offset into pixels, anywhere on the visible part of a box.
struct burnish_lens {
    vec2 centre;
    float radius, zoom;
};

burnish_lens burnish_lens_of(burnish_view view, burnish_box box) {
    vec2 edge = 0.5 * abs(view.viewport);
    vec2 low = box.low.z > 0 ? clamp(box.low.xy, -edge, edge) : -edge;
    vec2 high = box.low.z > 0 ? clamp(box.high.xy, -edge, edge) : edge;
    precise vec2 centre = 0.5 * (low + high), corner = 0.5 * (high - low);
    precise float zoom = box.high.z > 0 ? 1 / max(box.low.z, 1e-4 * box.high.z) : 0;
    return burnish_lens(centre, burnish_length(vec3(corner, 0)), zoom);
}

float burnish_pixels(burnish_lens lens, vec3 offset) {
    precise vec2 across = offset.xy - lens.centre * offset.z;
    precise float size = (burnish_length(vec3(across, 0)) + lens.radius * abs(offset.z)) * lens.zoom;
    return size;
}

// Whether all points, each moved by up to `margin`, lie beyond one plane of the frustum.
bool burnish_outside(burnish_view view, vec3 p[BURNISH_PIECE_POINTS], float margin) {
    mat4 rows = transpose(view.clip_from_object);
    vec4 planes[6] = {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
                      rows[3] - rows[1], rows[2],           rows[3] - rows[2]};
    bool outside = false;
    [[unroll]] for (int k = 0; k < 6; k++) {
        float highest = -1e30;
        [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++)
            highest = max(highest, dot(planes[k].xyz, p[i]));
        // The last term covers rounding, here and in the vertices.
        highest += planes[k].w + margin * length(planes[k].xyz) + 1e-5 * abs(planes[k].w);
        outside = outside || (highest < 0 && (k < 4 || view.depth_clipped));
    }
    return outside;
}

// The place of point (i, j) in a piece, and whether there is one.
int burnish_piece_index(int i, int j) {
    return BURNISH_CORNERS == 4 ? j * (BURNISH_DEGREE + 1) + i
                                : burnish_triangle_index(BURNISH_DEGREE, j, i);
}

bool burnish_in_piece(int i, int j) {
    return (BURNISH_CORNERS == 4 ? max(i, j) : i + j) <= BURNISH_DEGREE;
}

#define BURNISH_EACH_POINT(i, j, di, dj)                                                           \
    [[unroll]] for (int j = 0; j <= BURNISH_DEGREE; j++)                                           \
        [[unroll]] for (int i = 0; i <= BURNISH_DEGREE; i++) if (burnish_in_piece(i + di, j + dj))
#define BURNISH_AT(net, i, j) net[min(burnish_piece_index(i, j), BURNISH_PIECE_POINTS - 1)]

float burnish_permanent(vec3 a, vec3 b, vec3 c) {
    return dot(a, b.yzx * c.zxy + b.zxy * c.yzx);
}

// Whether the area on screen has the hidden sign all over the piece. That area is the determinant
// of the point and its two derivatives, each of which lies in a box.
bool burnish_faces_away(burnish_view view, vec3 h[BURNISH_PIECE_POINTS], burnish_box screen) {
    burnish_box p = BURNISH_EMPTY, du = BURNISH_EMPTY, dv = BURNISH_EMPTY;
    [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++) {
        h[i].xy -= 0.5 * (screen.low.xy + screen.high.xy) * h[i].z;
        burnish_include(p, h[i]);
    }
    BURNISH_EACH_POINT(i, j, 1, 0)
        burnish_include(du, BURNISH_AT(h, i + 1, j) - BURNISH_AT(h, i, j));
    BURNISH_EACH_POINT(i, j, 0, 1)
        burnish_include(dv, BURNISH_AT(h, i, j + 1) - BURNISH_AT(h, i, j));
    mat3 mid = 0.5 * mat3(p.low + p.high, du.low + du.high, dv.low + dv.high);
    float slack = burnish_permanent(max(-p.low, p.high), max(-du.low, du.high), max(-dv.low, dv.high)) -
                  burnish_permanent(abs(mid[0]), abs(mid[1]), abs(mid[2]));
    return screen.low.z > 0 && view.hidden_sign * determinant(mid) > slack;
}

vec3 burnish_second(vec3 net[BURNISH_PIECE_POINTS], int i, int j, ivec2 a, ivec2 b) {
    return BURNISH_AT(net, i + a.x + b.x, j + a.y + b.y) - BURNISH_AT(net, i + a.x, j + a.y) -
           BURNISH_AT(net, i + b.x, j + b.y) + BURNISH_AT(net, i, j);
}

// Bounds, in pixels, on a piece's second derivatives: along side 0, mixed, and across it. On a
// triangle, "across" runs from the middle of the side to the apex.
vec3 burnish_bends(burnish_lens lens, vec3 h[BURNISH_PIECE_POINTS]) {
    const ivec2 u = ivec2(1, 0), v = ivec2(0, 1);
    const float d = BURNISH_DEGREE;
    vec3 most = vec3(0);
#if BURNISH_CORNERS == 4
    BURNISH_EACH_POINT(i, j, 2, 0) {
        most.x = max(most.x, burnish_pixels(lens, burnish_second(h, i, j, u, u)));
        most.z = max(most.z, burnish_pixels(lens, burnish_second(h, j, i, v, v)));
    }
    BURNISH_EACH_POINT(i, j, 1, 1)
        most.y = max(most.y, burnish_pixels(lens, burnish_second(h, i, j, u, v)));
#else
    BURNISH_EACH_POINT(i, j, 2, 0) {
        vec3 uu = burnish_second(h, i, j, u, u), uv = burnish_second(h, i, j, u, v);
        vec3 across = burnish_second(h, i, j, v, v) - uv + 0.25 * uu;
        most = max(most, vec3(burnish_pixels(lens, uu), burnish_pixels(lens, uv - 0.5 * uu),
                              burnish_pixels(lens, across)));
    }
#endif
    return most * d * (BURNISH_SAMPLED ? vec3(d * BURNISH_SAMPLE_SAFETY)
                                       : vec3(d - 1, BURNISH_CORNERS == 4 ? d : d - 1, d - 1));
}

// A surface strays from the hull of its samples by about an eighth of their second differences.
// This allows over eight times that.
float burnish_sample_margin(vec3 p[BURNISH_PIECE_POINTS]) {
    const ivec2 u = ivec2(1, 0), v = ivec2(0, 1);
    vec3 most = vec3(0);
    BURNISH_EACH_POINT(i, j, 2, 0)
        most = max(most, vec3(length(burnish_second(p, i, j, u, u)),
                              length(burnish_second(p, j, i, v, v)), 0));
    BURNISH_EACH_POINT(i, j, 1, 1)
        most.z = max(most.z, length(burnish_second(p, i, j, u, v)));
    return most.x + most.y + 2 * most.z;
}

// A piece's bends, and 1 if it may be seen. `rate` is how fast its parameters run, or 0 if bends
// are not wanted. A piece outside the frustum has none.
vec4 burnish_measure_piece(burnish_view view, vec3 p[BURNISH_PIECE_POINTS], float rate) {
    vec3 h[BURNISH_PIECE_POINTS];
    burnish_box screen = BURNISH_EMPTY;
    [[unroll]] for (int i = 0; i < BURNISH_PIECE_POINTS; i++) {
        h[i] = burnish_project(view, p[i]);
        burnish_include(screen, burnish_divide(h[i]));
    }
    if (burnish_outside(view, p, view.reach + (BURNISH_SAMPLED ? burnish_sample_margin(p) : 0)))
        return vec4(0);
    bool away = !BURNISH_SAMPLED && view.reach == 0 && view.hidden_sign != 0 &&
                burnish_faces_away(view, h, screen);
    vec3 bends = rate > 0 ? rate * rate * burnish_bends(burnish_lens_of(view, screen), h) : vec3(0);
    return vec4(bends, away ? 0 : 1);
}
