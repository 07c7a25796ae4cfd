// One vertex a patch. Its numbers are passed down because lavapipe's gl_PrimitiveID restarts.
#version 460

layout(location = 0) out uvec2 indices;

void main() {
    indices = uvec2(gl_VertexIndex, gl_InstanceIndex);
}
