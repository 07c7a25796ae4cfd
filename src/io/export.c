/* Checks a mesh, and writes it in the format that its path names. */
#include "io/writer.h"

bool burnish__writer_flush(writer *w) {
    burnish__output_write(&w->out, w->buffer, (size_t)(w->at - w->buffer));
    w->at = w->buffer;
    w->cancelled |= w->mesh->progress && !w->mesh->progress(w->mesh->user, w->done / w->total);
    return !w->cancelled && !w->out.fault;
}

bool burnish__writer_open(writer *w, const burnish_export *mesh, const char *path, pool *scratch,
                          burnish_error *error) {
    *w = (writer){.mesh = mesh,
                  .buffer = NEW(scratch, char, BUFFER_BYTES + 2 * LONGEST_ITEM),
                  .total = (double)mesh->vertex_count + mesh->face_count,
                  .shifted = mesh->origin[0] != 0 || mesh->origin[1] != 0 || mesh->origin[2] != 0};
    w->at = w->buffer;
    return w->buffer ? burnish__output_open(&w->out, path, error) : FAIL_MEMORY(error);
}

bool burnish__writer_close(writer *w, bool keep, burnish_error *error) {
    burnish__writer_flush(w);
    if (w->cancelled)
        keep = FAIL(error, FILE, "was not written: cancelled");
    return burnish__output_close(&w->out, keep, error);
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
           (!mesh->color_count || check_attribute("colors", mesh->colors, mesh->color_count, 4,
                                                  mesh->color_indices, corners, error)) &&
           (!mesh->uv_count ||
            check_attribute("uvs", mesh->uvs, mesh->uv_count, 2, mesh->uv_indices, corners, error));
}

static void average_colors(writer *w, pool *scratch) {
    const burnish_export *m = w->mesh;
    uint32_t *counts = NEW_ZEROED(scratch, uint32_t, m->vertex_count);
    w->colors =
        burnish__pool_take_filled(scratch, counts ? m->vertex_count : 0, sizeof *w->colors, 0);
    w->colors = scratch->failed ? NULL : w->colors;
    for (size_t f = 0, c = 0; w->colors && f < m->face_count; f++)
        for (size_t end = c + sides_of(m, f); c < end; c++) {
            float *mean = w->colors[m->indices[c]];
            const vec step = vsub(vload(&m->colors[4 * (size_t)m->color_indices[c]]), vload(mean));
            vstore(mean, vmad(vload(mean), 1.0f / (float)++counts[m->indices[c]], step));
        }
}

static bool write_mesh(const burnish_export *mesh, pool *scratch, burnish_error *error) {
    writer w;
    if (!burnish__writer_open(&w, mesh, mesh->path, scratch, error))
        return false;
    if (mesh->color_count)
        average_colors(&w, scratch);
    bool obj = burnish__has_extension(mesh->path, "obj");
    bool whole = (obj ? burnish__write_obj : burnish__write_ply)(&w, scratch, error);
    return burnish__writer_close(&w, scratch->failed ? FAIL_MEMORY(error) : whole, error);
}

bool burnish_write_mesh(const burnish_export *mesh, burnish_error *error) {
    if (!GIVEN(error, mesh) || !GIVEN(error, mesh->path) ||
        !burnish_check_output(mesh->path, mesh->inputs, mesh->input_count, error))
        return false;
    pool scratch = {.allocator = mesh->allocator};
    bool written = check_mesh(mesh, error) && write_mesh(mesh, &scratch, error);
    burnish__pool_free(&scratch);
    if (!written)
        burnish__prefix_error(error, mesh->path);
    return written;
}
