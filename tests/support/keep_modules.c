/* The Vulkan loader unloads drivers and layers. Their globals would then look like leaks, and
 * LeakSanitizer could not say whose. */
#include <dlfcn.h>

int dlclose(void *handle) {
    (void)handle;
    return 0;
}
