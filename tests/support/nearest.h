/* The point of a patch that is nearest to another. */
#ifndef TESTS_SUPPORT_NEAREST_H
#define TESTS_SUPPORT_NEAREST_H

#include <burnish/patches.h>

double dot(const float *a, const float *b);
double gap(const float *a, const float *b);
uint32_t corners_of(const burnish_patches *patches, uint32_t patch);

/* The change of (u, v) that would bring a sample nearest to a point, if the surface were flat. */
void step_toward(const burnish_sample *from, const float *point, double *step);

typedef struct displacement {
    const burnish_heights *map; /* or NULL; it repeats */
    float scale;
} displacement;

typedef struct probe {
    const burnish_pose *pose;
    uint32_t patch, corners;
    float at[2];
    burnish_sample sample;
    displacement by; /* moves the sample's position */
} probe;

/* Both stay within the patch. */
probe moved(probe p, double du, double dv);
probe nearest(probe p, const float *point, double enough);

#endif
