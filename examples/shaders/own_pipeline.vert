// One instance a patch.
#version 460

layout(location = 0) out uint patch_in_batch;

void main() {
    patch_in_batch = gl_InstanceIndex;
}
