#version 460
#include "source.glsl"
#include "burnish/evaluate.glsl"
#include "to_lighting.glsl"

layout(equal_spacing) in;

void main() {
    burnish_vertex vertex = burnish_evaluate(true);
    gl_Position = burnish_transform(p3d_ModelViewProjectionMatrix, vertex.position);
    to_lighting(vertex.position, vertex.normal, vertex.uv);
}
