// Builds one of Fan and Peters' splines among its copy's points. No other kind of net is too large for one
// invocation, so only this one has a workgroup.
#version 460
#define BURNISH_KIND BURNISH_SPLINE
#define BURNISH_CORNERS 4
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/surface/source.glsl"
#include "burnish/compute.glsl"

layout(local_size_x = NET_GROUP_SIZE) in;

void main() {
    const Task task = task_of(GROUP);
    const Copy copy = copy_of(task);
    source = source_of(task.mesh, entry_of(task), copy);
    BURNISH_GATHER(source.record, false);
    barrier();
    if (GROUP < TASK_COUNT && copy.is_posed)
        for (int index = burnish_invocation; index < SPLINE_POINTS; index += NET_GROUP_SIZE)
            put_point(copy.pose + source.net + index, vec4(burnish_net(index), 0));
}
