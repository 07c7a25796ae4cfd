/* The portable check: `check`, at the top of a bundle. It only plans the parts, runs each as a
 * process of its own, and writes the report. So a crash or a lost device costs it nothing. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "cli/json.h"

#include <stdio.h>

enum { MOST_MESHES = 64, MOST_WORDS = 40, SCHEMES = 4, NAME_BYTES = 320 };
extern const char *const schemes[SCHEMES];

/* In the order that they run. */
typedef enum phase {
    PHASE_DEVICE,
    PHASE_PLAY,
    PHASE_VERIFY,
    PHASE_TEST,
    PHASE_TIME,
    PHASE_RACE,
    PHASES
} phase;
extern const char *const check_phase_names[PHASES];

typedef enum outcome {
    WAITING,
    RUNNING,
    PASSED,
    FAILED,
    SKIPPED, /* the device or the mesh does not allow it */
    NOT_RUN, /* time ran out, or the check was interrupted */
    OUTCOMES
} outcome;
extern const char *const outcome_names[OUTCOMES];

typedef struct mesh {
    char path[NAME_BYTES]; /* from the bundle's folder */
    const char *name;
    bool pictured;
} mesh;

typedef struct part {
    uint32_t number; /* which names its scratch files */
    phase phase;
    char name[NAME_BYTES];
    const mesh *mesh; /* optional, as are the next two */
    const char *scheme, *plot;
    char *words[MOST_WORDS + 1]; /* its command, which is run in the bundle's folder */

    outcome outcome;
    char message[NAME_BYTES], *said; /* why it did not pass; and the end of its standard error */
    double start, seconds;
    bool run_twice;
    int process;
    cJSON *result; /* what it printed, if that was JSON */
} part;

typedef struct picture {
    unsigned char *pixels; /* red, green and blue */
    int width, height;
} picture;

typedef struct check {
    char bundle[MAX_PATH_BYTES], output[MAX_PATH_BYTES], scratch[MAX_PATH_BYTES + 32];
    const char *device, *only; /* as given, or NULL */
    bool quick, pictures_all;
    double start, allowance; /* in seconds */
    uint32_t jobs;           /* that may run at once, until the timing */

    mesh meshes[MOST_MESHES]; /* the first is the octopus */
    uint32_t mesh_count;
    part *parts; /* the first describes the device */
    uint32_t part_count;
    picture sheet; /* a row for each mesh that is pictured, and a column for each scheme */
    bool finished;
} check;

static inline bool device_is_software(const check *c) {
    return cJSON_IsTrue(cJSON_GetObjectItem(c->parts->result, "runs_on_cpu"));
}

/* libraries.c: sets the paths by which the parts find libraries and drivers. */
void choose_libraries(const check *c);

/* plan.c. The second comes once the first's part has run. Both abort if memory runs out. */
void plan_device(check *c);
void plan_parts(check *c);
bool find_meshes(check *c, burnish_error *error);
void free_parts(check *c);

/* Of a file that belongs to one part. */
void scratch_path(const check *c, const part *p, const char *ending,
                  char path[MAX_PATH_BYTES + 64]);

/* run.c: runs the parts that wait, and writes the report after each. */
bool run_parts(check *c, burnish_error *error);

/* pictures.c. The first fails the part unless its frames show something that moves, and deletes
 * them. */
enum { PLAYED_FRAMES = 3 };
void judge_frames(check *c, part *p);
bool write_sheet(const check *c, burnish_error *error);

/* report.c, and markdown.c */
uint32_t count_outcomes(const check *c, outcome which);
bool write_report(const check *c, burnish_error *error);
void write_markdown(const check *c, FILE *to);

#endif
