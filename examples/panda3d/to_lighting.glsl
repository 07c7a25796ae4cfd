// The inputs of lit.frag, in the camera's space.
uniform mat4 p3d_ModelViewMatrix;
uniform mat3 p3d_NormalMatrix;

layout(location = 0) out vec3 seen_position;
layout(location = 1) out vec3 seen_normal;
layout(location = 2) out vec2 texture_uv;

void to_lighting(vec3 position, vec3 normal, vec2 uv) {
    seen_position = (p3d_ModelViewMatrix * vec4(position, 1)).xyz;
    seen_normal = p3d_NormalMatrix * normal;
    texture_uv = uv;
}
