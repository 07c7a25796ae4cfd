#include "stage/fragment_file.h"

#include "embedded.h"
#include "gpu/bindings.h"

#include <errno.h>
#include <shaderc/shaderc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 1 << 20 };

bool fragment_file_changed(const fragment_file *f) {
    const file_status now = f->path ? burnish__file_status(f->path) : f->seen;
    return now.exists && (now.size != f->seen.size || now.modified != f->seen.modified);
}

static shaderc_include_result *find_include(void *user, const char *name, int type,
                                            const char *from, size_t depth) {
    (void)user, (void)type, (void)from, (void)depth;
    static const char refusal[] =
        "only burnish/fragment.glsl, burnish/material.glsl and viewer.glsl can be included";
    /* viewer.glsl turns the input's name into a macro, and either file may come first. */
    static const char inputs[] = "#undef burnish_position\n"
                                 "#include \"fragment.glsl\"\n"
                                 "#ifdef OWN_POSITION\n"
                                 "#define burnish_position OWN_POSITION\n"
                                 "#endif\n";
#define EMBEDDED(name, bytes)                                                                      \
    { name, sizeof(name) - 1, (const char *)(bytes), sizeof(bytes) - 1, NULL }
    static shaderc_include_result files[] = {EMBEDDED("burnish/fragment.glsl", inputs),
                                             EMBEDDED("fragment.glsl", fragment_glsl),
                                             EMBEDDED("burnish/material.glsl", material_glsl),
                                             EMBEDDED("face.glsl", face_glsl),
                                             EMBEDDED("view.glsl", view_glsl),
                                             EMBEDDED("viewer.glsl", viewer_glsl),
                                             {"", 0, refusal, sizeof refusal - 1, NULL}};
    shaderc_include_result *file = files;
    while (file->source_name_length && strcmp(file->source_name, name) != 0)
        file++;
    return file;
}

static void keep_include(void *user, shaderc_include_result *file) {
    (void)user, (void)file;
}

/* A driver may crash on a shader that uses a descriptor which the layout lacks. */
static bool fits_layout(const uint32_t *words, size_t count) {
    enum { HEADER_WORDS = 5, OP_DECORATE = 71, BINDING = 33, DESCRIPTOR_SET = 34 };
    for (const uint32_t *op = words + HEADER_WORDS; op < words + count; op += op[0] >> 16)
        if ((op[0] & 0xffff) == OP_DECORATE && ((op[2] == DESCRIPTOR_SET && op[3] != 0) ||
                                                (op[2] == BINDING && op[3] >= BINDING_COUNT)))
            return false;
    return true;
}

static bool compile(const gpu *g, const char *path, const char *text, size_t size,
                    VkShaderModule *module, burnish_error *error) {
    shaderc_compiler_t compiler = shaderc_compiler_initialize();
    shaderc_compile_options_t settings = shaderc_compile_options_initialize();
    shaderc_compile_options_set_target_env(settings, shaderc_target_env_vulkan,
                                           shaderc_env_version_vulkan_1_2);
    shaderc_compile_options_set_include_callbacks(settings, find_include, keep_include, NULL);
    shaderc_compilation_result_t result = shaderc_compile_into_spv(
        compiler, text, size, shaderc_fragment_shader, path, "main", settings);
    const uint32_t *code = (const void *)shaderc_result_get_bytes(result);
    size_t bytes = shaderc_result_get_length(result);
    const char *log = shaderc_result_get_error_message(result);
    const char *first = strstr(log, "error") ? strstr(log, "error") : log;
    while (first > log && first[-1] != '\n')
        first--;
    bool ok;
    if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success)
        ok = FAIL(error, INPUT, "%.*s", (int)strcspn(first, "\n"), first);
    else if (!fits_layout(code, bytes / 4))
        ok = FAIL(error, INPUT, "%s uses a descriptor that viewer.glsl does not declare", path);
    else
        ok = shader_create(g, module, code, bytes, error);
    shaderc_result_release(result);
    shaderc_compile_options_release(settings);
    shaderc_compiler_release(compiler);
    return ok;
}

bool fragment_file_load(const gpu *g, fragment_file *f, burnish_error *error) {
    f->seen = burnish__file_status(f->path);
    FILE *file = burnish__open_file(f->path, TO_READ);
    if (!file)
        return FAIL(error, INPUT, "%s: %s", f->path, strerror(errno));
    char *text = malloc(MOST_BYTES);
    size_t size = text ? fread(text, 1, MOST_BYTES, file) : 0;
    size_t mark = size >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    fclose(file);
    VkShaderModule module;
    bool ok = HAVE(error, text) &&
              (size < MOST_BYTES || FAIL(error, INPUT, "%s is over the limit of 1 MB", f->path)) &&
              compile(g, f->path, text + mark, size - mark, &module, error);
    free(text);
    if (ok) {
        vkDestroyShaderModule(g->device, f->module, NULL);
        f->module = module;
    }
    return ok;
}
