#include "cli/statistics.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int compare_values(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

double percentile(double *values, size_t count, double percent) {
    qsort(values, count, sizeof *values, compare_values);
    return values[(size_t)fmax(ceil(percent * (double)count / 100), 1) - 1];
}

/* Finds the line "key: value". */
static bool read_fact(const char *path, const char *key, char *value, size_t size) {
    FILE *file = fopen(path, "r");
    char line[512];
    bool found = false;
    while (file && !found && fgets(line, sizeof line, file))
        found = strncmp(line, key, strlen(key)) == 0;
    if (found) {
        const char *start = line + strlen(key) + strspn(line + strlen(key), " \t:");
        snprintf(value, size, "%.*s", (int)strcspn(start, "\n"), start);
    }
    if (file)
        fclose(file);
    return found;
}

double resident_bytes(void) {
    char text[64];
    return read_fact("/proc/self/status", "VmRSS", text, sizeof text) ? 1024 * strtod(text, NULL)
                                                                      : 0;
}

const char *processor_name(char *name, size_t size) {
    return read_fact("/proc/cpuinfo", "model name", name, size) ? name : "unknown";
}
