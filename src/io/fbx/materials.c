/* FBX materials: a colour, a texture and a normal map, under the names that each program uses. */
#include "io/color.h"
#include "io/fbx/objects.h"
#include "io/paths.h"
#include "io/text.h"

static const char *const color_names[] = {"Maya|baseColor",
                                          "Maya|TEX_color_map",
                                          "3dsMax|main|base_color_map",
                                          "3dsMax|Parameters|base_color_map",
                                          "DiffuseColor",
                                          NULL};
static const char *const normal_names[] = {"NormalMap",
                                           "Maya|normalCamera",
                                           "Maya|TEX_normal_map",
                                           "3dsMax|main|norm_map",
                                           "3dsMax|Parameters|bump_map",
                                           "Bump",
                                           NULL};
static const char *const displacement_names[] = {"DisplacementColor", "VectorDisplacementColor",
                                                 NULL};

typedef struct image {
    const char *path;
    const void *data;
    size_t size;
} image;

typedef struct material_reader {
    fbx_reader *r;
    LIST(image) images; /* by the `made` of a texture */
    key_set names;      /* of the embedded files */
    LIST(image) embedded;
} material_reader;

/* Of a layered texture, the first layer. */
static fbx_object *find_texture(const fbx_object *material, const char *const *names) {
    for (; *names; names++)
        for (const fbx_link *link = material->children; link; link = link->next_child) {
            fbx_object *found = link->child;
            if (found->kind == FBX_LAYERED_TEXTURE && found->children)
                found = found->children->child;
            if (found->kind == FBX_TEXTURE && text_is(link->property, *names))
                return found;
        }
    return NULL;
}

fbx_text burnish__fbx_uv_set(const fbx_reader *r, const fbx_object *material) {
    const fbx_object *texture = find_texture(material, color_names);
    return burnish__fbx_text(&r->tree, texture ? burnish__fbx_property(r, texture, "UVSet") : NULL,
                             PROPERTY_VALUE);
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
    char *data = NEW(&t->model->memory, char, room);
    image made = {file_name(t, video->record, "RelativeFilename"), data, 0};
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
    return video->made < m->embedded.count || PUSH(t->scratch, m->embedded, made);
}

static image find_image(material_reader *m, const fbx_object *texture) {
    fbx_tree *t = &m->r->tree;
    burnish_model *model = t->model;
    const fbx_object *video = burnish__fbx_linked(texture, FBX_VIDEO);
    const char *name = file_name(t, texture->record, "RelativeFilename");
    if (name && !*name)
        name = file_name(t, texture->record, "FileName");
    if (video && video->made != BURNISH_NONE)
        return m->embedded.at[video->made];
    if (!name || !*name)
        return (image){.path = NULL};
    /* Where several videos name one file, only one has the content. */
    uint32_t shared =
        m->names.count ? burnish__keys_find(&m->names, text_key(name).words) : BURNISH_NONE;
    if (shared != BURNISH_NONE)
        return m->embedded.at[shared];
    image found = {.path = burnish__find_beside(&model->memory, model->path, name)};
    burnish__note_file(model, found.path);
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
         property_real(r, texture, "WrapModeV", 0) == 1 ? BURNISH_CLAMP : BURNISH_REPEAT}};
}

static image read_texture(material_reader *m, fbx_object *texture, burnish_sampling *sampling) {
    if (texture && texture->made == BURNISH_NONE &&
        PUSH(m->r->tree.scratch, m->images, find_image(m, texture)))
        texture->made = (uint32_t)m->images.count - 1;
    if (!texture || texture->made == BURNISH_NONE)
        return (image){.path = NULL};
    assert(m->images.at && texture->made < m->images.count);
    *sampling = read_sampling(m->r, texture);
    return m->images.at[texture->made];
}

static bool read_material(material_reader *m, fbx_object *object) {
    const fbx_tree *t = &m->r->tree;
    burnish_model *model = t->model;
    if (model->materials.count == MAX_MATERIALS)
        return FAIL(t->error, LIMIT, "passes the limit of %d materials", MAX_MATERIALS);
    object->made = (uint32_t)model->materials.count;
    burnish_material *made = burnish__add_material(model, burnish__fbx_name(m->r, object));
    if (!made)
        return false;
    const fbx_record *color = burnish__fbx_property(m->r, object, "Maya|baseColor");
    color = color ? color : burnish__fbx_property(m->r, object, "DiffuseColor");
    for (uint32_t i = 0; i < 3; i++)
        made->color[i] =
            clamp_to_unit(burnish__fbx_real(t, color, PROPERTY_VALUE + i, made->color[i]));
    image texture = read_texture(m, find_texture(object, color_names), &made->texture_sampling);
    image normals = read_texture(m, find_texture(object, normal_names), &made->normal_sampling);
    made->texture = texture.path;
    made->texture_data = texture.data;
    made->texture_size = texture.size;
    made->normal_map = normals.path;
    made->normal_data = normals.data;
    made->normal_size = normals.size;
    if (find_texture(object, displacement_names))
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
    for (size_t i = 0; i < r->objects.count; i++)
        if (r->objects.at[i].kind == FBX_MATERIAL && !read_material(&m, &r->objects.at[i]))
            return false;
    return true;
}
