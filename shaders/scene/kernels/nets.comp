// Fills in the 8 x 8 net of one of Fan and Peters' splines, from the points that a pose holds. The step numbers
// are the paper's, and src/patch/spline_net.c takes the same steps.
#version 460
#define BURNISH_KIND BURNISH_SPLINE
#define BURNISH_CORNERS 4
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "burnish/kind.glsl"
#include "scene/surface/source.glsl"

#define burnish_record source.record
#define burnish_posed burnish_point
#include "burnish/record.glsl"
#include "burnish/corners.glsl"

layout(local_size_x = GROUP_SIZE) in;

// The net, and the bicubic that it refines. Each rule is written for one corner, and called for all four with
// a constant. So every index is a constant too, and these stay in registers for only as long as they are needed.
vec3 net[SPLINE_POINTS], bicubic[16];
uint side_words[4];

#define EACH_CORNER(rule) rule(0), rule(1), rule(2), rule(3)
#define NET(along, across) net[burnish_index(burnish_axes(8, corner), along, across)]
#define BICUBIC(along, across) bicubic[burnish_index(burnish_axes(4, corner), along, across)]

void store(int corner, int along, int across) {
    put_point(source.pose + source.net + burnish_index(burnish_axes(8, corner), along, across), vec4(NET(along, across), 0));
}

void store_block(int corner, int along, int across) {
    store(corner, along, across), store(corner, along + 1, across), store(corner, along, across + 1), store(corner, along + 1, across + 1);
}

// Step 2: the four points at a corner, from the tangents.
void find_corner(int corner) {
    const uint group = corner * BURNISH_SPLINE_GROUP;
    const vec3 position = burnish_indexed(group), inner = burnish_indexed(group + BURNISH_GROUP_INNER);
    const vec3 along = burnish_indexed(group + BURNISH_GROUP_TOWARD_NEXT), across = burnish_indexed(group + BURNISH_GROUP_TOWARD_PREVIOUS);
    side_words[corner] = burnish_body(group + BURNISH_GROUP_SIDE);
    BICUBIC(0, 0) = NET(0, 0) = position;
    BICUBIC(1, 0) = burnish_indexed(group + BURNISH_GROUP_ALONG);
    BICUBIC(0, 1) = burnish_indexed(group + BURNISH_GROUP_BACK);
    BICUBIC(1, 1) = inner;
    NET(1, 0) = burnish_third(position, along);
    NET(0, 1) = burnish_third(position, across);
    NET(1, 1) = burnish_third(NET(0, 1), burnish_third(along, inner));
    store_block(corner, 0, 0);
}

// Points 2 to 5 of the row that a cubic becomes, with double knots at 1/3 and 2/3.
mat4x3 insert_knots(vec3 q0, vec3 q1, vec3 q2, vec3 q3) {
    return mat4x3(burnish_inserted_2(q0, q1, q2), burnish_inserted_3(q0, q1, q2, q3), burnish_inserted_3(q3, q2, q1, q0), burnish_inserted_2(q3, q2, q1));
}

void set_row(int corner, int row, mat4x3 middle) {
    NET(2, row) = middle[0], NET(3, row) = middle[1], NET(4, row) = middle[2], NET(5, row) = middle[3];
}

// A row is stored in the pose, or else is the cubic that starts and ends as it does.
void find_row(int corner, int row) {
    const uint word = side_words[corner];
    const bool stored = (word & BURNISH_SIDE_STORED) != 0, reversed = (word & BURNISH_SIDE_REVERSED) != 0;
    const uint first = stored ? (word & BURNISH_INDEX_MASK) + row * BURNISH_STORED_ROW * (reversed ? 2 : 1) : 0;
    const uvec4 at = first + (!stored ? uvec4(0) : reversed ? uvec4(3, 2, 1, 0) : uvec4(0, 1, 2, 3));
    mat4x3 middle = insert_knots(NET(0, row), 3 * NET(1, row) - 2 * NET(0, row), 3 * NET(6, row) - 2 * NET(7, row), NET(7, row));
    if (stored)
        middle = mat4x3(burnish_point(at[0]).xyz, burnish_point(at[1]).xyz, burnish_point(at[2]).xyz, burnish_point(at[3]).xyz);
    set_row(corner, row, middle);
}

// Steps 3 and 4: the two rows along a side.
void find_side(int corner) {
    find_row(corner, 0), find_row(corner, 1);
    store_block(corner, 2, 0), store_block(corner, 4, 0);
}

// Step 5 is the rest. It starts with the four points at the centre.
void find_centre(int corner) {
    NET(3, 3) = burnish_mid(burnish_refit_3(NET(0, 3), NET(1, 3), NET(6, 3), NET(7, 3)), burnish_refit_3(NET(3, 0), NET(3, 1), NET(3, 6), NET(3, 7)));
}

bool is_regular(int side) {
    return (side_words[side & 3] & BURNISH_SIDE_REGULAR) != 0;
}

// Beside a regular side, row 2 comes from knot insertion on the bicubic.
void find_row_2(int corner) {
#define COLUMN(i) burnish_inserted_2(BICUBIC(i, 0), BICUBIC(i, 1), BICUBIC(i, 2))
    mat4x3 middle = {NET(2, 2), burnish_smooth_2(NET(3, 1), NET(3, 3), NET(3, 4)), burnish_smooth_2(NET(4, 1), NET(4, 3), NET(4, 4)), NET(5, 2)};
    if (is_regular(corner))
        middle = insert_knots(COLUMN(0), COLUMN(1), COLUMN(2), COLUMN(3));
    set_row(corner, 2, middle);
}

// Between two sides that are not regular, point (2, 2) is the mean of what they ask for.
void find_inner_corner(int corner) {
    if (!is_regular(corner) && !is_regular(corner + 3))
        NET(2, 2) = burnish_mid(burnish_smooth_2(NET(1, 2), NET(3, 2), NET(4, 2)), burnish_smooth_2(NET(2, 1), NET(2, 3), NET(2, 4)));
    store_block(corner, 2, 2);
}

void main() {
    const Task task = task_of(THREAD);
    const Copy copy = copy_of(task);
    source = source_of(task.mesh, entry_of(task), copy);
    if (THREAD >= TASK_COUNT || !copy.is_posed)
        return;
    EACH_CORNER(find_corner);
    EACH_CORNER(find_side);
    EACH_CORNER(find_centre);
    EACH_CORNER(find_row_2);
    EACH_CORNER(find_inner_corner);
}
