// Leads from a thread to its mesh, and from there to a copy's points and an instance's matrix.

// One thread's share of a run. The `index` is of an entry, a vertex or a row, and `repeat` counts the
// mesh's copies or instances.
struct Task {
    uint run, mesh, repeat, index;
};

Task task_among(uint runs, uint run_count, uint thread) {
    uint low = 0;
    [[dont_unroll]] for (uint count = run_count; count > 1; count -= count / 2)
        low += table_word(runs + (low + count / 2) * RUN_WORDS + RUN_THREAD) <= thread ? count / 2 : 0;
    const uint run = runs + low * RUN_WORDS;
    const uvec4 words = table_quad(run);
    const uint own = thread - words[RUN_THREAD], count = max(words[RUN_COUNT], 1), repeat = own / count;
    return Task(run, words[RUN_MESH], repeat, words[RUN_FIRST] + own - repeat * count);
}

// A dispatch that has runs of its own takes the first, their number, and their threads as its arguments.
#define TASK_COUNT arguments.z
#define task_of(thread) task_among(arguments.x, arguments.y, min(thread, TASK_COUNT - 1))

uint entry_of(Task task) {
    return table_word(task.mesh + MESH_ENTRIES) + task.index * ENTRY_WORDS;
}

// ---- Copies ----

uint copy_place(uint mesh, uint number) {
    return table_word(mesh + MESH_COPIES) + number * COPY_WORDS;
}

// Each of the three places is a first point.
struct Copy {
    uint pose, previous_pose, bends;
    bool is_posed;
};

// In its first frame, a copy has always been where it is.
Copy copy_at(uint place) {
    const uvec4 words = table_quad(place);
    const uint previous = words[COPY_BORN] == frame.number ? frame.pose : frame.previous_pose;
    return Copy(frame.pose == 0 ? words[COPY_POINTS] : words[COPY_POINTS + 1], previous == 0 ? words[COPY_POINTS] : words[COPY_POINTS + 1],
                words[COPY_BENDS], words[COPY_BORN] != NOTHING);
}

// These two are for a run of copies.
uint own_copy_place(Task task) {
    return copy_place(task.mesh, table_word(task.run + RUN_FIRST_COPY) + task.repeat);
}

Copy copy_of(Task task) {
    return copy_at(own_copy_place(task));
}

// ---- Instances ----

// For a run of instances: the place of the task's own in its mesh's list.
uint member_of(Task task) {
    return table_word(task.run + RUN_MEMBERS) + task.repeat * table_word(task.run + RUN_MEMBER_WORDS);
}

uint instance_of(Task task) {
    return table_word(member_of(task) + MEMBER_INSTANCE);
}

// It may be past the mesh's last copy, and then the instance is hidden.
uint copy_number_of(uint instance) {
    return instance_quad(instance * INSTANCE_QUADS + INSTANCE_COPY).x;
}

// `which` is INSTANCE_MATRIX or INSTANCE_PREVIOUS.
mat4x3 world_from_object(uint instance, uint which) {
    const uint first = instance * INSTANCE_QUADS + which;
    return transpose(mat3x4(uintBitsToFloat(instance_quad(first)), uintBitsToFloat(instance_quad(first + 1)), uintBitsToFloat(instance_quad(first + 2))));
}
