/* Finding the files that a model names, and naming them again in an export. */
#ifndef BURNISH_IO_PATHS_H
#define BURNISH_IO_PATHS_H

#include "io/model.h"

/* What follows the last slash or backslash. */
const char *burnish__bare_name(const char *path);

/* The path of a file that `owner` refers to, which is noted as one of the model's. References are
 * often written on another machine. So backslashes separate folders, case may be wrong, and if need
 * be each tail of the reference is tried beside the owner. One file always gets one path.
 *
 * If nothing is found, burnish__find_file gives NULL. burnish__name_file then gives the reference
 * as it stands; or NULL, with a warning, if that would leave the folder of a confined model. */
const char *burnish__find_file(burnish_model *model, const char *owner, const char *reference);
const char *burnish__name_file(burnish_model *model, const char *owner, const char *reference);

/* The text that was first given for this kind of hash, or else `text`, which may be NULL. */
const char *burnish__recall(burnish_model *model, char kind, uint64_t hash, const char *text);

/* How a file at `owner` should refer to `path`: from its own folder, where that can be told. */
const char *burnish__refer_from(pool *memory, const char *owner, const char *path);

#endif
