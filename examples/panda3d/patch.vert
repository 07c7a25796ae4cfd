// One vertex a patch, which holds the word at which its record starts.
#version 460

layout(location = 0) in uint record_word;
layout(location = 0) out uint record;

void main() {
    record = record_word;
}
