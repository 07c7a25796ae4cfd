/* Meshes to binary PLY. It has one normal a vertex, so at a crease that is the mean. Blender reads
 * UVs from the vertices, which therefore split at seams; MeshLab reads them from the faces. */
#include "io/color.h"
#include "io/writer.h"

enum { LONGEST_SHORT_FACE = 127 }; /* whose list of UVs a byte can count */

/* The vertices as they are written. */
typedef struct ply_vertices {
    key_set split; /* if there are UVs: each is a vertex of the mesh, a u and a v */
    uint32_t count;
    const uint32_t *of_corner;
    vec *normals; /* for the mesh's vertices */
} ply_vertices;

static bool find_vertices(const burnish_export *m, size_t corners, pool *scratch, ply_vertices *v) {
    uint32_t *of_corner = NEW(scratch, uint32_t, m->uv_count ? corners : 0);
    *v = (ply_vertices){.split.width = 3,
                        .normals = NEW_ZEROED(scratch, vec, m->normal_count ? m->vertex_count : 0)};
    for (size_t c = 0; !scratch->failed && m->normal_count && c < corners; c++)
        v->normals[m->indices[c]] =
            vadd(v->normals[m->indices[c]], vload3(&m->normals[3 * (size_t)m->normal_indices[c]]));
    for (size_t c = 0;
         of_corner && m->uv_count && c < corners && burnish__keys_reserve(&v->split, scratch);
         c++) {
        const float *uv = &m->uvs[2 * (size_t)m->uv_indices[c]];
        of_corner[c] = burnish__keys_add(
            &v->split, (uint32_t[]){m->indices[c], float_key(uv[0]), float_key(uv[1])});
    }
    v->count = m->uv_count ? v->split.count : m->vertex_count;
    v->of_corner = m->uv_count ? of_corner : m->indices;
    return !scratch->failed;
}

static void put_header(writer *w, uint32_t vertex_count, bool long_faces) {
    const burnish_export *m = w->mesh;
    const uint16_t probe = 1;
    const char *real = w->shifted ? "double" : "float", *count = long_faces ? "uint" : "uchar";
    w->at +=
        snprintf(w->at, BUFFER_BYTES,
                 "ply\nformat binary_%s_endian 1.0\nelement vertex %u\n"
                 "property %s x\nproperty %s y\nproperty %s z\n%s%s%s"
                 "element face %u\nproperty list %s int vertex_indices\n",
                 *(const uint8_t *)&probe ? "little" : "big", vertex_count, real, real, real,
                 m->normal_count ? "property float nx\nproperty float ny\nproperty float nz\n" : "",
                 m->uv_count ? "property float s\nproperty float t\n" : "",
                 w->colors ? "property uchar red\nproperty uchar green\nproperty uchar "
                             "blue\nproperty uchar alpha\n"
                           : "",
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

static void put_vertex(writer *w, const ply_vertices *vertices, size_t number) {
    const burnish_export *m = w->mesh;
    const uint32_t *key = m->uv_count ? &vertices->split.words[3 * number] : NULL;
    size_t v = key ? key[0] : number;
    for (size_t i = 0; i < 3; i++)
        if (w->shifted)
            put_bytes(w, &(double){m->origin[i] + m->positions[3 * v + i]}, sizeof(double));
        else
            put_bytes(w, &m->positions[3 * v + i], sizeof(float));
    if (m->normal_count) {
        vec normal = unit_or_zero(vertices->normals[v]);
        put_bytes(w, &normal, sizeof(float[3]));
    }
    if (key)
        put_bytes(w, key + 1, sizeof(float[2]));
    for (int i = 0; w->colors && i < 4; i++) {
        const float value =
            i < 3 ? srgb_from_linear(w->colors[v][i]) : clamp_to_unit(w->colors[v][i]);
        put_bytes(w, &(uint8_t){(uint8_t)lroundf(UINT8_MAX * value)}, 1);
    }
}

bool burnish__write_ply(writer *w, pool *scratch, burnish_error *error) {
    const burnish_export *m = w->mesh;
    ply_vertices vertices;
    size_t corners = 0;
    bool long_faces = false;
    for (size_t f = 0; f < m->face_count; corners += sides_of(m, f++))
        long_faces |= sides_of(m, f) > LONGEST_SHORT_FACE;
    if (!find_vertices(m, corners, scratch, &vertices))
        return FAIL_MEMORY(error);
    w->total = (double)vertices.count + m->face_count;
    put_header(w, vertices.count, long_faces);
    for (size_t v = 0; v < vertices.count && next_element(w); v++)
        put_vertex(w, &vertices, v);
    for (size_t f = 0, c = 0; f < m->face_count && next_element(w); c += sides_of(m, f++)) {
        put_count(w, sides_of(m, f), long_faces);
        for (size_t i = 0; i < sides_of(m, f) && room(w); i++)
            put_bytes(w, &vertices.of_corner[c + i], sizeof(uint32_t));
        if (m->uv_count)
            put_count(w, 2 * sides_of(m, f), long_faces);
        for (size_t i = 0; m->uv_count && i < sides_of(m, f) && room(w); i++)
            put_bytes(w, &m->uvs[2 * (size_t)m->uv_indices[c + i]], sizeof(float[2]));
    }
    return true;
}
