/* Models for tests. */
#ifndef TESTS_SUPPORT_MODELS_H
#define TESTS_SUPPORT_MODELS_H

#include "soup.h"

#include <burnish/io.h>

#define FILES SOURCE_DIR "/tests/files/"
#define SHARED_FILES SOURCE_DIR "/../shared/files/"
#define OCTOPUS SOURCE_DIR "/meshes/octopus"

/* Ends the test if it cannot be loaded. */
burnish_model *load(burnish_model_desc desc);
/* A file's text, in which ' stands for ". The result lasts until the next call. */
burnish_model_desc file_of(const char *name, const char *format, ...);
bool loads(burnish_model_desc desc);

const burnish_model_info *info_of(const burnish_model *model);
const burnish_cage *cage_of(const burnish_model *model);
bool has_warning(const burnish_model *model, const char *part);

/* The cage in the file's coordinates, with the first clip at that time. Valid until the next call.
 */
const float *posed_at(const burnish_model *model, double seconds);
/* That the posed cage runs from `low` to `high` along the axis. */
void check_range(const burnish_model *model, double seconds, int axis, double low, double high);

/* The farthest that a vertex of `a` is from all of `b`. */
double farthest(const float *a, size_t a_count, const float *b, size_t b_count);

/* Fails each allocation in turn. It must give an error for memory, and leak nothing. */
void fail_each_allocation(burnish_model_desc desc);

/* The whole file, with a zero after it. */
char *read_whole(const char *path, size_t *size);

#endif
