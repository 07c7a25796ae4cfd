/* What an FBX has that no reader used. A property is passed over if it is the user's own, or has
 * its template's value, or is listed here as harmless. */
#include "io/fbx/objects.h"

#include <stdio.h>

/* These get a remedy. */
static const struct {
    const char *record, *subclasses, *warning;
} unsupported[] = {
    {"Geometry", "Nurb NurbsSurface TrimNurbsSurface ",
     "NURBS surfaces are left out; convert them to polygons"},
    {"Geometry", "Patch ", "patch surfaces are left out; convert them to polygons"},
    {"Geometry", "Subdiv ", "subdivision primitives are left out; convert them to polygons"},
    {"Geometry", "Line NurbsCurve Boundary ", "points and lines are left out"},
    {"Deformer", "VertexCacheDeformer ",
     "its vertex cache does not play; export a numbered OBJ sequence instead"},
    {"Constraint", "* ", "constraints are not applied; bake the animation when you export"}};

static const char harmless_objects[] =
    "NodeAttribute Pose Implementation BindingTable BindingOperator SelectionNode Collection* "
    "Cache Character* ControlSet* Audio* SceneInfo GlobalSettings MotionBuilder_* ";

static const char harmless_records[] =
    "Version GeometryVersion KeyVer Default Type TypeFlags Shading ShadingModel Culling MultiLayer "
    "MultiTake "
    "Layer Edges LayerElementNormal LayerElementBinormal LayerElementTangent LayerElementSmoothing "
    "LayerElementUV LayerElementColor LayerElementUserData LayerElementPolygonGroup Normals "
    "PreviewDivisionLevels RenderDivisionLevels DisplaySubdivisions PreserveBorders "
    "PreserveHardEdges "
    "PropagateEdgeHardness Link_DeformAcuracy UserData TransformLink TransformAssociateModel "
    "Indexes BlendWeights "
    "DeformPercent TextureName Media FileName Filename RelativeFilename UseMipMap ModelUV* "
    "Texture_Alpha_Source Cropping "
    "NodeAttributeName NodeId KeyAttr* ";

/* Limits and settings of the writer's own tools; light that the viewer has of its own; and colours
 * of highlights, which follow from roughness and metal. */
static const char harmless_properties[] =
    "Default* currentUVSet filmboxTypeID lockInfluenceWeights liw MaxHandle ScalingMax* "
    "ScalingMin* "
    "RotationMax* RotationMin* TranslationMax* TranslationMin* TranslationActive ScalingActive "
    "RotationActive "
    "RotationOrder PreRotation PostRotation RotationSpaceForLimitOnly RotationStiffness* "
    "Geometric* Visibility_Inheritance Prefered* MinDamp* MaxDamp* AxisLen QuaternionInterpolate "
    "Negative* Freeze LODBox "
    "LookAtProperty UpVectorProperty Color Size Look Lock* Pickable Transformable Cull* "
    "Show_Trajectories "
    "ResolutionMode RotationLimit* Local* Reference* Description BBox* Primary_Visibility "
    "Casts_Shadows Receive_Shadows "
    "ShadingModel MultiLayer Ambient* Specular* Reflect* Diffuse DiffuseFactor Emissive Opacity "
    "Shininess Transparen* "
    "DisplacementFactor DisplacementColor VectorDisplacement* Bump* NormalMap "
    "CurrentTextureBlendMode UseMaterial UseMipMap UVSet PremultiplyAlpha AlphaSource "
    "TextureTypeUse Path RelPath "
    "Solo BlendModeBypass RootGroup Selection ParentCollapseVisibility Foreground* Aspect* "
    "ViewFrustum "
    "PivotsVisibility MultiTake MoBu* Display2D* ";

/* Programs write each setting of their own shaders, used or not. Maps on them are still named. */
static const char shader_settings[] = "Maya* 3dsMax* ";

static bool is_among(const char *list, fbx_text text) {
    return burnish__is_among(list, text.at, text.length);
}

static fbx_text name_of(const fbx_record *record) {
    return (fbx_text){record->name, record->name_length};
}

static void ignore(const fbx_reader *r, const fbx_object *object, fbx_text what) {
    char kind[64];
    snprintf(kind, sizeof kind, "%.*s",
             (int)(object->record->name_length < 40 ? object->record->name_length : 40),
             object->record->name);
    burnish__ignore(r->tree.model, kind, what.at, what.length);
}

static bool is_users(const fbx_tree *t, const fbx_record *property) {
    const fbx_text flags = burnish__fbx_text(t, property, PROPERTY_VALUE - 1);
    return memchr(flags.at, 'U', flags.length) != NULL;
}

/* Beside its blend shapes, a mesh has a property for each, for readers of the older form. */
static bool repeats_channels(const fbx_object *object) {
    return object->kind == FBX_MESH && burnish__fbx_linked(object, FBX_BLEND_SHAPE);
}

bool burnish__fbx_matters(const fbx_reader *r, const fbx_object *object, fbx_text property) {
    char name[128];
    snprintf(name, sizeof name, "%.*s", (int)(property.length < 100 ? property.length : 100),
             property.at);
    return object->kind != FBX_OTHER && !repeats_channels(object) &&
           !is_users(&r->tree, burnish__fbx_property(r, object, name));
}

/* Without a template, the usual value is nothing. */
static bool has_usual_value(const fbx_reader *r, const fbx_object *object,
                            const fbx_record *property) {
    enum { MOST_VALUES = 16 };
    const fbx_tree *t = &r->tree;
    const fbx_record *usual = burnish__fbx_default(r, object, burnish__fbx_text(t, property, 0));
    for (uint32_t i = PROPERTY_VALUE; i < property->value_count && i < PROPERTY_VALUE + MOST_VALUES;
         i++)
        if (burnish__fbx_real(t, property, i, 0) != burnish__fbx_real(t, usual, i, 0) ||
            !same_text(burnish__fbx_text(t, property, i), burnish__fbx_text(t, usual, i)))
            return false;
    return true;
}

static void audit_object(const fbx_reader *r, const fbx_object *object) {
    const fbx_tree *t = &r->tree;
    EACH_CHILD (child, object->record)
        if (!child->used && !is_among(harmless_records, name_of(child)))
            ignore(r, object, name_of(child));
    const fbx_record *properties = repeats_channels(object) ? NULL : object->properties;
    EACH_CHILD (property, properties) {
        const fbx_text name = burnish__fbx_text(t, property, 0);
        if (!property->used && !is_users(t, property) && !is_among(harmless_properties, name) &&
            !is_among(shader_settings, name) && !has_usual_value(r, object, property))
            ignore(r, object, name);
    }
    for (const fbx_link *link = object->children; link; link = link->next_child)
        if (link->property.length && !link->record->used &&
            (link->child->kind == FBX_TEXTURE || link->child->kind == FBX_LAYERED_TEXTURE))
            burnish__ignore(t->model, "the texture on", link->property.at, link->property.length);
}

static void audit_unknown(const fbx_reader *r, const fbx_object *object) {
    const fbx_text subclass = burnish__fbx_text(&r->tree, object->record, 2);
    burnish_model *m = r->tree.model;
    for (size_t i = 0; i < COUNT_OF(unsupported); i++)
        if (is_named(object->record, unsupported[i].record) &&
            is_among(unsupported[i].subclasses, subclass)) {
            burnish__warn(m, "%s: %s", m->path, unsupported[i].warning);
            return;
        }
    if (!is_among(harmless_objects, name_of(object->record)))
        ignore(r, object, subclass.length ? subclass : (fbx_text){"objects", strlen("objects")});
}

void burnish__fbx_audit(const fbx_reader *r) {
    for (const fbx_object *object = r->objects.at;
         r->objects.count && object < r->objects.at + r->objects.count; object++)
        if (object->kind == FBX_OTHER)
            audit_unknown(r, object);
        else if (object->read)
            audit_object(r, object);
}
