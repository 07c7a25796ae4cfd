// One vertex a patch. Its number is passed down because lavapipe's gl_PrimitiveID restarts.
#version 460

layout(location = 0) out uint patch_number;

void main() {
    patch_number = gl_VertexIndex + gl_InstanceIndex;
}
