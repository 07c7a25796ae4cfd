#include "scene.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    return size ? read_and_pose("absent/fuzz.fbx", bytes, size) : 0;
}
