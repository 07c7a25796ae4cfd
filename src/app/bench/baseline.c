/* A benchmark against an earlier one. A change in time means something only if the work is the
 * same. */
#include "bench/report.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

bool read_baseline(const char *path, cJSON **old, burnish_error *error) {
    return json_read(path, old, error) &&
           ((json_number(*old, "format") == 1 &&
             cJSON_IsArray(cJSON_GetObjectItem(*old, "runs"))) ||
            FAIL(error, INPUT, "%s is not the output of `burnish bench --json`", path));
}

/* A key that the older report lacks tells nothing. */
static bool differs(const cJSON *now, const cJSON *then, const char *key) {
    const cJSON *old = cJSON_GetObjectItemCaseSensitive(then, key);
    return old && !cJSON_Compare(cJSON_GetObjectItemCaseSensitive(now, key), old, true);
}

static void list_if(bool wanted, cJSON *list, const char *name) {
    if (wanted)
        cJSON_AddItemToArray(list, cJSON_CreateString(name));
}

/* A report with no settings is from a release whose camera stood still, and whose frames did not
 * overlap. */
static void list_what_is_new(const cJSON *settings, cJSON *list) {
    static const char *const keys[] = {"camera_path", "turntable", "pipelined"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const cJSON *value = cJSON_GetObjectItem(settings, keys[i]);
        list_if(cJSON_IsTrue(value) || cJSON_IsString(value), list, keys[i]);
    }
}

/* What sets two whole reports' work apart. A file may have moved, so its contents count, and not
 * its name. A clip's name is in "animation". */
static cJSON *differences_of_reports(const cJSON *now, const cJSON *then) {
    static const char *const facts[] = {"faces", "animation", "frames", "samples"};
    static const char *const ignored[] = {"device",      "clip",    "frames",   "samples",
                                          "warm_up",     "texture", "displace", "fragment",
                                          "camera_path", "validate"};
    cJSON *list = cJSON_CreateArray();
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        list_if(differs(now, then, facts[i]), list, facts[i]);
    const cJSON *settings = cJSON_GetObjectItem(now, "settings"),
                *inputs = cJSON_GetObjectItem(now, "inputs");
    if (!cJSON_HasObjectItem(then, "settings"))
        list_what_is_new(settings, list);
    for (const cJSON *s = settings->child; s; s = s->next) {
        bool counts = true;
        for (size_t i = 0; i < COUNT_OF(ignored); i++)
            counts &= strcmp(s->string, ignored[i]) != 0;
        list_if(counts && differs(settings, cJSON_GetObjectItem(then, "settings"), s->string), list,
                s->string);
    }
    for (const cJSON *input = inputs->child; input; input = input->next)
        list_if(differs(inputs, cJSON_GetObjectItem(then, "inputs"), input->string), list,
                input->string);
    return list;
}

/* A report that has no settings shows its camera only in its triangles, and its size only at its
 * top. */
static cJSON *differences_of_runs(const cJSON *run, const cJSON *before, const cJSON *old,
                                  const cJSON *of_reports) {
    const double least_change = 0.02;
    const cJSON *sized = cJSON_HasObjectItem(before, "width") ? before : old;
    cJSON *list = cJSON_Duplicate(of_reports, true);
    list_if(differs(run, sized, "width") || differs(run, sized, "height"), list, "size");
    list_if(cJSON_HasObjectItem(before, "distance") ? differs(run, before, "distance")
                                                    : json_number(run, "distance") != 1,
            list, "distance");
    list_if(!cJSON_HasObjectItem(old, "settings") &&
                fabs(json_number(run, "triangles") - json_number(before, "triangles")) >
                    least_change * json_number(before, "triangles"),
            list, "triangles");
    return list;
}

/* One at another size or distance serves if there is no better, so that the difference is named. */
static const cJSON *find_twin(const cJSON *run, const cJSON *old) {
    const unsigned ways[] = {0, 1 << AXIS_PIXELS | 1 << AXIS_DISTANCE};
    char label[LABEL_BYTES], other[LABEL_BYTES];
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        label_run(run, ways[i], label);
        EACH_RUN (before, old) {
            label_run(before, ways[i], other);
            if (strcmp(label, other) == 0)
                return before;
        }
    }
    return NULL;
}

static void attach_twin(cJSON *run, const cJSON *before, const cJSON *differences) {
    cJSON *medians = cJSON_AddObjectToObject(run, "baseline");
    for (int phase = 0; phase < TIMED_COUNT; phase++)
        if (phase < PHASE_COUNT || !isnan(run_time(before, phase, "median")))
            json_add_number(medians, phase_names[phase], run_time(before, phase, "median"));
    json_add_number(medians, "triangles", json_number(before, "triangles"));
    if (differences->child)
        cJSON_AddItemToObject(run, "baseline_differs", cJSON_Duplicate(differences, true));
}

void attach_baseline(cJSON *report, const cJSON *old) {
    static const char *const machine[] = {"device", "driver", "cpu"};
    for (size_t i = 0; i < COUNT_OF(machine); i++)
        if (differs(report, old, machine[i]))
            warn("the baseline differs in its \"%s\"", machine[i]);
    if (differs(cJSON_GetObjectItem(report, "settings"), cJSON_GetObjectItem(old, "settings"),
                "validate"))
        warn("only one of the two has --validate, which takes time");
    if (!cJSON_HasObjectItem(old, "settings"))
        warn("the baseline is from before 0.4, and does not record its camera or its other "
             "options; the changes hold only if those were the same");
    cJSON *of_reports = differences_of_reports(report, old);
    char label[LABEL_BYTES], names[LABEL_BYTES], last_names[LABEL_BYTES] = "";
    EACH_RUN (run, report) {
        const cJSON *before = find_twin(run, old);
        label_run(run, unspoken_axes(report), label);
        if (!before) {
            warn("the baseline has no run of %s", label);
            continue;
        }
        cJSON *differences = differences_of_runs(run, before, old, of_reports);
        attach_twin(run, before, differences);
        json_join(differences, names, sizeof names);
        if (*names && strcmp(names, last_names) != 0)
            warn("the baseline did other work, so no change is given: it differs in its %s", names);
        memcpy(last_names, names, sizeof names);
        cJSON_Delete(differences);
    }
    cJSON_Delete(of_reports);
}

bool check_threshold(const cJSON *report, double percent, burnish_error *error) {
    char label[LABEL_BYTES];
    EACH_RUN (run, report) {
        const double before = json_number(cJSON_GetObjectItem(run, "baseline"), phase_names[FRAME]);
        const double change = 100 * (run_time(run, FRAME, "median") / before - 1);
        label_run(run, unspoken_axes(report), label);
        if (!(before > 0) || cJSON_HasObjectItem(run, "baseline_differs"))
            return FAIL(error, INPUT, "--threshold has no baseline of the same work for %s", label);
        if (change > percent)
            return FAIL(
                error, INPUT,
                "the frame of %s is %.1f%% slower than the baseline's; --threshold allows %g%%",
                label, change, percent);
    }
    return true;
}
