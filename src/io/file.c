#include "io/file.h"

#include "base/error.h"
#include "burnish/io.h"
#include "io/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool burnish__has_extension(const char *path, const char *lower_case) {
    const char *at = strrchr(path, '.');
    if (!at)
        return false;
    for (at++; *at && (*at | 0x20) == *lower_case; at++)
        lower_case++;
    return !*at && !*lower_case;
}

bool burnish__file_size(const char *path, size_t *size, burnish_error *error) {
    const file_status status = burnish__file_status(path);
    if (!status.exists)
        return FAIL(error, FILE, "cannot be read (%s)", strerror(errno));
    if (!status.regular)
        return FAIL(error, FILE, "is a folder or a device, not a file");
    if (status.size > BURNISH_MAX_FILE_BYTES)
        return FAIL(error, LIMIT, "has %.0f bytes; the limit is 2 GiB, so export it in parts",
                    (double)status.size);
    *size = (size_t)status.size;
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
    FILE *file = burnish__open_file(path, TO_READ);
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
bool burnish__output_open(output *out, const char *path, burnish_error *error) {
    const file_status old = burnish__file_status(path);
    *out = (output){0};
    if (!burnish__real_path(path, out->path) &&
        (size_t)snprintf(out->path, sizeof out->path, "%s", path) >= sizeof out->path)
        return refuse(ENAMETOOLONG, error);
    if (old.exists && !old.regular) /* a pipe or a device has nothing to lose */
        return (out->file = burnish__open_file(path, TO_WRITE)) != NULL || refuse(errno, error);
    if (old.exists && !old.writable) /* a rename would not ask */
        return FAIL(error, FILE, "is read-only; choose another name, or allow writing to it");
    for (int attempt = 0; !out->file; attempt++) {
        snprintf(out->temporary, sizeof out->temporary, "%s.%d.tmp", out->path, attempt);
        out->file = burnish__open_file(out->temporary, TO_CREATE);
        if (!out->file && (errno != EEXIST || attempt == 999))
            return refuse(errno, error);
    }
    burnish__copy_permissions(out->file, out->path);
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
    if (temporary && keep && !out->fault)
        note(out, burnish__sync_file(out->file));
    note(out, fclose(out->file) == 0);
    if (temporary && keep && !out->fault)
        note(out, burnish__replace_file(out->temporary, out->path));
    if (temporary && (!keep || out->fault))
        burnish__remove_file(out->temporary);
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
