/* The command line. */
#ifndef APP_OPTIONS_H
#define APP_OPTIONS_H

#include "cli/report.h"

#include <burnish/io.h>

typedef enum command { VIEW, RENDER, EXPORT, INFO, BENCH, COMMAND_COUNT } command;

/* The exit status of `verify` and `compare`, which take these options, if the device or the mesh
 * does not allow their work. The portable check then counts the part as skipped. */
enum { NOT_POSSIBLE = 3 };

/* In the order of shaders/app/surface.frag. */
typedef enum shade {
    SHADE_LIT,
    SHADE_NORMALS,
    SHADE_PATCHES,
    SHADE_LEVELS,
    SHADE_CHECKER,
    SHADE_HIGHLIGHTS,
    SHADE_CURVATURE,
    SHADE_COUNT
} shade;

enum { CULL_FRUSTUM, CULL_BACK, CULL_NONE };

enum { CORNERS_PINNED, CORNERS_ROUND, CORNERS_FROM_FILE };
enum { UVS_SMOOTH, UVS_SEAMS, UVS_LINEAR, UVS_NONE, UVS_PLUS1, UVS_PLUS2, UVS_FROM_FILE };
enum { SCHEME_AUTO = BURNISH_CATMULL_CLARK + 1 };
enum { SPACING_AUTO, SPACING_BEND, SPACING_EVEN };
enum { UPDATE_CPU, UPDATE_GPU };
/* The last two are to compare with: buffers that are written once, and the file's own polygons. */
enum { ROUTE_PATCHES, ROUTE_BUFFERS, ROUTE_STATIC, ROUTE_SOURCE };
enum { DEFAULT_LEVEL = 8, TURNTABLE_FRAMES = 96 };
#define DEFAULT_ERROR 0.5f
#define ISOLATE_AS_NEEDED UINT32_MAX

/* Only `bench` takes more than one value; the others use at[0]. */
enum { MOST_VALUES = 16 };
typedef struct sweep {
    uint32_t at[MOST_VALUES], count;
} sweep;

/* All that `bench` was given for an option that has a plain field too, which gets the first. A size
 * is two numbers. */
typedef struct value_list {
    double at[MOST_VALUES][2];
    uint32_t count;
} value_list;

enum { MOST_CLIPS = 8 };

/* The values of an option that may be given several times. */
typedef struct texts {
    const char *at[MOST_CLIPS];
    uint32_t count;
} texts;

/* In the order of --up's names. */
typedef enum up_axis { UP_X, UP_Y, UP_Z, DOWN_X, DOWN_Y, DOWN_Z, UP_FROM_FILE } up_axis;

typedef struct given_point {
    double at[3];
    bool given;
} given_point;

/* A number is NaN where it matters whether it was given, and it was not. */
typedef struct options {
    command command;
    bool help, version;
    const char *mesh; /* NULL for the built-in creature */

    bool weld, strict, sequence, recover_quads, keep_triangles, hard_edges, metres;
    bool confine;
    float crease_angle, frame_rate;
    uint32_t max_faces, max_texels; /* 0 for the usual budget */

    sweep scheme, level; /* a level of 0 is adaptive */
    uint32_t refine;
    uint32_t isolate, corners, uvs;
    bool interpolate, linear_uvs, sharp_creases;
    texts flat;
    float error, tolerance, blend, alpha, beta;
    bool unsmoothed;

    texts clips;
    float time;
    bool wobble;
    sweep copies, threads, route;
    bool route_given;
    uint32_t update, passes, spacing, budget;

    const char *texture, *displace, *fragment, *device;
    float displace_scale, displace_middle, fov, ui_scale;
    uint32_t shade, cull, samples, up, size[2];
    bool wireframe, show_cage, show_nets, show_edges, show_ground, validate;
    given_point eye, target;
    float distance;
    const char *camera_path;

    const char *output, *plot, *baseline;
    uint32_t frames, lods, costliest;
    bool turntable, transparent, gpu, cage, json, csv, cpu_only;

    value_list errors, updates, sizes, distances;
    float warm_up, threshold;
    bool pipelined;
} options;

/* NULL ends each list. */
extern const char *const command_names[],
    *const scheme_names[], *const shade_names[], *const route_names[], *const update_names[],
                                                                           *const up_names[];

options default_options(void);
bool parse_options(int argc, char **argv, options *o, burnish_error *error);

/* Whether any of the routes that are listed is this one. */
bool uses_route(const options *o, uint32_t route);

/* Adds each of `bench`'s options that bears on the work, and that its runs do not list. A key is
 * the option's name, with _ for -. */
struct cJSON;
void describe_options(const options *given, struct cJSON *settings);

/* combinations.c. The second gives one of them, and returns false if it only repeats an earlier
 * one. */
uint64_t count_combinations(const options *o);
bool choose_combination(const options *o, uint64_t number, options *run);

/* For COMMAND_COUNT, every option. */
void print_options(command only);
void print_help(command only);

/* --time, or 0 if it was not given. */
float start_time(const options *o);

/* Whether the look shows patches or the cage's faces. */
bool needs_patches(const options *o);

/* With a tolerance, a level is only the most that a patch may take. */
bool has_fixed_level(const options *o);

/* For a device without tessellation shaders: takes the buffers route, and says so. */
void fall_back_to_buffers(options *o, const char *device);

bool has_extension(const char *path, const char *extension);
bool is_step(const char *path);

#endif
