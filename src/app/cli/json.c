#include "cli/json.h"

#include "base/utf8.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 64 << 20 };

cJSON *json_text(const char *text) {
    cJSON *item = cJSON_CreateString(text);
    if (item)
        utf8_tame(item->valuestring);
    return item;
}

void json_add_text(cJSON *object, const char *key, const char *text) {
    cJSON_AddItemToObject(object, key, json_text(text));
}

cJSON *json_rounded(double value) {
    char digits[32];
    snprintf(digits, sizeof digits, "%.4g", value);
    return cJSON_CreateNumber(value == floor(value) ? value : strtod(digits, NULL));
}

void json_add_number(cJSON *object, const char *key, double value) {
    cJSON_AddItemToObject(object, key, json_rounded(value));
}

void json_join(const cJSON *strings, char *text, size_t size) {
    *text = 0;
    for (const cJSON *item = strings ? strings->child : NULL; item; item = item->next)
        snprintf(text + strlen(text), size - strlen(text), "%s%s", *text ? ", " : "",
                 item->valuestring);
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
    FILE *file = burnish__open_file(path, TO_READ);
    if (!file)
        return FAIL(error, INPUT, "%s: %s", path, strerror(errno));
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
        return FAIL(error, INPUT, "%s is over the limit of %d MB", path, MOST_BYTES >> 20);
    return *root || FAIL(error, INPUT, "%s:%u: this is not JSON", path, line);
}
