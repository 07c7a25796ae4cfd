// Each patch is one vertex. Its place in the lists is passed down, since lavapipe's gl_PrimitiveID restarts.
#version 460

layout(location = 0) out uint listed_index;

void main() {
    listed_index = gl_VertexIndex + gl_InstanceIndex;
}
