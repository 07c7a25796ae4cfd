#include "commands/info.h"

#include <math.h>
#include <stdio.h>

static void print_text(const char *text, char for_underscore) {
    for (; *text; text++)
        putchar(*text == '_' ? for_underscore : *text);
}

static void print_name(const cJSON *item) {
    print_text(cJSON_IsString(item) ? item->valuestring : json_string(item, "name"), '_');
}

static void print_clip(const cJSON *clip) {
    print_name(clip);
    printf(" (%g s)", json_number(clip, "seconds"));
}

static void print_texture(const cJSON *texture) {
    bool embedded = cJSON_IsTrue(cJSON_GetObjectItem(texture, "embedded"));
    fputs(embedded ? "one embedded for " : "", stdout);
    print_text(json_string(texture, embedded ? "material" : "name"), '_');
    printf(" (%s)", json_string(texture, "use"));
}

static void print_kind(const cJSON *kind) {
    printf("%.0f ", kind->valuedouble);
    print_text(kind->string, ' ');
}

static void print_finding(const cJSON *finding) {
    print_text(json_string(finding, "name"), ' ');
    printf(": %.0f, such as %s; %s", json_number(finding, "count"), json_string(finding, "example"),
           json_string(finding, "remedy"));
}

static void print_cost(const cJSON *face) {
    printf("%.0f triangles in face %.0f of ", json_number(face, "triangles"),
           json_number(face, "face"));
    print_text(json_string(face, "part"), '_');
    printf(", with %.0f sides", json_number(face, "sides"));
}

static void print_heading(const char *heading) {
    printf("%-12s", heading);
}

/* Short items share a line, and only the first few are shown. */
static void print_list(const char *heading, const cJSON *list, void (*print)(const cJSON *),
                       bool short_items) {
    enum { MOST_SHOWN = 12 };
    int shown = 0;
    print_heading(heading);
    for (const cJSON *item = list->child; item; item = item->next) {
        if (short_items && shown == MOST_SHOWN) {
            printf(" and %d more", cJSON_GetArraySize(list) - shown);
            break;
        }
        fputs(!shown++ ? "" : short_items ? ", " : "\n            ", stdout);
        print(item);
    }
    puts(shown ? "" : "none");
}

static void print_count(const cJSON *info, const char *key, const char *one, const char *many,
                        const char *then) {
    printf("%.0f %s%s", json_number(info, key), json_number(info, key) == 1 ? one : many, then);
}

static void print_cage(const cJSON *info, bool hard_edges_are_creases) {
    print_heading("Cage");
    print_count(info, "vertices", "vertex", "vertices", " and ");
    print_count(info, "faces", "face", "faces", ", in ");
    print_count(info, "parts", "piece", "separate pieces", "\n");
    if (json_number(info, "repeats") > 0) {
        print_heading("Instances");
        print_count(info, "repeats", "repeats a mesh", "repeat meshes",
                    " that the surface has once\n");
    }
    print_heading("Faces");
    print_count(info, "quads", "quad", "quads", ", ");
    print_count(info, "triangles", "triangle", "triangles", " and ");
    print_count(info, "other_faces", "larger polygon", "larger polygons", "\n");
    print_heading("Creases");
    print_count(info, "creases", "edge", "edges", " and ");
    print_count(info, "corners", "vertex", "vertices", "\n");
    if (!hard_edges_are_creases && json_number(info, "hard_edges") > 0)
        printf("%12sThe file shades %.0f edges as hard; --hard-edges makes creases of them.\n", "",
               json_number(info, "hard_edges"));
    print_heading("Attributes");
    print_count(info, "uvs", "UV", "UVs", " and ");
    print_count(info, "vertex_colors", "vertex colour", "vertex colours", "\n");
}

static void print_size(const cJSON *info) {
    static const struct {
        double metres;
        const char *name;
    } units[] = {{0, "units that the file does not name"},
                 {1, "metres"},
                 {0.01, "centimetres"},
                 {0.001, "millimetres"},
                 {0.0254, "inches"},
                 {0.3048, "feet"}};
    const cJSON *low = cJSON_GetObjectItem(info, "low"), *high = cJSON_GetObjectItem(info, "high");
    double metres = json_number(info, "metres_per_unit");
    print_heading("Size");
    for (int i = 0; i < 3; i++)
        printf("%.4g %s",
               cJSON_GetNumberValue(cJSON_GetArrayItem(high, i)) -
                   cJSON_GetNumberValue(cJSON_GetArrayItem(low, i)),
               i < 2 ? "by " : "");
    size_t unit = 0;
    while (unit < COUNT_OF(units) && fabs(units[unit].metres - metres) > 1e-6 * metres)
        unit++;
    if (unit < COUNT_OF(units))
        fputs(units[unit].name, stdout);
    else
        printf("units of %g m", metres);
    printf(", with %s up\n", json_string(info, "up"));
}

void print_info(const cJSON *info, bool hard_edges_are_creases) {
    print_heading("File");
    print_name(cJSON_GetObjectItem(info, "file"));
    putchar('\n');
    print_size(info);
    print_cage(info, hard_edges_are_creases);
    print_list("Groups", cJSON_GetObjectItem(info, "groups"), print_name, true);
    print_list("Materials", cJSON_GetObjectItem(info, "materials"), print_name, true);
    print_list("Textures", cJSON_GetObjectItem(info, "textures"), print_texture, true);
    print_list("Joints", cJSON_GetObjectItem(info, "joints"), print_name, true);
    print_list("Shape keys", cJSON_GetObjectItem(info, "shape_keys"), print_name, true);
    print_list("Clips", cJSON_GetObjectItem(info, "clips"), print_clip, false);
    print_heading("Surface");
    fputs(json_string(info, "scheme"), stdout);
    if (json_number(info, "refine") > 0)
        printf(", with the whole cage refined to depth %.0f", json_number(info, "refine"));
    if (json_number(info, "local_depth") > 0)
        printf(", refined in places to depth %.0f", json_number(info, "local_depth"));
    printf(", as %s\n", json_string(info, "scheme_reason"));
    print_list("Patches", cJSON_GetObjectItem(info, "patch_kinds"), print_kind, true);
    print_heading("Memory");
    printf("%.0f kB, and %.0f kB for each pose\n", ceil(json_number(info, "surface_bytes") / 1e3),
           ceil(json_number(info, "pose_bytes") / 1e3));
    const cJSON *costs = cJSON_GetObjectItem(info, "costliest");
    if (costs) {
        print_heading("Triangles");
        printf("%.0f, at a tolerance of %.3g\n", json_number(costs, "triangles"),
               json_number(costs, "tolerance"));
        print_list("Costliest", cJSON_GetObjectItem(costs, "faces"), print_cost, false);
    }
    print_list("Repairs", cJSON_GetObjectItem(info, "findings"), print_finding, false);
    if (cJSON_GetArraySize(cJSON_GetObjectItem(info, "hints")))
        print_list("Hints", cJSON_GetObjectItem(info, "hints"), print_name, false);
    print_list("Ignored", cJSON_GetObjectItem(info, "warnings"), print_name, false);
}
