// What the control stage hands to the evaluation stage: all that a position and a normal need, copied from the
// lists and the tables. The rarer attributes find the rest through the item's place in the lists.

struct Handover {
    Source now;
    uint listed_index;
    uvec4 packed_layout, warps;
    mat3x4 world_rows;
};

layout(location = 0) patch HANDOVER_DIRECTION Handover handover;
