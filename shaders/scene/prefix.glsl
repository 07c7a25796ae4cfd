// Running sums across a workgroup, whose size is a multiple of ROW. Include this after that size. Every
// thread must call these functions together.

const uint ROW = 8, ROWS = gl_WorkGroupSize.x / ROW;
shared Sums thread_sums[gl_WorkGroupSize.x], row_sums[ROWS];

// Leaves each row's sum, and for each thread the sum of those before it in its row.
void sum_rows(Sums own) {
    const uint thread = gl_LocalInvocationIndex;
    barrier();
    thread_sums[thread] = own;
    barrier();
    if (thread < ROWS) {
        Sums sum = NO_SUMS;
        [[dont_unroll]] for (uint other = thread * ROW; other < (thread + 1) * ROW; other++) {
            const Sums next = add(sum, thread_sums[other]);
            thread_sums[other] = sum;
            sum = next;
        }
        row_sums[thread] = sum;
    }
    barrier();
}

Sums sum_of_rows(uint count) {
    Sums sum = NO_SUMS;
    [[dont_unroll]] for (uint row = 0; row < count; row++)
        sum = add(sum, row_sums[row]);
    return sum;
}

// The sum of what the threads before this one give.
Sums sum_before(Sums own) {
    sum_rows(own);
    return add(sum_of_rows(gl_LocalInvocationIndex / ROW), thread_sums[gl_LocalInvocationIndex]);
}

// The sum of what they all give. Only the first thread gets it.
Sums sum_of_all(Sums own) {
    sum_rows(own);
    return sum_of_rows(gl_LocalInvocationIndex == 0 ? ROWS : 0);
}
