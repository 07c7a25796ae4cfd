// Gives each side of an item the most steps that any patch there wants, so they all agree. It also
// gives up the vertices that only dropped patches would use. A workgroup does that for one block of
// items, and counts what they come to in the coarse round of the budget.
#version 460
#include "buffers.glsl"
#include "items.glsl"
#include "budget.glsl"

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

void agree_on_sides(Item item) {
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

// For each rung, each thread's vertices, and then its triangles. The spare word puts the rows in
// different banks.
shared uint counts[2 * COARSE_RUNGS][GROUP_SIZE + 1];

// Once an item is down to one step, coarser rungs leave it as it is.
void count_item(Item item, bool is_first) {
    const uint own = gl_LocalInvocationIndex;
    const Wishes wishes = wishes_at(item.at);
    const vec2 either = max(wishes.segments.xy, wishes.segments.zw);
    uvec2 count = uvec2(0);
    bool is_least = false;
    [[dont_unroll]] for (uint column = 0; column < COARSE_RUNGS; column++) {
        if (!is_least) {
            const float rung = coarse_rung(column);
            const Layout l = layout_for(wishes, rung);
            count = uvec2(vertex_count(l), triangle_count(l));
            is_least = steps_for(max(either.x, either.y), rung) == 1;
        }
        counts[2 * column][own] = count.x + (is_first ? 0 : counts[2 * column][own]);
        counts[2 * column + 1][own] = count.y + (is_first ? 0 : counts[2 * column + 1][own]);
    }
}

// The argument is the number of items. They are dealt round the workgroup's threads.
void main() {
    const uint own = gl_LocalInvocationIndex, block_items = GROUP_SIZE * frame.chunk_slots;
    const uint first = min(GROUP * block_items, arguments.x), count = min(arguments.x - first, block_items);
    [[dont_unroll]] for (uint k = own; k < count; k += GROUP_SIZE) {
        const Item item = item_numbered(first + k);
        agree_on_sides(item);
        count_item(item, k == own);
    }
    barrier();
    if (own >= 2 * COARSE_RUNGS)
        return;
    uint sum = 0;
    for (uint other = 0; other < min(count, GROUP_SIZE); other++)
        sum += counts[own][other];
    work[sums_of(own >> 1) + (own & 1) * frame.blocks + GROUP] = sum;
}
