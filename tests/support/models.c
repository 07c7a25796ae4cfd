#include "models.h"

burnish_model *load(burnish_model_desc desc) {
    burnish_model *model;
    CASE("%s", desc.path);
    OK(burnish_model_load(&desc, &model, &error));
    return model;
}

burnish_model_desc file_of(const char *name, const char *format, ...) {
    static char text[1 << 20];
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    CHECK(length < sizeof text);
    for (char *at = text; (at = strchr(at, '\'')) != NULL;)
        *at = '"';
    return (burnish_model_desc){name, text, length};
}

bool loads(burnish_model_desc desc) {
    burnish_model *model;
    bool loaded = burnish_model_load(&desc, &model, &error);
    burnish_model_destroy(model);
    CHECK(loaded || strstr(error.message, desc.path));
    return loaded;
}

const burnish_model_info *info_of(const burnish_model *model) {
    return burnish_model_get_info(model);
}

const burnish_cage *cage_of(const burnish_model *model) {
    return &info_of(model)->cage;
}

bool has_warning(const burnish_model *model, const char *part) {
    for (uint32_t i = 0; i < info_of(model)->warning_count; i++)
        if (strstr(info_of(model)->warnings[i], part))
            return true;
    return false;
}

const float *posed_at(const burnish_model *model, double seconds) {
    static float points[3 * MOST_VERTICES];
    burnish_player *player;
    CHECK(cage_of(model)->vertex_count <= MOST_VERTICES);
    OK(burnish_player_create(model, &player, &error));
    const float *posed = burnish_player_pose(player, 0, seconds);
    for (size_t i = 0; i < 3 * (size_t)cage_of(model)->vertex_count; i++)
        points[i] = (float)(posed[i] + info_of(model)->origin[i % 3]);
    burnish_player_destroy(player);
    return points;
}

void check_range(const burnish_model *model, double seconds, int axis, double low, double high) {
    const float *points = posed_at(model, seconds);
    double least = INFINITY, most = -INFINITY;
    for (size_t v = 0; v < cage_of(model)->vertex_count; v++) {
        least = fmin(least, points[3 * v + axis]);
        most = fmax(most, points[3 * v + axis]);
    }
    if (!(fabs(least - low) < 1e-3 && fabs(most - high) < 1e-3))
        FAIL_TEST("at %g s, axis %d runs from %g to %g, not from %g to %g", seconds, axis, least,
                  most, low, high);
}

double farthest(const float *a, size_t a_count, const float *b, size_t b_count) {
    double most = 0;
    for (size_t i = 0; i < a_count; i++) {
        double least = INFINITY;
        for (size_t k = 0; k < b_count; k++)
            least = fmin(least, distance(&a[3 * i], &b[3 * k]));
        most = fmax(most, least);
    }
    return most;
}

static bool load_and_play(burnish_model_desc desc, tally *counts) {
    burnish_model *model = NULL;
    burnish_player *player = NULL;
    desc.allocator = tally_allocator(counts);
    bool ok =
        burnish_model_load(&desc, &model, &error) && burnish_player_create(model, &player, &error);
    size_t calls = counts->calls;
    CHECK(!ok || burnish_player_pose(player, 0, 0.3));
    CHECK_EQUAL(counts->calls, calls);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    CHECK_EQUAL(counts->blocks, 0);
    return ok;
}

void fail_each_allocation(burnish_model_desc desc) {
    tally all = {0};
    desc.weld = true;
    desc.quads = BURNISH_QUADS_RECOVER;
    desc.crease_angle = 60;
    desc.hard_edges = BURNISH_HARD_EDGES_CREASE;
    OK(load_and_play(desc, &all));
    for (size_t i = 1; i <= all.calls; i++) {
        CASE("%s, allocation %zu", desc.path, i);
        error.kind = BURNISH_ERROR_NONE;
        CHECK(!load_and_play(desc, &(tally){.fail_at = i}));
        CHECK_EQUAL(error.kind, BURNISH_ERROR_MEMORY);
    }
}

char *read_whole(const char *path, size_t *size) {
    enum { MOST_BYTES = 1 << 20 };
    FILE *file = fopen(path, "rb");
    CHECK(file);
    char *data = ARRAY(char, MOST_BYTES);
    *size = fread(data, 1, MOST_BYTES, file);
    fclose(file);
    return data;
}
