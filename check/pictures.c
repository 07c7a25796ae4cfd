/* Looks at the frames that were played, and keeps one of each for the report. */
#include "check.h"

#include <burnish/io.h>
#include <stb_image.h>
#include <stb_image_write.h>
#include <stdlib.h>
#include <string.h>

enum { CHANNELS = 3 };

/* Of two pictures of one size. With a `step` of 0, the second is only its first pixel. */
static size_t count_unlike(const picture *a, const unsigned char *other, size_t step) {
    size_t count = 0;
    for (size_t i = 0; i < (size_t)a->width * a->height; i++)
        count += memcmp(a->pixels + CHANNELS * i, other + step * i, CHANNELS) != 0;
    return count;
}

static void add_to_sheet(check *c, const part *p, const picture *frame) {
    int rows = 0, row = 0, column = 0;
    for (const mesh *m = c->meshes; m < c->meshes + c->mesh_count; m++) {
        row = m == p->mesh ? rows : row;
        rows += m->pictured;
    }
    while (schemes[column] != p->scheme)
        column++;
    assert(rows > 0);
    if (!c->sheet.pixels)
        c->sheet =
            (picture){calloc((size_t)SCHEMES * frame->width * rows * frame->height, CHANNELS),
                      SCHEMES * frame->width, rows * frame->height};
    const bool fits = c->sheet.pixels && c->sheet.width == SCHEMES * frame->width &&
                      c->sheet.height == rows * frame->height;
    const size_t line = (size_t)CHANNELS * frame->width;
    for (size_t y = 0; fits && y < (size_t)frame->height; y++)
        memcpy(c->sheet.pixels + line * (SCHEMES * ((size_t)row * frame->height + y) + column),
               frame->pixels + line * y, line);
}

void judge_frames(check *c, part *p) {
    const double least_share = 0.002;
    picture frames[PLAYED_FRAMES];
    const char *fault = NULL;
    double least_covered = 1;
    for (int i = 0; i < PLAYED_FRAMES; i++) {
        char ending[16], path[MAX_PATH_BYTES + 64];
        snprintf(ending, sizeof ending, "_%d.png", i + 1);
        scratch_path(c, p, ending, path);
        picture *f = &frames[i];
        f->pixels = stbi_load(path, &f->width, &f->height, &(int){0}, CHANNELS);
        remove(path);
        if (fault || !f->pixels || f->width != frames->width || f->height != frames->height) {
            fault = fault ? fault : "a frame is missing";
            continue;
        }
        const double covered = (double)count_unlike(f, f->pixels, 0) / f->width / f->height;
        least_covered = covered < least_covered ? covered : least_covered;
        if (covered < least_share)
            fault = "a frame is blank";
        else if (i > 0 && !count_unlike(f, frames[i - 1].pixels, CHANNELS))
            fault = "it does not move";
    }
    if (p->outcome == PASSED && fault) {
        p->outcome = FAILED;
        snprintf(p->message, sizeof p->message, "%s", fault);
    } else if (p->outcome == PASSED) {
        json_add_number(p->result = cJSON_CreateObject(), "covered", least_covered);
    }
    if (p->mesh->pictured && frames[PLAYED_FRAMES - 1].pixels)
        add_to_sheet(c, p, &frames[PLAYED_FRAMES - 1]);
    for (int i = 0; i < PLAYED_FRAMES; i++)
        stbi_image_free(frames[i].pixels);
}

typedef struct destination {
    const char *path;
    burnish_error *error;
    bool written;
} destination;

static void write_png(void *context, void *data, int size) {
    destination *to = context;
    to->written = burnish_write_file(to->path, data, (size_t)size, to->error);
}

bool write_sheet(const check *c, burnish_error *error) {
    char path[MAX_PATH_BYTES + 16];
    snprintf(path, sizeof path, "%s/pictures.png", c->output);
    destination to = {path, error, false};
    return !c->sheet.pixels ||
           ((stbi_write_png_to_func(write_png, &to, c->sheet.width, c->sheet.height, CHANNELS,
                                    c->sheet.pixels, 0) ||
             FAIL_MEMORY(error)) &&
            to.written);
}
