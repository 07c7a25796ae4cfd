#include "cli/json.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 16 << 20 };

/* 0 if no valid character starts here. */
static size_t character_length(const unsigned char *c) {
    size_t length = *c < 0x80   ? 1
                    : *c < 0xc2 ? 0
                    : *c < 0xe0 ? 2
                    : *c < 0xf0 ? 3
                    : *c < 0xf5 ? 4
                                : 0;
    for (size_t i = 1; i < length; i++)
        if (c[i] >> 6 != 2)
            return 0;
    bool forbidden = (*c == 0xe0 && c[1] < 0xa0) || (*c == 0xed && c[1] > 0x9f) ||
                     (*c == 0xf0 && c[1] < 0x90) || (*c == 0xf4 && c[1] > 0x8f);
    return forbidden ? 0 : length;
}

cJSON *json_text(const char *text) {
    cJSON *item = cJSON_CreateString(text);
    for (char *c = cJSON_GetStringValue(item); c && *c;) {
        size_t length = character_length((unsigned char *)c);
        if (!length)
            *c = '?';
        c += length;
    }
    return item;
}

void json_add_text(cJSON *object, const char *key, const char *text) {
    cJSON_AddItemToObject(object, key, json_text(text));
}

void json_add_number(cJSON *object, const char *key, double value) {
    char digits[32];
    snprintf(digits, sizeof digits, "%.4g", value);
    cJSON_AddNumberToObject(object, key, value == floor(value) ? value : strtod(digits, NULL));
}

cJSON *json_append_object(cJSON *array) {
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToArray(array, object);
    return object;
}

double json_number(const cJSON *object, const char *key) {
    return cJSON_GetNumberValue(cJSON_GetObjectItemCaseSensitive(object, key));
}

const char *json_string(const cJSON *object, const char *key) {
    const char *text = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(object, key));
    return text ? text : "";
}

bool json_print(const cJSON *root, burnish_error *error) {
    char *text = cJSON_Print(root);
    if (!HAVE(error, text))
        return false;
    puts(text);
    cJSON_free(text);
    return true;
}

bool json_read(const char *path, cJSON **root, burnish_error *error) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(error, "%s: %s", path, strerror(errno));
    char *text = calloc(MOST_BYTES + 1, 1);
    size_t size = text ? fread(text, 1, MOST_BYTES, file) : 0;
    fclose(file);
    if (!HAVE(error, text))
        return false;
    const char *end = text;
    *root = cJSON_ParseWithOpts(text, &end, true);
    unsigned line = 1;
    for (const char *c = text; c < end; c++)
        line += *c == '\n';
    free(text);
    if (!*root && size == MOST_BYTES)
        return FAIL(error, "%s is over the limit of 16 MB", path);
    return *root || FAIL(error, "%s:%u: this is not JSON", path, line);
}
