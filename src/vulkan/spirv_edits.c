/* Edits the renderer's own SPIR-V. The numbers are those of the specification. */
#include "vulkan/spirv.h"

#include <assert.h>
#include <string.h>

enum { HEADER_WORDS = 5, DECORATION_WORDS = 3, LENGTH_SHIFT = 16, OPCODE_MASK = 0xffff };
enum {
    OP_NAME = 5,
    OP_EXT_INST = 12,
    OP_ENTRY_POINT = 15,
    OP_EXECUTION_MODE = 16,
    OP_CAPABILITY = 17,
    OP_FUNCTION_CALL = 57,
    OP_DECORATE = 71
};
enum { BUILT_IN = 11, BINDING = 33, DESCRIPTOR_SET = 34, NO_CONTRACTION = 42 };
enum { SHADER = 1, MULTIVIEW = 4439, PRIMITIVE_ID = 7, INSTANCE_INDEX = 43, VIEW_INDEX = 4440 };
enum { VERTEX_STAGE = 0, FMA = 50, TRIANGLES = 22, QUADS = 24 };

#define EACH_OP(op, words, end)                                                                    \
    for ((op) = (words) + HEADER_WORDS; (op) < (end); (op) += *(op) >> LENGTH_SHIFT)

static bool is_op(const uint32_t *op, uint32_t code) {
    return (*op & OPCODE_MASK) == code;
}

/* Without multiview, the view's index becomes a built-in that the stage has on any device. */
static void edit_in_place(uint32_t *op, spirv_edits edits, uint32_t stage) {
    if (is_op(op, OP_DECORATE) && op[2] == DESCRIPTOR_SET)
        op[3] = edits.set;
    if (is_op(op, OP_DECORATE) && op[2] == BINDING)
        op[3] += edits.first_binding;
    if (!edits.multiview && is_op(op, OP_CAPABILITY) && op[1] == MULTIVIEW)
        op[1] = SHADER;
    if (!edits.multiview && is_op(op, OP_DECORATE) && op[2] == BUILT_IN && op[3] == VIEW_INDEX)
        op[3] = stage == VERTEX_STAGE ? INSTANCE_INDEX : PRIMITIVE_ID;
    if (edits.quad_domain && is_op(op, OP_EXECUTION_MODE) && op[2] == TRIANGLES)
        op[2] = QUADS;
}

/* Takes out each call of `function`, whose result must be unused. With `hands_on`, the call that
 * follows it calls that function instead. Returns the new end. */
static uint32_t *drop_calls(uint32_t *words, uint32_t *end, uint32_t function, bool hands_on) {
    uint32_t *op = words + HEADER_WORDS;
    bool is_waiting = false;
    while (op < end) {
        const uint32_t length = *op >> LENGTH_SHIFT;
        if (is_op(op, OP_FUNCTION_CALL) && op[3] == function) {
            end -= length;
            memmove(op, op + length, (size_t)(end - op) * sizeof *op);
            is_waiting = hands_on;
            continue;
        }
        if (is_waiting && is_op(op, OP_FUNCTION_CALL)) {
            op[3] = function;
            is_waiting = false;
        }
        op += length;
    }
    assert(!is_waiting);
    return end;
}

static bool has_name(const uint32_t *op, const char *prefix) {
    return is_op(op, OP_NAME) && strncmp((const char *)&op[2], prefix, strlen(prefix)) == 0;
}

/* All names come before any call. Returns the new end. */
static uint32_t *edit_calls(uint32_t *words, uint32_t *end, const spirv_edits *edits) {
    uint32_t *op;
    EACH_OP (op, words, end) {
        if (has_name(op, "through_texels_"))
            end = drop_calls(words, end, op[1], edits->texel_buffers);
        for (size_t i = 0; i < MOST_DROPPED && edits->dropped[i]; i++)
            if (has_name(op, edits->dropped[i]))
                end = drop_calls(words, end, op[1], false);
    }
    return end;
}

spirv burnish__vk_edit(spirv code, spirv_edits edits, pool *memory) {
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
            *out++ = DECORATION_WORDS << LENGTH_SHIFT | OP_DECORATE;
            *out++ = op[2];
            *out++ = NO_CONTRACTION;
        }
    memcpy(out, decorations, (size_t)(end - decorations) * sizeof *out);
    out += end - decorations;
    uint32_t stage = VERTEX_STAGE;
    EACH_OP (edited, words, out) {
        stage = is_op(edited, OP_ENTRY_POINT) ? edited[1] : stage;
        edit_in_place(edited, edits, stage);
    }
    out = edit_calls(words, out, &edits);
    return (spirv){words, (size_t)(out - words) * sizeof *out};
}
