/* Measurements that need more than `burnish bench` offers. Each prints its own table. */
#ifndef BENCH_STUDIES_H
#define BENCH_STUDIES_H

#include "cli/options.h"

bool study_adaptive(const options *o, burnish_error *error);
bool study_reading(const options *o, burnish_error *error);
bool study_shaders(const options *o, burnish_error *error);
bool study_ribbons(const options *o, burnish_error *error);
bool study_tolerance(const options *o, burnish_error *error);
bool study_scaling(const options *o, burnish_error *error);

#endif
