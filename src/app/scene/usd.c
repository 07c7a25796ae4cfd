#include "scene/usd.h"

#include <errno.h>
#include <string.h>

/* How Python ends without the module; how the converter ends without usd-core; and when it refuses
 * the file, and prints why. */
enum { LACKS_MODULE = 1, LACKS_PACKAGE = 3, REFUSED = 4 };

bool is_usd(const char *path) {
    return has_extension(path, ".usd") || has_extension(path, ".usda") ||
           has_extension(path, ".usdc") || has_extension(path, ".usdz");
}

bool convert_usd(const options *o, char **data, size_t *size, burnish_error *error) {
    char path[MAX_PATH_BYTES];
    if (o->confine)
        return FAIL(
            error, INPUT,
            "%s: USD cannot be confined to its folder; convert it to glTF where that is safe",
            o->mesh);
    if (!burnish__real_path(o->mesh, path))
        return FAIL(error, FILE, "%s: cannot be read (%s)", o->mesh, strerror(errno));
    const int status = system_run_python("burnish.usd", path, data, size);
    if (status == REFUSED)
        return FAIL(error, INPUT, "%s: %.800s", o->mesh, *data);
    if (status == LACKS_MODULE || status == LACKS_PACKAGE || status == PYTHON_MISSING)
        return FAIL(error, UNSUPPORTED,
                    "%s: USD needs the converter, python3 -m burnish.usd; run pip install usd-core "
                    "numpy, or set BURNISH_PYTHON to a Python "
                    "that has them, or export the cage as FBX or glTF",
                    o->mesh);
    return status == 0 ||
           FAIL(error, INPUT, "%s: the USD library crashed on this file, which may be damaged",
                o->mesh);
}
