/* Edits SPIR-V, for what neither glslc nor specialization constants can do. */
#include "vulkan/pipeline.h"

#include <string.h>

enum { HEADER_WORDS = 5, OP_EXT_INST = 12, OP_CAPABILITY = 17, OP_DECORATE = 71, FMA = 50 };
enum { BUILT_IN = 11, BINDING = 33, DESCRIPTOR_SET = 34, NO_CONTRACTION = 42 };
enum { SHADER = 1, MULTIVIEW = 4439, PRIMITIVE_ID = 7, VIEW_INDEX = 4440 };
enum { DECORATION_WORDS = 3, OP_EXECUTION_MODE = 16, TRIANGLES = 22, QUADS = 24 };

#define EACH_OP(op, words, end)                                                                    \
    for ((op) = (words) + HEADER_WORDS; (op) < (end); (op) += *(op) >> 16)

static bool is_op(const uint32_t *op, uint32_t code) {
    return (*op & 0xffff) == code;
}

/* Sets where the height map is bound. Without views, the view's index becomes a built-in that any
 * device has, and is unused. */
static void bind(uint32_t *op, const burnish_vk_pipeline_desc *desc) {
    if (is_op(op, OP_DECORATE) && (op[2] == BINDING || op[2] == DESCRIPTOR_SET))
        op[3] = op[2] == BINDING ? desc->height_binding : desc->height_set;
    if (!desc->view_count && is_op(op, OP_CAPABILITY) && op[1] == MULTIVIEW)
        op[1] = SHADER;
    if (!desc->view_count && is_op(op, OP_DECORATE) && op[2] == BUILT_IN && op[3] == VIEW_INDEX)
        op[3] = PRIMITIVE_ID;
}

spirv burnish__vk_customize(spirv code, const burnish_vk_pipeline_desc *desc, bool spaced,
                            pool *memory) {
    const uint32_t *end = code.words + code.bytes / sizeof *end, *decorations = NULL, *op;
    /* No instruction is shorter than the decoration that it may gain. */
    uint32_t *words = NEW(memory, uint32_t, 2 * (size_t)(end - code.words)), *out = words, *edited;
    EACH_OP (op, code.words, end)
        decorations = !decorations && is_op(op, OP_DECORATE) ? op : decorations;
    if (!words || !decorations)
        return (spirv){NULL, 0};
    memcpy(out, code.words, (size_t)(decorations - code.words) * sizeof *out);
    out += decorations - code.words;
    EACH_OP (op, code.words, end)
        if (is_op(op, OP_EXT_INST) && op[4] == FMA) { /* see shaders/burnish/arithmetic.glsl */
            *out++ = DECORATION_WORDS << 16 | OP_DECORATE;
            *out++ = op[2];
            *out++ = NO_CONTRACTION;
        }
    memcpy(out, decorations, (size_t)(end - decorations) * sizeof *out);
    out += end - decorations;
    EACH_OP (edited, words, out) {
        bind(edited, desc);
        if (spaced && is_op(edited, OP_EXECUTION_MODE) && edited[2] == TRIANGLES)
            edited[2] = QUADS;
    }
    return (spirv){words, (size_t)(out - words) * sizeof *out};
}
