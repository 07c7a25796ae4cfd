#version 460
#include "traced.glsl"

layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;

void main() {
    const int v = gl_VertexIndex;
    position = vec3(vertices.at[v][0], vertices.at[v][1], vertices.at[v][2]);
    normal = vec3(vertices.at[v][3], vertices.at[v][4], vertices.at[v][5]);
    gl_Position = clip_from_world * vec4(position, 1);
}
