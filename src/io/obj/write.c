/* Meshes to OBJ text, with their material library. */
#include "io/color.h"
#include "io/images/header.h"
#include "io/obj/obj.h"
#include "io/paths.h"
#include "io/writer.h"

static void put_integer(writer *w, char before, uint32_t value) {
    *w->at = before;
    w->at = burnish__print_integer(w->at + 1, value);
}

static void put_floats(writer *w, const char *keyword, const float *values, int count) {
    put_text(w, keyword);
    for (int i = 0; i < count; i++) {
        *w->at = ' ';
        w->at = burnish__print_float(w->at + 1, values[i]);
    }
    put_text(w, "\n");
}

static void put_shifted_position(writer *w, const float *p) {
    const double *origin = w->mesh->origin;
    char *end = w->at + snprintf(w->at, LONGEST_ITEM, "v %.17g %.17g %.17g\n", origin[0] + p[0],
                                 origin[1] + p[1], origin[2] + p[2]);
    for (; w->at < end; w->at++)
        if (*w->at == ',') /* the host's locale */
            *w->at = '.';
}

/* Whatever would end the name early, or start another statement, becomes an underscore. */
static void put_line(writer *w, const char *keyword, const char *name, bool of_file) {
    put_text(w, keyword);
    for (const char *at = name && *name ? name : "default"; *at && room(w); at++) {
        bool comment = !of_file && *at == '#' && (at == name || at[-1] == ' ') && !is_digit(at[1]);
        *w->at++ = (char)((unsigned char)*at < ' ' || *at == '\\' || comment ? '_' : *at);
    }
    put_text(w, "\n");
}

static void put_name(writer *w, const char *keyword, const char *name) {
    put_line(w, keyword, name, false);
}

/* An export's materials, where each needs a name of its own. */
typedef struct library {
    const burnish_export *mesh;
    pool *scratch;
    burnish_error *error;
    const char **names;
    const char *path; /* NULL if no library is written */
    key_set images;   /* the addresses of the embedded ones */
    LIST(const char *) image_paths;
} library;

static void put_obj_faces(writer *w, const library *l) {
    const burnish_export *m = w->mesh;
    for (size_t f = 0, c = 0, next = 0; f < m->face_count && next_element(w); f++) {
        for (; next < m->part_count && m->parts[next].first_face <= f; next++) {
            const burnish_part *part = &m->parts[next];
            const char *group = part->group ? part->group : "",
                       *last = next ? part[-1].group : NULL;
            if (m->objects && *group && (!last || strcmp(last, group) != 0))
                put_name(w, "o ", group);
            if (next || *group)
                put_name(w, "g ", part->group);
            if (part->material < m->material_count)
                put_name(w, "usemtl ", l->names[part->material]);
            else if (l->path && next)
                put_text(w, "usemtl (null)\n");
        }
        put_text(w, "f");
        for (size_t end = c + sides_of(m, f); c < end && room(w); c++) {
            put_integer(w, ' ', m->indices[c] + 1);
            if (m->uv_count)
                put_integer(w, '/', m->uv_indices[c] + 1);
            else if (m->normal_count)
                put_text(w, "/");
            if (m->normal_count)
                put_integer(w, '/', m->normal_indices[c] + 1);
        }
        put_text(w, "\n");
    }
}

static void put_numbered_rule(writer *w, const char *tag, const uint32_t *choices, size_t count,
                              uint32_t rule) {
    for (uint32_t i = 0; rule && i < count && room(w); i++)
        if (choices[i] == rule) {
            put_text(w, tag);
            put_integer(w, ' ', i);
            put_text(w, "\n");
        }
}

/* OpenSubdiv's tags hold for the whole file, so they get the rules that all faces share. A tag of
 * our own has the rest. */
static void put_rules(writer *w, const burnish_export *m) {
    uint32_t all = m->face_flags && m->face_count ? m->face_flags[0] : 0;
    for (uint32_t f = 1; all && f < m->face_count; f++)
        all &= m->face_flags[f] & ((all ^ m->face_flags[f]) & BURNISH_FACE_UVS_FIELD
                                       ? ~(uint32_t)BURNISH_FACE_UVS_FIELD
                                       : ~0u);
    put_numbered_rule(w, "t interpolateboundary 1/0/0", obj_boundary_rules,
                      COUNT_OF(obj_boundary_rules),
                      all & (all & BURNISH_FACE_NO_BOUNDARY ? BURNISH_FACE_NO_BOUNDARY
                                                            : BURNISH_FACE_ROUND_CORNERS));
    put_numbered_rule(w, "t facevaryinginterpolateboundary 1/0/0", obj_uv_rules,
                      COUNT_OF(obj_uv_rules), all & BURNISH_FACE_UVS_FIELD);
    if (all & BURNISH_FACE_SMOOTH_TRIANGLE && room(w))
        put_text(w, "t smoothtriangles 0/0/1 smooth\n");
    for (uint32_t f = 0, first = 0; m->face_flags && f < m->face_count && room(w); first = ++f) {
        const uint32_t flags = m->face_flags[f] & OBJ_FACE_FLAGS;
        while (f + 1 < m->face_count && (m->face_flags[f + 1] & OBJ_FACE_FLAGS) == flags)
            f++;
        if (flags == (all & OBJ_FACE_FLAGS & ~(uint32_t)BURNISH_FACE_FLAT))
            continue;
        put_text(w, "t faceflags 3/0/0");
        put_integer(w, ' ', first);
        put_integer(w, ' ', f);
        put_integer(w, ' ', flags);
        put_text(w, "\n");
    }
}

static void put_obj(writer *w, const library *l) {
    const burnish_export *m = w->mesh;
    if (l->path)
        put_line(w, "mtllib ", burnish__bare_name(l->path), true);
    w->total += (double)m->uv_count + m->normal_count;
    for (size_t v = 0; v < m->vertex_count && next_element(w); v++) {
        if (w->shifted)
            put_shifted_position(w, &m->positions[3 * v]);
        else
            put_floats(w, "v", &m->positions[3 * v], 3);
        if (w->colors) {
            const float *c = w->colors[v];
            w->at--;
            put_floats(
                w, "",
                (float[]){srgb_from_linear(c[0]), srgb_from_linear(c[1]), srgb_from_linear(c[2])},
                3);
        }
    }
    for (size_t i = 0; i < m->uv_count && next_element(w); i++)
        put_floats(w, "vt", &m->uvs[2 * i], 2);
    for (size_t i = 0; i < m->normal_count && next_element(w); i++)
        put_floats(w, "vn", &m->normals[3 * i], 3);
    put_obj_faces(w, l);
    put_rules(w, m);
    for (size_t i = 0; i < m->crease_count && room(w); i++) {
        put_text(w, "t crease 2/1/0");
        put_integer(w, ' ', m->creases[i].vertices[0]);
        put_integer(w, ' ', m->creases[i].vertices[1]);
        put_floats(w, "", &(float){fminf(fmaxf(m->creases[i].sharpness, 0), 1e30f)}, 1);
    }
    for (uint32_t f = 0; m->face_flags && f < m->face_count && room(w); f++)
        if (m->face_flags[f] & BURNISH_FACE_HOLE) {
            put_text(w, "t hole 1/0/0");
            put_integer(w, ' ', f);
            put_text(w, "\n");
        }
    for (size_t i = 0; i < m->corner_count && room(w); i++) {
        put_text(w, "t corner 1/1/0");
        put_integer(w, ' ', m->corners[i].vertex);
        put_floats(w, "", &(float){fminf(fmaxf(m->corners[i].sharpness, 0), 1e30f)}, 1);
    }
}

static bool name_materials(library *l) {
    const burnish_export *m = l->mesh;
    key_set taken;
    l->names = NEW(l->scratch, const char *, m->material_count);
    if (!burnish__keys_init(&taken, l->scratch, m->material_count, 2))
        return false;
    for (uint32_t i = 0; i < m->material_count; i++) {
        const char *given =
            m->materials[i].name && *m->materials[i].name ? m->materials[i].name : "default";
        char numbered[256];
        const char *name = given;
        for (uint64_t n = i; burnish__keys_add(&taken, text_key(name).words) < i;
             n += m->material_count) {
            snprintf(numbered, sizeof numbered, "%.200s.%llu", given, (unsigned long long)n);
            name = numbered;
        }
        l->names[i] = name == given ? given : burnish__pool_text(l->scratch, name, strlen(name));
    }
    return !l->scratch->failed;
}

/* The mesh's path, with `ending` in place of ".obj". NULL if it is one of the inputs. */
static const char *sibling_path(const library *l, const char *ending) {
    const burnish_export *m = l->mesh;
    size_t stem = strlen(m->path) - strlen(".obj"), size = stem + strlen(ending) + 1;
    char *path = NEW(l->scratch, char, size);
    if (path)
        snprintf(path, size, "%.*s%s", (int)stem, m->path, ending);
    return path && burnish_check_output(path, m->inputs, m->input_count, l->error) ? path : NULL;
}

/* An embedded image is written beside the mesh, the first time that it is met. */
static const char *image_path(library *l, const burnish_map *map) {
    const char *path = map->path;
    const void *data = map->data;
    const size_t size = map->size;
    const burnish_tile *tiles = map->tiles;
    if (!data) {
        /* The name of a set of tiles is no file's, so its folder is found by itself. */
        char folder[MAX_PATH_BYTES];
        const char *bare = burnish__bare_name(path);
        const char *from =
            burnish__refer_from(l->scratch, l->mesh->path, tiles ? tiles->path : path);
        if (!from || !tiles)
            return from;
        snprintf(folder, sizeof folder, "%.*s%s", (int)(burnish__bare_name(from) - from), from,
                 bare);
        return burnish__pool_text(l->scratch, folder, strlen(folder));
    }
    if (!burnish__keys_reserve(&l->images, l->scratch))
        return NULL;
    uint32_t number = burnish__keys_add(&l->images, split_key((uintptr_t)data).words);
    if (number == l->image_paths.count) {
        char ending[32];
        snprintf(ending, sizeof ending, "_image%u.%s", number + 1,
                 burnish__image_header(data, size).extension);
        path = sibling_path(l, ending);
        if (!path || !burnish_write_file(path, data, size, l->error) ||
            !PUSH(l->scratch, l->image_paths, path))
            return NULL;
    }
    return burnish__bare_name(l->image_paths.at[number]);
}

static void put_option(writer *w, const char *option, const float *values, int count) {
    put_floats(w, option, values, count);
    w->at[-1] = ' ';
}

/* An MTL can scale, shift and clamp a map, but not turn it. */
static bool put_map(writer *w, const char *keyword, const char *path, const burnish_sampling *s,
                    float strength) {
    const float(*m)[3] = s->matrix;
    bool given = m[0][0] != 0 && m[1][1] != 0 && isfinite(m[0][0] + m[1][1] + m[0][2] + m[1][2]);
    put_text(w, keyword);
    if (given && (m[0][0] != 1 || m[1][1] != 1))
        put_option(w, "-s", (float[]){m[0][0], m[1][1], 1}, 3);
    if (given && (m[0][2] != 0 || m[1][2] != 0))
        put_option(w, "-o", (float[]){m[0][2], m[1][2], 0}, 3);
    if (s->wrap[0] == BURNISH_CLAMP && s->wrap[1] == BURNISH_CLAMP)
        put_text(w, "-clamp on ");
    if (strength != 0 && isfinite(strength))
        put_option(w, "-bm", &strength, 1);
    put_line(w, "", path, true);
    return path != NULL;
}

static void put_fractions(writer *w, const char *keyword, const float *values, int count) {
    float clamped[3];
    for (int i = 0; i < count; i++)
        clamped[i] = clamp_to_unit(values[i]);
    room(w);
    put_floats(w, keyword, clamped, count);
}

static bool put_material(writer *w, library *l, uint32_t index) {
    static const char *const keywords[BURNISH_MAP_KINDS] = {"map_Kd ", "map_Bump ", "map_Ke ",
                                                            "map_Pr ", "map_Pm ",   "map_d "};
    const burnish_material *m = &l->mesh->materials[index];
    put_name(w, index ? "\nnewmtl " : "newmtl ", l->names[index]);
    put_fractions(w, "Kd", m->color, 3);
    if (m->emission[0] + m->emission[1] + m->emission[2] > 0)
        put_fractions(w, "Ke", m->emission, 3);
    if (m->roughness > 0 && m->roughness != 0.5f)
        put_fractions(w, "Pr", &m->roughness, 1);
    if (m->metal > 0)
        put_fractions(w, "Pm", &m->metal, 1);
    if (m->alpha_mode == BURNISH_BLENDED)
        put_fractions(w, "d", &m->alpha, 1);
    for (burnish_map_kind kind = 0; kind < BURNISH_MAP_KINDS && room(w); kind++) {
        const burnish_map map = burnish_material_get_map(m, kind);
        const bool has_image = map.data
                                   ? burnish__image_header(map.data, map.size).extension != NULL
                                   : map.path != NULL;
        if (has_image && !put_map(w, keywords[kind], image_path(l, &map), &map.sampling,
                                  kind == BURNISH_MAP_NORMAL ? m->normal_scale : 0))
            return false;
    }
    return true;
}

static bool write_library(library *l) {
    const burnish_export no_mesh = {0};
    writer w;
    bool whole = burnish__writer_open(&w, &no_mesh, l->path, l->scratch, l->error);
    if (whole) {
        for (uint32_t i = 0; whole && i < l->mesh->material_count && room(&w); i++)
            whole = put_material(&w, l, i);
        whole = burnish__writer_close(&w, whole, l->error);
    }
    if (!whole)
        burnish__prefix_error(l->error, l->path);
    return whole;
}

/* The library is written once the mesh is known to fit, and before that takes its name. */
bool burnish__write_obj(writer *w, pool *scratch, burnish_error *error) {
    library l = {w->mesh, scratch, error, .images.width = 2};
    bool with_library = w->mesh->material_library && w->mesh->material_count;
    if (!name_materials(&l) || (with_library && (l.path = sibling_path(&l, ".mtl")) == NULL))
        return false;
    put_obj(w, &l);
    return !with_library || !burnish__writer_flush(w) || write_library(&l);
}
