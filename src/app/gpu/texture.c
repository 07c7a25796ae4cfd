#include "gpu/texture.h"

#include <stdlib.h>
#include <string.h>

enum { TEXEL_BYTES = 4 };

static VkOffset3D level_size(image_desc desc, uint32_t level) {
    return (VkOffset3D){desc.width >> level ? (int32_t)(desc.width >> level) : 1,
                        desc.height >> level ? (int32_t)(desc.height >> level) : 1, 1};
}

/* A blit between sRGB images filters in linear light. */
static void record_upload(VkCommandBuffer commands, VkBuffer from, VkImage to, image_desc desc) {
    const VkImageLayout source = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    const VkImageLayout destination = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    VkBufferImageCopy whole = {.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                               .imageExtent = {desc.width, desc.height, 1}};
    for (uint32_t level = 0; level < desc.levels; level++) {
        image_transition(commands, to, level, VK_IMAGE_LAYOUT_UNDEFINED, destination);
        if (level == 0) {
            vkCmdCopyBufferToImage(commands, from, to, destination, 1, &whole);
        } else {
            VkImageBlit halve = {{VK_IMAGE_ASPECT_COLOR_BIT, level - 1, 0, 1},
                                 {{0, 0, 0}, level_size(desc, level - 1)},
                                 {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1},
                                 {{0, 0, 0}, level_size(desc, level)}};
            vkCmdBlitImage(commands, to, source, to, destination, 1, &halve, VK_FILTER_LINEAR);
        }
        image_transition(commands, to, level, destination, source);
    }
    for (uint32_t level = 0; level < desc.levels; level++)
        image_transition(commands, to, level, source, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
}

bool texture_create(const gpu *g, image *texture, texture_kind kind, const void *texels,
                    uint32_t width, uint32_t height, burnish_error *error) {
    static const VkFormat formats[] = {[TEXTURE_COLOR] = VK_FORMAT_R8G8B8A8_SRGB,
                                       [TEXTURE_NORMALS] = VK_FORMAT_R8G8B8A8_UNORM,
                                       [TEXTURE_HEIGHT] = VK_FORMAT_R32_SFLOAT};
    image_desc desc = {.format = formats[kind],
                       .width = width,
                       .height = height,
                       .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                                VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                       .levels = 1};
    while ((width | height) >> desc.levels)
        desc.levels++;
    size_t row = (size_t)width * TEXEL_BYTES;
    buffer staging = {.size = 0};
    VkCommandBuffer commands;
    bool ok = image_create(g, texture, desc, error) &&
              buffer_create(g, &staging, row * height, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, error) &&
              gpu_begin(g, &commands, error);
    if (ok) {
        for (size_t y = 0; y < height; y++)
            memcpy((char *)staging.data + y * row,
                   (const char *)texels + (kind == TEXTURE_HEIGHT ? y : height - 1 - y) * row, row);
        record_upload(commands, staging.handle, texture->handle, desc);
        ok = gpu_finish(g, commands, error);
    }
    buffer_destroy(g, &staging);
    return ok;
}

/* Formats give normal maps and bump maps one name. Normals mostly point out, which is blue. */
static bool looks_like_normals(picture p) {
    const uint8_t *texel = p.texels;
    double lead = 0, count = (double)p.width * p.height;
    for (const uint8_t *end = texel + 4 * (size_t)count; texel < end; texel += 4)
        lead += texel[2] - (texel[0] + texel[1]) / 2.0;
    return lead / count > 16;
}

bool texture_load(const gpu *g, image *texture, texture_kind kind, image_source source,
                  burnish_error *error) {
    picture p;
    bool ok = image_file_read(source, false, g->properties.limits.maxImageDimension2D, &p, error) &&
              (kind != TEXTURE_NORMALS || looks_like_normals(p) ||
               FAIL(error, INPUT, "%s is a bump map, not a normal map; --displace takes those",
                    source.name)) &&
              (texture_create(g, texture, kind, p.texels, p.width, p.height, error) ||
               BLAME(error, source.name));
    free(p.texels);
    return ok;
}
