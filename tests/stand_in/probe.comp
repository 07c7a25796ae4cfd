// Does one of each kind of arithmetic that the stand-in changes.
#version 460
#extension GL_EXT_buffer_reference : require

layout(buffer_reference, std430) buffer Numbers {
    float three, four, near_one, minus_square;
    float by_three, by_four, fused, contracted, apart;
};

layout(push_constant) uniform Probe {
    Numbers n;
};

void main() {
    n.by_three = n.three / n.three;
    n.by_four = n.three / n.four;
    n.fused = fma(n.near_one, n.near_one, n.minus_square);
    n.contracted = -n.minus_square - n.near_one * n.near_one;
    precise float apart = n.near_one * n.near_one + n.minus_square;
    n.apart = apart;
}
