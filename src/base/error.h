#ifndef BURNISH_BASE_ERROR_H
#define BURNISH_BASE_ERROR_H

#include "base/compiler.h"
#include "burnish/common.h"

void burnish__set_error(burnish_error *error, burnish_error_kind kind, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Puts "prefix: " before the message. */
void burnish__prefix_error(burnish_error *error, const char *prefix);

/* Checks the bytes between items of `floats` floats, where 0 means packed. */
bool burnish__check_stride(const char *name, size_t stride, uint32_t floats, burnish_error *error);

/* Each sets the error and is false, as in `return FAIL(error, INPUT, "...")`. */
#define FAIL(error, kind, ...) (burnish__set_error(error, BURNISH_ERROR_##kind, __VA_ARGS__), false)
#define FAIL_MEMORY(error) FAIL(error, MEMORY, "out of memory")

/* Whether an argument is given. If not, the error names it as the caller's code spells it. */
#define GIVEN(error, argument) ((argument) || FAIL(error, ARGUMENT, "%s is NULL", #argument))

#endif
