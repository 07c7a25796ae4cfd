/* A model, its surface, and where its copies stand. Nothing here needs a GPU. */
#ifndef APP_SCENE_H
#define APP_SCENE_H

#include "cli/options.h"
#include "gpu/image_file.h"

#include <burnish/burnish.h>

enum { HULL_CELLS = 12, HULL_POINTS = 6 * HULL_CELLS * HULL_CELLS };

typedef struct scene {
    char name[1024];
    burnish_model *model;
    const burnish_model_info *info;
    burnish_surface *surface;
    bool *hidden_parts, *flat_parts; /* the viewer sets these */
    float *held_shapes;              /* and this: each shape key's share, or NaN to let it be */
    uint32_t *face_flags;            /* the file's, with those of the options */
    uint32_t *corner_starts;         /* of each face, and then the total */
    const char *beyond_bi3;          /* what the cage has that bi3 does not cover, or NULL */
    bool crease_ends;                /* some sharp crease ends inside the surface */
    char hints[2][256];              /* that it is smooth already, or too fine for floats */
    burnish_crease *sharp_creases;   /* the cage's, each rounded to sharp or smooth */
    burnish_corner *sharp_corners;
    burnish_heights heights; /* --displace's, less its middle, and over `height_gain` */
    float height_gain, *height_values;
    double read_seconds;

    uint32_t clips[MOST_CLIPS], clip_count; /* that play at once; none for the rest pose */
    double clip_seconds;                    /* of the longest */
    bool wobble;
    float low[3], high[3], diagonal; /* round one copy, all through the clip */
    float hull[HULL_POINTS][3];      /* from the middle, the farthest point in each direction */
    uint32_t copies;
    up_axis up;
} scene;

/* Reads the model and prints its warnings. A scene must be closed even if this fails. */
bool scene_open(scene *s, const options *o, burnish_error *error);
void scene_close(scene *s);

/* Sets beyond_bi3, crease_ends and the hints. */
bool scene_take_census(scene *s, burnish_error *error);

/* The scheme that the options come to. If that is for `auto` to say, `reason` gets why. */
burnish_scheme scene_scheme(const scene *s, const options *o, char reason[64]);

/* Applies --corners, --uvs, --unsmoothed and flat_parts. */
bool scene_flag_faces(scene *s, const options *o, burnish_error *error);

/* Marks the parts that --flat names, and flags the faces. */
bool scene_find_flat_parts(scene *s, const options *o, burnish_error *error);

/* Whether any crease or corner would look different if rounded to sharp or smooth. */
bool has_semi_sharp(const burnish_cage *cage);

/* What the options ask of the surface. UVs cost time, so it has them only if something uses them.
 */
burnish_surface_desc scene_surface_desc(const scene *s, const options *o);

/* Makes the surface, or replaces it. On failure any old one stays. */
bool scene_build(scene *s, const options *o, burnish_error *error);
void scene_warn_of_findings(const scene *s, const options *o);

bool scene_choose_clips(scene *s, const uint32_t *clips, uint32_t count, burnish_error *error);

static inline bool scene_moves(const scene *s) {
    return s->wobble || s->clip_count;
}

/* Readies a player for a moment, and writes what it should play: clip_count of them. */
void scene_cue(const scene *s, burnish_player *player, double seconds,
               burnish_playback playing[MOST_CLIPS]);
const float *scene_pose(const scene *s, burnish_player *player, double seconds);

/* All the files that the scene and the options read, as an array to free. Some may be NULL. */
const char **scene_inputs(const scene *s, const options *o, uint32_t *count);
/* Fails if writing to `path` would replace one. */
bool scene_check_output(const scene *s, const options *o, const char *path, burnish_error *error);

/* By --level or --tolerance, for the surface at these positions. Warns if it misses the tolerance.
 */
bool scene_tessellate(const scene *s, const options *o, const burnish_pose *pose, bool weld,
                      uint32_t max_triangles, burnish_tessellation **made, burnish_error *error);

/* To destroy even on failure. */
bool scene_rest_pose(const scene *s, burnish_pose **made, burnish_error *error);

/* With one segment along each side of each patch, in all copies. */
uint64_t least_triangles(const scene *s);

/* heights.c. The first reads --displace's file, once. The second is NULL if there is none. */
bool scene_load_heights(scene *s, const options *o, burnish_error *error);
const burnish_heights *scene_heights(const scene *s);
float displace_scale_for(const scene *s, const options *o);

/* What the options allow an image to cost. */
image_budget image_budget_for(const options *o, uint32_t longest_side);

/* Number 0 is the whole cage, in its own place. The model's repeats follow. */
burnish_repeat scene_repeat(const scene *s, uint32_t number);

/* Only the repeat's faces, with all the vertices. */
burnish_cage cage_of_repeat(const scene *s, burnish_cage whole, const burnish_repeat *r);

/* Copies stand on a square grid on the ground, centred on the origin. */
typedef struct copy_grid {
    float first[3], to_next_column[3], to_next_row[3];
    uint32_t columns;
} copy_grid;

copy_grid scene_copy_grid(const scene *s);
void scene_copy_offset(const scene *s, uint32_t copy, float offset[3]);

#endif
