// Shows the normal that arrives at location NORMAL.
#version 460

layout(location = NORMAL) in vec3 normal;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(pow(0.55 + 0.45 * normalize(normal), vec3(2.2)), 1);
}
