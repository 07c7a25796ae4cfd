#include "io/file.h"

#include "base/error.h"
#include "burnish/io.h"
#include "io/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#ifndef W_OK
#define W_OK 2
#endif
#else
#include <unistd.h>
#endif

static bool is_regular(const struct stat *status) {
    return (status->st_mode & S_IFMT) == S_IFREG;
}

bool burnish__has_extension(const char *path, const char *lower_case) {
    const char *at = strrchr(path, '.');
    if (!at)
        return false;
    for (at++; *at && (*at | 0x20) == *lower_case; at++)
        lower_case++;
    return !*at && !*lower_case;
}

bool burnish__file_size(const char *path, size_t *size, burnish_error *error) {
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL(error, FILE, "cannot be read (%s)", strerror(errno));
    if (!is_regular(&status))
        return FAIL(error, FILE, "is a folder or a device, not a file");
    if (status.st_size > BURNISH_MAX_FILE_BYTES)
        return FAIL(error, LIMIT, "has %lld bytes; the limit is 2 GiB, so export it in parts",
                    (long long)status.st_size);
    *size = (size_t)status.st_size;
    return true;
}

char *burnish__read_file(const char *path, pool *memory, size_t *size, burnish_error *error) {
    if (!burnish__file_size(path, size, error))
        return NULL;
    char *data = NEW(memory, char, *size + TEXT_PADDING);
    if (!data) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    FILE *file = fopen(path, "rb");
    if (file)
        *size = fread(data, 1, *size, file);
    bool read =
        (file && !ferror(file)) || FAIL(error, FILE, "cannot be read (%s)", strerror(errno));
    if (file)
        fclose(file);
    memset(data + *size, 0, TEXT_PADDING);
    return read ? data : NULL;
}

static bool refuse(int fault, burnish_error *error) {
    return FAIL(error, FILE, "cannot be written (%s)", strerror(fault));
}

/* The new file replaces what a link points to, and keeps the old one's permissions. */
static void follow_link(output *out) {
#ifndef _WIN32
    char real[MAX_PATH_BYTES];
    if (realpath(out->path, real))
        memcpy(out->path, real, sizeof real);
#endif
    (void)out;
}

bool burnish__output_open(output *out, const char *path, burnish_error *error) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    *out = (output){0};
    if ((size_t)snprintf(out->path, sizeof out->path, "%s", path) >= sizeof out->path)
        return refuse(ENAMETOOLONG, error);
    if (exists && !is_regular(&old)) /* a pipe or a device has nothing to lose */
        return (out->file = fopen(path, "wb")) != NULL || refuse(errno, error);
    if (exists && (!(old.st_mode & 0222) || access(path, W_OK) != 0)) /* a rename would not ask */
        return FAIL(error, FILE, "is read-only; choose another name, or allow writing to it");
    follow_link(out);
    for (int attempt = 0; !out->file; attempt++) {
        snprintf(out->temporary, sizeof out->temporary, "%s.%d.tmp", out->path, attempt);
        out->file = fopen(out->temporary, "wbx");
        if (!out->file && (errno != EEXIST || attempt == 999))
            return refuse(errno, error);
    }
#ifndef _WIN32
    if (exists)
        (void)fchmod(fileno(out->file), old.st_mode & 0777);
#endif
    return true;
}

static void note(output *out, bool succeeded) {
    if (!succeeded && !out->fault)
        out->fault = errno ? errno : EIO;
}

void burnish__output_write(output *out, const void *data, size_t size) {
    if (!out->fault && size)
        note(out, fwrite(data, 1, size, out->file) == size);
}

bool burnish__output_close(output *out, bool keep, burnish_error *error) {
    bool temporary = out->temporary[0];
    note(out, fflush(out->file) == 0);
#ifndef _WIN32
    if (temporary && keep && !out->fault)
        note(out, fsync(fileno(out->file)) == 0 || errno == EINVAL);
#endif
    note(out, fclose(out->file) == 0);
    if (temporary && keep && !out->fault)
#ifdef _WIN32
        note(out, MoveFileExA(out->temporary, out->path, MOVEFILE_REPLACE_EXISTING));
#else
        note(out, rename(out->temporary, out->path) == 0);
#endif
    if (temporary && (!keep || out->fault))
        remove(out->temporary);
    return out->fault ? refuse(out->fault, error) : keep;
}

bool burnish_write_file(const char *path, const void *data, size_t size, burnish_error *error) {
    output out;
    if (!GIVEN(error, path) || (size && !GIVEN(error, data)))
        return false;
    bool written = burnish__output_open(&out, path, error);
    if (written) {
        burnish__output_write(&out, data, size);
        written = burnish__output_close(&out, true, error);
    }
    if (!written)
        burnish__prefix_error(error, path);
    return written;
}
