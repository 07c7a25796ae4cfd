/* Rewrites each shader to round as a GPU may. lavapipe divides exactly, and never fuses a product
 * with a sum. */
#include "stand_in.h"
#include "support/spirv_edit.h"

#include <spirv/unified1/GLSL.std.450.h>
#include <stdlib.h>

/* The number of floats in a scalar or vector type of them, or 0 for any other type. */
static uint32_t floats_in(const spirv_edit *edit, uint32_t type) {
    const uint32_t *whole = edit->definitions[type];
    const bool vector = opcode_of(whole) == SpvOpTypeVector;
    const uint32_t *scalar = vector ? edit->definitions[whole[2]] : whole;
    return opcode_of(scalar) != SpvOpTypeFloat || scalar[2] != 32 ? 0 : vector ? whole[3] : 1;
}

/* a / b becomes a r, where r is 1 / b moved by one unit in the last place, unless it is a power of
 * two. Vulkan allows a quotient to be 2.5 units off. */
static void divide(spirv_edit *edit, const uint32_t *op, uint32_t size, bool upward) {
    enum { FRACTION_BITS = 0x7fffff, ONE_AS_FLOAT = 0x3f800000 };
    const uint32_t type = op[1], word = spirv_type(edit, SpvOpTypeInt, OPERANDS(32, 0)),
                   words = spirv_vector_type(edit, word, size);
    const uint32_t one =
        spirv_constant(edit, spirv_type(edit, SpvOpTypeFloat, OPERANDS(32)), size, ONE_AS_FLOAT);
    const uint32_t mask = spirv_constant(edit, word, size, FRACTION_BITS);
    const uint32_t exact = spirv_compute(edit, SpvOpFDiv, type, OPERANDS(one, op[4]));
    const uint32_t bits = spirv_compute(edit, SpvOpBitcast, words, OPERANDS(exact));
    const uint32_t fraction = spirv_compute(edit, SpvOpBitwiseAnd, words, OPERANDS(bits, mask));
    /* Adding the mask carries out of the fraction unless that is zero. */
    const uint32_t carried = spirv_compute(edit, SpvOpIAdd, words, OPERANDS(fraction, mask));
    const uint32_t places = spirv_constant(edit, word, size, 23);
    const uint32_t step =
        spirv_compute(edit, SpvOpShiftRightLogical, words, OPERANDS(carried, places));
    const uint32_t moved =
        spirv_compute(edit, upward ? SpvOpIAdd : SpvOpISub, words, OPERANDS(bits, step));
    const uint32_t reciprocal = spirv_compute(edit, SpvOpBitcast, type, OPERANDS(moved));
    spirv_write(edit, SpvOpFMul, OPERANDS(type, op[2], op[3], reciprocal));
}

/* a b + c, or a b - c, or c - a b. */
typedef struct fused {
    uint32_t a, b, c;
    bool b_is_scalar, product_is_second;
    SpvOp join;
} fused;

/* The product of two floats is exact as a double, so the result is all but rounded once. */
static void fuse(spirv_edit *edit, const uint32_t *op, uint32_t size, fused f) {
    spirv_require(edit, SpvCapabilityFloat64);
    const uint32_t scalar = spirv_type(edit, SpvOpTypeFloat, OPERANDS(64)),
                   wide = spirv_vector_type(edit, scalar, size);
    const uint32_t a = spirv_compute(edit, SpvOpFConvert, wide, OPERANDS(f.a));
    const uint32_t b =
        spirv_compute(edit, SpvOpFConvert, f.b_is_scalar ? scalar : wide, OPERANDS(f.b));
    const uint32_t c = spirv_compute(edit, SpvOpFConvert, wide, OPERANDS(f.c));
    const uint32_t product = spirv_compute(edit, f.b_is_scalar ? SpvOpVectorTimesScalar : SpvOpFMul,
                                           wide, OPERANDS(a, b));
    const uint32_t sum = f.product_is_second
                             ? spirv_compute(edit, f.join, wide, OPERANDS(c, product))
                             : spirv_compute(edit, f.join, wide, OPERANDS(product, c));
    spirv_write(edit, SpvOpFConvert, OPERANDS(op[1], op[2], sum));
}

/* A sum takes in the first of its terms that is a product, unless either is `precise`. */
static bool contract(spirv_edit *edit, const uint32_t *sum, uint32_t size) {
    for (int term = 0; term < 2 && !edit->uncontracted[sum[2]]; term++) {
        const uint32_t *product = edit->definitions[sum[3 + term]];
        const bool by_scalar = opcode_of(product) == SpvOpVectorTimesScalar;
        if ((by_scalar || opcode_of(product) == SpvOpFMul) && !edit->uncontracted[product[2]]) {
            fuse(edit, sum, size,
                 (fused){.a = product[3],
                         .b = product[4],
                         .c = sum[4 - term],
                         .b_is_scalar = by_scalar,
                         .product_is_second = term == 1,
                         .join = opcode_of(sum)});
            return true;
        }
    }
    return false;
}

static bool round_as_gpu(spirv_edit *edit, const uint32_t *op, void *upward) {
    const SpvOp code = opcode_of(op);
    const bool is_fma = code == SpvOpExtInst && op[4] == GLSLstd450Fma,
               is_sum = code == SpvOpFAdd || code == SpvOpFSub;
    const uint32_t size = is_fma || is_sum || code == SpvOpFDiv ? floats_in(edit, op[1]) : 0;
    if (!size)
        return false;
    if (is_sum)
        return contract(edit, op, size);
    if (is_fma)
        fuse(edit, op, size, (fused){.a = op[5], .b = op[6], .c = op[7], .join = SpvOpFAdd});
    else
        divide(edit, op, size, *(bool *)upward);
    return true;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_module(VkDevice device,
                                                    const VkShaderModuleCreateInfo *info,
                                                    const VkAllocationCallbacks *allocator,
                                                    VkShaderModule *made) {
    const word_list code =
        spirv_rewrite(info->pCode, info->codeSize, round_as_gpu, &(bool){is_asked("divide-high")});
    VkShaderModuleCreateInfo changed = *info;
    changed.pCode = code.at;
    changed.codeSize = code.count * sizeof *code.at;
    const VkResult result = real.CreateShaderModule(device, &changed, allocator, made);
    free(code.at);
    return result;
}

void replace_arithmetic(functions *own) {
    own->CreateShaderModule = create_module;
}
