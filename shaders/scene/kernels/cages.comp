// Copies one vertex of one cage among its copy's points.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    const Task task = task_of(THREAD);
    const Copy copy = copy_of(task);
    const uint vertex = task.index - table_word(task.run + RUN_FIRST);
    const uint word = 3 * (table_word(own_copy_place(task) + COPY_POSITIONS) + vertex);
    if (THREAD < TASK_COUNT && copy.is_posed)
        point_buffer[copy.pose + task.index] = uvec4(position_buffer[word], position_buffer[word + 1], position_buffer[word + 2], 0);
}
