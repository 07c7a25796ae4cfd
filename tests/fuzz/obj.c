#include "scene.h"

/* A material library could name any file on the machine, so that statement is left out. */
static bool names_a_file(const uint8_t *bytes, size_t size) {
    size_t matched = 0;
    for (size_t i = 0; i < size && matched < 6; i++)
        if (bytes[i])
            matched =
                (bytes[i] | 0x20) == "mtllib"[matched] ? matched + 1 : (bytes[i] | 0x20) == 'm';
    return matched == 6;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    return size && !names_a_file(bytes, size) ? read_and_pose("fuzz.obj", bytes, size) : 0;
}
