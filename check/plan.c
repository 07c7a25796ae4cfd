/* What the check runs. In each phase the parts that say the most come first, in case time runs out.
 */
#include "check.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

const char *const schemes[SCHEMES] = {"catmull-clark", "bi3", "quartic", "spatch"};
const char *const check_phase_names[PHASES] = {"device", "play", "verify", "test", "time", "race"};

enum { MOST_TESTS = 64, MOST_PARTS = 1 + MOST_TESTS + (MOST_MESHES + 1) * (2 * SCHEMES + 3) };

static void *surely(void *block) {
    if (!block)
        abort();
    return block;
}

static void add_word(part *p, const char *word) {
    uint32_t count = 0;
    while (p->words[count])
        count++;
    assert(count < MOST_WORDS);
    p->words[count] = surely(strdup(word));
}

/* Adds each word between spaces. */
static void add_words(part *p, const char *words) {
    for (char word[NAME_BYTES]; *words; words += strlen(word) + (words[strlen(word)] == ' ')) {
        snprintf(word, sizeof word, "%.*s", (int)strcspn(words, " "), words);
        add_word(p, word);
    }
}

PRINTF_LIKE(5, 6)
static part *add_part(check *c, phase in, const char *command, const mesh *of, const char *name,
                      ...) {
    assert(c->part_count < MOST_PARTS);
    part *p = &c->parts[c->part_count++];
    *p = (part){.number = c->part_count, .phase = in, .mesh = of};
    va_list values;
    va_start(values, name);
    vsnprintf(p->name, sizeof p->name, name, values);
    va_end(values);
    add_words(p, command);
    if (of)
        add_word(p, of->path);
    if (c->device && in != PHASE_TEST) {
        add_word(p, "--device");
        add_word(p, c->device);
    }
    return p;
}

static part *in_scheme(part *p, const char *scheme) {
    p->scheme = scheme;
    add_word(p, "--scheme");
    add_word(p, scheme);
    return p;
}

void scratch_path(const check *c, const part *p, const char *ending,
                  char path[MAX_PATH_BYTES + 64]) {
    snprintf(path, MAX_PATH_BYTES + 64, "%s/%d%.16s", c->scratch, (int)p->number, ending);
}

/* meshes/added.txt has the path of each that was added, from the bundle's folder. */
bool find_meshes(check *c, burnish_error *error) {
    char path[MAX_PATH_BYTES + 32];
    snprintf(path, sizeof path, "%s/meshes/added.txt", c->bundle);
    FILE *list = fopen(path, "r");
    if (!list)
        return FAIL(error, FILE, "%s: %s; is the bundle whole?", path, strerror(errno));
    c->meshes[c->mesh_count++] = (mesh){.path = "meshes/octopus.glb", .pictured = true};
    for (mesh *m = c->meshes + 1;
         c->mesh_count < MOST_MESHES && fgets(m->path, sizeof m->path, list);
         m++, c->mesh_count++) {
        m->path[strcspn(m->path, "\n")] = 0;
        m->pictured = c->pictures_all;
    }
    fclose(list);
    for (mesh *m = c->meshes; m < c->meshes + c->mesh_count; m++)
        m->name = strrchr(m->path, '/') ? strrchr(m->path, '/') + 1 : m->path;
    return true;
}

void plan_device(check *c) {
    c->parts = surely(calloc(MOST_PARTS, sizeof *c->parts));
    add_part(c, PHASE_DEVICE, "bin/verify device", NULL, "the device");
}

static void plan_plays(check *c) {
    for (int s = 0; s < SCHEMES; s++)
        for (const mesh *m = c->meshes; m < c->meshes + c->mesh_count; m++) {
            part *p = in_scheme(
                add_part(c, PHASE_PLAY, "bin/burnish render", m, "%s, %s", m->name, schemes[s]),
                schemes[s]);
            char path[MAX_PATH_BYTES + 64], frames[16];
            scratch_path(c, p, "_#.png", path);
            snprintf(frames, sizeof frames, "%d", PLAYED_FRAMES);
            /* A fixed level compiles in half the time, which is most of a quick check's. */
            add_words(p, c->quick && m > c->meshes ? "--level 2 --samples 1"
                         : c->quick                ? "--samples 1"
                                                   : "--samples 4");
            add_words(p, "--draw patches --wobble --size 320x240 --fps 3 --frames");
            add_word(p, frames);
            add_word(p, "-o");
            add_word(p, path);
        }
}

/* The end of the meshes to verify and to time. A quick check takes the octopus and one more. */
static const mesh *end_of_measured(const check *c) {
    return c->meshes + (c->quick && c->mesh_count > 2 ? 2 : c->mesh_count);
}

static void plan_verifying(check *c) {
    for (int s = 0; s < SCHEMES; s++)
        for (const mesh *m = c->meshes; m < end_of_measured(c); m++) {
            if (c->quick && s > 0 && m > c->meshes)
                continue;
            part *p = add_part(c, PHASE_VERIFY,
                               !c->quick ? "bin/verify routes" : "bin/verify main-routes", m,
                               "%s, %s", m->name, schemes[s]);
            add_words(in_scheme(p, schemes[s]), c->quick ? "--size 160x120" : "--size 800x600");
        }
}

static int is_test(const struct dirent *file) {
    return strncmp(file->d_name, "test_", strlen("test_")) == 0;
}

static void plan_tests(check *c) {
    char folder[MAX_PATH_BYTES + 8], command[NAME_BYTES];
    struct dirent **files = NULL;
    snprintf(folder, sizeof folder, "%s/bin", c->bundle);
    const int count = scandir(folder, &files, is_test, alphasort);
    for (int i = 0; i < count; i++) {
        const char *name = files[i]->d_name + strlen("test_");
        snprintf(command, sizeof command, "bin/%s", files[i]->d_name);
        if (i < MOST_TESTS && (!c->quick || strcmp(name, "gpu_threads") == 0))
            add_part(c, PHASE_TEST, command, NULL, "%s", name);
        free(files[i]);
    }
    free(files);
}

static void time_with(const check *c, part *p, const char *plot, const char *words) {
    add_words(p, words);
    add_words(p, c->quick                ? "--json --size 320x240 --frames 3"
                 : device_is_software(c) ? "--json --size 1280x720 --frames 5"
                                         : "--json --size 1920x1080 --frames 100");
    add_words(p, device_is_software(c) ? "--warm-up 0" : "--pipelined");
    if (!(p->plot = plot))
        return;
    char path[MAX_PATH_BYTES + 64];
    snprintf(path, sizeof path, "%s/%s", c->output, plot);
    add_word(p, "--plot");
    add_word(p, path);
}

static void plan_timing(check *c) {
    static const char bench[] = "bin/burnish bench",
                      routes[] = "--error 0.5 --draw patches,buffers,source";
    const mesh *octopus = c->meshes;
    part *far = in_scheme(add_part(c, PHASE_TIME, bench, octopus, "%s, by distance", octopus->name),
                          schemes[0]);
    add_words(far, c->quick ? "--distance 1,4" : "--distance 0.5,1,4,16");
    time_with(c, far, "distance.svg", routes);
    for (const mesh *m = c->meshes + 1; m < end_of_measured(c); m++)
        time_with(c,
                  in_scheme(add_part(c, PHASE_TIME, bench, m, "%s, by route", m->name), schemes[0]),
                  NULL, c->quick ? "--level 1 --draw patches,source" : routes);
    if (c->quick)
        return;
    part *crowd = in_scheme(
        add_part(c, PHASE_TIME, bench, octopus, "%s, in a crowd", octopus->name), schemes[0]);
    add_words(crowd, device_is_software(c) ? "--update gpu --copies 1,10"
                                           : "--update gpu --copies 10,100,1000");
    time_with(c, crowd, "crowd.svg", routes);
    for (const mesh *m = c->meshes; m < c->meshes + c->mesh_count; m++)
        time_with(c, add_part(c, PHASE_TIME, bench, m, "%s, by scheme", m->name), NULL,
                  "--scheme bi3,quartic,spatch");
}

/* A quick check races only a tiny cage, to see that OpenSubdiv can draw. */
static void plan_races(check *c) {
    static const mesh tiny = {"meshes/cube.obj", "cube.obj", true};
    for (uint32_t i = 0; i < (c->quick ? 1 : c->mesh_count); i++) {
        const mesh *m = c->quick ? &tiny : &c->meshes[(i + 1) % c->mesh_count];
        in_scheme(add_part(c, PHASE_RACE, "bin/compare --json", m, "%s", m->name), schemes[0]);
    }
}

static void free_part(part *p) {
    for (char **word = p->words; *word; word++)
        free(*word);
    free(p->said);
    cJSON_Delete(p->result);
}

static void keep_only_matches(check *c) {
    uint32_t kept = 1;
    for (uint32_t i = 1; i < c->part_count; i++) {
        char line[2 * NAME_BYTES];
        snprintf(line, sizeof line, "%s: %s", check_phase_names[c->parts[i].phase],
                 c->parts[i].name);
        if (fnmatch(c->only, line, 0) == 0)
            c->parts[kept++] = c->parts[i];
        else
            free_part(&c->parts[i]);
    }
    c->part_count = kept;
}

void plan_parts(check *c) {
    plan_plays(c);
    plan_verifying(c);
    plan_tests(c);
    plan_timing(c);
    plan_races(c);
    if (c->only)
        keep_only_matches(c);
}

void free_parts(check *c) {
    for (uint32_t i = 0; i < c->part_count; i++)
        free_part(&c->parts[i]);
    free(c->parts);
    free(c->sheet.pixels);
}
