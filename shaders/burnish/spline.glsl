// Finishes Fan and Peters' 8 x 8 net from what a pose holds. The step numbers are the paper's.
// Each corner has four invocations: for its own block, one along each side, and an inner one.

vec3 burnish_third(vec3 a, vec3 b) {
    precise vec3 point = ((a + a) + b) * (1.0 / 3);
    return point;
}

// Points 2 and 3 of a cubic after knot insertion.
vec3 burnish_inserted_2(vec3 q0, vec3 q1, vec3 q2) {
    return 4.0 / 9 * (q0 + q1) + 1.0 / 9 * q2;
}

vec3 burnish_inserted_3(vec3 q0, vec3 q1, vec3 q2, vec3 q3) {
    return 4.0 / 27 * q0 + 12.0 / 27 * q1 + 9.0 / 27 * q2 + 2.0 / 27 * q3;
}

uint burnish_group(int corner) {
    return (corner & 3) * BURNISH_SPLINE_GROUP;
}

// Each invocation reads two points from memory, and the rest from the others: one of the bicubic
// that the spline refines, and one of a side's cubic. A side that is one cubic must be evaluated as
// that, for its neighbour may be a bicubic. Until it is measured, `burnish_pieces` is free.
void burnish_gather_net() {
    int side = gl_InvocationID >> 2, i = gl_InvocationID & 3;
    bool stored = (burnish_body(burnish_group(side) + 6) & BURNISH_SIDE_STORED) != 0;
    uint word = burnish_group(side + (i >> 1)) + (i == 1 ? 4 : i == 2 ? 5 : 0);
    burnish_extras[gl_InvocationID] = vec4(burnish_indexed(word), stored ? 0 : 3);
    burnish_pieces[gl_InvocationID].xyz = burnish_indexed(burnish_group(side) + i);
}

// Point i of a corner's four in the bicubic.
vec3 burnish_coarse(int corner, int i) {
    return burnish_pieces[(4 * corner + i) & 15].xyz;
}

vec3 burnish_tangent_point(int corner, bool back) {
    return burnish_extras[(4 * corner + (back ? 14 : 1)) & 15].xyz;
}

// The first two points of the cubics that rows 0 and 1 start as: along the corner's own side, or
// with `back`, along the previous one.
mat4x3 burnish_row_starts(int corner, bool back) {
    vec3 position = burnish_coarse(corner, 0), toward = burnish_tangent_point(corner, back);
    return mat4x3(position, toward, burnish_third(position, burnish_tangent_point(corner, !back)),
                  burnish_third(toward, burnish_coarse(corner, 3)));
}

// Steps 2 to 4: the block at a corner, or the next one along a side.
void burnish_outer_block(int corner, bool back, int offset) {
    ivec3 frame = back ? burnish_frame(8, corner).xzy : burnish_frame(8, corner);
    mat4x3 near = burnish_row_starts(corner, back);
    mat4x3 far = burnish_row_starts(corner + (back ? 3 : 1), !back);
    uint side = burnish_body(burnish_group(corner + (back ? 3 : 0)) + 6);
    bool reversed = (side & BURNISH_SIDE_REVERSED) != 0;
    [[unroll]] for (int row = 0; row < 2; row++) {
        vec3 q0 = near[2 * row], q1 = near[2 * row + 1], q2 = far[2 * row + 1], q3 = far[2 * row];
        vec3 a = burnish_inserted_2(q0, q1, q2), b = burnish_inserted_3(q0, q1, q2, q3);
        if (offset == 0) {
            a = q0;
            b = burnish_third(q0, q1);
        } else if ((side & BURNISH_SIDE_STORED) != 0) {
            uint first = (side & BURNISH_INDEX_MASK) + row * (reversed ? 8 : 4);
            a = burnish_point(first + (reversed != back ? 3 : 0)).xyz;
            b = burnish_point(first + (reversed != back ? 2 : 1)).xyz;
        }
        burnish_put(burnish_index(frame, offset, row), a);
        burnish_put(burnish_index(frame, offset + 1, row), b);
    }
}

vec3 burnish_at(ivec3 frame, int along, int across) {
    return burnish_net(burnish_index(frame, along, across));
}

// Point 3 of the refit of row 3.
vec3 burnish_refit_3(ivec3 frame) {
    return -20.0 / 27 * burnish_at(frame, 0, 3) + 36.0 / 27 * burnish_at(frame, 1, 3) +
           burnish_at(frame, 6, 3) - 16.0 / 27 * burnish_at(frame, 7, 3);
}

// The point of row 2 that makes a column C2 at the first knot.
vec3 burnish_smooth_2(ivec3 frame, int column) {
    return burnish_at(frame, column, 3) +
           0.5 * (burnish_at(frame, column, 1) - burnish_at(frame, column, 4));
}

// Points 2 and 3 of row 2, and whether the side is regular. If it is, they come from knot insertion
// on the bicubic q; if not, point 2 is this side's half of a mean.
bool burnish_row_2(int corner, bool back, vec3 q[16], out vec3 b2, out vec3 b3) {
    ivec3 frame = back ? burnish_frame(8, corner).xzy : burnish_frame(8, corner);
    vec3 row[4];
    [[unroll]] for (int i = 0; i < 4; i++)
        row[i] = back ? burnish_inserted_2(q[4 * i], q[4 * i + 1], q[4 * i + 2])
                      : burnish_inserted_2(q[i], q[i + 4], q[i + 8]);
    uint side = burnish_body(burnish_group(corner + (back ? 3 : 0)) + 6);
    bool regular = (side & BURNISH_SIDE_REGULAR) != 0;
    b3 = regular ? burnish_inserted_3(row[0], row[1], row[2], row[3]) : burnish_smooth_2(frame, 3);
    b2 = regular ? burnish_inserted_2(row[0], row[1], row[2])
                 : b3 + 0.5 * (burnish_at(frame, 1, 2) - burnish_smooth_2(frame, 4));
    return regular;
}

// Step 5, after point (3, 3).
void burnish_inner_block(int corner) {
    vec3 q[16], along, across, b32, b23;
    [[unroll]] for (int i = 0; i < 16; i++)
        q[burnish_index(burnish_frame(4, i / 4), i % 2, i / 2 % 2)] =
            burnish_coarse(corner + i / 4, i % 4);
    bool own = burnish_row_2(corner, false, q, along, b32);
    bool previous = burnish_row_2(corner, true, q, across, b23);
    ivec3 frame = burnish_frame(8, corner);
    burnish_put(burnish_index(frame, 3, 2), b32);
    burnish_put(burnish_index(frame, 2, 3), b23);
    burnish_put(burnish_index(frame, 2, 2), own ? along : previous ? across : 0.5 * (along + across));
}

// The corner that this invocation's block belongs to, and whether it lies away from the corner
// along that corner's side, and across it.
int burnish_own_corner(out bvec2 inside) {
    int x = gl_InvocationID & 3, y = gl_InvocationID >> 2;
    int corner = y < 2 ? int(x >= 2) : 3 - int(x >= 2);
    inside = bvec2(x == 1 || x == 2, y == 1 || y == 2);
    inside = (corner & 1) != 0 ? inside.yx : inside;
    return corner;
}

// Each of the three rounds reads what other invocations wrote before it.
void burnish_finish_net(int round) {
    bvec2 inside;
    int corner = burnish_own_corner(inside);
    ivec3 frame = burnish_frame(8, corner);
    if (!all(inside) && round == 0)
        burnish_outer_block(corner, inside.y, any(inside) ? 2 : 0);
    if (all(inside) && round == 1)
        burnish_put(burnish_index(frame, 3, 3),
                    0.5 * (burnish_refit_3(frame) + burnish_refit_3(frame.xzy)));
    if (all(inside) && round == 2)
        burnish_inner_block(corner);
}
