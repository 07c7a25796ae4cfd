// The host's own geometry: one square. Its outputs match Burnish's, so both share a fragment shader.
#version 460

layout(push_constant) uniform Camera {
    mat4 clip_from_world;
};

layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;

void main() {
    const int corner = gl_VertexIndex < 3 ? gl_VertexIndex : 6 - gl_VertexIndex;
    position = vec3((corner & 1) * 1.7 - 0.85, 0, (corner >> 1) * 1.7 - 0.85);
    normal = vec3(0, 1, 0);
    gl_Position = clip_from_world * vec4(position, 1);
}
