#include "io/fbx/objects.h"

#include "io/text.h"

/* Standard properties come first. Stopping here keeps the time for a hostile file linear. */
enum { MOST_PROPERTIES = 512 };

static const struct {
    const char *record, *subclass; /* NULL for any */
} kinds[FBX_OTHER] = {[FBX_MODEL] = {"Model", NULL},
                      [FBX_MESH] = {"Geometry", "Mesh"},
                      [FBX_SKIN] = {"Deformer", "Skin"},
                      [FBX_CLUSTER] = {"Deformer", "Cluster"},
                      [FBX_BLEND_SHAPE] = {"Deformer", "BlendShape"},
                      [FBX_CHANNEL] = {"Deformer", "BlendShapeChannel"},
                      [FBX_SHAPE] = {"Geometry", "Shape"},
                      [FBX_MATERIAL] = {"Material", NULL},
                      [FBX_TEXTURE] = {"Texture", NULL},
                      [FBX_LAYERED_TEXTURE] = {"LayeredTexture", NULL},
                      [FBX_VIDEO] = {"Video", NULL},
                      [FBX_STACK] = {"AnimationStack", NULL},
                      [FBX_LAYER] = {"AnimationLayer", NULL},
                      [FBX_CURVE_NODE] = {"AnimationCurveNode", NULL},
                      [FBX_CURVE] = {"AnimationCurve", NULL}};

static bool is_of(const fbx_tree *t, const fbx_record *r, const char *name, const char *subclass) {
    return is_named(r, name) && (!subclass || text_is(burnish__fbx_text(t, r, 2), subclass));
}

static bool add_object(fbx_reader *r, const fbx_record *record) {
    const fbx_tree *t = &r->tree;
    fbx_object object = {.record = record,
                         .properties = burnish__fbx_child(record, "Properties70"),
                         .made = BURNISH_NONE};
    while (object.kind < FBX_OTHER &&
           !is_of(t, record, kinds[object.kind].record, kinds[object.kind].subclass))
        object.kind++;
    return PUSH(t->scratch, r->objects, object);
}

static wide_key identity(const fbx_tree *t, const fbx_record *r, uint32_t index) {
    return split_key((uint64_t)burnish__fbx_integer(t, r, index));
}

/* Links are `C: "OO", child, parent`, or "OP" with a property of the parent's. The root is 0. */
static bool read_links(fbx_reader *r, const key_set *identities) {
    const fbx_tree *t = &r->tree;
    const fbx_record *list = burnish__fbx_child(t->records.at, "Connections");
    fbx_link *links = NEW(t->scratch, fbx_link, list ? list->extent : 0);
    size_t count = 0;
    if (!links)
        return false;
    EACH_CHILD (c, list) {
        fbx_text type = burnish__fbx_text(t, c, 0);
        uint32_t child = burnish__keys_find(identities, identity(t, c, 1).words);
        uint32_t parent = burnish__keys_find(identities, identity(t, c, 2).words);
        if ((text_is(type, "OO") || text_is(type, "OP")) && child != BURNISH_NONE &&
            parent != BURNISH_NONE)
            links[count++] = (fbx_link){&r->objects.at[child], &r->objects.at[parent],
                                        .property = burnish__fbx_text(t, c, 3), .record = c};
    }
    while (count--) {
        fbx_link *link = &links[count];
        link->next_child = link->parent->children;
        link->next_parent = link->child->parents;
        link->parent->children = link->child->parents = link;
    }
    return true;
}

bool burnish__fbx_read_objects(fbx_reader *r) {
    const fbx_tree *t = &r->tree;
    const fbx_record *definitions = burnish__fbx_child(t->records.at, "Definitions");
    const fbx_record *objects = burnish__fbx_child(t->records.at, "Objects");
    EACH_CHILD (type, definitions)
        for (size_t kind = 0; kind < FBX_OTHER; kind++)
            if (text_is(burnish__fbx_text(t, type, 0), kinds[kind].record))
                r->defaults[kind] = burnish__fbx_child(burnish__fbx_child(type, "PropertyTemplate"),
                                                       "Properties70");
    key_set identities = {.width = 2};
    if (!burnish__keys_reserve(&identities, t->scratch))
        return false;
    EACH_CHILD (record, objects) {
        if (!burnish__keys_reserve(&identities, t->scratch))
            return false;
        if (burnish__keys_add(&identities, identity(t, record, 0).words) < r->objects.count)
            burnish__warn(t->model, "%s: two objects have one ID, so the second is left out",
                          t->model->path);
        else if (!add_object(r, record))
            return false;
    }
    return read_links(r, &identities);
}

fbx_object *burnish__fbx_linked(const fbx_object *object, fbx_kind kind) {
    if (object)
        EACH_LINK (link, object, kind)
            return link->child;
    return NULL;
}

/* A name is "Class::name" in ASCII, and the name, 0, 1 and the class in binary. */
const char *burnish__fbx_name(fbx_reader *r, const fbx_object *object) {
    enum { LONGEST = 1024 };
    fbx_text name = burnish__fbx_text(&r->tree, object->record, 1);
    name.length = name.length < LONGEST ? name.length : LONGEST;
    const char *mark = memchr(name.at, r->tree.ascii ? ':' : 0, name.length);
    size_t before = mark ? (size_t)(mark - name.at) : name.length;
    if (!r->tree.ascii)
        name.length = before;
    else if (mark && before + 1 < name.length && mark[1] == ':')
        name = (fbx_text){mark + 2, name.length - before - 2};
    return burnish__clean_name(&r->tree.model->memory, name.at, name.length);
}

static const fbx_record *find_property(const fbx_tree *t, const fbx_record *list, fbx_text name) {
    int searched = 0;
    EACH_CHILD (property, list) {
        if (same_text(burnish__fbx_text(t, property, 0), name))
            return mark_used(property);
        if (++searched == MOST_PROPERTIES)
            break;
    }
    return NULL;
}

const fbx_record *burnish__fbx_property(const fbx_reader *r, const fbx_object *object,
                                        const char *name) {
    fbx_text wanted = {name, strlen(name)};
    const fbx_record *own = find_property(&r->tree, object->properties, wanted);
    return own ? own : find_property(&r->tree, r->defaults[object->kind], wanted);
}

const fbx_record *burnish__fbx_default(const fbx_reader *r, const fbx_object *object,
                                       fbx_text name) {
    return find_property(&r->tree, r->defaults[object->kind], name);
}

vec burnish__fbx_vector(const fbx_reader *r, const fbx_object *object, const char *name,
                        float fallback) {
    const fbx_record *property = burnish__fbx_property(r, object, name);
    float lanes[3];
    for (uint32_t i = 0; i < 3; i++) {
        double value = burnish__fbx_real(&r->tree, property, PROPERTY_VALUE + i, fallback);
        lanes[i] = fabs(value) <= LARGEST_COORDINATE ? (float)value : NAN;
    }
    return vload3(lanes);
}
