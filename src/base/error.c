#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void burnish__set_error(burnish_error *error, burnish_error_kind kind, const char *format, ...) {
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    error->kind = kind;
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void burnish__prefix_error(burnish_error *error, const char *prefix) {
    if (!error)
        return;
    burnish_error cause = *error;
    burnish__set_error(error, cause.kind, "%.500s: %s", prefix, cause.message);
}

bool burnish__check_stride(const char *name, size_t stride, uint32_t floats, burnish_error *error) {
    return !stride || (stride % sizeof(float) == 0 && stride >= floats * sizeof(float)) ||
           FAIL(error, ARGUMENT, "%s is %u; it must be 0, or a multiple of 4 from %u up", name,
                (uint32_t)stride, 4 * floats);
}
