/* The triangles that a tolerance gives, against a fixed level that is as accurate. */
#include "posing/poser.h"
#include "studies.h"

#include <float.h>
#include <stdio.h>

static bool measure(const scene *s, burnish_tessellation_desc desc, burnish_tessellation_info *info,
                    burnish_error *error) {
    burnish_tessellation *t;
    if (!burnish_tessellation_create(s->surface, &desc, &t, error))
        return false;
    *info = *burnish_tessellation_get_info(t);
    burnish_tessellation_destroy(t);
    return true;
}

bool study_tolerance(const options *o, burnish_error *error) {
    scene s;
    poser p = {.pose = NULL};
    bool ok =
        scene_open(&s, o, error) && scene_build(&s, o, error) && poser_create(&p, &s, error) &&
        burnish_pose_update(p.pose, &(burnish_update){.positions = poser_positions(&p, &s, 0, 0)},
                            error);
    for (uint32_t level = 4; ok && level <= 16; level *= 2) {
        /* A tolerance that cannot be met leaves every curved patch at the level, and measures it.
         */
        burnish_tessellation_info fixed, capped, fitted;
        ok = measure(&s, (burnish_tessellation_desc){level}, &fixed, error) &&
             measure(&s, (burnish_tessellation_desc){level, false, FLT_MIN, p.pose}, &capped,
                     error) &&
             measure(&s, (burnish_tessellation_desc){0, false, capped.distance, p.pose}, &fitted,
                     error);
        if (ok)
            printf("level %2u: %7u triangles, within %.3g; with that tolerance, %7u: %.2f\n", level,
                   fixed.triangle_count, (double)capped.distance, fitted.triangle_count,
                   (double)fitted.triangle_count / fixed.triangle_count);
    }
    poser_destroy(&p);
    scene_close(&s);
    return ok;
}
