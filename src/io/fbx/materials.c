/* FBX materials, under the names that each program uses. */
#include "io/color.h"
#include "io/fbx/objects.h"
#include "io/images/maps.h"
#include "io/paths.h"
#include "io/text.h"

enum { MOST_NAMES = 10 };

/* Blender puts roughness on ShininessExponent, and metal on ReflectionFactor. */
static const char *const map_names[BURNISH_MAP_KINDS][MOST_NAMES] = {
    {"Maya|baseColor", "Maya|base_color", "Maya|TEX_color_map", "3dsMax|main|base_color_map",
     "3dsMax|Parameters|base_color_map", "3dsMax|maps|texmap_diffuse",
     "3dsMax|basic|texmap_diffuse", "DiffuseColor"},
    {"NormalMap", "Maya|normalCamera", "Maya|TEX_normal_map", "3dsMax|main|norm_map",
     "3dsMax|Parameters|bump_map", "Bump"},
    {"Maya|emissionColor", "Maya|emission_color", "Maya|TEX_emissive_map",
     "3dsMax|main|emit_color_map", "3dsMax|Parameters|emit_color_map", "EmissiveColor",
     "EmissiveFactor"},
    {"Maya|specularRoughness", "Maya|specular_roughness", "Maya|TEX_roughness_map",
     "3dsMax|main|roughness_map", "3dsMax|Parameters|roughness_map", "ShininessExponent"},
    {"Maya|metalness", "Maya|base_metalness", "Maya|TEX_metallic_map", "3dsMax|main|metalness_map",
     "3dsMax|Parameters|metalness_map", "ReflectionFactor"},
    {"Maya|opacity", "Maya|geometry_opacity", "3dsMax|main|opacity_map",
     "3dsMax|Parameters|cutout_map", "TransparencyFactor", "TransparentColor"}};
static const char *const displacement_names[] = {"DisplacementColor", "VectorDisplacementColor",
                                                 NULL};
static const char *const color_values[] = {"Maya|baseColor",        "Maya|base_color",
                                           "3dsMax|main|basecolor", "3dsMax|Parameters|base_color",
                                           "DiffuseColor",          NULL};
static const char *const roughness_values[] = {"Maya|specularRoughness", "Maya|specular_roughness",
                                               "Maya|roughness", "3dsMax|Parameters|roughness",
                                               NULL};
static const char *const metal_values[] = {
    "Maya|metalness",        "Maya|base_metalness",         "Maya|metallic",
    "3dsMax|main|metalness", "3dsMax|Parameters|metalness", NULL};

typedef struct material_reader {
    fbx_reader *r;
    LIST(burnish_map) images; /* by the `made` of a texture */
    key_set names;            /* of the embedded files */
    LIST(burnish_map) embedded;
} material_reader;

/* Of a layered texture, the first layer. */
static fbx_object *find_texture(const fbx_reader *r, const fbx_object *material,
                                const char *const *names) {
    for (; *names; names++)
        for (const fbx_link *link = material->children; link; link = link->next_child) {
            fbx_object *found = link->child;
            const fbx_link *layers = found->kind == FBX_LAYERED_TEXTURE ? found->children : NULL;
            found = layers ? layers->child : found;
            if (found->kind != FBX_TEXTURE || !text_is(link->property, *names))
                continue;
            if (layers && layers->next_child)
                burnish__ignore(r->tree.model, "the later layers of", *names, strlen(*names));
            mark_used(link->record);
            return found;
        }
    return NULL;
}

static fbx_text uv_set_of(const fbx_reader *r, const fbx_object *texture) {
    const fbx_text name =
        burnish__fbx_text(&r->tree, burnish__fbx_property(r, texture, "UVSet"), PROPERTY_VALUE);
    return text_is(name, "default") ? (fbx_text){"", 0} : name;
}

static const fbx_object *first_texture(const fbx_reader *r, const fbx_object *material) {
    const fbx_object *texture = NULL;
    for (size_t kind = 0; !texture && kind < BURNISH_MAP_KINDS; kind++)
        texture = find_texture(r, material, map_names[kind]);
    return texture;
}

/* Blender does not write which set a texture uses. Then one that has the material's name is taken.
 */
const fbx_record *burnish__fbx_uv_layer(const fbx_reader *r, const fbx_object *material,
                                        const fbx_record *mesh) {
    burnish_model *model = r->tree.model;
    const fbx_object *texture = first_texture(r, material);
    const char *own_name = model->materials.at[material->made].name;
    const fbx_text wanted = texture ? uv_set_of(r, texture) : (fbx_text){"", 0};
    const fbx_record *chosen = NULL;
    uint32_t sets = 0;
    const fbx_record *layers = texture ? mesh : NULL;
    EACH_CHILD (layer, layers) {
        if (!is_named(layer, "LayerElementUV"))
            continue;
        const fbx_text name = child_text(&r->tree, layer, "Name");
        if (wanted.length && same_text(name, wanted))
            return layer;
        chosen = !sets++ || (*own_name && text_is(name, own_name)) ? layer : chosen;
    }
    const fbx_text name = child_text(&r->tree, chosen, "Name");
    if (sets > 1)
        burnish__warn(
            model,
            "%s: does not say which set of UVs \"%s\" uses, so it has \"%.*s\"; glTF would say",
            model->path, own_name, (int)(name.length < 80 ? name.length : 80), name.at);
    return chosen;
}

static const char *file_name(fbx_tree *t, const fbx_record *record, const char *field) {
    enum { LONGEST = 4096 };
    fbx_text name = child_text(t, record, field);
    return burnish__clean_name(&t->model->memory, name.at, name.length < LONGEST ? name.length : 0);
}

/* In ASCII, the content is base64 in any number of texts. */
static bool embed_video(material_reader *m, fbx_object *video) {
    fbx_tree *t = &m->r->tree;
    const fbx_record *content = burnish__fbx_child(video->record, "Content");
    size_t room = 0;
    for (uint32_t i = 0; content && i < content->value_count; i++)
        room += burnish__fbx_text(t, content, i).length;
    if (!room)
        return true;
    char *data = NEW(t->scratch, char, room);
    burnish_map made = {.path = file_name(t, video->record, "RelativeFilename")};
    if (!data || !made.path || !burnish__keys_reserve(&m->names, t->scratch))
        return false;
    for (uint32_t i = 0; i < content->value_count; i++) {
        fbx_text text = burnish__fbx_text(t, content, i);
        if (!t->ascii)
            memcpy(data + made.size, text.at, text.length);
        else if (text.at[text.length] == '"')
            text.length = burnish__decode_base64(&text.at, data + made.size);
        made.size += text.length;
    }
    video->made = burnish__keys_add(&m->names, text_key(made.path).words);
    burnish__map_bytes(t->model, made.path, data, made.size, &made);
    burnish__pool_give(t->scratch, data);
    return video->made < m->embedded.count || PUSH(t->scratch, m->embedded, made);
}

static burnish_map find_image(material_reader *m, const fbx_object *texture) {
    fbx_tree *t = &m->r->tree;
    burnish_model *model = t->model;
    const fbx_object *video = burnish__fbx_linked(texture, FBX_VIDEO);
    const char *name = file_name(t, texture->record, "RelativeFilename");
    if (name && !*name)
        name = file_name(t, texture->record, "FileName");
    if (video && video->made != BURNISH_NONE)
        return m->embedded.at[video->made];
    burnish_map found = {.path = NULL};
    if (!name || !*name)
        return found;
    /* Where several videos name one file, only one has the content. */
    uint32_t shared =
        m->names.count ? burnish__keys_find(&m->names, text_key(name).words) : BURNISH_NONE;
    if (shared != BURNISH_NONE)
        return m->embedded.at[shared];
    burnish__map_file(model, model->path, name, &found);
    return found;
}

/* UVs are scaled, turned and then moved. */
static burnish_sampling read_sampling(const fbx_reader *r, const fbx_object *texture) {
    affine map =
        affine_scaled(affine_rigid(burnish__rotation_from_degrees(
                                       burnish__fbx_vector(r, texture, "Rotation", 0), XYZ),
                                   burnish__fbx_vector(r, texture, "Translation", 0)),
                      burnish__fbx_vector(r, texture, "Scaling", 1));
    bool swapped = property_real(r, texture, "UVSwap", 0) != 0;
    vec u = swapped ? map.y : map.x, v = swapped ? map.x : map.y;
    return (burnish_sampling){
        {{vlane(u, 0), vlane(v, 0), vlane(map.offset, 0)},
         {vlane(u, 1), vlane(v, 1), vlane(map.offset, 1)}},
        {property_real(r, texture, "WrapModeU", 0) == 1 ? BURNISH_CLAMP : BURNISH_REPEAT,
         property_real(r, texture, "WrapModeV", 0) == 1 ? BURNISH_CLAMP : BURNISH_REPEAT},
        false};
}

static void read_maps(material_reader *m, const fbx_object *material, burnish_material *made) {
    const fbx_object *first = first_texture(m->r, material);
    for (size_t kind = 0; first && kind < BURNISH_MAP_KINDS; kind++) {
        fbx_object *texture = find_texture(m->r, material, map_names[kind]);
        if (!texture)
            continue;
        const fbx_text set = uv_set_of(m->r, texture), first_set = uv_set_of(m->r, first);
        if (set.length && first_set.length && !same_text(set, first_set)) {
            burnish__warn(m->r->tree.model,
                          "%s: a map of \"%s\" has UVs of its own, so it is left out",
                          m->r->tree.model->path, made->name);
            continue;
        }
        assert(m->images.at && texture->made < m->images.count);
        texture->read = true;
        made->maps[kind] = m->images.at[texture->made];
        made->maps[kind].sampling = read_sampling(m->r, texture);
    }
}

static const fbx_record *first_property(const fbx_reader *r, const fbx_object *object,
                                        const char *const *names) {
    const fbx_record *found = NULL;
    for (; *names; names++) { /* each is asked for, as the later ones only stand in for the first */
        const fbx_record *property = burnish__fbx_property(r, object, *names);
        found = found ? found : property;
    }
    return found;
}

/* Shininess is 100 (1 - roughness)^2, as Blender has it. */
static void read_values(const fbx_reader *r, const fbx_object *object, burnish_material *made) {
    const fbx_tree *t = &r->tree;
    const fbx_record *color = first_property(r, object, color_values);
    const vec emission =
        vscale(burnish__fbx_vector(r, object, "EmissiveColor", 0),
               (float)fmin(fmax(property_real(r, object, "EmissiveFactor", 1), 0), 1e6));
    const vec clear = burnish__fbx_vector(r, object, "TransparentColor", 0);
    vstore3(made->emission, emission);
    for (uint32_t i = 0; i < 3; i++) {
        made->color[i] =
            clamp_to_unit(burnish__fbx_real(t, color, PROPERTY_VALUE + i, made->color[i]));
        made->emission[i] =
            made->emission[i] > 0 && isfinite(made->emission[i]) ? made->emission[i] : 0;
    }
    const float shininess = clamp_to_unit(property_real(r, object, "ShininessExponent", 25) / 100);
    made->roughness = clamp_to_unit(burnish__fbx_real(
        t, first_property(r, object, roughness_values), PROPERTY_VALUE, 1 - sqrtf(shininess)));
    const double reflection =
        t->model->loading->from_blender ? property_real(r, object, "ReflectionFactor", 0) : 0;
    made->metal = clamp_to_unit(
        burnish__fbx_real(t, first_property(r, object, metal_values), PROPERTY_VALUE, reflection));
    const double transparency =
        property_real(r, object, "TransparencyFactor", 0) * vdot(clear, vsplat(1)) / 3;
    burnish__settle_material(t->model, made, property_real(r, object, "Opacity", 1 - transparency));
}

/* The format cannot say whether a material uses the vertices' colours. One that does is left grey.
 */
static bool has_own_color(const burnish_material *m) {
    return m->maps[BURNISH_MAP_COLOR].path || m->color[0] != m->color[1] ||
           m->color[1] != m->color[2];
}

static bool read_material(material_reader *m, fbx_object *object) {
    const fbx_tree *t = &m->r->tree;
    burnish_model *model = t->model;
    if (model->materials.count == MAX_MATERIALS)
        return FAIL(t->error, LIMIT, "passes the limit of %d materials; merge some", MAX_MATERIALS);
    object->made = (uint32_t)model->materials.count;
    object->read = true;
    burnish_material *made = burnish__add_material(model, burnish__fbx_name(m->r, object));
    if (!made)
        return false;
    read_maps(m, object, made);
    read_values(m->r, object, made);
    made->ignores_vertex_colors = has_own_color(made);
    if (find_texture(m->r, object, displacement_names))
        burnish__warn(model,
                      "%s: the displacement map of \"%s\" is not applied; give it as --displace",
                      model->path, made->name);
    return true;
}

bool burnish__fbx_read_materials(fbx_reader *r) {
    material_reader m = {.r = r, .names.width = 2};
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_VIDEO && !embed_video(&m, &r->objects.at[i]))
            return false;
    for (size_t i = 0; i < r->objects.count; i++) /* even an unused one's file is the input's */
        if (r->objects.at[i].kind == FBX_TEXTURE) {
            r->objects.at[i].made = (uint32_t)m.images.count;
            if (!PUSH(r->tree.scratch, m.images, find_image(&m, &r->objects.at[i])))
                return false;
        }
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_MATERIAL && !read_material(&m, &r->objects.at[i]))
            return false;
    return true;
}
