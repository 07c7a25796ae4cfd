// One row of burnish/rows.h, for one copy.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    if (THREAD >= arguments.z)
        return;
    const Task task = task_of(THREAD);
    const uint first = first_point_of(task.mesh, task.repeat, frame.moving);
    const uint row = tables[task.mesh + MESH_ROWS] + 2 * task.index, terms = tables[task.mesh + MESH_TERMS];
    vec3 sum = vec3(0);
    for (uint term = terms + 2 * tables[row + 1], end = terms + 2 * tables[row + 3]; term < end; term += 2)
        sum += table_float(term + 1) * points[first + tables[term]].xyz;
    points[first + tables[row]].xyz = sum;
}
