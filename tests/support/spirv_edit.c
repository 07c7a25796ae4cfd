#define SPV_ENABLE_UTILITY_CODE
#include "spirv_edit.h"

#include <stdlib.h>
#include <string.h>

/* The header has only an inline definition, and this makes an ordinary one of it. */
extern void SpvHasResultAndType(SpvOp opcode, bool *hasResult,
                                bool *hasResultType); // NOLINT(readability-redundant-declaration)

enum { HEADER_WORDS = 5, HEADER_BOUND = 3, MOST_OPERANDS = 8 };

#define EACH_INSTRUCTION(op, first, end)                                                           \
    for (const uint32_t *(op) = (first); (op) < (end); (op) += *(op) >> SpvWordCountShift)

static void *surely(void *block) {
    if (!block)
        abort();
    return block;
}

static void append(word_list *list, const uint32_t *words, size_t count) {
    if (!count)
        return;
    if (list->count + count > list->capacity) {
        list->capacity = 2 * (list->count + count);
        list->at = surely(realloc(list->at, list->capacity * sizeof *words));
    }
    memcpy(list->at + list->count, words, count * sizeof *words);
    list->count += count;
}

static uint32_t first_word(SpvOp opcode, size_t operand_count) {
    return (uint32_t)(operand_count + 1) << SpvWordCountShift | opcode;
}

void spirv_write(spirv_edit *edit, SpvOp opcode, const uint32_t *operands, size_t count) {
    append(&edit->code, OPERANDS(first_word(opcode, count)));
    append(&edit->code, operands, count);
}

uint32_t spirv_compute(spirv_edit *edit, SpvOp opcode, uint32_t type, const uint32_t *operands,
                       size_t count) {
    append(&edit->code, OPERANDS(first_word(opcode, count + 2), type, edit->next_id));
    append(&edit->code, operands, count);
    return edit->next_id++;
}

void spirv_require(spirv_edit *edit, SpvCapability capability) {
    for (size_t i = 1; i < edit->capabilities.count; i += 2)
        if (edit->capabilities.at[i] == capability)
            return;
    append(&edit->capabilities, OPERANDS(first_word(SpvOpCapability, 1), capability));
}

/* `wanted` is a whole instruction, but for its result at the word `result`. Returns 0 if it is
 * absent. */
static uint32_t find(const uint32_t *first, const uint32_t *end, uint32_t *wanted, size_t result) {
    EACH_INSTRUCTION (op, first, end)
        if (*op == *wanted) {
            wanted[result] = op[result];
            if (memcmp(op, wanted, (*op >> SpvWordCountShift) * sizeof *op) == 0)
                return op[result];
        }
    return 0;
}

/* A type has no type of its own, and passes 0. */
static uint32_t declare(spirv_edit *edit, SpvOp opcode, uint32_t type, const uint32_t *operands,
                        size_t count) {
    const size_t result = type ? 2 : 1;
    uint32_t wanted[3 + MOST_OPERANDS] = {first_word(opcode, result + count), type};
    if (count > MOST_OPERANDS)
        abort();
    memcpy(wanted + result + 1, operands, count * sizeof *operands);
    const word_list *added = &edit->declarations;
    uint32_t id = added->count ? find(added->at, added->at + added->count, wanted, result) : 0;
    id = id ? id : find(edit->first, edit->functions, wanted, result);
    if (id)
        return id;
    wanted[result] = edit->next_id++;
    append(&edit->declarations, wanted, result + 1 + count);
    return wanted[result];
}

uint32_t spirv_type(spirv_edit *edit, SpvOp opcode, const uint32_t *operands, size_t count) {
    return declare(edit, opcode, 0, operands, count);
}

uint32_t spirv_vector_type(spirv_edit *edit, uint32_t scalar_type, uint32_t size) {
    return size == 1 ? scalar_type : spirv_type(edit, SpvOpTypeVector, OPERANDS(scalar_type, size));
}

uint32_t spirv_constant(spirv_edit *edit, uint32_t scalar_type, uint32_t size, uint32_t bits) {
    const uint32_t one = declare(edit, SpvOpConstant, scalar_type, &bits, 1);
    return size == 1
               ? one
               : declare(edit, SpvOpConstantComposite, spirv_vector_type(edit, scalar_type, size),
                         (const uint32_t[]){one, one, one, one}, size);
}

static void take_stock(spirv_edit *edit) {
    edit->definitions = surely(calloc(edit->next_id, sizeof *edit->definitions));
    edit->uncontracted = surely(calloc(edit->next_id, sizeof *edit->uncontracted));
    EACH_INSTRUCTION (op, edit->first, edit->end) {
        bool has_result, has_type;
        SpvHasResultAndType(opcode_of(op), &has_result, &has_type);
        if (has_result)
            edit->definitions[op[has_type ? 2 : 1]] = op;
        if (opcode_of(op) == SpvOpDecorate && op[2] == SpvDecorationNoContraction)
            edit->uncontracted[op[1]] = true;
        if (opcode_of(op) == SpvOpFunction && op < edit->functions)
            edit->functions = op;
    }
}

word_list spirv_rewrite(const uint32_t *words, size_t bytes, spirv_rewriter *rewriter, void *user) {
    const uint32_t *end = words + bytes / sizeof *words;
    spirv_edit edit = {.first = words + HEADER_WORDS,
                       .functions = end,
                       .end = end,
                       .next_id = words[HEADER_BOUND]};
    take_stock(&edit);
    EACH_INSTRUCTION (op, edit.functions, end)
        if (!rewriter(&edit, op, user))
            append(&edit.code, op, *op >> SpvWordCountShift);

    word_list module = {.count = 0};
    append(&module, words, HEADER_WORDS);
    module.at[HEADER_BOUND] = edit.next_id;
    append(&module, edit.capabilities.at, edit.capabilities.count);
    append(&module, edit.first, (size_t)(edit.functions - edit.first));
    append(&module, edit.declarations.at, edit.declarations.count);
    append(&module, edit.code.at, edit.code.count);
    free(edit.capabilities.at);
    free(edit.declarations.at);
    free(edit.code.at);
    free(edit.definitions);
    free(edit.uncontracted);
    return module;
}
