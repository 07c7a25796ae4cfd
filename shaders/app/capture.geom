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
    // One number at a time: a local copy of a type with a layout is not valid SPIR-V.
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < 3; i++) {
            results.triangles[place].corners[k][i] = positions[k][i];
            results.triangles[place].corners[k][3 + i] = normals[k][i];
        }
        for (int i = 0; i < 4; i++)
            results.triangles[place].corners[k][6 + i] = coordinates[k][i];
    }
    results.triangles[place].face = patches[0].x;
    results.triangles[place].number = patches[0].y;
    results.triangles[place].level = patches[0].w;
}
