// Sums one row of burnish/rows.h, for one copy.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"

layout(local_size_x = GROUP_SIZE) in;

// A burnish_row and a burnish_term each have two words, of which the first is a point.
const uint PAIR = 2;

void main() {
    const Task task = task_of(THREAD);
    const Copy copy = copy_of(task);
    if (THREAD >= TASK_COUNT || !copy.is_posed)
        return;
    const uint row = table_word(task.mesh + MESH_ROWS) + PAIR * task.index, terms = table_word(task.mesh + MESH_TERMS);
    const uint end = terms + PAIR * table_word(row + PAIR + 1);
    vec3 sum = vec3(0);
    for (uint term = terms + PAIR * table_word(row + 1); term < end; term += PAIR)
        sum += table_float(term + 1) * point_at(copy.pose + table_word(term)).xyz;
    put_point(copy.pose + table_word(row), vec4(sum, 0));
}
