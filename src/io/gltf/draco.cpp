#include "io/gltf/draco.h"

#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

struct draco_mesh {
    std::unique_ptr<draco::Mesh> mesh;
};

/* The layout is that of version 2.2, the only one that glTF allows. */
bool burnish__draco_peek(const char *data, size_t size, draco_counts *counts) try {
    draco::DecoderBuffer buffer;
    draco::DracoHeader header{};
    draco::GeometryMetadata metadata;
    uint8_t traversal = 0;
    buffer.Init(data, size);
    if (!draco::PointCloudDecoder::DecodeHeader(&buffer, &header).ok() ||
        header.version_major != 2 || header.version_minor < 2 ||
        (header.flags & METADATA_FLAG_MASK &&
         !draco::MetadataDecoder().DecodeGeometryMetadata(&buffer, &metadata)))
        return false;
    if (header.encoder_method == draco::MESH_SEQUENTIAL_ENCODING)
        return draco::DecodeVarint(&counts->faces, &buffer) &&
               draco::DecodeVarint(&counts->points, &buffer);
    return buffer.Decode(&traversal) && draco::DecodeVarint(&counts->points, &buffer) &&
           draco::DecodeVarint(&counts->faces, &buffer);
} catch (const std::exception &) {
    return false;
}

draco_mesh *burnish__draco_decode(const char *data, size_t size, draco_counts *counts) try {
    draco::DecoderBuffer buffer;
    buffer.Init(data, size);
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok())
        return nullptr;
    auto *made = new draco_mesh{std::move(decoded).value()};
    *counts = {made->mesh->num_faces(), made->mesh->num_points()};
    return made;
} catch (const std::exception &) {
    return nullptr;
}

void burnish__draco_free(draco_mesh *mesh) {
    delete mesh;
}

void burnish__draco_indices(const draco_mesh *mesh, uint32_t *indices) {
    for (draco::FaceIndex f(0); f < mesh->mesh->num_faces(); ++f)
        for (const draco::PointIndex &point : mesh->mesh->face(f))
            *indices++ = point.value();
}

bool burnish__draco_floats(draco_mesh *mesh, uint32_t id, bool normalized, uint32_t width,
                           float *floats) {
    const int32_t index = mesh->mesh->GetAttributeIdByUniqueId(id);
    if (index < 0)
        return false;
    draco::PointAttribute *attribute = mesh->mesh->attribute(index);
    attribute->set_normalized(normalized);
    for (draco::PointIndex p(0); p < mesh->mesh->num_points(); ++p, floats += width) {
        const draco::AttributeValueIndex value = attribute->mapped_index(p);
        if (value.value() >= attribute->size() ||
            !attribute->ConvertValue(value, static_cast<int8_t>(width), floats))
            return false;
    }
    return true;
}
