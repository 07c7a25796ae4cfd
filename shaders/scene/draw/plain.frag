// For hosts that bring no fragment shader: grey, lit from above and from both sides.
#version 460

layout(location = 1) in vec3 normal;
layout(location = 0) out vec4 color;

void main() {
    vec3 n = normalize(normal);
    color = vec4(vec3(0.2 + 0.1 * n.y + 0.55 * abs(dot(n, vec3(0.36, 0.8, 0.48)))), 1);
}
