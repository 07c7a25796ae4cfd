// Counts one block of slots, at one of the factors that a round of the budget tries. The argument is the round.
//
// The first round also gives each side of an item the most steps that any patch there wants, so that they
// all agree. And an item gives up the vertices that only dropped patches would use.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/lists.glsl"
#include "scene/budget.glsl"

layout(local_size_x = GROUP_SIZE) in;

#include "scene/slots.glsl"
#include "scene/prefix.glsl"

// Other invocations are writing the rest of that item, but not this word.
vec2 steps_of(Item item) {
    return unpack_steps(work_word(item.at + ITEM_STEPS));
}

// At a pole it is cheaper to write one idle vertex than to ask every patch.
const int MOST_ASKED = 16;

bool is_corner_needed(Item item, uint corner) {
    const uint first = link_to(item, corner);
    uint link = first;
    [[dont_unroll]] for (int asked = 0; asked < MOST_ASKED; asked++) {
        if (steps_of(linked(item, link)).x != 0)
            return true;
        if ((link = next_corner(item, link)) == first)
            return false;
    }
    return true;
}

float segments_wanted(Item item, uint side) {
    const uint first = link_to(item, side);
    uint link = first;
    float most = 0;
    [[dont_unroll]] do {
        const vec2 steps = steps_of(linked(item, link));
        most = max(most, link % 2 == 0 ? steps.x : steps.y);
    } while ((link = next_side(item, link)) != first);
    return most;
}

Wishes agree_with_neighbours(Item item, Wishes own) {
    [[dont_unroll]] for (uint k = 0; k < 4; k++) {
        own.segments = vec4(own.segments.yzw, segments_wanted(item, k));
        if ((own.flags & IS_KEPT) == 0 && (own.flags & OWNS << k) != 0 && !is_corner_needed(item, k))
            own.flags &= ~(uint(OWNS | LEADS) << k);
    }
    work[item.at + ITEM_SEGMENTS] = pack_steps(own.segments.xy);
    work[item.at + ITEM_SEGMENTS + 1] = pack_steps(own.segments.zw);
    work[item.at + ITEM_FLAGS] = own.flags;
    if ((own.flags & IS_CAPPED) != 0)
        work[WORK_CAPPED] = 1;
    return own;
}

void main() {
    const uint round_number = arguments.x, block = gl_WorkGroupID.x, column = gl_WorkGroupID.y;
    const float factor = factor_tried(round_number, column);
    Sums sum = NO_SUMS;
    [[dont_unroll]] for (uint slot = first_slot_in(block), end = end_slot_in(block); slot < end; slot++) {
        const Task task = task_in(slot);
        const Item item = item_of(task, task.index);
        Wishes wishes = wishes_of(item);
        if (round_number == FULL_ROUND)
            wishes = agree_with_neighbours(item, wishes);
        sum = add(sum, count_item(task, item, layout_for(wishes, factor)));
    }
    sum = sum_of_all(sum);
    if (gl_LocalInvocationIndex == 0)
        put_sums(sums_place(column, block), sum);
}
