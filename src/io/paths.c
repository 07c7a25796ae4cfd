#include "io/paths.h"

#include "base/error.h"
#include "burnish/io.h"
#include "io/file.h"
#include "io/text.h"

#include <stdlib.h>
#include <sys/stat.h>

#ifdef _WIN32
#define realpath(path, out) _fullpath(out, path, MAX_PATH_BYTES)
#else
#include <dirent.h>
#endif

enum { LONGEST_TAIL = 8 }; /* names */

const char *burnish__bare_name(const char *path) {
    for (const char *at = path; *at; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    return path;
}

static bool exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0;
}

/* Gives the last name of `path` the case that it has in its folder. */
static bool mend_name(char *path, char *name) {
    bool found = exists(path);
#ifndef _WIN32
    char first = *name;
    *name = 0;
    DIR *folder = found ? NULL : opendir(*path ? path : ".");
    *name = first;
    for (const struct dirent *entry; folder && !found && (entry = readdir(folder)) != NULL;)
        if ((found = burnish__same_but_for_case(entry->d_name, name)))
            memcpy(name, entry->d_name, strlen(name));
    if (folder)
        closedir(folder);
#endif
    (void)name;
    return found;
}

/* Whether the file exists, once the names from `name` on have their true case. */
static bool mend_case(char *path, char *name) {
    size_t size;
    for (bool found = !exists(path); found && *name; name += strspn(name, "/")) {
        char *end = name + strcspn(name, "/"), separator = *end;
        *end = 0;
        found = end == name || mend_name(path, name);
        *end = separator;
        name = end;
    }
    return burnish__file_size(path, &size, NULL);
}

/* Writes the reference after the first `folder` bytes of the owner's path. */
static void join(char *path, const char *owner, int folder, const char *reference) {
    snprintf(path, MAX_PATH_BYTES, "%.*s%s", folder, owner, reference);
    for (char *at = path + folder; (at = strchr(at, '\\')) != NULL;)
        *at = '/';
}

const char *burnish__find_beside(pool *memory, const char *owner, const char *reference) {
    char path[MAX_PATH_BYTES];
    int folder = (int)(burnish__bare_name(owner) - owner);
    if (folder >= MAX_PATH_BYTES)
        folder = 0;
    bool absolute = reference[0] == '/' || (reference[0] && reference[1] == ':');
    int before = absolute ? 0 : folder, separators = 0;
    for (const char *at = reference; (at = strpbrk(at, "/\\")) != NULL; at++)
        separators++;
    join(path, owner, before, reference);
    bool found = mend_case(path, path + before);
    for (const char *at = reference; !found && (at = strpbrk(at, "/\\")) != NULL; at++)
        if (separators-- <= LONGEST_TAIL) {
            join(path, owner, folder, at + 1);
            found = mend_case(path, path + folder);
        }
    if (!found)
        join(path, owner, before, reference);
    return burnish__pool_text(memory, path, strlen(path));
}

const char *burnish__refer_from(pool *memory, const char *owner, const char *path) {
    char given[MAX_PATH_BYTES], folder[MAX_PATH_BYTES + 1], target[MAX_PATH_BYTES];
    snprintf(given, sizeof given, "%.*s.", (int)(burnish__bare_name(owner) - owner), owner);
    if (!realpath(given, folder) || !realpath(path, target))
        return path;
    size_t length = strlen(folder), shared = 0, steps_up = 0;
    if (folder[length - 1] != '/')
        folder[length++] = '/';
    for (size_t i = 0; i < length && folder[i] == target[i]; i++)
        shared = folder[i] == '/' ? i + 1 : shared;
    for (size_t i = shared; shared && i < length; i++)
        steps_up += folder[i] == '/';
    size_t size = 3 * steps_up + strlen(target + shared) + 1;
    char *reference = NEW(memory, char, size);
    for (size_t i = 0; reference && i <= steps_up; i++)
        snprintf(reference + 3 * i, size - 3 * i, "%s", i < steps_up ? "../" : target + shared);
    return reference;
}

static bool same_file(const char *a, const char *b) {
#ifdef _WIN32
    char full[2][MAX_PATH_BYTES];
    return exists(a) && realpath(a, full[0]) && realpath(b, full[1]) &&
           burnish__same_but_for_case(full[0], full[1]);
#else
    struct stat first, second;
    return stat(a, &first) == 0 && S_ISREG(first.st_mode) && stat(b, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
#endif
}

bool burnish_check_output(const char *path, const char *const *inputs, uint32_t count,
                          burnish_error *error) {
    if (!GIVEN(error, path) || (count && !GIVEN(error, inputs)))
        return false;
    for (uint32_t i = 0; i < count; i++)
        if (inputs[i] && same_file(path, inputs[i]))
            return FAIL(error, FILE, "%s: would replace the input %s; choose another name", path,
                        inputs[i]);
    return true;
}
