/* Whatever the reader accepts must be a cage that the core accepts, or refuses for its topology. */
#include <burnish/io.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
    if (!size || names_a_file(bytes, size))
        return 0;
    burnish_model_desc desc = {.path = "fuzz.obj",
                               .data = bytes,
                               .size = size,
                               .weld = size & 1,
                               .quads = size & 2 ? BURNISH_QUADS_RECOVER : BURNISH_QUADS_AUTO,
                               .crease_angle = size & 4 ? 30 : 0};
    burnish_model *model;
    burnish_surface *surface = NULL;
    burnish_error error = {BURNISH_ERROR_NONE};
    bool fine = burnish_model_load(&desc, &model, &error)
                    ? burnish_surface_create(
                          &(burnish_surface_desc){.cage = burnish_model_get_info(model)->cage},
                          &surface, &error) ||
                          error.kind == BURNISH_ERROR_INPUT
                    : strstr(error.message, "fuzz.obj") != NULL;
    if (!fine) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    burnish_surface_destroy(surface);
    burnish_model_destroy(model);
    return 0;
}
