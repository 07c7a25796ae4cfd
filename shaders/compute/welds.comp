// Where a crease or a seam gives one position several vertices, the item that leads them copies its
// own to the rest. If they are displaced, it first mitres them all.
#version 460
#include "buffers.glsl"
#include "meshes.glsl"
#include "items.glsl"
#include "attributes.glsl"

layout(local_size_x = GROUP_SIZE) in;

// A corner, or the insides of a side. Those that own vertices there are among the links of a ring.
struct Ring {
    Item item;
    uint first;
    bool side;
};

uint next_of(Ring ring, uint link) {
    return ring.side ? next_side(ring.item, link) : next_corner(ring.item, link);
}

bool owns(Ring ring, uint link) {
    return (work[linked(ring.item, link).at + ITEM_FLAGS] >> (link & 3) + (ring.side ? FIRST_SIDE_BIT : 0) & OWNS) != 0;
}

vec4 mitre_of(uint vertex) {
    const uint word = frame.mitres + vertex * MITRE_WORDS;
    return vec4(work_float(word), work_float(word + 1), work_float(word + 2), work_float(word + 3));
}

// From where the leader rose along its own normal. With the mean normal m, all rise by the mean
// height times m / max(m . m, 1/4), which keeps both faces of a crease parallel to themselves.
vec3 way_to_mitre(Ring ring, uint leader, uint step) {
    vec4 sum = vec4(0);
    float count = 0;
    uint link = ring.first;
    [[dont_unroll]] do {
        if (owns(ring, link))
            sum += mitre_of(vertex_at(ring.item, link, ring.side) + step), count++;
    } while ((link = next_of(ring, link)) != ring.first);
    const vec4 mean = sum / count, own = mitre_of(leader);
    return mean.w * mean.xyz / max(dot(mean.xyz, mean.xyz), 0.25) - own.w * own.xyz;
}

void weld(Ring ring, uint step) {
    const uint leader = vertex_at(ring.item, ring.first, ring.side) + step, instance = work[ring.item.at + ITEM_INSTANCE];
    vec3 now = vertex_point(leader, 0), before = has(WITH_MOTION) ? vertex_point(leader, 3) : now;
    if (has(WITH_HEIGHTS) && tables[tables[ring.item.entry + ENTRY_MESH] + MESH_HEIGHTS] != 0) {
        const vec3 way = way_to_mitre(ring, leader, step);
        now += mat3(world_from_object(instance, 0)) * way;
        before += mat3(world_from_object(instance, INSTANCE_PREVIOUS)) * way;
    }
    uint link = ring.first;
    [[dont_unroll]] do {
        if (owns(ring, link)) {
            next_word = (vertex_at(ring.item, link, ring.side) + step) * frame.vertex_words;
            put(now);
            if (has(WITH_MOTION))
                put(before);
        }
    } while ((link = next_of(ring, link)) != ring.first);
}

// A task is one of a mesh's welds, in one instance.
void main() {
    if (THREAD >= arguments.z)
        return;
    const Task task = task_of(THREAD);
    const uint listed = tables[task.index], lead = listed / WELD_THREADS, bit = lead % LEADS_PER_PATCH;
    const Item item = item_numbered(tables[task.mesh + MESH_FIRST_ITEM] + task.repeat * tables[task.mesh + MESH_PATCHES] + lead / LEADS_PER_PATCH);
    if ((work[item.at + ITEM_FLAGS] >> bit & LEADS) == 0)
        return;
    const Ring ring = {item, 4 * item.number + (bit & 3), bit >= FIRST_SIDE_BIT};
    const int count = ring.side ? burnish_segments(layout_of(item).grid, int(bit & 3)) - 1 : 1;
    [[dont_unroll]] for (int step = int(listed % WELD_THREADS); step < count; step += WELD_THREADS)
        weld(ring, step);
}
