#include "scene/usd.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* How the converter ends when it refuses the file, and says why on standard output; and when it
 * lacks a package. The last is this file's own. */
enum { REFUSED = 4, LACKS_PACKAGE = 3, CANNOT_RUN = 127 };

bool is_usd(const char *path) {
    return has_extension(path, ".usd") || has_extension(path, ".usda") ||
           has_extension(path, ".usdc") || has_extension(path, ".usdz");
}

/* The package that was installed with the program, or built beside it, comes first. -P would keep
 * the working folder off the path, but older Pythons lack it, so that folder is left instead. */
static void become_converter(const char *path, int out) {
    char self[PATH_MAX] = "", search[4 * PATH_MAX];
    const char *python = getenv("BURNISH_PYTHON"), *given = getenv("PYTHONPATH");
    if (readlink("/proc/self/exe", self, sizeof self - 1) > 0)
        *strrchr(self, '/') = 0;
    snprintf(search, sizeof search, "%s/python:%s/../lib/python3/dist-packages%s%s", self, self,
             given && *given ? ":" : "", given ? given : "");
    python = python && *python ? python : "python3";
    if (dup2(out, STDOUT_FILENO) >= 0 && setenv("PYTHONPATH", search, 1) == 0 && chdir("/") == 0)
        execlp(python, python, "-B", "-m", "burnish.usd", "--", path, "-", (char *)NULL);
    _exit(CANNOT_RUN);
}

static bool read_all(int from, char **data, size_t *size) {
    for (size_t room = 0;;) {
        if (*size + 1 >= room) {
            char *more =
                room <= BURNISH_MAX_FILE_BYTES ? realloc(*data, room = 2 * room + BUFSIZ) : NULL;
            if (!more)
                return false;
            *data = more;
        }
        const ssize_t count = read(from, *data + *size, room - 1 - *size);
        *size += count > 0 ? (size_t)count : 0;
        (*data)[*size] = 0;
        if (count == 0 || (count < 0 && errno != EINTR))
            return true;
    }
}

bool convert_usd(const options *o, char **data, size_t *size, burnish_error *error) {
    char path[PATH_MAX];
    int ends[2], status = 0;
    if (o->confine)
        return FAIL(
            error, INPUT,
            "%s: USD cannot be confined to its folder; convert it to glTF where that is safe",
            o->mesh);
    if (!realpath(o->mesh, path) || pipe(ends) != 0)
        return FAIL(error, FILE, "%s: cannot be read (%s)", o->mesh, strerror(errno));
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        become_converter(path, ends[1]);
    }
    close(ends[1]);
    const bool read = read_all(ends[0], data, size);
    close(ends[0]);
    if (child < 0 || waitpid(child, &status, 0) < 0 || !read)
        return FAIL(error, MEMORY, "%s: out of memory", o->mesh);
    if (WIFEXITED(status) && WEXITSTATUS(status) == REFUSED)
        return FAIL(error, INPUT, "%s: %.800s", o->mesh, *data);
    if (WIFEXITED(status) && (WEXITSTATUS(status) == LACKS_PACKAGE ||
                              WEXITSTATUS(status) == CANNOT_RUN || WEXITSTATUS(status) == 1))
        return FAIL(error, UNSUPPORTED,
                    "%s: USD needs python3 with Burnish's package; run pip install usd-core numpy, "
                    "or set BURNISH_PYTHON to a Python "
                    "that has them, or export the cage as FBX or glTF",
                    o->mesh);
    return status == 0 ||
           FAIL(error, INPUT, "%s: the USD library crashed on this file, which may be damaged",
                o->mesh);
}
