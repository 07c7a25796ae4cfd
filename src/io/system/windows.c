#include "io/system/files.h"

#ifdef _WIN32
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <sys/stat.h>
#include <windows.h>

typedef struct wide_path {
    wchar_t at[MAX_PATH_BYTES];
} wide_path;

/* What does not convert names no file. */
static const wchar_t *widen(const char *path, wide_path *wide) {
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide->at, MAX_PATH_BYTES))
        wide->at[0] = 0;
    return wide->at;
}

static bool noting_error(bool succeeded) {
    if (!succeeded)
        errno = GetLastError() == ERROR_ACCESS_DENIED || GetLastError() == ERROR_SHARING_VIOLATION
                    ? EACCES
                    : ENOENT;
    return succeeded;
}

/* With no right to read or write, which also opens a folder. */
static HANDLE look_at(const char *path) {
    wide_path wide;
    HANDLE file =
        CreateFileW(widen(path, &wide), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    return noting_error(file != INVALID_HANDLE_VALUE) ? file : NULL;
}

static uint64_t joined(DWORD high, DWORD low) {
    return (uint64_t)high << 32 | low;
}

file_status burnish__file_status(const char *path) {
    BY_HANDLE_FILE_INFORMATION s = {0};
    HANDLE file = look_at(path);
    if (!file)
        return (file_status){.exists = false};
    const bool on_disk =
        GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &s);
    CloseHandle(file);
    return (file_status){true,
                         on_disk && !(s.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY),
                         !(s.dwFileAttributes & FILE_ATTRIBUTE_READONLY),
                         joined(s.nFileSizeHigh, s.nFileSizeLow),
                         joined(s.ftLastWriteTime.dwHighDateTime, s.ftLastWriteTime.dwLowDateTime),
                         s.dwVolumeSerialNumber,
                         joined(s.nFileIndexHigh, s.nFileIndexLow)};
}

FILE *burnish__open_file(const char *path, file_mode mode) {
    wide_path wide;
    if (mode != TO_CREATE)
        return _wfopen(widen(path, &wide), mode == TO_READ ? L"rb" : L"wb");
    const int file = _wopen(widen(path, &wide), _O_CREAT | _O_EXCL | _O_WRONLY | _O_BINARY,
                            _S_IREAD | _S_IWRITE);
    return file < 0 ? NULL : _fdopen(file, "wb");
}

/* Windows gives \\?\C:\a, or \\?\UNC\server\a for //server/a. */
bool burnish__real_path(const char *path, char *real) {
    wide_path wide;
    HANDLE file = look_at(path);
    const DWORD length = file ? GetFinalPathNameByHandleW(file, wide.at, MAX_PATH_BYTES, 0) : 0;
    if (file)
        CloseHandle(file);
    if (length < 4 || length >= MAX_PATH_BYTES)
        return false;
    wchar_t *start = wide.at + 4;
    if (!wcsncmp(start, L"UNC\\", 4))
        *(start += 2) = L'/';
    for (wchar_t *at = start; *at; at++)
        *at = *at == L'\\' ? L'/' : *at;
    return WideCharToMultiByte(CP_UTF8, 0, start, -1, real, MAX_PATH_BYTES, NULL, NULL) > 0;
}

void burnish__list_folder(const char *path, void (*each)(void *user, const char *name),
                          void *user) {
    (void)path, (void)each, (void)user;
}

/* A new file has its folder's. */
void burnish__copy_permissions(FILE *to, const char *from) {
    (void)to, (void)from;
}

bool burnish__sync_file(FILE *file) {
    return _commit(_fileno(file)) == 0;
}

bool burnish__replace_file(const char *from, const char *to) {
    wide_path wide[2];
    return noting_error(
        MoveFileExW(widen(from, &wide[0]), widen(to, &wide[1]), MOVEFILE_REPLACE_EXISTING));
}

void burnish__remove_file(const char *path) {
    wide_path wide;
    DeleteFileW(widen(path, &wide));
}
#endif
