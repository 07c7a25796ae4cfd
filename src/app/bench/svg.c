#include "bench/svg.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void svg_put(drawing *svg, const char *format, ...) {
    va_list values;
    va_start(values, format);
    const size_t needed = svg->size + (size_t)vsnprintf(NULL, 0, format, values) + 1;
    va_end(values);
    if (!svg->failed && needed > svg->room) {
        char *larger = realloc(svg->text, svg->room = 2 * needed);
        svg->failed = !larger;
        svg->text = larger ? larger : svg->text;
    }
    if (svg->failed)
        return;
    va_start(values, format);
    svg->size += (size_t)vsnprintf(svg->text + svg->size, svg->room - svg->size, format, values);
    va_end(values);
}

void svg_text(drawing *svg, double x, double y, const char *anchor, const char *text) {
    svg_put(svg, "<text x='%.1f' y='%.1f' text-anchor='%s'>", x, y, anchor);
    for (; *text; text++)
        svg_put(svg, *text == '<' || *text == '>' || *text == '&' ? "&#%d;" : "%c",
                (unsigned char)*text < ' ' ? '?' : *text);
    svg_put(svg, "</text>\n");
}

void svg_box(drawing *svg, double x, double y, double width, double height, const char *color) {
    svg_put(svg, "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>\n", x, y, width,
            height, color);
}
