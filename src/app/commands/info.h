/* info.c describes a model as the JSON that `--json` prints. info_text.c puts that into words. */
#ifndef APP_COMMANDS_INFO_H
#define APP_COMMANDS_INFO_H

#include "cli/json.h"

void print_info(const cJSON *info, bool hard_edges_are_creases);

#endif
