/* A binary glTF while it is written: JSON for each of its lists, and one buffer. A failure to
 * allocate stays in the pool, and is reported at the end. */
#ifndef BURNISH_IO_GLB_DOCUMENT_H
#define BURNISH_IO_GLB_DOCUMENT_H

#include "burnish/export.h"
#include "io/model.h"

typedef struct json_list {
    LIST(char) text;
    uint32_t count;
} json_list;

typedef enum glb_list {
    GLB_NODES,
    GLB_MESHES,
    GLB_SKINS,
    GLB_ANIMATIONS,
    GLB_MATERIALS,
    GLB_TEXTURES,
    GLB_SAMPLERS,
    GLB_IMAGES,
    GLB_ACCESSORS,
    GLB_VIEWS,
    GLB_LISTS
} glb_list;

typedef struct document {
    pool memory;
    const burnish_output *output;
    json_list lists[GLB_LISTS];
    LIST(char) binary;
    LIST(const char *) extensions;
    bool needs_webp;
} document;

/* Appends JSON, in which ' stands for a quote. %u is a uint32_t, %f a double, %s a text to quote,
 * %r a json_list to copy, and %v a count of floats and then their address. A comma is dropped after
 * an opening bracket, and at the start. */
void burnish__emit(document *d, json_list *to, const char *format, ...);

/* Starts a new item of one of the lists, and gives its number. */
uint32_t burnish__begin_item(document *d, glb_list list);
void burnish__use_extension(document *d, const char *name);

typedef enum view_target { NO_TARGET, OF_VERTICES = 34962, OF_INDICES } view_target;

/* Each gives the number of what it added. Floats are 1 to 4 or 16 wide. */
uint32_t burnish__add_view(document *d, const void *data, size_t size, view_target target);
uint32_t burnish__add_floats(document *d, const float *values, size_t count, uint32_t width,
                             view_target target);
uint32_t burnish__add_words(document *d, const uint32_t *words, size_t count, view_target target);
uint32_t burnish__add_joints(document *d, const uint16_t *joints, size_t count);
/* For vectors of three, which may be mostly zero. */
uint32_t burnish__add_deltas(document *d, const float *values, size_t count);

/* `head` has the members that come before the lists. */
bool burnish__save_document(document *d, const json_list *head, burnish_error *error);

void burnish__tell_of_loss(const burnish_output *to, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
