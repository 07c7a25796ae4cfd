#include "cli/options.h"

#include "cli/guess.h"
#include "cli/json.h"

#include <burnish/export.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const command_names[] = {"view", "render", "export", "info", "bench", NULL};
const char *const scheme_names[] = {"bi3", "quartic", "spatch", "catmull-clark", "auto", NULL};
const char *const shade_names[] = {"lit",     "normals",    "patches",   "levels",
                                   "checker", "highlights", "curvature", NULL};
const char *const route_names[] = {"patches", "buffers", "static", "source", NULL};
const char *const update_names[] = {"cpu", "gpu", NULL};
static const char *const cull_names[] = {"frustum", "back", "none", NULL};
static const char *const corner_names[] = {"pinned", "round", NULL};
static const char *const uv_names[] = {"smooth",        "seams",         "linear", "none",
                                       "corners-plus1", "corners-plus2", NULL};
static const char *const spacing_names[] = {"auto", "bend", "even", NULL};
const char *const up_names[] = {"x", "y", "z", "-x", "-y", "-z", NULL};

typedef enum type { HEADING, FLAG, TEXT, TEXTS, WHOLE, REAL, SWEEP, POINT, SIZE } type;

typedef struct option {
    const char *name, *value;
    type type;
    unsigned commands;
    size_t offset;
    double low, high;
    const char *const *choices;
    const char *help;
} option;

enum { V = 1 << VIEW, R = 1 << RENDER, E = 1 << EXPORT, I = 1 << INFO, B = 1 << BENCH };
enum { ALL = V | R | E | I | B, DRAWS = V | R | B, POSES = DRAWS | E };

#define AT(field) offsetof(options, field)
#define GROUP(title)                                                                               \
    { .help = (title), .commands = ALL }
#define PLAIN(name, value, type, commands, field, help)                                            \
    { name, value, type, commands, AT(field), 0, 0, NULL, help }
#define RANGE(name, value, type, commands, field, low, high, help)                                 \
    { name, value, type, commands, AT(field), low, high, NULL, help }
#define CHOICE(name, type, commands, field, choices, help)                                         \
    { name, "NAME", type, commands, AT(field), 0, 0, choices, help }

/* clang-format off */
static const option table[] = {
    GROUP("Output"),
    PLAIN("-o", "FILE", TEXT, R | E, output, "where to write"),
    PLAIN("--gpu", "", FLAG, E, gpu, "export the triangles that the evaluation shader made"),
    PLAIN("--cage", "", FLAG, E, cage, "export the cage: posed, or to .glb with all its animation"),
    RANGE("--lods", "N", WHOLE, E, lods, 1, BURNISH_MAX_LODS, "coarser levels of detail, for a smooth .glb"),
    RANGE("--frames", "N", WHOLE, DRAWS, frames, 1, 1e7, "frames to render, time (100) or show"),
    PLAIN("--turntable", "", FLAG, R | B, turntable, "take the camera once round, over --frames (render: 96)"),
    PLAIN("--camera-path", "FILE", TEXT, R | B, camera_path, "take it through the file's lines of X,Y,Z: the eye, and perhaps the target"),
    PLAIN("--transparent", "", FLAG, R, transparent, "leave the background clear"),
    RANGE("--costliest", "N", WHOLE, I, costliest, 1, 1e6, "list the N faces with the most triangles, at --error or --tolerance"),
    PLAIN("--json", "", FLAG, I | B, json, "print JSON"),
    PLAIN("--csv", "", FLAG, B, csv, "print CSV"),
    PLAIN("--plot", "OUT.svg", TEXT, B, plot, "plot the frame times and the sweep"),
    PLAIN("--baseline", "OLD.json", TEXT, B, baseline, "print the change from an earlier --json"),
    RANGE("--threshold", "PERCENT", REAL, B, threshold, 0, 1e6, "fail if a median frame is slower than the baseline's by more"),
    RANGE("--warm-up", "SECONDS", REAL, B, warm_up, 0, 600, "before each run (on a GPU, until its clocks settle)"),
    PLAIN("--pipelined", "", FLAG, B, pipelined, "keep three frames in flight, as a game does"),
    RANGE("--passes", "N", WHOLE, B, passes, 1, 64, "draw each frame N times, by every route and as a static mesh"),
    PLAIN("--cpu-only", "", FLAG, B, cpu_only, "time posing and updates, and draw nothing"),
    GROUP("Surface"),
    CHOICE("--scheme", SWEEP, ALL, scheme, scheme_names, "auto (default: bi3 for plain quads, else exact), catmull-clark, bi3, quartic or spatch"),
    RANGE("--level", "N", SWEEP, POSES, level, 1, BURNISH_MAX_LEVEL, "segments along every edge; Blender's level n is 2^n (export: 8)"),
    RANGE("--error", "PIXELS", REAL, ALL, error, 0.01, 1000, "adaptive levels; the default for drawing (0.5)"),
    RANGE("--budget", "N", WHOLE, POSES, budget, 1, BURNISH_MAX_TRIANGLES, "the most triangles for --error or --tolerance; the error grows to fit"),
    CHOICE("--spacing", WHOLE, POSES, spacing, spacing_names, "where adaptive lines lie: by the bend, or even; auto is bend"),
    RANGE("--tolerance", "X", REAL, ALL, tolerance, 1e-30, 1e30, "levels from a distance in the cage's units, in place of --error"),
    RANGE("--refine", "N", WHOLE, ALL, refine, 0, 8, "Catmull-Clark steps of the whole cage first"),
    RANGE("--isolate", "N", WHOLE, ALL, isolate, 0, BURNISH_MAX_ISOLATION, "bi3: steps at irregular places only; more is nearer the limit"),
    PLAIN("--sharp-creases", "", FLAG, ALL, sharp_creases, "round every crease to sharp or smooth"),
    CHOICE("--corners", WHOLE, ALL, corners, corner_names, "pinned or round, for open corners (as the file says)"),
    PLAIN("--flat", "NAME", TEXTS, ALL, flat, "leave this part as flat polygons; may be repeated"),
    PLAIN("--unsmoothed", "", FLAG, ALL, unsmoothed, "leave every part flat, to compare"),
    PLAIN("--interpolate", "", FLAG, ALL, interpolate, "bi3: pass through the cage's vertices"),
    RANGE("--blend", "X", REAL, ALL, blend, 0.001, 0.999, "quartic: nearer 1 hugs the cage (0.5)"),
    RANGE("--alpha", "X", REAL, ALL, alpha, -1, 1, "spatch: more pull from irregular vertices (0)"),
    RANGE("--beta", "X", REAL, ALL, beta, 0.001, 4, "spatch: tangent length at irregular vertices (1)"),
    CHOICE("--uvs", WHOLE, ALL, uvs, uv_names, "smooth, seams (as in Blender), linear, none, corners-plus1 or corners-plus2 (as the file says)"),
    PLAIN("--linear-uvs", "", FLAG, ALL, linear_uvs, "the same as --uvs linear"),
    GROUP("Reading"),
    PLAIN("--strict", "", FLAG, ALL, strict, "refuse a cage with faults, rather than repair it"),
    PLAIN("--weld", "", FLAG, ALL, weld, "join an OBJ's coincident vertices, or meshes that share a border"),
    PLAIN("--quads", "", FLAG, ALL, recover_quads, "join triangles into quads and flat caps, in any file"),
    PLAIN("--no-quads", "", FLAG, ALL, keep_triangles, "leave a triangulated file as it is"),
    RANGE("--crease-angle", "DEG", REAL, ALL, crease_angle, 0.001, 180, "make edges sharp that turn by more"),
    PLAIN("--hard-edges", "", FLAG, ALL, hard_edges, "make creases of split normals and smoothing groups"),
    PLAIN("--metres", "", FLAG, ALL, metres, "convert from the file's unit"),
    PLAIN("--sequence", "", FLAG, ALL, sequence, "MESH is the first of numbered OBJ files"),
    RANGE("--fps", "X", REAL, ALL, frame_rate, 0.01, 1000, "of a sequence, read or rendered (24)"),
    PLAIN("--confine", "", FLAG, ALL, confine, "read nothing outside the model's folder; for files that you do not trust"),
    RANGE("--max-faces", "N", WHOLE, ALL, max_faces, 1, 4e9, "what the model may cost (2 million, and 1 for each byte)"),
    RANGE("--max-texels", "N", WHOLE, ALL, max_texels, 1, 4e9, "what its images may cost (150 million, and 64 for each byte)"),
    GROUP("Animation"),
    PLAIN("--clip", "NAME|FILE", TEXTS, ALL, clips, "which to play (the first), or a file that has it; give several to play them at once"),
    RANGE("--time", "SECONDS", REAL, POSES, time, -1e6, 1e6, "the moment to pose, or to start from"),
    PLAIN("--wobble", "", FLAG, POSES, wobble, "add a built-in deformation"),
    RANGE("--copies", "N", SWEEP, DRAWS, copies, 1, 10000, "a crowd, each in its own pose"),
    RANGE("--threads", "N", SWEEP, POSES, threads, 1, 64, "for posing and updates (1)"),
    GROUP("Drawing"),
    CHOICE("--update", WHOLE, POSES, update, update_names, "cpu (default), or gpu: skin and build nets in compute shaders"),
    CHOICE("--draw", SWEEP, POSES, route, route_names, "patches (default), or buffers: tessellate in compute shaders, to --error or --tolerance, or at --level (8); to compare, source: the file's own polygons, or static: bench's buffers, written once"),
    RANGE("--size", "WxH", SIZE, POSES, size, 1, 16384, "in pixels (1280x720)"),
    CHOICE("--shade", WHOLE, DRAWS, shade, shade_names, "lit, normals, patches, levels, checker, highlights, curvature"),
    PLAIN("--texture", "IMG", TEXT, DRAWS, texture, "colour, in place of the materials"),
    PLAIN("--displace", "IMG", TEXT, POSES, displace, "a height map"),
    RANGE("--displace-scale", "X", REAL, POSES, displace_scale, -1e12, 1e12, "the height of white (1% of the diagonal)"),
    RANGE("--displace-middle", "X", REAL, POSES, displace_middle, -1e12, 1e12, "the value that stays on the surface, from 0 for black to 1 for white (0)"),
    PLAIN("--fragment", "FILE", TEXT, DRAWS, fragment, "your own GLSL; the viewer reloads it on save"),
    PLAIN("--wireframe", "", FLAG, DRAWS, wireframe, "show the triangles"),
    PLAIN("--show-cage", "", FLAG, DRAWS, show_cage, "show the cage"),
    PLAIN("--show-edges", "", FLAG, DRAWS, show_edges, "show the cage's edges on the surface"),
    PLAIN("--show-ground", "", FLAG, DRAWS, show_ground, "show a grid on the ground"),
    PLAIN("--show-nets", "", FLAG, DRAWS, show_nets, "show the control nets"),
    CHOICE("--cull", WHOLE, DRAWS, cull, cull_names, "frustum (default), back (also back faces) or none"),
    RANGE("--samples", "N", WHOLE, DRAWS, samples, 1, 64, "MSAA, up to the device's most (4; bench: 1)"),
    RANGE("--eye", "X,Y,Z", POINT, POSES, eye, -1e30, 1e30, "where the camera is"),
    RANGE("--target", "X,Y,Z", POINT, POSES, target, -1e30, 1e30, "what it looks at"),
    RANGE("--distance", "X", REAL, POSES, distance, 1e-6, 1e6, "stand so many times as far from that (1)"),
    RANGE("--fov", "DEG", REAL, POSES, fov, 0.1, 170, "its vertical field of view (30)"),
    CHOICE("--up", WHOLE, POSES, up, up_names, "which axis is up: x, y or z, or -x, -y or -z (as the file says)"),
    RANGE("--ui-scale", "X", REAL, V, ui_scale, 0.5, 4, "the size of the panel and its text (the display's)"),
    PLAIN("--device", "N|NAME", TEXT, POSES, device, "a Vulkan device, by number or part of its name"),
    PLAIN("--validate", "", FLAG, POSES, validate, "fail on any message of the validation layer"),
};
/* clang-format on */

options default_options(void) {
    return (options){.scheme = {{SCHEME_AUTO}, 1},
                     .level = {{0}, 1},
                     .copies = {{1}, 1},
                     .threads = {{1}, 1},
                     .passes = 1,
                     .error = NAN,
                     .time = NAN,
                     .displace_scale = NAN,
                     .frame_rate = 24,
                     .isolate = ISOLATE_AS_NEEDED,
                     .corners = CORNERS_FROM_FILE,
                     .uvs = UVS_FROM_FILE,
                     .up = UP_FROM_FILE,
                     .fov = 30,
                     .distance = 1,
                     .warm_up = NAN,
                     .threshold = NAN,
                     .size = {1280, 720}};
}

void print_options(command only) {
    const char *heading = NULL;
    for (const option *o = table; o < table + COUNT_OF(table); o++) {
        if (o->type == HEADING) {
            heading = o->help;
        } else if (only == COMMAND_COUNT || o->commands >> only & 1) {
            if (heading)
                printf("\n%s:\n", heading);
            heading = NULL;
            printf("  %s %-*s %s\n", o->name, 21 - (int)strlen(o->name), o->value, o->help);
        }
    }
}

bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

bool is_step(const char *path) {
    return has_extension(path, ".step") || has_extension(path, ".stp");
}

static bool find_name(const char *const *names, const char *text, size_t length, double *index) {
    for (int i = 0; names[i]; i++)
        if (strlen(names[i]) == length && strncasecmp(names[i], text, length) == 0) {
            *index = i;
            return true;
        }
    return false;
}

static guess guess_among(const char *const *names, const char *typed) {
    guess g = guess_for(typed, strlen(typed));
    for (; *names; names++)
        guess_consider(&g, *names);
    return g;
}

static bool refuse_value(const option *o, const char *text, burnish_error *error) {
    if (o->choices) {
        burnish__set_error(error, BURNISH_ERROR_ARGUMENT, "%s cannot be \"%s\"; it is %s", o->name,
                           text, o->help);
        return guess_append(guess_among(o->choices, text), error);
    }
    return FAIL(error, ARGUMENT, "%s takes %s, from %.10g to %.10g; not \"%s\"", o->name, o->value,
                o->low, o->high, text);
}

/* Reads numbers or names, and returns how many; 0 for a fault. */
static uint32_t read_values(const option *o, const char *text, double *values) {
    const char *separator = o->type == SIZE ? "xX" : ",";
    for (uint32_t count = 0; count < MOST_VALUES; text++) {
        size_t length = strcspn(text, separator);
        char *end;
        double value = strtod(text, &end);
        bool number = length && end == text + length && value >= o->low && value <= o->high &&
                      (o->type == REAL || o->type == POINT || value == floor(value));
        if (o->choices ? !find_name(o->choices, text, length, &value) : !number)
            return 0;
        values[count++] = value;
        text += length;
        if (!*text)
            return count;
    }
    return 0;
}

/* NULL for an option that has none. */
static value_list *list_for(const option *o, options *in) {
    return o->offset == AT(error)      ? &in->errors
           : o->offset == AT(update)   ? &in->updates
           : o->offset == AT(size)     ? &in->sizes
           : o->offset == AT(distance) ? &in->distances
                                       : NULL;
}

/* Reads each piece between commas as the option's one value. `first` gets the first piece's. */
static bool read_list(const option *o, const char *text, value_list *list, double *first) {
    for (list->count = 0; list->count < MOST_VALUES; text++) {
        char piece[64];
        double values[MOST_VALUES] = {0};
        const size_t length = strcspn(text, ",");
        snprintf(piece, sizeof piece, "%.*s", (int)length, text);
        if (length >= sizeof piece || read_values(o, piece, values) != (o->type == SIZE ? 2 : 1))
            return false;
        memcpy(list->at[list->count++], values, sizeof list->at[0]);
        memcpy(first, list->at[0], sizeof list->at[0]);
        text += length;
        if (!*text)
            return true;
    }
    return false;
}

static bool set_value(const option *o, const char *text, options *to, burnish_error *error) {
    void *field = (char *)to + o->offset;
    if (o->type == TEXT) {
        *(const char **)field = text;
        return true;
    }
    if (o->type == TEXTS) {
        texts *given = field;
        if (given->count == COUNT_OF(given->at))
            return FAIL(error, ARGUMENT, "%s may be given up to %u times", o->name, given->count);
        given->at[given->count++] = text;
        return true;
    }
    double values[MOST_VALUES];
    value_list *list = to->command == BENCH ? list_for(o, to) : NULL;
    const uint32_t wanted = o->type == POINT ? 3 : o->type == SIZE ? 2 : 1;
    const uint32_t count = !list                              ? read_values(o, text, values)
                           : read_list(o, text, list, values) ? wanted
                                                              : 0;
    if (!count || (count != wanted && !(o->type == SWEEP && to->command == BENCH)))
        return refuse_value(o, text, error);
    if (o->type == REAL)
        *(float *)field = (float)values[0];
    else if (o->type == POINT)
        *(given_point *)field = (given_point){{values[0], values[1], values[2]}, true};
    else
        for (uint32_t i = 0; i < count; i++)
            ((uint32_t *)field)[i] = (uint32_t)values[i];
    if (o->type == SWEEP)
        ((sweep *)field)->count = count;
    return true;
}

/* Takes "--name value" or "--name=value", and moves `*i` past the value. */
static bool read_option(int argc, char **argv, int *i, options *to, burnish_error *error) {
    const char *word = argv[*i];
    size_t length = strcspn(word, "=");
    guess meant = guess_for(word, length);
    for (const option *o = table; o < table + COUNT_OF(table); o++) {
        if (o->name && o->commands >> to->command & 1)
            guess_consider(&meant, o->name);
        if (!o->name || strlen(o->name) != length || strncmp(o->name, word, length) != 0)
            continue;
        if (!(o->commands >> to->command & 1))
            return FAIL(error, ARGUMENT, "%s has no option %s", command_names[to->command],
                        o->name);
        if (o->type == FLAG) {
            *((bool *)to + o->offset) = true;
            return !word[length] || FAIL(error, ARGUMENT, "%s takes no value", o->name);
        }
        if (!word[length] && ++*i == argc)
            return FAIL(error, ARGUMENT, "%s needs a value: %s", o->name, o->value);
        return set_value(o, word[length] ? word + length + 1 : argv[*i], to, error);
    }
    burnish__set_error(error, BURNISH_ERROR_ARGUMENT, "there is no option %s", word);
    return guess_append(meant, error);
}

/* What was not given, and has no default of its own, is null. */
static cJSON *json_of_value(const option *o, const void *field) {
    if (o->type == FLAG)
        return cJSON_CreateBool(*(const bool *)field);
    if (o->type == TEXT)
        return *(const char *const *)field ? json_text(*(const char *const *)field)
                                           : cJSON_CreateNull();
    if (o->type == TEXTS) {
        cJSON *list = cJSON_CreateArray();
        for (uint32_t i = 0; i < ((const texts *)field)->count; i++)
            cJSON_AddItemToArray(list, json_text(((const texts *)field)->at[i]));
        return list;
    }
    if (o->type == POINT)
        return ((const given_point *)field)->given
                   ? cJSON_CreateDoubleArray(((const given_point *)field)->at, 3)
                   : cJSON_CreateNull();
    if (o->type == REAL) {
        const float real = *(const float *)field;
        char digits[32];
        snprintf(digits, sizeof digits, "%.7g", (double)real);
        return isnan(real) || (real == 0 && o->low > 0) ? cJSON_CreateNull()
                                                        : cJSON_CreateNumber(strtod(digits, NULL));
    }
    const uint32_t value = *(const uint32_t *)field;
    for (uint32_t i = 0; o->choices && o->choices[i]; i++)
        if (i == value)
            return cJSON_CreateString(o->choices[i]);
    return o->choices || value < o->low || value > o->high ? cJSON_CreateNull()
                                                           : cJSON_CreateNumber(value);
}

void describe_options(const options *given, cJSON *settings) {
    static const size_t of_the_report[] = {AT(json), AT(csv), AT(plot), AT(baseline),
                                           AT(threshold)};
    options own = *given;
    for (const option *o = table; o < table + COUNT_OF(table); o++) {
        bool wanted =
            o->type != HEADING && o->commands & B && o->type != SWEEP && !list_for(o, &own);
        for (size_t i = 0; i < COUNT_OF(of_the_report); i++)
            wanted &= o->offset != of_the_report[i];
        if (!wanted)
            continue;
        char key[32];
        snprintf(key, sizeof key, "%s", o->name + strlen("--"));
        for (char *dash = key; (dash = strchr(dash, '-')) != NULL;)
            *dash = '_';
        cJSON_AddItemToObject(settings, key, json_of_value(o, (const char *)given + o->offset));
    }
}

static bool uses_scheme(const options *o, burnish_scheme scheme) {
    for (uint32_t i = 0; i < o->scheme.count; i++)
        if (o->scheme.at[i] == scheme || (o->scheme.at[i] == SCHEME_AUTO && scheme == BURNISH_BI3))
            return true;
    return o->command == VIEW; /* where a key switches to it */
}

float start_time(const options *o) {
    return isnan(o->time) ? 0 : o->time;
}

bool has_fixed_level(const options *o) {
    return o->level.at[0] && o->tolerance == 0;
}

bool needs_patches(const options *o) {
    return o->shade == SHADE_PATCHES || o->shade == SHADE_LEVELS || o->show_edges;
}

bool uses_route(const options *o, uint32_t route) {
    for (uint32_t i = 0; i < o->route.count; i++)
        if (o->route.at[i] == route)
            return true;
    return false;
}

/* A tolerance or a budget implies buffers. Those imply a level, unless something needs an error.
 * Several passes are there to compare the routes, at equal triangles. */
static void choose_routes(options *o) {
    o->route_given = o->route.count;
    if (!o->route.count)
        o->route = o->tolerance > 0 || o->budget ? (sweep){{ROUTE_BUFFERS}, 1}
                   : o->passes > 1 && isnan(o->error)
                       ? (sweep){{ROUTE_PATCHES, ROUTE_BUFFERS, ROUTE_STATIC}, 3}
                       : (sweep){{ROUTE_PATCHES}, 1};
    if ((uses_route(o, ROUTE_BUFFERS) || uses_route(o, ROUTE_STATIC)) && !o->level.at[0] &&
        o->tolerance == 0 && isnan(o->error) && !o->budget && !needs_patches(o))
        o->level.at[0] = DEFAULT_LEVEL;
}

static bool check_together(const options *o, burnish_error *error) {
    bool isolates = o->isolate && o->isolate != ISOLATE_AS_NEEDED;
    bool buffers = uses_route(o, ROUTE_BUFFERS) || uses_route(o, ROUTE_STATIC);
    bool updates_on_gpu = o->update == UPDATE_GPU;
    for (uint32_t i = 0; i < o->updates.count; i++)
        updates_on_gpu |= o->updates.at[i][0] == UPDATE_GPU;
    const bool source = uses_route(o, ROUTE_SOURCE);
    const struct {
        bool wrong;
        const char *message;
    } rules[] = {
        {o->level.at[0] && !isnan(o->error), "give --level or --error, not both"},
        {o->tolerance > 0 && !isnan(o->error), "give --tolerance or --error, not both"},
        {o->budget && o->level.at[0] && o->tolerance == 0,
         "--budget goes with --error or --tolerance, not with --level"},
        {o->command == EXPORT && !o->gpu && o->budget, "export --budget needs --gpu"},
        {uses_route(o, ROUTE_STATIC) && o->command != BENCH, "--draw static is only for bench"},
        {source && o->command != BENCH && o->command != RENDER,
         "--draw source is only for bench and render"},
        {source && (needs_patches(o) || o->show_nets),
         "--draw source has no patches, nets or edges to show"},
        {source && o->cpu_only, "give --draw source or --cpu-only, not both"},
        {o->cpu_only && (o->sizes.count > 1 || o->distances.count > 1 || o->errors.count > 1),
         "--cpu-only draws nothing, so it takes no list of --size, --distance or --error"},
        {!isnan(o->threshold) && !o->baseline, "--threshold needs --baseline"},
        {o->camera_path && (o->turntable || o->eye.given),
         "--camera-path takes the place of --turntable and --eye"},
        {updates_on_gpu && o->cpu_only, "give --update gpu or --cpu-only, not both"},
        {o->command == EXPORT && !o->gpu && o->update == UPDATE_GPU,
         "export --update gpu needs --gpu"},
        {o->command == EXPORT && !o->gpu && buffers && o->tolerance == 0,
         "export --draw buffers needs --gpu"},
        {o->command == INFO && !o->costliest && (o->tolerance > 0 || !isnan(o->error)),
         "info takes --error and --tolerance only with --costliest"},
        {o->gpu && o->cage, "give --gpu or --cage, not both"},
        {o->json && o->csv, "give --json or --csv, not both"},
        {o->recover_quads && o->keep_triangles, "give --quads or --no-quads, not both"},
        {o->interpolate && !uses_scheme(o, BURNISH_BI3), "--interpolate needs --scheme bi3"},
        {isolates && !uses_scheme(o, BURNISH_BI3), "--isolate needs --scheme bi3; use --refine"},
        {isolates && o->interpolate, "give --isolate or --interpolate, not both"},
        {o->linear_uvs && o->uvs != UVS_FROM_FILE && o->uvs != UVS_SMOOTH && o->uvs != UVS_LINEAR,
         "give --uvs or --linear-uvs, not both"},
        {o->blend != 0 && !uses_scheme(o, BURNISH_QUARTIC), "--blend needs --scheme quartic"},
        {(o->alpha != 0 || o->beta != 0) && !uses_scheme(o, BURNISH_SPATCH),
         "--alpha and --beta need --scheme spatch"},
        {!isnan(o->displace_scale) && !o->displace, "--displace-scale needs --displace"},
        {o->displace_middle != 0 && !o->displace, "--displace-middle needs --displace"},
        {o->command == EXPORT && !o->gpu && !isnan(o->error), "export --error needs --gpu"}};
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (rules[i].wrong)
            return FAIL(error, ARGUMENT, "%s", rules[i].message);
    return true;
}

void fall_back_to_buffers(options *o, const char *device) {
    if (!uses_route(o, ROUTE_PATCHES))
        return;
    o->route = (sweep){{ROUTE_BUFFERS}, 1};
    warn("%s has no tessellation shaders, so this draws from buffers", device);
}

static bool check_output_name(const options *o, burnish_error *error) {
    if (o->command != RENDER && o->command != EXPORT)
        return true;
    if (!o->output)
        return FAIL(error, ARGUMENT,
                    o->command == RENDER ? "render needs -o OUT.png"
                                         : "export needs -o OUT.obj, .ply, .glb or .step");
    bool picture = has_extension(o->output, ".png");
    const bool glb = has_extension(o->output, ".glb"), step = is_step(o->output);
    bool mesh = has_extension(o->output, ".obj") || has_extension(o->output, ".ply") || glb || step;
    if (o->lods && (!glb || o->cage))
        return FAIL(error, ARGUMENT, "--lods needs -o OUT.glb, without --cage");
    if (o->command == EXPORT && (glb || step) && (o->gpu || o->displace || o->wobble))
        return FAIL(error, ARGUMENT, "--gpu, --displace and --wobble need -o OUT.obj or OUT.ply");
    if (o->command == EXPORT && glb && !isnan(o->time))
        return FAIL(error, ARGUMENT,
                    "a .glb has every clip whole, so --time needs -o OUT.obj, .ply or .step");
    if (o->command == EXPORT && step && (o->cage || o->level.at[0] || o->tolerance > 0))
        return FAIL(error, ARGUMENT,
                    "STEP has exact patches, so it takes no --cage, --level or --tolerance");
    if (o->command == RENDER)
        return picture || FAIL(error, ARGUMENT, "render writes only PNG, so %s must end in .png%s",
                               o->output, mesh ? "; export writes meshes" : "");
    return mesh || FAIL(error, ARGUMENT,
                        "export writes only OBJ, PLY, binary glTF and STEP, so %s must end in .obj "
                        "or .ply, or in .glb or .step%s",
                        o->output, picture ? "; render draws pictures" : "");
}

bool parse_options(int argc, char **argv, options *o, burnish_error *error) {
    *o = default_options();
    double found = COMMAND_COUNT;
    int first = argc > 1 && find_name(command_names, argv[1], strlen(argv[1]), &found) ? 2 : 1;
    o->command = (command)found;
    for (int i = first; i < argc; i++) {
        o->help |= strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0 ||
                   (i == 1 && strcmp(argv[i], "help") == 0);
        o->version |= strcmp(argv[i], "--version") == 0;
    }
    if (o->help || o->version)
        return true;
    if (first == 1 && argc > 1 && argv[1][0] != '-' && !strchr(argv[1], '.')) {
        burnish__set_error(error, BURNISH_ERROR_ARGUMENT, "there is no command \"%s\"", argv[1]);
        return guess_append(guess_among(command_names, argv[1]), error);
    }
    o->command = first == 1 ? VIEW : o->command;

    bool only_files = false;
    for (int i = first; i < argc; i++) {
        if (!only_files && strcmp(argv[i], "--") == 0) {
            only_files = true;
        } else if (!only_files && argv[i][0] == '-') {
            if (!read_option(argc, argv, &i, o, error))
                return false;
        } else if (o->mesh) {
            return FAIL(error, ARGUMENT, "give one mesh, not both %s and %s", o->mesh, argv[i]);
        } else {
            o->mesh = argv[i];
        }
    }
    choose_routes(o);
    if (o->command == RENDER && (o->turntable || o->camera_path) && !o->frames)
        o->frames = TURNTABLE_FRAMES;
    if (o->command == EXPORT && o->output && is_step(o->output) && o->scheme.at[0] == SCHEME_AUTO)
        o->scheme.at[0] = BURNISH_BI3;
    return check_together(o, error) && check_output_name(o, error);
}
