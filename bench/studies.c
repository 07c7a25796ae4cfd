#include "studies.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        bool (*run)(const options *, burnish_error *);
    } studies[] = {
        {"adaptive", study_adaptive},   {"ribbons", study_ribbons}, {"scaling", study_scaling},
        {"shaders", study_shaders},     {"reading", study_reading}, {"tolerance", study_tolerance},
        {"recording", study_recording},
    };
    for (size_t i = 0; argc > 1 && i < COUNT_OF(studies); i++) {
        if (strcmp(argv[1], studies[i].name) != 0)
            continue;
        options o;
        burnish_error error;
        char bench[] = "bench"; /* whose options these take */
        argv[1] = bench;
        int status = !parse_options(argc, argv, &o, &error) ? 2 : !studies[i].run(&o, &error);
        if (status)
            fprintf(stderr, "study: %s\n", error.message);
        return status;
    }
    fputs("Usage: ./run study adaptive [MESH] [--size WxH] [--error PIXELS] [--plot OUT.svg]\n"
          "       ./run study reading FILE\n"
          "       ./run study tolerance [MESH]\n"
          "       ./run study queries [MESH] [--scheme NAME]\n"
          "       ./run study recording\n"
          "       ./run study shaders\n"
          "       ./run study ribbons\n"
          "       ./run study scaling [--scheme NAME]\n",
          stderr);
    return 2;
}
