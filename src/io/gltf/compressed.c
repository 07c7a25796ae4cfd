/* KHR_draco_mesh_compression. The stream's own counts hold, as some exporters leave those of the
 * accessors as they were before compression. */
#include "io/gltf/draco.h"
#include "io/gltf/gltf.h"

#ifdef BURNISH_WITH_DRACO
static bool read_attribute(gltf *g, const gltf_item *mesh, const json *index, const json *id,
                           struct draco_mesh *decoded, uint32_t points) {
    gltf_item *accessor;
    if (!burnish__gltf_item(g, mesh, index, ACCESSORS, id->key, &accessor) || !accessor)
        return false;
    const char *type = member_text(accessor->value, "type");
    const bool vector = !strncmp(type, "VEC", 3) && type[3] >= '2' && type[3] <= '4';
    const uint32_t width = vector ? (uint32_t)(type[3] - '0') : 1;
    const double number = json_number(id, -1);
    const bool normalized = member_number(accessor->value, "normalized", 0) != 0;
    burnish__json_pass_over(accessor->value);
    if (!burnish__spend(g->model, (double)points * width * sizeof(float), g->scene.error))
        return false;
    float *values = NEW(g->scene.scratch, float, (size_t)points *width);
    accessor->as.accessor.floats = (floats){values, points, width};
    accessor->read = false;
    return values &&
           ((number >= 0 && number < UINT32_MAX &&
             burnish__draco_floats(decoded, (uint32_t)number, normalized, width, values)) ||
            GLTF_FAIL(g, mesh, "its Draco data lacks %.40s", id->key));
}

bool burnish__gltf_draco(gltf *g, const gltf_item *mesh, const json *attributes,
                         const json *packing, index_list *indices) {
    const double bytes_each = 64; /* that libdraco needs for a face or a point */
    const json *ids = burnish__json_member(packing, "attributes");
    gltf_item *view;
    bytes data;
    draco_counts counts = {0, 0};
    if (!REQUIRED_ITEM(g, mesh, packing, "bufferView", VIEWS, &view) ||
        !burnish__gltf_view(g, view, &data))
        return false;
    const bool whole = ids && ids->type == JSON_OBJECT && burnish__json_member(ids, "POSITION") &&
                       burnish__draco_peek(data.at, data.size, &counts);
    if (!burnish__check_faces(g->model, g->scene.faces_read + counts.faces, g->scene.error) ||
        !burnish__spend(g->model, bytes_each * ((double)counts.faces + counts.points),
                        g->scene.error))
        return false;
    struct draco_mesh *decoded = whole ? burnish__draco_decode(data.at, data.size, &counts) : NULL;
    if (!decoded)
        return GLTF_FAIL(g, mesh, "its Draco data is damaged");
    const size_t corners = 3 * (size_t)counts.faces;
    *indices = (index_list){NEW(g->scene.scratch, uint32_t, corners), corners, corners};
    bool ok = indices->at != NULL;
    if (ok)
        burnish__draco_indices(decoded, indices->at);
    EACH_ITEM (id, ids) {
        const json *index = burnish__json_member(attributes, id->key);
        burnish__json_member(ids, id->key);
        ok = ok && (!index || read_attribute(g, mesh, index, id, decoded, counts.points));
    }
    burnish__draco_free(decoded);
    return ok;
}
#else
bool burnish__gltf_draco(gltf *g, const gltf_item *mesh, const json *attributes,
                         const json *packing, index_list *indices) {
    (void)attributes, (void)packing, (void)indices;
    return GLTF_FAIL(g, mesh,
                     "uses Draco, and this build has none; install it (libdraco-dev on Debian) and "
                     "build again, or export without compression");
}
#endif
