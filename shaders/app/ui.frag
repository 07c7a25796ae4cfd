#version 460

layout(set = 0, binding = 1) uniform sampler2D glyphs;
layout(location = 0) in vec4 tint;
layout(location = 1) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
    // The glyphs were made for blending in sRGB. In linear light, pale text would look bold.
    color = vec4(tint.rgb, tint.a * pow(textureLod(glyphs, uv, 0).a, 1.4));
}
