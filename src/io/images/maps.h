/* The images of a model's materials. */
#ifndef BURNISH_IO_IMAGES_MAPS_H
#define BURNISH_IO_IMAGES_MAPS_H

#include "io/model.h"

/* Each sets where the map's image is, and leaves its sampling. The first takes a file that `owner`
 * names, or a set of tiles. The second keeps one copy of equal bytes.
 */
void burnish__map_file(burnish_model *model, const char *owner, const char *reference,
                       burnish_map *map);
void burnish__map_bytes(burnish_model *model, const char *name, const void *data, size_t size,
                        burnish_map *map);

/* For formats that have no mode for alpha, and in which a map replaces its value. Call it once the
 * maps are known. An opacity below 1 blends, and otherwise a map cuts. */
void burnish__settle_material(burnish_model *model, burnish_material *material, double opacity);

/* Once the readers are done: checks the budget of texels, and fills in each material's own fields
 * from its first two maps. */
bool burnish__finish_maps(burnish_model *model, burnish_error *error);

#endif
