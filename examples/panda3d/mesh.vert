// For the engine's ordinary meshes.
#version 460
#include "to_lighting.glsl"

uniform mat4 p3d_ModelViewProjectionMatrix;
layout(location = 0) in vec4 p3d_Vertex;
layout(location = 1) in vec3 p3d_Normal;
layout(location = 2) in vec2 p3d_MultiTexCoord0;

void main() {
    gl_Position = p3d_ModelViewProjectionMatrix * p3d_Vertex;
    to_lighting(p3d_Vertex.xyz, p3d_Normal, p3d_MultiTexCoord0);
}
