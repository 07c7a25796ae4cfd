/* What a file says and no reader used. Readers mark what they look at, and list what is harmless;
 * the rest is named here, so that nothing has to be foreseen to be reported. */
#include "io/model.h"
#include "io/text.h"

#include <stdio.h>

enum { MOST_NAMES = 200, LONGEST_NAME = 80, WARNING_BYTES = 600 };

bool burnish__is_among(const char *list, const char *name, size_t length) {
    for (size_t size; *list; list += size + 1) {
        size = strcspn(list, " ");
        const bool start = list[size - 1] == '*';
        size_t same = 0;
        /* An underscore in the list also stands for a space. */
        while (same < size - start && same < length &&
               list[same] == (name[same] == ' ' ? '_' : name[same]))
            same++;
        if (same == size - start && (start || same == length))
            return true;
    }
    return false;
}

void burnish__ignore(burnish_model *model, const char *within, const char *name, size_t length) {
    loading *l = model->loading;
    char text[3 * LONGEST_NAME];
    if (l->ignored.count > MOST_NAMES)
        return;
    snprintf(text, sizeof text, "%.*s%s%.*s", LONGEST_NAME, within, *within ? " " : "",
             (int)(length < LONGEST_NAME ? length : LONGEST_NAME), name);
    char *clean = burnish__clean_name(&l->memory, text, strlen(text));
    for (size_t i = 0; clean && i < l->ignored.count; i++)
        if (!strcmp(l->ignored.at[i], clean)) {
            burnish__pool_give(&l->memory, clean);
            return;
        }
    const char *kept = l->ignored.count < MOST_NAMES ? clean : "and more";
    (void)(kept && PUSH(&l->memory, l->ignored, kept));
}

void burnish__warn_of_ignored(burnish_model *model) {
    const loading *l = model->loading;
    for (size_t i = 0; i < l->ignored.count;) {
        char names[WARNING_BYTES];
        size_t length = 0;
        do
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length ? ", " : "", l->ignored.at[i++]);
        while (i < l->ignored.count && length + strlen(l->ignored.at[i]) + 3 < sizeof names);
        burnish__warn(model, "%s: not read, and may change its shape, motion or look: %s",
                      model->path, names);
    }
}
