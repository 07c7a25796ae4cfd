// Gathers one spline's net among its copy's points. No other kind is too large for one invocation.
#version 460
#define BURNISH_KIND BURNISH_SPLINE
#define BURNISH_CORNERS 4
#include "buffers.glsl"
#include "meshes.glsl"
#include "source.glsl"
#include "burnish/compute.glsl"

layout(local_size_x = NET_GROUP_SIZE) in;

void main() {
    const Task task = task_of(min(GROUP, arguments.z - 1));
    BURNISH_GATHER(aim_at(task.mesh, entry_of(task), task.repeat, frame.moving), false);
    barrier();
    if (GROUP < arguments.z)
        for (int index = burnish_invocation; index < SPLINE_POINTS; index += NET_GROUP_SIZE)
            points[first_point + first_net_point + index].xyz = burnish_net(index);
}
