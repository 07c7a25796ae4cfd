/* Numbered OBJ files that share their topology, as one clip. */
#include "io/file.h"
#include "io/obj/obj.h"
#include "io/text.h"

#include <stdlib.h>

enum { HIGHEST_START = 9999, GAP_SEARCH = 100 };
#define MAX_FRAME_FLOATS (1u << 30)

/* Where in a path the number goes. */
typedef struct pattern {
    const char *path, *number, *rest;
    int width;
} pattern;

static const char *name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool find_placeholder(const char *path, pattern *p) {
    const char *at = strpbrk(name_of(path), "#%");
    if (!at)
        return false;
    size_t run = *at == '#' ? strspn(at, "#") : 1 + strspn(at + 1, "0123456789");
    long width = *at == '#' ? (long)run : strtol(at + 1, NULL, 10);
    *p = (pattern){path, at, at + run + (*at == '%'), (int)width};
    return (*at == '#' || at[run] == 'd') && width >= 0 && width <= 9;
}

static bool find_last_number(const char *path, pattern *p) {
    const char *name = name_of(path), *end = name + strlen(name);
    while (end > name && !is_digit(end[-1]))
        end--;
    const char *start = end;
    while (start > name && is_digit(start[-1]) && end - start < 9)
        start--;
    *p = (pattern){path, start, end, (int)(end - start)};
    return start < end;
}

static bool frame_exists(pattern p, uint32_t number, char *path) {
    size_t size;
    burnish_error error;
    snprintf(path, MAX_PATH_BYTES, "%.*s%0*u%s", (int)(p.number - p.path), p.path, p.width, number,
             p.rest);
    return burnish__file_size(path, &size, &error) || error.kind == BURNISH_ERROR_LIMIT;
}

bool burnish__is_sequence_pattern(const char *path) {
    size_t size;
    pattern p;
    return find_placeholder(path, &p) && !burnish__file_size(path, &size, NULL);
}

static bool check_topology(const burnish_model *first, const burnish_model *frame,
                           burnish_error *error) {
    if (frame->positions.count != first->positions.count ||
        frame->faces.sizes.count != first->faces.sizes.count)
        return FAIL(error, INPUT,
                    "%s: has %u vertices and %u faces, but the sequence began with %u and %u in %s",
                    frame->path, model_vertex_count(frame), (uint32_t)frame->faces.sizes.count,
                    model_vertex_count(first), (uint32_t)first->faces.sizes.count, first->path);
    for (size_t f = 0, c = 0; f < first->faces.sizes.count; c += first->faces.sizes.at[f++])
        if (frame->faces.sizes.at[f] != first->faces.sizes.at[f] ||
            memcmp(&frame->faces.vertices.at[c], &first->faces.vertices.at[c],
                   first->faces.sizes.at[f] * sizeof(uint32_t)) != 0)
            return FAIL(error, INPUT,
                        "%s: face %u differs from that in %s, where the sequence began",
                        frame->path, (uint32_t)f + 1, first->path);
    return true;
}

static bool add_frame(burnish_model *model, const burnish_model *frame, burnish_error *error) {
    rig *r = &model->rig;
    size_t count = frame->positions.count;
    if (r->snapshots.count + count > MAX_FRAME_FLOATS)
        return FAIL(error, LIMIT, "%s: the sequence passes the limit of 4 GiB; use fewer frames",
                    frame->path);
    if (!RESERVE(&model->memory, r->snapshots, count))
        return FAIL_MEMORY(error);
    memcpy(&r->snapshots.at[r->snapshots.count], frame->positions.at, count * sizeof(float));
    r->snapshots.count += count;
    r->snapshot_count++;
    return true;
}

static bool read_frame(burnish_model *model, const char *path, const burnish_model_desc *desc,
                       burnish_error *error) {
    burnish_model frame = {.memory = {.allocator = desc->allocator},
                           .loading = model->loading,
                           .rig.snapshot_count = 1};
    memcpy(frame.info.origin, model->info.origin, sizeof frame.info.origin);
    bool read = burnish__load_obj(&frame, path, desc, error) &&
                check_topology(model, &frame, error) && add_frame(model, &frame, error);
    burnish__pool_free(&frame.memory);
    burnish__note_file(model, path);
    return read;
}

bool burnish__read_sequence(burnish_model *model, const burnish_model_desc *desc,
                            burnish_error *error) {
    char path[MAX_PATH_BYTES];
    pattern p;
    uint32_t number = 0;
    if (find_placeholder(desc->path, &p) && burnish__is_sequence_pattern(desc->path)) {
        while (!frame_exists(p, number, path))
            if (++number > HIGHEST_START)
                return FAIL(error, FILE, "%s: no file has that name with a number up to %d",
                            desc->path, HIGHEST_START);
    } else if (find_last_number(desc->path, &p)) {
        number = (uint32_t)strtoul(p.number, NULL, 10);
        frame_exists(p, number, path);
    } else {
        return FAIL(error, INPUT, "%s: a sequence needs a number in the file's name", desc->path);
    }
    if (!burnish__load_obj(model, path, desc, error) || !add_frame(model, model, error))
        return false;
    while (frame_exists(p, ++number, path))
        if (!read_frame(model, path, desc, error))
            return false;
    for (uint32_t later = number + 1; later < number + GAP_SEARCH; later++)
        if (frame_exists(p, later, path)) {
            burnish__warn(model, "%s: is not part of the sequence, as number %u is missing", path,
                          number);
            break;
        }
    float rate = desc->frame_rate > 0 ? desc->frame_rate : 24;
    return burnish__add_clip(model, "sequence", 0, (double)(model->rig.snapshot_count - 1) / rate,
                             0, error) ||
           FAIL_MEMORY(error);
}
