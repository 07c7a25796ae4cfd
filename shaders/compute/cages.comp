// Copies one vertex of one cage among its copy's points.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    if (THREAD >= arguments.z)
        return;
    const Task task = task_of(THREAD);
    const uint word = 3 * THREAD; // the runs are in the order of the host's positions
    points[first_point_of(task.mesh, task.repeat, frame.moving) + task.index].xyz =
        uintBitsToFloat(uvec3(positions[word], positions[word + 1], positions[word + 2]));
}
