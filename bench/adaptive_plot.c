/* The adaptive study as bars, in an SVG. Each view has a scale of its own. */
#include "studies.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { WIDTH = 640, LABELS = 170, LONGEST = 280, ROW = 24, BAR = 18, MOST_BYTES = 8192 };

typedef struct drawing {
    char text[MOST_BYTES];
    int y;
} drawing;

#define ADD(d, ...)                                                                                \
    snprintf((d)->text + strlen((d)->text), sizeof(d)->text - strlen((d)->text), __VA_ARGS__)

static void add_bar(drawing *d, const char *view, const char *label, const char *color,
                    adaptive_figures f, double most) {
    const double length = LONGEST * f.triangles / most;
    d->y += ROW;
    ADD(d,
        "<text x='10' y='%d'>%s: %s</text><rect x='%d' y='%d' width='%.1f' height='%d' fill='%s'/>",
        d->y, view, label, LABELS, d->y - BAR + 4, length, BAR, color);
    ADD(d, "<text x='%.1f' y='%d'>%.0f", LABELS + length + 6, d->y, f.triangles);
    if (f.distance > 0)
        ADD(d, ", %.2f pixels off", f.distance);
    ADD(d, "</text>\n");
}

bool plot_adaptive(const char *path, const adaptive_view *views, size_t count,
                   burnish_error *error) {
    drawing d = {.y = ROW};
    ADD(&d,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%zu' font-family='sans-serif' "
        "font-size='14'>\n"
        "<rect width='100%%' height='100%%' fill='white'/><text x='10' y='%d' "
        "font-weight='bold'>Triangles</text>\n",
        WIDTH, ROW * (5 * count + 1), ROW);
    for (const adaptive_view *v = views; v < views + count; v++, d.y += ROW / 2) {
        const double most = fmax(v->ways[0].triangles, v->ways[1].triangles);
        add_bar(&d, v->name, "even lines", "#999", v->ways[0], most);
        add_bar(&d, v->name, "by the bend", "#c66a2b", v->ways[1], most);
        add_bar(&d, v->name, "in buffers", "#4a8f5c", v->ways[2], most);
        add_bar(&d, v->name, "the floor", "#356", (adaptive_figures){.triangles = v->floor}, most);
    }
    ADD(&d, "</svg>\n");
    return burnish_write_file(path, d.text, strlen(d.text), error);
}
