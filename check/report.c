/* report.json and report.md. Each is replaced whole, so the check may be killed at any time. */
#include "check.h"

#include <burnish/io.h>
#include <stdlib.h>
#include <string.h>

const char *const outcome_names[OUTCOMES] = {"waiting", "running", "passed",
                                             "FAILED",  "skipped", "not run"};

uint32_t count_outcomes(const check *c, outcome which) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < c->part_count; i++)
        count += c->parts[i].outcome == which;
    return count;
}

static void describe_part(const check *c, const part *p, cJSON *to) {
    static const char *const keys[OUTCOMES] = {"waiting", "running", "passed",
                                               "failed",  "skipped", "not_run"};
    json_add_text(to, "phase", check_phase_names[p->phase]);
    json_add_text(to, "name", p->name);
    json_add_text(to, "outcome", keys[p->outcome]);
    json_add_text(to, "message", p->message);
    json_add_number(to, "seconds", p->seconds);
    cJSON_AddBoolToObject(to, "run_twice", p->run_twice);
    cJSON *command = cJSON_AddArrayToObject(to, "command");
    for (char *const *word = p->words; *word; word++) /* the output's path may name the user */
        cJSON_AddItemToArray(command, json_text(strncmp(*word, c->output, strlen(c->output))
                                                    ? *word
                                                    : strrchr(*word, '/') + 1));
    cJSON_AddStringToObject(to, "said", p->said ? p->said : "");
    if (p->result)
        cJSON_AddItemReferenceToObject(to, "result", p->result);
}

static char *as_json(const check *c) {
    cJSON *report = cJSON_CreateObject();
    json_add_number(report, "format", 1);
    json_add_text(report, "burnish", BURNISH_VERSION);
    cJSON_AddBoolToObject(report, "quick", c->quick);
    json_add_text(report, "only", c->only ? c->only : "*");
    cJSON_AddBoolToObject(report, "finished", c->finished);
    json_add_number(report, "seconds", seconds_now() - c->start);
    json_add_number(report, "passed", count_outcomes(c, PASSED));
    json_add_number(report, "failed", count_outcomes(c, FAILED));
    json_add_number(report, "skipped", count_outcomes(c, SKIPPED));
    json_add_number(report, "not_run", count_outcomes(c, NOT_RUN));
    if (c->parts->result)
        cJSON_AddItemReferenceToObject(report, "device", c->parts->result);
    cJSON *parts = cJSON_AddArrayToObject(report, "parts");
    for (uint32_t i = 0; i < c->part_count; i++)
        describe_part(c, &c->parts[i], json_append_object(parts));
    char *text = cJSON_Print(report);
    cJSON_Delete(report);
    return text;
}

static char *as_markdown(const check *c) {
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    if (stream) {
        write_markdown(c, stream);
        fclose(stream);
    }
    return text;
}

/* Frees the text. */
static bool write_text(const check *c, const char *name, char *text, burnish_error *error) {
    char path[MAX_PATH_BYTES + 16];
    snprintf(path, sizeof path, "%s/%s", c->output, name);
    const bool ok = HAVE(error, text) && burnish_write_file(path, text, strlen(text), error);
    free(text);
    return ok;
}

bool write_report(const check *c, burnish_error *error) {
    return write_text(c, "report.json", as_json(c), error) &&
           write_text(c, "report.md", as_markdown(c), error);
}
