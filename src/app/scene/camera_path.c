#include "scene/camera_path.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_KEYS = 1000000, LINE_BYTES = 1024, EYE_NUMBERS = 3, KEY_NUMBERS = 6 };

static const char spaces[] = " \t\r\n", separators[] = " \t\r\n,;";

/* Reads the numbers before any #. A cell that is empty would move the later ones, so it is refused.
 */
static bool read_numbers(char *line, double numbers[KEY_NUMBERS], int *count,
                         burnish_error *error) {
    const char *after_return = line + strcspn(line, "\r");
    if (after_return[strspn(after_return, spaces)])
        return FAIL(error, INPUT, "lines must end in LF or CRLF, not in CR alone");
    line[strcspn(line, "#")] = 0;
    *count = 0;
    bool in_pairs = true; /* as in 1,5 2,5 3,5 */
    for (line += strspn(line, spaces); line[strspn(line, separators)];
         line += strspn(line, spaces)) {
        const int length = (int)strcspn(line, separators);
        char *end;
        const double value = strtod(line, &end);
        if (!length || end != line + length || !(fabs(value) < 1e30))
            return FAIL(error, INPUT, "\"%.*s\" is not a number", length < 40 ? length : 40, line);
        if (*count < KEY_NUMBERS)
            numbers[*count] = value;
        in_pairs = in_pairs && (*end == ',' && !strchr(spaces, end[1])) == (*count % 2 == 0);
        ++*count;
        line = end + strspn(end, spaces);
        line += *line == ',' || *line == ';';
    }
    if (in_pairs && *count == KEY_NUMBERS)
        return FAIL(error, INPUT, "its commas look like decimal marks; write 1.5, not 1,5");
    return *count == 0 || *count == EYE_NUMBERS || *count == KEY_NUMBERS ||
           FAIL(error, INPUT,
                "it has %d numbers; give the eye's x, y and z, and then perhaps the target's",
                *count);
}

static bool add_key(camera_path *path, char *line, const scene *s, burnish_error *error) {
    double numbers[KEY_NUMBERS] = {[EYE_NUMBERS] = NAN, NAN, NAN};
    int count;
    if (!read_numbers(line, numbers, &count, error))
        return false;
    if (!count)
        return true;
    if (path->count && isnan(path->keys->target[0]) != (count == EYE_NUMBERS))
        return FAIL(error, INPUT, "give a target on every line, or on none");
    if (numbers[0] == numbers[3] && numbers[1] == numbers[4] && numbers[2] == numbers[5])
        return FAIL(error, INPUT, "the eye is the point that the camera looks at");
    if (path->count == MOST_KEYS)
        return FAIL(error, LIMIT, "a path has up to %d keys", MOST_KEYS);
    if ((path->count & (path->count - 1)) == 0) { /* it is full at each power of two */
        camera_key *more = realloc(path->keys, (path->count ? 2 * path->count : 1) * sizeof *more);
        if (!HAVE(error, more))
            return false;
        path->keys = more;
    }
    camera_key *key = &path->keys[path->count++];
    for (int i = 0; i < 3; i++) {
        key->eye[i] = numbers[i] - s->info->origin[i];
        key->target[i] = numbers[EYE_NUMBERS + i] - s->info->origin[i];
    }
    return true;
}

bool camera_path_read(camera_path *path, const char *file, const scene *s, burnish_error *error) {
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    *path = (camera_path){.count = 0};
    if (!file)
        return true;
    FILE *text = burnish__open_file(file, TO_READ);
    if (!text)
        return FAIL(error, FILE, "%s: %s", file, strerror(errno));
    char line[LINE_BYTES], place[MAX_PATH_BYTES];
    bool ok = true;
    for (unsigned number = 1; ok && fgets(line, sizeof line, text); number++) {
        const size_t skipped =
            strncmp(line, byte_order_mark, strlen(byte_order_mark)) ? 0 : strlen(byte_order_mark);
        snprintf(place, sizeof place, "%s:%u", file, number);
        ok = ((strchr(line, '\n') || feof(text) ||
               FAIL(error, INPUT, "this is not a line of UTF-8 text, of up to %d bytes",
                    LINE_BYTES - 2)) &&
              add_key(path, line + skipped, s, error)) ||
             BLAME(error, place);
    }
    ok = ok && (!ferror(text) || FAIL(error, FILE, "%s: %s", file, strerror(errno)));
    fclose(text);
    return ok && (path->count || FAIL(error, INPUT, "%s has no line with a camera's place", file));
}

void camera_path_free(camera_path *path) {
    free(path->keys);
    *path = (camera_path){.count = 0};
}

camera camera_in_frame(const camera *fitted, const camera_path *path, const options *o,
                       size_t frame, size_t frame_count) {
    camera c = *fitted;
    if (o->turntable) /* the last frame leads on to the first */
        c.yaw += (float)(2 * PI * (double)frame / (double)frame_count);
    if (!path->count)
        return c;
    /* The keys are spread evenly from the first frame to the last, with straight lines between. */
    const double along =
        frame_count > 1 ? (double)frame * (double)(path->count - 1) / (double)(frame_count - 1) : 0;
    const camera_key *from = &path->keys[(size_t)along], *to = &path->keys[(size_t)ceil(along)];
    const double share = along - floor(along);
    double back[3];
    for (int i = 0; i < 3; i++) {
        if (!isnan(from->target[i]))
            c.target[i] = (float)(from->target[i] + share * (to->target[i] - from->target[i]));
        back[i] = o->distance * (from->eye[i] + share * (to->eye[i] - from->eye[i]) - c.target[i]);
    }
    camera_stand_at(&c, back);
    c.distance = fmaxf(c.distance, 1e-6f * c.reach); /* a path may pass through its target */
    return c;
}
