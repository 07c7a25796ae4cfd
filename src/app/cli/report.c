#include "cli/report.h"

#include "base/utf8.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static bool (*warning_listener)(void *user, const char *warning);
static void *warning_user;

void listen_to_warnings(bool (*listener)(void *user, const char *warning), void *user) {
    warning_listener = listener;
    warning_user = user;
}

void warn(const char *format, ...) {
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    utf8_tame(text);
    if (!warning_listener || warning_listener(warning_user, text))
        fprintf(stderr, "burnish: warning: %s\n", text);
}

void report_error(const burnish_error *error, const char *then) {
    burnish_error shown = *error;
    /* A compiler's messages have several lines. */
    for (char *line = shown.message, *end; line; line = end) {
        if ((end = strstr(error->message, ": error: ") ? strchr(line, '\n') : NULL) != NULL)
            *end++ = 0;
        fprintf(stderr, "%s%s%s\n", line == shown.message ? "burnish: " : "", utf8_tame(line),
                end ? "" : then);
    }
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

progress progress_begin(const char *label) {
    return (progress){label, seconds_now(), 0};
}

bool progress_show(void *bar, double share) {
    progress *p = bar;
    double now = seconds_now();
    if (now > p->start + 0.3 && now > p->last_drawn + 0.1 && isatty(STDERR_FILENO)) {
        fprintf(stderr, "\r%s [%-30.*s] %3.0f%%", p->label, (int)(30 * share),
                "##############################", 100 * share);
        p->last_drawn = now;
    }
    return !interrupted();
}

void progress_end(const progress *bar) {
    if (bar->last_drawn > 0)
        fputs("\r\033[K", stderr);
}
