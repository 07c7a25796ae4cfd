/* The bundle's own libraries are in lib. Those that a graphics driver may load too, such as C++'s
 * and the loaders, are each in a folder of lib/spare. An older copy could break the driver, so a
 * spare is used only where the machine has none. */
#include "check.h"

#include <dirent.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

void choose_libraries(const check *c) {
    const char *given = getenv("LD_LIBRARY_PATH");
    char folder[MAX_PATH_BYTES + 16], *paths = NULL;
    size_t length;
    FILE *text = open_memstream(&paths, &length);
    if (!text)
        abort();
    /* The parts run in the bundle's folder, and its own path may have a colon. */
    fprintf(text, "lib%s%s", given && *given ? ":" : "", given ? given : "");
    snprintf(folder, sizeof folder, "%s/lib/spare", c->bundle);
    DIR *spares = opendir(folder);
    for (const struct dirent *spare; spares && (spare = readdir(spares)) != NULL;)
        if (spare->d_name[0] != '.' && !dlopen(spare->d_name, RTLD_LAZY | RTLD_LOCAL))
            fprintf(text, ":lib/spare/%s", spare->d_name);
    if (spares)
        closedir(spares);
    fclose(text);
    setenv("LD_LIBRARY_PATH", paths, 1);
    free(paths);
}
