/* Meshes to OBJ text or binary PLY. */
#include "io/file.h"
#include "io/model.h"
#include "io/text.h"

enum { BUFFER_BYTES = 1 << 18, LONGEST_ITEM = 256 };

typedef struct writer {
    const burnish_export *mesh;
    output out;
    char *buffer, *at;
    double done, total;
    bool shifted, cancelled;
} writer;

static bool flush(writer *w) {
    burnish__output_write(&w->out, w->buffer, (size_t)(w->at - w->buffer));
    w->at = w->buffer;
    w->cancelled |= w->mesh->progress && !w->mesh->progress(w->mesh->user, w->done / w->total);
    return !w->cancelled && !w->out.fault;
}

/* Makes room for one item. False means there is no point in going on. */
static bool room(writer *w) {
    return (w->at + LONGEST_ITEM < w->buffer + BUFFER_BYTES && !w->cancelled && !w->out.fault) ||
           flush(w);
}

static bool next_element(writer *w) {
    w->done++;
    return room(w);
}

static void put_bytes(writer *w, const void *data, size_t size) {
    memcpy(w->at, data, size);
    w->at += size;
}

static void put_text(writer *w, const char *text) {
    put_bytes(w, text, strlen(text));
}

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
static void put_name(writer *w, const char *keyword, const char *name) {
    put_text(w, keyword);
    for (const char *at = name && *name ? name : "default"; *at && room(w); at++) {
        bool comment = *at == '#' && (at == name || at[-1] == ' ') && !is_digit(at[1]);
        *w->at++ = (char)((unsigned char)*at < ' ' || *at == '\\' || comment ? '_' : *at);
    }
    put_text(w, "\n");
}

static uint32_t sides_of(const burnish_export *m, size_t face) {
    return m->face_sizes ? m->face_sizes[face] : 3;
}

static void put_obj_faces(writer *w) {
    const burnish_export *m = w->mesh;
    for (size_t f = 0, c = 0, next = 0; f < m->face_count && next_element(w); f++) {
        for (; next < m->part_count && m->parts[next].first_face <= f; next++) {
            const burnish_part *part = &m->parts[next];
            if (next || (part->group && *part->group))
                put_name(w, "g ", part->group);
            if (part->material < m->material_count)
                put_name(w, "usemtl ", m->materials[part->material].name);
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

static void put_obj(writer *w) {
    const burnish_export *m = w->mesh;
    w->total += (double)m->uv_count + m->normal_count;
    for (size_t v = 0; v < m->vertex_count && next_element(w); v++)
        if (w->shifted)
            put_shifted_position(w, &m->positions[3 * v]);
        else
            put_floats(w, "v", &m->positions[3 * v], 3);
    for (size_t i = 0; i < m->uv_count && next_element(w); i++)
        put_floats(w, "vt", &m->uvs[2 * i], 2);
    for (size_t i = 0; i < m->normal_count && next_element(w); i++)
        put_floats(w, "vn", &m->normals[3 * i], 3);
    put_obj_faces(w);
    for (size_t i = 0; i < m->crease_count && room(w); i++) {
        put_text(w, "t crease 2/1/0");
        put_integer(w, ' ', m->creases[i].vertices[0]);
        put_integer(w, ' ', m->creases[i].vertices[1]);
        put_floats(w, "", &(float){fminf(fmaxf(m->creases[i].sharpness, 0), 1e30f)}, 1);
    }
    for (size_t i = 0; i < m->corner_count && room(w); i++) {
        put_text(w, "t corner 1/1/0");
        put_integer(w, ' ', m->corners[i].vertex);
        put_floats(w, "", &(float){fminf(fmaxf(m->corners[i].sharpness, 0), 1e30f)}, 1);
    }
}

static void put_ply_header(writer *w, bool long_faces) {
    const burnish_export *m = w->mesh;
    const uint16_t probe = 1;
    const char *real = w->shifted ? "double" : "float", *count = long_faces ? "uint" : "uchar";
    w->at +=
        snprintf(w->at, BUFFER_BYTES,
                 "ply\nformat binary_%s_endian 1.0\nelement vertex %u\n"
                 "property %s x\nproperty %s y\nproperty %s z\n%s"
                 "element face %u\nproperty list %s int vertex_indices\n",
                 *(const uint8_t *)&probe ? "little" : "big", m->vertex_count, real, real, real,
                 m->normal_count ? "property float nx\nproperty float ny\nproperty float nz\n" : "",
                 m->face_count, count);
    if (m->uv_count)
        w->at += snprintf(w->at, LONGEST_ITEM, "property list %s float texcoord\n", count);
    put_text(w, "end_header\n");
}

static void put_count(writer *w, uint32_t count, bool wide) {
    if (wide)
        put_bytes(w, &count, sizeof count);
    else
        put_bytes(w, &(uint8_t){(uint8_t)count}, 1);
}

/* PLY has one normal a vertex, so at a crease it gets the mean. UVs go with the faces. */
static bool put_ply(writer *w, pool *scratch) {
    const burnish_export *m = w->mesh;
    vec *normals = NEW_ZEROED(scratch, vec, m->normal_count ? m->vertex_count : 0);
    if (!normals)
        return false;
    bool long_faces = false;
    for (size_t f = 0, c = 0; f < m->face_count; f++) {
        long_faces |= sides_of(m, f) > 127;
        for (size_t end = c + sides_of(m, f); m->normal_count && c < end; c++)
            normals[m->indices[c]] =
                vadd(normals[m->indices[c]], vload3(&m->normals[3 * (size_t)m->normal_indices[c]]));
    }
    put_ply_header(w, long_faces);
    for (size_t v = 0; v < m->vertex_count && next_element(w); v++) {
        for (size_t i = 0; i < 3; i++)
            if (w->shifted)
                put_bytes(w, &(double){m->origin[i] + m->positions[3 * v + i]}, sizeof(double));
            else
                put_bytes(w, &m->positions[3 * v + i], sizeof(float));
        if (m->normal_count) {
            vec normal = unit_or_zero(normals[v]);
            put_bytes(w, &normal, sizeof(float[3]));
        }
    }
    for (size_t f = 0, c = 0; f < m->face_count && next_element(w); c += sides_of(m, f++)) {
        put_count(w, sides_of(m, f), long_faces);
        for (size_t i = 0; i < sides_of(m, f) && room(w); i++)
            put_bytes(w, &m->indices[c + i], sizeof(uint32_t));
        if (m->uv_count)
            put_count(w, 2 * sides_of(m, f), long_faces);
        for (size_t i = 0; m->uv_count && i < sides_of(m, f) && room(w); i++)
            put_bytes(w, &m->uvs[2 * (size_t)m->uv_indices[c + i]], sizeof(float[2]));
    }
    return true;
}

static bool check_attribute(const char *name, const float *values, size_t count, size_t floats,
                            const uint32_t *indices, size_t corners, burnish_error *error) {
    if (!values || !indices)
        return FAIL(error, ARGUMENT, "%s or their indices are NULL", name);
    for (size_t i = 0; i < count * floats; i++)
        if (!isfinite(values[i]))
            return FAIL(error, ARGUMENT, "%s[%u] is not finite", name, (uint32_t)(i / floats));
    for (size_t c = 0; c < corners; c++)
        if (indices[c] >= count)
            return FAIL(error, ARGUMENT, "corner %u uses %s[%u]; there are %u", (uint32_t)c, name,
                        indices[c], (uint32_t)count);
    return true;
}

static bool check_mesh(const burnish_export *mesh, burnish_error *error) {
    size_t corners = 0;
    for (size_t f = 0; f < mesh->face_count; f++)
        corners += sides_of(mesh, f);
    if (!burnish__has_extension(mesh->path, "obj") && !burnish__has_extension(mesh->path, "ply"))
        return FAIL(error, ARGUMENT, "the path must end in .obj or .ply");
    return burnish__check_allocator(&mesh->allocator, error) &&
           (!mesh->part_count || GIVEN(error, mesh->parts)) &&
           (!mesh->material_count || GIVEN(error, mesh->materials)) &&
           (!mesh->crease_count || GIVEN(error, mesh->creases)) &&
           (!mesh->corner_count || GIVEN(error, mesh->corners)) &&
           check_attribute("positions", mesh->positions, mesh->vertex_count, 3, mesh->indices,
                           corners, error) &&
           (!mesh->normal_count || check_attribute("normals", mesh->normals, mesh->normal_count, 3,
                                                   mesh->normal_indices, corners, error)) &&
           (!mesh->uv_count ||
            check_attribute("uvs", mesh->uvs, mesh->uv_count, 2, mesh->uv_indices, corners, error));
}

static bool write_mesh(const burnish_export *mesh, pool *scratch, burnish_error *error) {
    writer w = {.mesh = mesh,
                .buffer = NEW(scratch, char, BUFFER_BYTES + LONGEST_ITEM),
                .total = (double)mesh->vertex_count + mesh->face_count,
                .shifted = mesh->origin[0] != 0 || mesh->origin[1] != 0 || mesh->origin[2] != 0};
    if (!(w.at = w.buffer))
        return FAIL_MEMORY(error);
    if (!burnish__output_open(&w.out, mesh->path, error))
        return false;
    bool complete = true;
    if (burnish__has_extension(mesh->path, "obj"))
        put_obj(&w);
    else
        complete = put_ply(&w, scratch) || FAIL_MEMORY(error);
    flush(&w);
    if (w.cancelled)
        complete = FAIL(error, FILE, "was not written: cancelled");
    return burnish__output_close(&w.out, complete, error);
}

bool burnish_write_mesh(const burnish_export *mesh, burnish_error *error) {
    if (!GIVEN(error, mesh) || !GIVEN(error, mesh->path))
        return false;
    pool scratch = {.allocator = mesh->allocator};
    bool written = check_mesh(mesh, error) && write_mesh(mesh, &scratch, error);
    burnish__pool_free(&scratch);
    if (!written)
        burnish__prefix_error(error, mesh->path);
    return written;
}
