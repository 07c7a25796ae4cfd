// Where a crease or a seam gives one position several vertices, the item that leads them copies its
// own to the rest. If they are displaced, it first mitres them all.
#version 460
#include "scene/buffers.glsl"
#include "scene/meshes.glsl"
#include "scene/items.glsl"
#include "scene/attributes.glsl"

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
    return is(layout_of(linked(ring.item, link)), OWNS << link % 4 + (ring.side ? FIRST_SIDE_BIT : 0));
}

// What vertices.comp kept: a vertex's normal on the surface, and its height.
vec4 mitre_of(uint vertex) {
    return uintBitsToFloat(work_quad(frame.mitres + vertex * MITRE_WORDS));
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

void weld(Ring ring, uint instance, bool displaced, uint step) {
    const uint leader = vertex_at(ring.item, ring.first, ring.side) + step;
    vec3 now = stored_position(leader, false), before = has(WITH_MOTION) ? stored_position(leader, true) : now;
    if (has(WITH_HEIGHTS) && displaced) {
        const vec3 way = way_to_mitre(ring, leader, step);
        now += mat3(world_from_object(instance, INSTANCE_MATRIX)) * way;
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
    const Task task = task_of(THREAD);
    const uint code = table_word(task.index), lead = code / WELD_THREADS, bit = lead % LEADS_PER_PATCH;
    const Item item = item_of(task, lead / LEADS_PER_PATCH);
    const Layout l = layout_of(item);
    if (THREAD >= TASK_COUNT || !is(l, LEADS << bit))
        return;
    const Ring ring = {item, link_to(item, bit % 4), bit >= FIRST_SIDE_BIT};
    const int count = ring.side ? burnish_segments(l.grid, int(bit % 4)) - 1 : 1;
    [[dont_unroll]] for (int step = int(code % WELD_THREADS); step < count; step += WELD_THREADS)
        weld(ring, instance_of(task), is(l, IS_DISPLACED), step);
}
