#include "cli/report.h"

#include "base/utf8.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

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

progress progress_begin(const char *label) {
    return (progress){label, seconds_now(), 0};
}

bool progress_show(void *bar, double share) {
    progress *p = bar;
    double now = seconds_now();
    if (now > p->start + 0.3 && now > p->last_drawn + 0.1 && errors_go_to_a_terminal()) {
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
