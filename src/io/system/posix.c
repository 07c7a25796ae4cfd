#include "io/system/files.h"

#if !defined(_WIN32) && !defined(__wasm__)
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

/* The superuser may write to anything, but a file that nobody else may is meant to stay. */
file_status burnish__file_status(const char *path) {
    struct stat s;
    if (stat(path, &s) != 0)
        return (file_status){.exists = false};
    return (file_status){true,
                         S_ISREG(s.st_mode),
                         s.st_mode & 0222 && access(path, W_OK) == 0,
                         (uint64_t)s.st_size,
                         (uint64_t)s.st_mtim.tv_sec << 32 ^ (uint64_t)s.st_mtim.tv_nsec,
                         (uint64_t)s.st_dev,
                         s.st_ino};
}

FILE *burnish__open_file(const char *path, file_mode mode) {
    return fopen(path, mode == TO_READ ? "rb" : mode == TO_WRITE ? "wb" : "wbx");
}

bool burnish__real_path(const char *path, char *real) {
    return realpath(path, real) != NULL;
}

void burnish__list_folder(const char *path, void (*each)(void *user, const char *name),
                          void *user) {
    DIR *folder = opendir(path);
    for (const struct dirent *entry; folder && (entry = readdir(folder)) != NULL;)
        each(user, entry->d_name);
    if (folder)
        closedir(folder);
}

void burnish__copy_permissions(FILE *to, const char *from) {
    struct stat old;
    if (stat(from, &old) == 0)
        (void)fchmod(fileno(to), old.st_mode & 0777);
}

bool burnish__sync_file(FILE *file) {
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

bool burnish__replace_file(const char *from, const char *to) {
    return rename(from, to) == 0;
}

void burnish__remove_file(const char *path) {
    remove(path);
}
#endif
