// Finishes one part of one item's net, in each of its layers. The arguments are its shape's first and last range.
#version 460
#define FINISHING
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/surface/shaded.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    const Extent extent = extent_of(arguments.x, arguments.y, FINISHED_LIST);
    const uint index = extent.start.items + THREAD / NET_PARTS;
    const Listed listed = listed_at(min(index, extent.end.items - 1));
    const Sources sources = sources_of(listed);
    if (index >= extent.end.items)
        return;
    const int part = int(THREAD % NET_PARTS);
    source = sources.now;
    if (needs_layer(UV_LAYER) && (table_word(listed.entry + ENTRY_FLAGS) & HAS_UVS) != 0)
        finish_part(part, true);
    [[dont_unroll]] for (int turn = 0; turn < (needs_layer(PREVIOUS_LAYER) ? 2 : 1); turn++) {
        finish_part(part, false);
        source = sources.previous;
    }
}
