/* The bundle's own libraries are in lib. Those that a graphics driver may load too, such as C++'s
 * and the loaders, are each in a folder of lib/spare. An older copy could break the driver, so a
 * spare is used only where the machine has none. */
#include "check.h"

#include <dirent.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The parts run in the bundle's folder, so a list of paths must not be relative to this one. */
static void make_absolute(const char *variable) {
    const char *given = getenv(variable);
    char here[MAX_PATH_BYTES], *paths = NULL;
    size_t length;
    FILE *text =
        given && *given && getcwd(here, sizeof here) ? open_memstream(&paths, &length) : NULL;
    if (!text)
        return;
    for (const char *letter = given; *letter; fputc(*letter++, text))
        if ((letter == given || letter[-1] == ':') && !strchr("/:$", *letter))
            fprintf(text, "%s/", here);
    fclose(text);
    setenv(variable, paths, 1);
    free(paths);
}

void choose_libraries(const check *c) {
    static const char *const lists[] = {"LD_LIBRARY_PATH",
                                        "VK_DRIVER_FILES",
                                        "VK_ADD_DRIVER_FILES",
                                        "VK_ICD_FILENAMES",
                                        "__EGL_VENDOR_LIBRARY_FILENAMES",
                                        "__EGL_VENDOR_LIBRARY_DIRS"};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        make_absolute(lists[i]);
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
