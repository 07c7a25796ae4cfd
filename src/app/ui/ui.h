/* The few widgets that the viewer uses, over Dear ImGui. Sizes are in the window's own pixels, and
 * colours are 0xAABBGGRR in sRGB. A widget returns whether the user changed it. */
#ifndef APP_UI_UI_H
#define APP_UI_UI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define UI_TEXT 0xffeae6e4u
#define UI_DIM 0xffa89e98u
#define UI_WARNING 0xff50c0f5u

typedef struct ui_box {
    float x, y, width, height;
} ui_box;

/* RGBA, from the top row down. */
typedef struct ui_glyphs {
    const void *texels;
    uint32_t width, height;
} ui_glyphs;

/* Without a TrueType file, ImGui's own font serves. */
ui_glyphs ui_open(float scale, const char *font_path);
void ui_close(void);

typedef struct ui_input {
    float size[2], pointer[2], wheel, seconds;
    bool pressed;
} ui_input;

void ui_begin(const ui_input *input);
bool ui_menu_is_open(void);

/* Widgets go in an area, which scrolls; or with a height of 0, grows. */
void ui_begin_area(const char *name, ui_box box);
/* Returns where it was. */
ui_box ui_end_area(void);

bool ui_section(const char *title, bool open_at_first);
void ui_text(uint32_t color, const char *text);
/* The next widget goes on the same line, at this share of the width, or with 0 straight after. */
void ui_beside(float share);
void ui_disable(bool disabled);
bool ui_button(const char *label);
bool ui_small_button(const char *label);
/* A whole line to click on. */
bool ui_link(const char *label, bool chosen);
bool ui_check(const char *label, bool *value);
/* NULL ends the names. */
bool ui_choice(const char *label, uint32_t *value, const char *const *names);
bool ui_slider(const char *label, float *value, const float range[2], const char *format,
               bool logarithmic);
bool ui_slider_is_held(void);
/* Calls `row` for only those that are in view, so that a list may be long. */
void ui_rows(uint32_t count, void (*row)(void *user, uint32_t index), void *user);

/* Shapes go in the room that this keeps; or outside any area, over the picture. */
ui_box ui_room(float lines);
void ui_fill(ui_box box, uint32_t color, float rounding);
void ui_line(const float from[2], const float to[2], uint32_t color, float width);
/* `align` is 0 to start at x, and 1 to end there. y is the middle of the line. */
void ui_label(float x, float y, float align, uint32_t color, const char *text);

/* Where a widget or one of its choices was in the last frame, so that a test can click on it. */
bool ui_find(const char *label, ui_box *box);

typedef struct ui_vertex {
    float position[2], uv[2];
    uint32_t color;
} ui_vertex;

typedef struct ui_run {
    ui_box clip;
    uint32_t first, count;
} ui_run;

/* Triangles, valid until the next ui_end. */
typedef struct ui_picture {
    const ui_vertex *vertices;
    const ui_run *runs;
    size_t vertex_count, run_count;
} ui_picture;

ui_picture ui_end(void);

#ifdef __cplusplus
}
#endif
#endif
