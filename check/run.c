/* Runs each part as a process, and watches over it. */
#include "check.h"

#include "base/utf8.h"
#include "cli/options.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Exit statuses, beside NOT_POSSIBLE. */
enum { TEST_SKIPPED = 77, NOT_STARTED = 127 };
enum { KEPT_BYTES = 3000 };

static void redirect(int stream, const char *path, int flags) {
    const int file = open(path, flags, 0600);
    if (file < 0 || dup2(file, stream) < 0)
        _exit(NOT_STARTED);
}

/* It has a process group of its own, so that Ctrl-C reaches only the check, which then ends it. */
static void start(const check *c, part *p) {
    char out[MAX_PATH_BYTES + 64], err[MAX_PATH_BYTES + 64];
    scratch_path(c, p, ".out", out);
    scratch_path(c, p, ".err", err);
    p->start = seconds_now();
    p->outcome = RUNNING;
    if ((p->process = fork()) > 0)
        return;
    if (p->process < 0) {
        p->outcome = FAILED;
        snprintf(p->message, sizeof p->message, "it could not start: %s", strerror(errno));
        return;
    }
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    redirect(STDOUT_FILENO, out, O_WRONLY | O_CREAT | O_TRUNC);
    redirect(STDERR_FILENO, err, O_WRONLY | O_CREAT | O_TRUNC);
    setenv("BURNISH_TEST_UNVALIDATED", "1", 1);
    if (c->device)
        setenv("BURNISH_TEST_DEVICE", c->device, 1);
    if (chdir(c->bundle) == 0)
        execv(p->words[0], p->words);
    fprintf(stderr, "%s: %s\n", p->words[0], strerror(errno));
    _exit(NOT_STARTED);
}

/* The end of a file, from the start of a line, as text that is safe to show. */
static char *read_end(const char *path) {
    char *text = calloc(KEPT_BYTES + 1, 1);
    FILE *file = text ? fopen(path, "rb") : NULL;
    if (!file)
        return text;
    const bool cut = fseek(file, -KEPT_BYTES, SEEK_END) == 0;
    text[fread(text, 1, KEPT_BYTES, file)] = 0;
    fclose(file);
    if (cut && strchr(text, '\n'))
        memmove(text, strchr(text, '\n') + 1, strlen(strchr(text, '\n')));
    for (char *line = text, *end; line; line = end ? end + 1 : NULL) {
        if ((end = strchr(line, '\n')) != NULL)
            *end = 0;
        utf8_tame(line);
        if (end)
            *end = '\n';
    }
    for (size_t length = strlen(text); length && text[length - 1] == '\n';)
        text[--length] = 0;
    return text;
}

static void collect_output(const check *c, part *p) {
    char path[MAX_PATH_BYTES + 64];
    free(p->said);
    cJSON_Delete(p->result);
    p->result = NULL;
    scratch_path(c, p, ".err", path);
    p->said = read_end(path);
    remove(path);
    scratch_path(c, p, ".out", path);
    if (p->phase != PHASE_PLAY && p->phase != PHASE_TEST)
        json_read(path, &p->result, NULL);
    remove(path);
    p->seconds = seconds_now() - p->start;
}

static void judge_exit(part *p, int status) {
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    const char *said = p->said ? p->said : "",
               *last_line = strrchr(said, '\n') ? strrchr(said, '\n') + 1 : said;
    const bool skipped = code == (p->phase == PHASE_TEST ? TEST_SKIPPED : NOT_POSSIBLE);
    const bool is_silent = !p->result && p->phase != PHASE_PLAY && p->phase != PHASE_TEST;
    p->outcome = skipped ? SKIPPED : code == 0 && !is_silent ? PASSED : FAILED;
    if (code < 0)
        snprintf(p->message, sizeof p->message, "it crashed: %s", strsignal(WTERMSIG(status)));
    else if (code > 0 && *last_line && p->phase != PHASE_TEST)
        snprintf(p->message, sizeof p->message, "%s", last_line);
    else
        snprintf(p->message, sizeof p->message, "%s",
                 p->outcome == PASSED ? ""
                 : skipped            ? "the device lacks something that it needs"
                 : code               ? "some of it failed"
                                      : "it gave no result");
}

static void pause_briefly(void) {
    nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
}

/* A process that is stuck in a driver may never end, so this does not wait for long. */
static void end_process(const part *p) {
    enum { PAUSES = 100 };
    kill(-p->process, SIGKILL);
    kill(p->process, SIGKILL);
    for (int i = 0; i < PAUSES && waitpid(p->process, NULL, WNOHANG) == 0; i++)
        pause_briefly();
}

/* Why no more may run, or NULL. */
static const char *reason_to_stop(const check *c) {
    return interrupted()                             ? "the check was interrupted"
           : seconds_now() > c->start + c->allowance ? "time ran out; --minutes gives more"
                                                     : NULL;
}

/* Returns whether it has ended. */
static bool watch(check *c, part *p) {
    const double patience_seconds = c->allowance / (p->phase == PHASE_RACE || c->quick ? 2 : 4);
    const char *stop = reason_to_stop(c);
    int status = 0;
    const bool ended = waitpid(p->process, &status, WNOHANG) == p->process;
    if (!ended && !stop && seconds_now() < p->start + patience_seconds)
        return false;
    if (!ended)
        end_process(p);
    collect_output(c, p);
    if (ended) {
        judge_exit(p, status);
    } else {
        p->outcome = stop ? NOT_RUN : FAILED;
        snprintf(p->message, sizeof p->message, "it was stopped after %.0f s: %s", p->seconds,
                 stop ? stop : "it may have hung; --minutes gives each part longer");
    }
    if (p->phase == PHASE_PLAY)
        judge_frames(c, p);
    return true;
}

/* Timed parts run alone. So does one that is tried again. */
static bool needs_the_machine(const part *p) {
    return p->phase >= PHASE_TIME || p->run_twice;
}

/* Starts what may run now, in order, and returns how many are running. */
static uint32_t start_more(check *c) {
    uint32_t running = 0;
    bool blocked = false;
    for (const part *p = c->parts; p < c->parts + c->part_count; p++) {
        running += p->outcome == RUNNING;
        blocked |= p->outcome == RUNNING && needs_the_machine(p);
    }
    for (part *p = c->parts; p < c->parts + c->part_count; p++) {
        const char *stop = p->outcome == WAITING ? reason_to_stop(c) : NULL;
        if (stop) {
            p->outcome = p->run_twice ? FAILED : NOT_RUN;
            snprintf(p->message, sizeof p->message, "%s",
                     p->run_twice ? "the device was lost" : stop);
        }
        if (p->outcome != WAITING)
            continue;
        blocked |= running >= (needs_the_machine(p) ? 1 : c->jobs);
        if (blocked)
            continue;
        start(c, p);
        running += p->outcome == RUNNING;
        blocked = needs_the_machine(p);
    }
    return running;
}

/* One part can lose the device for all that run beside it. */
static bool deserves_another_try(const check *c, const part *p) {
    return p->outcome == FAILED && c->jobs > 1 && !needs_the_machine(p) && p->said &&
           strstr(p->said, "device was lost");
}

bool run_parts(check *c, burnish_error *error) {
    bool ok = true;
    while (start_more(c)) {
        pause_briefly();
        for (part *p = c->parts; p < c->parts + c->part_count; p++) {
            if (p->outcome != RUNNING || !watch(c, p))
                continue;
            if (deserves_another_try(c, p)) {
                p->run_twice = true;
                p->outcome = WAITING;
                continue;
            }
            printf("%5.0f s  %-7s  %s: %s%s%s\n", seconds_now() - c->start,
                   outcome_names[p->outcome], check_phase_names[p->phase], p->name,
                   *p->message ? ": " : "", p->message);
            ok = ok && (p->phase != PHASE_PLAY || !p->mesh->pictured || write_sheet(c, error)) &&
                 write_report(c, error);
            c->allowance = ok ? c->allowance : 0; /* there is no use in going on */
        }
    }
    return ok;
}
