#include "system/system.h"

#ifndef _WIN32
#include "base/compiler.h"

#include <burnish/io.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

const char *const system_fonts[] = {"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
                                    "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",
                                    "/usr/share/fonts/TTF/DejaVuSans.ttf",
                                    "/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf",
                                    "/System/Library/Fonts/Supplemental/Arial.ttf",
                                    NULL};

/* NOLINTNEXTLINE(readability-non-const-parameter) */
char **system_arguments(int *count, char **given) {
    (void)count;
    return given;
}

bool errors_go_to_a_terminal(void) {
    return isatty(STDERR_FILENO);
}

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static volatile sig_atomic_t signalled;

static void note_signal(int number) {
    signalled = number;
}

void catch_interrupts(void) {
    struct sigaction action = {.sa_handler = note_signal};
    const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(caught); i++) {
        struct sigaction old;
        /* Under nohup, a hang-up is meant to pass unnoticed. */
        if (caught[i] != SIGHUP || sigaction(SIGHUP, NULL, &old) != 0 || old.sa_handler != SIG_IGN)
            sigaction(caught[i], &action, NULL);
    }
    signal(SIGXFSZ, SIG_IGN); /* so that the write fails, and is cleaned up */
}

bool interrupted(void) {
    return signalled != 0;
}

trial system_try(void (*work)(const void *user), const void *user, unsigned seconds) {
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        alarm(seconds);
        work(user);
        _exit(0);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status == 0)
        return TRIAL_ENDED;
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM ? TRIAL_TOO_SLOW : TRIAL_CRASHED;
}

/* The package that was installed with the program, or built beside it, comes first. -P would keep
 * the working folder off the path, but older Pythons lack it, so that folder is left instead. */
static void become_python(const char *module, const char *path, int out) {
    char self[PATH_MAX] = "", search[4 * PATH_MAX];
    const char *python = getenv("BURNISH_PYTHON"), *given = getenv("PYTHONPATH");
    if (readlink("/proc/self/exe", self, sizeof self - 1) > 0)
        *strrchr(self, '/') = 0;
    snprintf(search, sizeof search, "%s/python:%s/../lib/python3/dist-packages%s%s", self, self,
             given && *given ? ":" : "", given ? given : "");
    python = python && *python ? python : "python3";
    if (dup2(out, STDOUT_FILENO) >= 0 && setenv("PYTHONPATH", search, 1) == 0 && chdir("/") == 0)
        execlp(python, python, "-B", "-m", module, "--", path, "-", (char *)NULL);
    _exit(PYTHON_MISSING);
}

static bool read_all(int from, char **data, size_t *size) {
    for (size_t room = 0;;) {
        if (*size + 1 >= room) {
            char *more =
                room <= BURNISH_MAX_FILE_BYTES ? realloc(*data, room = 2 * room + BUFSIZ) : NULL;
            if (!more)
                return false;
            *data = more;
        }
        const ssize_t count = read(from, *data + *size, room - 1 - *size);
        *size += count > 0 ? (size_t)count : 0;
        (*data)[*size] = 0;
        if (count == 0 || (count < 0 && errno != EINTR))
            return true;
    }
}

int system_run_python(const char *module, const char *path, char **data, size_t *size) {
    int ends[2], status = 0;
    if (pipe(ends) != 0)
        return PYTHON_MISSING;
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        become_python(module, path, ends[1]);
    }
    close(ends[1]);
    const bool read = read_all(ends[0], data, size);
    close(ends[0]);
    return child > 0 && waitpid(child, &status, 0) > 0 && read && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : PYTHON_CRASHED;
}
#endif
