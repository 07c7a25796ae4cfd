/* One sample of a patch, as measure.h needs it. This file is both C and GLSL. */

/* The three directions are of unit length. `along` and `across` follow s and t, and are needed only
 * on the patch's sides. */
BURNISH_STRUCT(patch_node) {
    vec position, normal, along, across;
};

/* A triangle's line of constant s runs toward its tip. */
BURNISH_MATHS patch_node node_from(vec position, vec normal, vec du, vec dv, float s,
                                   bool triangle) {
    patch_node node = {position, normal, burnish_direction(du),
                       burnish_direction(vmad(dv, triangle ? -s : 0, du))};
    return node;
}
