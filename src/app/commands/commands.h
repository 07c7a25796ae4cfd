#ifndef APP_COMMANDS_H
#define APP_COMMANDS_H

#include "cli/options.h"

bool run_view(const options *o, burnish_error *error);
bool run_render(const options *o, burnish_error *error);
bool run_export(const options *o, burnish_error *error);
bool run_info(const options *o, burnish_error *error);
bool run_bench(const options *o, burnish_error *error);

#endif
