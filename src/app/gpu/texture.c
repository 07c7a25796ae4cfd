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

bool texture_create(const gpu *g, image *made, texture_kind kind, const void *texels,
                    uint32_t width, uint32_t height, burnish_error *error) {
    static const VkFormat formats[] = {[TEXTURE_COLOR] = VK_FORMAT_R8G8B8A8_SRGB,
                                       [TEXTURE_NORMALS] = VK_FORMAT_R8G8B8A8_UNORM,
                                       [TEXTURE_DATA] = VK_FORMAT_R8G8B8A8_UNORM,
                                       [TEXTURE_ALPHA] = VK_FORMAT_R8G8B8A8_UNORM,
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
    bool ok = image_create(g, made, desc, error) &&
              buffer_create(g, &staging, row * height, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, error) &&
              gpu_begin(g, &commands, error);
    if (ok) {
        for (size_t y = 0; y < height; y++)
            memcpy((char *)staging.data + y * row,
                   (const char *)texels + (kind == TEXTURE_HEIGHT ? y : height - 1 - y) * row, row);
        record_upload(commands, staging.handle, made->handle, desc);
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

static bool is_translucent(picture p) {
    const uint8_t *texels = p.texels;
    for (size_t i = 0; i < (size_t)p.width * p.height; i++)
        if (texels[TEXEL_BYTES * i + 3] != UINT8_MAX)
            return true;
    return false;
}

static void copy_tile(picture from, const picture *atlas, const texture *grid, burnish_tile at) {
    const size_t width = atlas->width / grid->columns, height = atlas->height / grid->rows;
    for (size_t y = 0; y < height; y++) {
        uint32_t *to = (uint32_t *)atlas->texels +
                       ((grid->rows - 1 - at.row) * height + y) * atlas->width + at.column * width;
        const uint32_t *row = (const uint32_t *)from.texels + y * from.height / height * from.width;
        for (size_t x = 0; x < width; x++)
            to[x] = row[x * from.width / width];
    }
}

/* Each tile gets the size of the first, halved until all fit. What no tile covers is mid-grey. */
static bool read_tiles(const burnish_map *map, image_budget budget, texture *grid, picture *atlas,
                       burnish_error *error) {
    for (const burnish_tile *t = map->tiles; t < map->tiles + map->tile_count; t++) {
        grid->columns = t->column < grid->columns ? grid->columns : t->column + 1;
        grid->rows = t->row < grid->rows ? grid->rows : t->row + 1;
    }
    bool ok = true;
    for (const burnish_tile *t = map->tiles; ok && t < map->tiles + map->tile_count; t++) {
        picture tile;
        ok = image_file_read((image_source){.name = t->path}, false, budget, &tile, error);
        if (ok && !atlas->texels) {
            uint32_t width = tile.width, height = tile.height;
            while (width * grid->columns > budget.longest_side ||
                   height * grid->rows > budget.longest_side ||
                   (double)width * height * grid->columns * grid->rows >
                       4.0 * tile.width * tile.height * map->tile_count)
                if ((width = (width + 1) / 2) * (height = (height + 1) / 2) == 1)
                    break;
            *atlas = (picture){width * grid->columns, height * grid->rows, .texels = NULL};
            const size_t count = (size_t)atlas->width * atlas->height;
            ok = HAVE(error, atlas->texels = malloc(count * TEXEL_BYTES));
            for (size_t i = 0; ok && i < count; i++)
                memcpy((uint32_t *)atlas->texels + i, (uint8_t[]){128, 128, 128, UINT8_MAX},
                       TEXEL_BYTES);
        }
        if (ok)
            copy_tile(tile, atlas, grid, *t);
        free(tile.texels);
    }
    return ok;
}

bool texture_load(const gpu *g, texture *made, texture_kind kind, const burnish_map *map,
                  image_budget budget, burnish_error *error) {
    const image_source source = {map->data ? "its embedded image" : map->path, map->data,
                                 map->size};
    picture p = {.texels = NULL};
    *made = (texture){.columns = 1, .rows = 1};
    bool ok = map->tile_count ? read_tiles(map, budget, made, &p, error)
                              : image_file_read(source, false, budget, &p, error);
    made->translucent = ok && is_translucent(p);
    if (ok && kind == TEXTURE_ALPHA && !made->translucent) {
        uint8_t *texels = p.texels;
        for (size_t i = 0; i < (size_t)p.width * p.height; i++)
            made->translucent |=
                (texels[TEXEL_BYTES * i + 3] = texels[TEXEL_BYTES * i]) != UINT8_MAX;
    }
    ok = ok &&
         (kind != TEXTURE_NORMALS || looks_like_normals(p) ||
          FAIL(error, INPUT, "%s is a bump map, not a normal map; --displace takes those",
               source.name)) &&
         (texture_create(g, &made->image, kind, p.texels, p.width, p.height, error) ||
          BLAME(error, source.name));
    free(p.texels);
    return ok;
}
