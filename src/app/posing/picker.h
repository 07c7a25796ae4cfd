/* Finds places on a scene's moving surface, in any copy or repeat, and follows them. */
#ifndef APP_POSING_PICKER_H
#define APP_POSING_PICKER_H

#include "posing/poser.h"

#include <burnish/query.h>

/* It starts zeroed, makes itself when first used, and must be closed before its surface is. */
typedef struct picker {
    poser poser;
    burnish_query *query;
} picker;

/* A point of one instance. */
typedef struct spot {
    burnish_hit hit; /* its face is BURNISH_NONE for no point at all */
    uint32_t copy;
    uint32_t repeat, place; /* 0 for the whole cage; or one more than a repeat, and its matrix */
} spot;

static inline spot no_spot(void) {
    return (spot){.hit.face = BURNISH_NONE};
}

void picker_close(picker *p);

/* The first that a ray in the world meets, of the parts that are not hidden. */
bool picker_cast(picker *p, const scene *s, double seconds, const float origin[3],
                 const float direction[3], spot *found, burnish_error *error);

/* A place to look at, in the first copy. The way `back` to the eye is `clear` for so far. */
typedef struct sight {
    spot spot;
    float position[3], back[3], size, clear;
} sight;

/* Of a face; or if that is BURNISH_NONE, of an edge or a vertex, as a finding gives them. */
bool picker_find_sight(picker *p, const scene *s, double seconds, uint32_t face,
                       const uint32_t vertices[2], sight *found, burnish_error *error);

/* In the world: where a spot is, and lines round its face with a pin at the spot. */
enum { MOST_OUTLINE_LINES = 512 };
typedef struct outline {
    float position[3], lines[MOST_OUTLINE_LINES][2][3];
    uint32_t line_count;
} outline;

/* Fails if the surface no longer has that spot. */
bool picker_outline(picker *p, const scene *s, double seconds, const spot *at, outline *made,
                    burnish_error *error);

#endif
