// Panda3D's own lights and shadow maps, on either kind of geometry.
#version 430

uniform sampler2D p3d_Texture0;
uniform vec4 p3d_ColorScale;
uniform struct {
    vec4 ambient;
} p3d_LightModel;
uniform struct {
    vec4 color, position; // of a directional light: toward it
    sampler2DShadow shadowMap;
    mat4 shadowViewMatrix;
} p3d_LightSource[1];

layout(location = 0) in vec3 seen_position;
layout(location = 1) in vec3 seen_normal;
layout(location = 2) in vec2 texture_uv;
layout(location = 0) out vec4 color;

void main() {
    const float shadow_offset = 0.02, gamma = 2.2;
    vec3 n = normalize(seen_normal);
    vec4 in_shadow_map = p3d_LightSource[0].shadowViewMatrix * vec4(seen_position + shadow_offset * n, 1);
    float sun = max(dot(n, normalize(p3d_LightSource[0].position.xyz)), 0) *
                textureProj(p3d_LightSource[0].shadowMap, in_shadow_map);
    vec3 albedo = pow(texture(p3d_Texture0, texture_uv).rgb, vec3(gamma)) * p3d_ColorScale.rgb;
    vec3 light = p3d_LightModel.ambient.rgb + sun * p3d_LightSource[0].color.rgb;
    color = vec4(pow(albedo * light, vec3(1 / gamma)), 1);
}
