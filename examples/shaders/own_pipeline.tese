#version 460
#include "own_pipeline.glsl"
#include "burnish/evaluate.glsl"

layout(equal_spacing) in;
layout(location = 0) out vec3 normal;

void main() {
    burnish_vertex vertex = burnish_evaluate(false);
    gl_Position = burnish_transform(clip_from_object, vertex.position);
    normal = vertex.normal;
}
