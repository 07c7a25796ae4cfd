/* Rewrites the instructions in the functions of a SPIR-V module. It aborts if memory runs out. */
#ifndef TESTS_SUPPORT_SPIRV_EDIT_H
#define TESTS_SUPPORT_SPIRV_EDIT_H

#include <spirv/unified1/spirv.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct word_list {
    uint32_t *at;
    size_t count, capacity;
} word_list;

typedef struct spirv_edit {
    const uint32_t *first, *functions, *end; /* of the original's instructions */
    const uint32_t **definitions;            /* for each id of the original */
    bool *uncontracted;                      /* for each of those, whether it is `precise` */
    uint32_t next_id;
    word_list capabilities, declarations, code; /* that are being written */
} spirv_edit;

/* Either writes what takes the place of an instruction and returns true, or returns false to have
 * it kept after whatever it wrote. */
typedef bool spirv_rewriter(spirv_edit *edit, const uint32_t *instruction, void *user);

/* Returns the new module, whose words are to be freed. */
word_list spirv_rewrite(const uint32_t *words, size_t bytes, spirv_rewriter *rewriter, void *user);

static inline SpvOp opcode_of(const uint32_t *instruction) {
    return (SpvOp)(*instruction & SpvOpCodeMask);
}

#define OPERANDS(...)                                                                              \
    (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t)

void spirv_require(spirv_edit *edit, SpvCapability capability);

/* Each of these finds its declaration, or adds it, and returns its id. A vector of one is a scalar.
 */
uint32_t spirv_type(spirv_edit *edit, SpvOp opcode, const uint32_t *operands, size_t count);
uint32_t spirv_vector_type(spirv_edit *edit, uint32_t scalar_type, uint32_t size);
uint32_t spirv_constant(spirv_edit *edit, uint32_t scalar_type, uint32_t size, uint32_t bits);

/* Writes an instruction whole; or one that has a result, and returns the new id of that. */
void spirv_write(spirv_edit *edit, SpvOp opcode, const uint32_t *operands, size_t count);
uint32_t spirv_compute(spirv_edit *edit, SpvOp opcode, uint32_t type, const uint32_t *operands,
                       size_t count);

#endif
