/* The text of an SVG picture, as it grows. */
#ifndef APP_BENCH_SVG_H
#define APP_BENCH_SVG_H

#include "cli/report.h"

typedef struct drawing {
    char *text;
    size_t size, room;
    bool failed; /* memory ran out */
} drawing;

void svg_put(drawing *svg, const char *format, ...) PRINTF_LIKE(2, 3);
/* `anchor` is "start", "middle" or "end". */
void svg_text(drawing *svg, double x, double y, const char *anchor, const char *text);
void svg_box(drawing *svg, double x, double y, double width, double height, const char *color);

#endif
