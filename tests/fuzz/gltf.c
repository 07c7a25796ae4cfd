#include "scene.h"

/* A URI could name any file on the machine, so only data URIs are let through. */
static bool names_a_file(const uint8_t *bytes, size_t size) {
    static const char key[] = "uri\"", data[] = "uri\": \"data:";
    for (size_t i = 0; i + strlen(key) <= size; i++)
        if (!memcmp(bytes + i, key, strlen(key)) &&
            (i + strlen(data) > size || memcmp(bytes + i, data, strlen(data)) != 0))
            return true;
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    return size && !names_a_file(bytes, size) ? read_and_pose("absent/fuzz.gltf", bytes, size) : 0;
}
