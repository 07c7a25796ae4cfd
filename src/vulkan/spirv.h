/* The renderer's own shaders. They are stored deflated, at a third of their size, and one is
 * unpacked only while its pipeline compiles. */
#ifndef BURNISH_VULKAN_SPIRV_H
#define BURNISH_VULKAN_SPIRV_H

#include "base/pool.h"

/* As cmake/pack_shader.cmake writes it. */
typedef struct packed_shader {
    size_t bytes, packed_bytes;
    const char *packed; /* a raw deflate stream */
} packed_shader;

typedef struct spirv {
    uint32_t *words;
    size_t bytes;
} spirv;

/* The words are a block of the pool, or NULL if memory ran out. */
spirv burnish__vk_unpack(const packed_shader *shader, pool *memory);

enum { MOST_DROPPED = 8 };

/* What neither glslc nor specialization constants can change. */
typedef struct spirv_edits {
    uint32_t set, first_binding; /* where the shader's descriptors move to */
    bool multiview;              /* Without it, gl_ViewIndex must go unused. */
    bool quad_domain;            /* It takes the place of a triangle's. */
    bool texel_buffers;          /* Reads go through them; see shaders/scene/buffers.glsl. */
    /* Functions that return nothing, and whose calls are taken out. NULL ends the list early. */
    const char *dropped[MOST_DROPPED];
} spirv_edits;

/* Returns an edited copy, which has no words if memory ran out. Every copy also has its fused
 * multiply-adds marked as precise. */
spirv burnish__vk_edit(spirv code, spirv_edits edits, pool *memory);

#endif
