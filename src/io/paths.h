/* Finding the files that a model names, and naming them again in an export. */
#ifndef BURNISH_IO_PATHS_H
#define BURNISH_IO_PATHS_H

#include "base/pool.h"

/* What follows the last slash or backslash. */
const char *burnish__bare_name(const char *path);

/* The path of a file that `owner` refers to. References are often written on another machine. So
 * backslashes separate folders, case may be wrong, and if need be each tail of the reference is
 * tried beside the owner. If nothing is found, it is the reference as it stands. */
const char *burnish__find_beside(pool *memory, const char *owner, const char *reference);

/* How a file at `owner` should refer to `path`: from its own folder, where that can be told. */
const char *burnish__refer_from(pool *memory, const char *owner, const char *path);

#endif
