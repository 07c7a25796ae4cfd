#include "check.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char usage[] =
    "Proves Burnish on this machine's GPU, and times it.\n\n"
    "Usage: check [-o FOLDER] [--device N] [--quick] [--pictures] [--only PATTERN] [--minutes "
    "N]\n\n"
    "  -o FOLDER       where to write report.md and report.json (burnish-report)\n"
    "  --device N      a Vulkan device, by number or part of its name (the best)\n"
    "  --quick         measure only two meshes, by the main routes, at small sizes\n"
    "  --pictures      picture the meshes that were added to the bundle too\n"
    "  --only PATTERN  run only the parts whose lines match, such as 'verify: *bi3'\n"
    "  --minutes N     leave out what has not finished by then (9; --quick: under 3; software: "
    "120)\n\n"
    "Exit status: 0 if every part passed or was skipped, 1 if one failed, 2 for bad usage,\n"
    "and 3 if none failed, but some did not run.";

static bool read_arguments(check *c, int argc, char **argv, const char **output,
                           burnish_error *error) {
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i], *minutes = NULL;
        const char **text = !strcmp(word, "-o")          ? output
                            : !strcmp(word, "--device")  ? &c->device
                            : !strcmp(word, "--only")    ? &c->only
                            : !strcmp(word, "--minutes") ? &minutes
                                                         : NULL;
        bool *flag = !strcmp(word, "--quick")      ? &c->quick
                     : !strcmp(word, "--pictures") ? &c->pictures_all
                                                   : NULL;
        if (!text && !flag)
            return FAIL(error, ARGUMENT,
                        word[0] == '-' ? "there is no option %s"
                                       : "%s is no option; meshes go in when the bundle is made",
                        word);
        if (flag)
            *flag = true;
        else if (++i == argc || !*(*text = argv[i]))
            return FAIL(error, ARGUMENT, "%s needs a value", word);
        char *end;
        if (minutes && (!((c->allowance = 60 * strtod(minutes, &end)) > 0) || *end))
            return FAIL(error, ARGUMENT, "--minutes takes a number over 0, not \"%s\"", minutes);
    }
    return true;
}

static bool make_folders(const char *path) {
    char part[MAX_PATH_BYTES];
    for (size_t end = 1; end <= strlen(path) && end < sizeof part; end++)
        if (path[end] == '/' || !path[end]) {
            snprintf(part, sizeof part, "%.*s", (int)end, path);
            if (mkdir(part, 0777) != 0 && errno != EEXIST)
                return false;
        }
    return true;
}

/* The scratch folder is in the output, since a bare machine may have no other that can be written.
 */
static bool find_folders(check *c, const char *output, burnish_error *error) {
    if (!realpath("/proc/self/exe", c->bundle))
        return FAIL(error, FILE, "/proc/self/exe: %s", strerror(errno));
    *strrchr(c->bundle, '/') = 0;
    bool ok = make_folders(output) && realpath(output, c->output);
    snprintf(c->scratch, sizeof c->scratch, "%s/.scratch-XXXXXX", c->output);
    ok = ok && mkdtemp(c->scratch);
    if (!ok)
        return FAIL(error, FILE, "cannot write in %s: %s; give another with -o", output,
                    strerror(errno));
    return true;
}

static bool run_check(check *c, burnish_error *error) {
    const long cores = sysconf(_SC_NPROCESSORS_ONLN), most_jobs = 6;
    const double given = c->allowance, quick_seconds = 170;
    c->jobs = (uint32_t)(cores < 1 ? 1 : cores < most_jobs ? cores : most_jobs);
    c->allowance = given > 0 ? given : c->quick ? quick_seconds : 9 * 60;
    choose_libraries(c);
    plan_device(c);
    if (!find_meshes(c, error) || !run_parts(c, error))
        return false;
    if (c->parts->outcome == PASSED) {
        c->allowance = given == 0 && !c->quick && device_is_software(c) ? 120 * 60 : c->allowance;
        printf("Checking %s, with %s.\n", json_string(c->parts->result, "name"),
               json_string(c->parts->result, "driver"));
        plan_parts(c);
        if (c->part_count == 1)
            return FAIL(error, ARGUMENT, "no part matches --only %s", c->only);
    }
    const bool ok = run_parts(c, error);
    c->finished = true;
    return ok && write_report(c, error);
}

int main(int argc, char **argv) {
    static check c;
    burnish_error error;
    const char *output = "burnish-report";
    for (int i = 1; i < argc; i++)
        if (!strcmp(argv[i], "--help") || !strcmp(argv[i], "-h"))
            return puts(usage) < 0;
    if (!read_arguments(&c, argc, argv, &output, &error)) {
        fprintf(stderr, "check: %s (see check --help)\n", error.message);
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    catch_interrupts();
    c.start = seconds_now();
    const bool ok = find_folders(&c, output, &error) && run_check(&c, &error);
    rmdir(c.scratch);
    if (ok)
        printf(
            "%u passed, %u failed, %u skipped, %u not run, in %.0f s. The report is %s/report.md\n",
            count_outcomes(&c, PASSED), count_outcomes(&c, FAILED), count_outcomes(&c, SKIPPED),
            count_outcomes(&c, NOT_RUN), seconds_now() - c.start, c.output);
    else
        fprintf(stderr, "check: %s\n", error.message);
    const int status = !ok || count_outcomes(&c, FAILED) ? 1 : count_outcomes(&c, NOT_RUN) ? 3 : 0;
    free_parts(&c);
    return status;
}
