// Running sums across a workgroup, whose size is a multiple of ROW. Include it after that size.

const uint ROW = 8;
shared uint thread_values[gl_WorkGroupSize.x], row_sums[gl_WorkGroupSize.x / ROW];

// The sum of the values of the threads before this one, for the first `count` threads. Every thread
// must call it, and only once.
uint sum_before(uint value, uint count) {
    const uint own = gl_LocalInvocationIndex, row = own / ROW;
    uint sum = 0;
    if (own < count)
        thread_values[own] = value;
    barrier();
    if (own < count) {
        for (uint other = row * ROW; other < own; other++)
            sum = add_saturating(sum, thread_values[other]);
        if (own % ROW == ROW - 1)
            row_sums[row] = add_saturating(sum, value);
    }
    barrier();
    for (uint other = 0; other < (own < count ? row : 0); other++)
        sum = add_saturating(sum, row_sums[other]);
    return sum;
}
