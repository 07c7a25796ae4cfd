#include "gpu/texture.h"

#include <errno.h>
#include <stb/stb_image.h>
#include <string.h>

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
    bool color = kind == TEXTURE_COLOR;
    image_desc desc = {.format = color ? VK_FORMAT_R8G8B8A8_SRGB : VK_FORMAT_R16_UNORM,
                       .width = width,
                       .height = height,
                       .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                                VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                       .levels = 1};
    while (color && (width | height) >> desc.levels)
        desc.levels++;
    size_t row = (size_t)width * (color ? 4 : 2);
    buffer staging = {.size = 0};
    VkCommandBuffer commands;
    bool ok = image_create(g, texture, desc, error) &&
              buffer_create(g, &staging, row * height, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, error) &&
              gpu_begin(g, &commands, error);
    if (ok) {
        for (size_t y = 0; y < height; y++)
            memcpy((char *)staging.data + y * row, (const char *)texels + (height - 1 - y) * row,
                   row);
        record_upload(commands, staging.handle, texture->handle, desc);
        ok = gpu_finish(g, commands, error);
    }
    buffer_destroy(g, &staging);
    return ok;
}

bool texture_load(const gpu *g, image *texture, texture_kind kind, const char *name,
                  const void *data, size_t size, burnish_error *error) {
    FILE *file = data ? NULL : fopen(name, "rb");
    if (!data && !file)
        return FAIL(error, "%s: %s", name, strerror(errno));
    int width = 0, height = 0, channels, most = (int)g->properties.limits.maxImageDimension2D;
    bool known = file ? stbi_info_from_file(file, &width, &height, &channels)
                      : stbi_info_from_memory(data, (int)size, &width, &height, &channels);
    void *texels = NULL;
    bool fits = known && width <= most && height <= most;
    if (fits && !file)
        texels = stbi_load_from_memory(data, (int)size, &width, &height, &channels, 4);
    else if (fits && kind == TEXTURE_COLOR)
        texels = stbi_load_from_file(file, &width, &height, &channels, 4);
    else if (fits)
        texels = stbi_load_from_file_16(file, &width, &height, &channels, 1);
    if (file)
        fclose(file);
    if (known && !fits)
        return FAIL(error, "%s is %dx%d; the device allows %d a side", name, width, height, most);
    if (!texels || width < 1 || height < 1) {
        stbi_image_free(texels);
        return FAIL(error, "%s is not a whole PNG, JPEG, TGA, BMP or PNM image", name);
    }
    bool ok = texture_create(g, texture, kind, texels, (uint32_t)width, (uint32_t)height, error);
    stbi_image_free(texels);
    return ok || BLAME(error, name);
}
