/* USD comes through the converter in the Python package. */
#ifndef APP_SCENE_USD_H
#define APP_SCENE_USD_H

#include "cli/options.h"

bool is_usd(const char *path);

/* Gives the bytes of a binary glTF, to free even on failure. */
bool convert_usd(const options *o, char **data, size_t *size, burnish_error *error);

#endif
