/* Any bytes at all, taken as a cage with options. */
#ifndef TESTS_SUPPORT_BROKEN_H
#define TESTS_SUPPORT_BROKEN_H

#include <burnish/burnish.h>

/* Builds, poses, evaluates and tessellates it. Returns what went wrong, or NULL. A clear refusal is
 * not wrong; `built`, if given, says whether there was a surface. */
const char *try_bytes_as_cage(const uint8_t *bytes, size_t size, bool *built);

/* The same for any description with positions. */
const char *try_surface(const burnish_surface_desc *desc, bool *built);

#endif
