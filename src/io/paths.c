#include "io/paths.h"

#include "base/error.h"
#include "burnish/io.h"
#include "io/file.h"
#include "io/text.h"

enum { LONGEST_TAIL = 8 }; /* names */

const char *burnish__bare_name(const char *path) {
    for (const char *at = path; *at; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    return path;
}

static bool exists(const char *path) {
    return burnish__file_status(path).exists;
}

const char *burnish__recall(burnish_model *model, char kind, uint64_t hash, const char *text) {
    loading *l = model->loading;
    const wide_key key = split_key(hash_step(hash, (uint32_t)kind));
    l->known.width = 2;
    if (!burnish__keys_reserve(&l->known, &l->memory) || !RESERVE(&l->memory, l->known_texts, 1))
        return NULL;
    const uint32_t number =
        (text ? burnish__keys_add(&l->known, key.words) : burnish__keys_find(&l->known, key.words));
    if (number == l->known_texts.count)
        l->known_texts.at[l->known_texts.count++] = text;
    return number == BURNISH_NONE ? NULL : l->known_texts.at[number];
}

/* The same for each path to one file or folder; 0 if there is none. */
static uint64_t identity(const char *path) {
    const file_status status = burnish__file_status(path);
    return status.exists ? burnish__hash_bytes((uint64_t[]){status.device, status.number},
                                               2 * sizeof(uint64_t))
                         : 0;
}

typedef struct listing {
    burnish_model *model;
    uint64_t folder;
} listing;

static void note_name(void *user, const char *name) {
    const listing *l = user;
    burnish__recall(l->model, 'n', burnish__hash_but_for_case(l->folder, name),
                    burnish__pool_text(&l->model->loading->memory, name, strlen(name)));
}

/* Gives the last name of `path` the case that it has in its folder, which is listed only once. */
static bool mend_name(burnish_model *model, char *path, char *name) {
    if (exists(path))
        return true;
    char first = *name;
    *name = 0;
    const uint64_t folder = identity(*path ? path : ".");
    if (!burnish__recall(model, 'd', folder, NULL))
        burnish__list_folder(*path ? path : ".", note_name, &(listing){model, folder});
    burnish__recall(model, 'd', folder, "");
    *name = first;
    const char *found = burnish__recall(model, 'n', burnish__hash_but_for_case(folder, name), NULL);
    return found && burnish__same_but_for_case(found, name) && memcpy(name, found, strlen(name));
}

/* Links are followed first. */
static bool is_outside(const burnish_model *model, const char *path) {
    char real[MAX_PATH_BYTES];
    if (!model->loading->desc->confined || !burnish__real_path(path, real))
        return false;
    pool scratch = {.allocator = model->memory.allocator};
    const char *from_model = burnish__refer_from(&scratch, model->path, real);
    const bool outside = !from_model || from_model == real || !strncmp(from_model, "../", 3) ||
                         !strcmp(from_model, real);
    burnish__pool_free(&scratch);
    return outside;
}

/* Whether the file exists and may be read, once the names from `name` on have their true case. */
static bool mend_case(burnish_model *model, char *path, char *name) {
    size_t size;
    for (bool found = !exists(path); found && *name; name += strspn(name, "/")) {
        char *end = name + strcspn(name, "/"), separator = *end;
        *end = 0;
        found = end == name || mend_name(model, path, name);
        *end = separator;
        name = end;
    }
    return burnish__file_size(path, &size, NULL) && !is_outside(model, path);
}

/* Writes the reference after the first `folder` bytes of the owner's path. */
static void join(char *path, const char *owner, int folder, const char *reference) {
    snprintf(path, MAX_PATH_BYTES, "%.*s%s", folder, owner, reference);
    for (char *at = path + folder; (at = strchr(at, '\\')) != NULL;)
        *at = '/';
}

static bool is_absolute(const char *path) {
    return path[0] == '/' || (path[0] && path[1] == ':');
}

static int folder_length(const char *path) {
    ptrdiff_t length = burnish__bare_name(path) - path;
    return length < MAX_PATH_BYTES ? (int)length : 0;
}

static const char *note_once(burnish_model *model, uint64_t hash, const char *path) {
    const char *known = burnish__recall(model, 'f', hash, NULL);
    if (known)
        return known;
    burnish__note_file(model, path);
    return model->memory.failed
               ? NULL
               : burnish__recall(model, 'f', hash, model->files.at[model->files.count - 1]);
}

const char *burnish__find_file(burnish_model *model, const char *owner, const char *reference) {
    char path[MAX_PATH_BYTES];
    int folder = folder_length(owner), before = is_absolute(reference) ? 0 : folder, separators = 0;
    for (const char *at = reference; (at = strpbrk(at, "/\\")) != NULL; at++)
        separators++;
    join(path, owner, before, reference);
    bool found = mend_case(model, path, path + before);
    for (const char *at = reference; !found && (at = strpbrk(at, "/\\")) != NULL; at++)
        if (separators-- <= LONGEST_TAIL) {
            join(path, owner, folder, at + 1);
            found = mend_case(model, path, path + folder);
        }
    return found ? note_once(model, identity(path), path) : NULL;
}

const char *burnish__name_file(burnish_model *model, const char *owner, const char *reference) {
    char path[MAX_PATH_BYTES];
    const char *found = burnish__find_file(model, owner, reference);
    if (found)
        return found;
    join(path, owner, is_absolute(reference) ? 0 : folder_length(owner), reference);
    if (!is_outside(model, path))
        return note_once(model, burnish__hash_bytes(path, strlen(path)), path);
    burnish__warn(model, "%s: %s lies outside its folder, so it is not read", model->path, path);
    return NULL;
}

const char *burnish__refer_from(pool *memory, const char *owner, const char *path) {
    char given[MAX_PATH_BYTES], folder[MAX_PATH_BYTES + 1], target[MAX_PATH_BYTES];
    snprintf(given, sizeof given, "%.*s.", (int)(burnish__bare_name(owner) - owner), owner);
    if (!burnish__real_path(given, folder) || !burnish__real_path(path, target))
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

bool burnish_check_output(const char *path, const char *const *inputs, uint32_t count,
                          burnish_error *error) {
    if (!GIVEN(error, path) || (count && !GIVEN(error, inputs)))
        return false;
    const uint64_t old = burnish__file_status(path).regular ? identity(path) : 0;
    for (uint32_t i = 0; old && i < count; i++)
        if (inputs[i] && identity(inputs[i]) == old)
            return FAIL(error, FILE, "%s: would replace the input %s; choose another name", path,
                        inputs[i]);
    return true;
}
