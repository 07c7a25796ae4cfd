// Appends each triangle to a buffer, in the layout of src/app/gpu/capture.h, and draws nothing.
#version 460
#extension GL_EXT_buffer_reference : require

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

layout(location = 0) in vec3 positions[];
layout(location = 1) in vec3 normals[];
layout(location = 2) in vec4 coordinates[];
layout(location = 3) in vec4 tangents[];
layout(location = 4) flat in uvec4 patches[];
layout(location = 1) out vec3 normal; // for Burnish's own fragment shader, which never runs

struct Triangle {
    float corners[3][10];
    uint face, number, level;
};

layout(buffer_reference, std430, buffer_reference_align = 4) buffer Results {
    uint count;
    Triangle triangles[];
};

layout(push_constant) uniform Capture {
    layout(offset = 112) Results results;
    uint capacity;
};

void main() {
    normal = vec3(0);
    uint place = atomicAdd(results.count, 1);
    if (place >= capacity)
        return;
    Triangle t;
    for (int k = 0; k < 3; k++) {
        vec3 p = positions[k], n = normals[k];
        vec4 c = coordinates[k];
        t.corners[k] = float[](p.x, p.y, p.z, n.x, n.y, n.z, c.x, c.y, c.z, c.w);
    }
    t.face = patches[0].x;
    t.number = patches[0].y;
    t.level = patches[0].w;
    results.triangles[place] = t;
}
