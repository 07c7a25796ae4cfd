/* A buffered output for one exported mesh, with its progress. */
#ifndef BURNISH_IO_WRITER_H
#define BURNISH_IO_WRITER_H

#include "io/file.h"
#include "io/model.h"
#include "io/text.h"

enum { BUFFER_BYTES = 1 << 18, LONGEST_ITEM = 512 };

typedef struct writer {
    const burnish_export *mesh;
    output out;
    char *buffer, *at;
    double done, total;
    bool shifted, cancelled;
    float (*colors)[4]; /* optional, for each vertex */
} writer;

/* Once it is open, a writer must be closed. Closing puts the file in place if `keep`. */
bool burnish__writer_open(writer *w, const burnish_export *mesh, const char *path, pool *scratch,
                          burnish_error *error);
bool burnish__writer_close(writer *w, bool keep, burnish_error *error);
bool burnish__writer_flush(writer *w);

/* Makes room for one item. False means there is no point in going on. */
static inline bool room(writer *w) {
    return (w->at + LONGEST_ITEM < w->buffer + BUFFER_BYTES && !w->cancelled && !w->out.fault) ||
           burnish__writer_flush(w);
}

static inline bool next_element(writer *w) {
    w->done++;
    return room(w);
}

static inline void put_bytes(writer *w, const void *data, size_t size) {
    memcpy(w->at, data, size);
    w->at += size;
}

static inline void put_text(writer *w, const char *text) {
    put_bytes(w, text, strlen(text));
}

static inline uint32_t sides_of(const burnish_export *m, size_t face) {
    return m->face_sizes ? m->face_sizes[face] : 3;
}

/* An error from these does not name the mesh's own path. */
bool burnish__write_obj(writer *w, pool *scratch, burnish_error *error);
bool burnish__write_ply(writer *w, pool *scratch, burnish_error *error);

#endif
