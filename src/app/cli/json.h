/* Small additions to cJSON. */
#ifndef APP_JSON_H
#define APP_JSON_H

#include "cli/report.h"

#include <cjson/cJSON.h>

/* Bytes that are not UTF-8, as a path may have, become question marks. */
cJSON *json_text(const char *text);
void json_add_text(cJSON *object, const char *key, const char *text);

/* Keeps whole numbers, and rounds others to four digits. */
cJSON *json_rounded(double value);
void json_add_number(cJSON *object, const char *key, double value);

/* An array of strings, which may be NULL, with commas between them. */
void json_join(const cJSON *strings, char *text, size_t size);

cJSON *json_append_object(cJSON *array);

/* NaN and "" where the key is absent or of another type. */
double json_number(const cJSON *object, const char *key);
const char *json_string(const cJSON *object, const char *key);

bool json_print(const cJSON *root, burnish_error *error);
bool json_read(const char *path, cJSON **root, burnish_error *error);

#endif
