// From a thread to its mesh, and from there to a copy's points and an instance's matrix.

// The `index` is of a patch or a row, and `repeat` of a copy or an instance.
struct Task {
    uint mesh, repeat, index;
};

Task task_of(uint thread) {
    uint low = 0;
    [[dont_unroll]] for (uint count = arguments.y; count > 1; count -= count >> 1)
        low += tables[arguments.x + (low + (count >> 1)) * RUN_WORDS + RUN_THREAD] <= thread ? count >> 1 : 0;
    const uint run = arguments.x + low * RUN_WORDS;
    const uint own = thread - tables[run + RUN_THREAD], count = max(tables[run + RUN_COUNT], 1), repeat = own / count;
    return Task(tables[run + RUN_MESH], repeat, tables[run + RUN_FIRST] + own - repeat * count);
}

uint entry_of(Task task) {
    return tables[task.mesh + MESH_ENTRIES] + task.index * ENTRY_WORDS;
}

// `moving` is one of the frame's two.
uint first_point_of(uint mesh, uint copy, uint moving) {
    return tables[mesh + MESH_FIRST_POINT] + (tables[mesh + MESH_COPIES] > 0 ? moving + copy * tables[mesh + MESH_COPY_POINTS] : 0);
}

uint first_drift_of(uint mesh, uint copy, uint number) {
    return first_point_of(mesh, copy, frame.moving) + tables[mesh + MESH_FIRST_DRIFT] + number * DRIFT_POINTS;
}

uint copy_of(uint instance) {
    return instances[instance * INSTANCE_WORDS + INSTANCE_COPY];
}

// `first` is 0, or INSTANCE_PREVIOUS.
mat4x3 world_from_object(uint instance, uint first) {
    mat4x3 m;
    [[unroll]] for (int column = 0; column < 4; column++) {
        const uint word = instance * INSTANCE_WORDS + first + column;
        m[column] = uintBitsToFloat(uvec3(instances[word], instances[word + 4], instances[word + 8]));
    }
    return m;
}

// -1 for a mirror image.
float handedness(mat4x3 m) {
    return dot(m[0], cross(m[1], m[2])) < 0 ? -1 : 1;
}
