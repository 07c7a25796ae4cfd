// What the control stage hands to the evaluation stage. All of it is copied from the lists and the tables.

struct Handover {
    Source now;
    uint previous_pose, previous_net;
    uint at, entry, mesh, instance;
    uint has_uvs;
    uvec4 packed_layout, warps;
    mat3x4 world_rows, previous_rows;
};

layout(location = 0) patch HANDOVER_DIRECTION Handover handover;
