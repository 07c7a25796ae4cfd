// Gives each side of one item the most steps that any patch there wants, so they all agree. It also
// gives up the vertices that only dropped patches would use.
#version 460
#include "buffers.glsl"
#include "items.glsl"

layout(local_size_x = GROUP_SIZE) in;

// At a pole it is cheaper to write one idle vertex than to ask every patch.
const int MOST_ASKED = 16;

bool is_needed(Item item, uint corner) {
    const uint first = 4 * item.number + corner;
    uint link = first;
    [[dont_unroll]] for (int asked = 0; asked < MOST_ASKED; asked++) {
        if (work[linked(item, link).at + ITEM_STEPS] != 0)
            return true;
        if ((link = next_corner(item, link)) == first)
            return false;
    }
    return true;
}

void main() {
    if (THREAD >= arguments.z)
        return;
    const Item item = item_numbered(THREAD);
    uint flags = work[item.at + ITEM_FLAGS];
    const bool dropped = work[item.at + ITEM_STEPS] == 0;
    [[dont_unroll]] for (uint k = 0; k < 4; k++) {
        const uint first = 4 * item.number + k;
        uint link = first;
        float most = 0;
        [[dont_unroll]] do
            most = max(most, work_float(linked(item, link).at + ITEM_STEPS + (link & 1)));
        while ((link = next_side(item, link)) != first);
        work[item.at + ITEM_SEGMENTS + k] = floatBitsToUint(most);
        if (dropped && (flags >> k & OWNS) != 0 && !is_needed(item, k))
            flags &= ~(uint(OWNS | LEADS) << k);
    }
    work[item.at + ITEM_FLAGS] = flags;
}
