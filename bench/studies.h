/* Measurements that need more than `burnish bench` offers. Each prints its own table. */
#ifndef BENCH_STUDIES_H
#define BENCH_STUDIES_H

#include "cli/options.h"

bool study_adaptive(const options *o, burnish_error *error);
bool study_reading(const options *o, burnish_error *error);
bool study_shaders(const options *o, burnish_error *error);
bool study_ribbons(const options *o, burnish_error *error);
bool study_tolerance(const options *o, burnish_error *error);
bool study_recording(const options *o, burnish_error *error);
bool study_scaling(const options *o, burnish_error *error);

typedef struct adaptive_figures {
    double triangles, distance, slip;
} adaptive_figures;

typedef struct adaptive_view {
    const char *name;
    double floor;
    adaptive_figures ways[3]; /* with even lines, spaced by the bend, and in buffers */
} adaptive_view;

bool plot_adaptive(const char *path, const adaptive_view *views, size_t count,
                   burnish_error *error);

#endif
