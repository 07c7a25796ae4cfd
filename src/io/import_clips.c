#include "io/import.h"

#include <stdio.h>

typedef struct clip_reader {
    importer *im;
    uint32_t clip;
    double seconds_per_tick;
} clip_reader;

/* Keys that are not finite, or that go back in time, are left out. */
static void add_key(clip_reader *r, uint32_t target, track_kind kind, double ticks, vec value) {
    burnish_model *m = r->im->model;
    track_key key = {(float)(ticks * r->seconds_per_tick), {0}};
    vstore(key.value, value);
    if (!isfinite(key.seconds + key.value[0] + key.value[1] + key.value[2] + key.value[3]))
        return;
    size_t last = m->rig.tracks.count - 1;
    bool continues = m->rig.tracks.count > 0 && m->rig.tracks.at[last].clip == r->clip &&
                     m->rig.tracks.at[last].target == target && m->rig.tracks.at[last].kind == kind;
    if ((continues && key.seconds < m->rig.keys.at[m->rig.keys.count - 1].seconds) ||
        !PUSH(&m->memory, m->rig.keys, key))
        return;
    if (continues)
        m->rig.tracks.at[last].count++;
    else
        (void)PUSH(&m->memory, m->rig.tracks,
                   (track){r->clip, target, kind, m->rig.keys.count - 1, 1});
}

static void add_vector_keys(clip_reader *r, uint32_t node, track_kind kind,
                            const struct aiVectorKey *keys, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        add_key(r, node, kind, keys[i].mTime,
                vset(keys[i].mValue.x, keys[i].mValue.y, keys[i].mValue.z, 0));
}

static void read_node_channel(clip_reader *r, const struct aiNodeAnim *channel) {
    uint32_t node = burnish__find_node(r->im, &channel->mNodeName);
    if (node == BURNISH_NONE)
        return;
    add_vector_keys(r, node, TRACK_OFFSET, channel->mPositionKeys, channel->mNumPositionKeys);
    add_vector_keys(r, node, TRACK_SCALE, channel->mScalingKeys, channel->mNumScalingKeys);
    for (unsigned i = 0; i < channel->mNumRotationKeys; i++) {
        struct aiQuaternion q = channel->mRotationKeys[i].mValue;
        float length = sqrtf(q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w);
        add_key(r, node, TRACK_ROTATION, channel->mRotationKeys[i].mTime,
                vscale(vset(q.x, q.y, q.z, q.w), 1 / length));
    }
}

/* Depending on the format, a channel bears its node's name or its mesh's, perhaps with "*0". */
static bool is_named(const char *channel, const struct aiString *name) {
    size_t length = strlen(name->data);
    return length && !strncmp(channel, name->data, length) &&
           (!channel[length] || channel[length] == '*');
}

static void read_morph_channel(clip_reader *r, const struct aiMeshMorphAnim *channel,
                               const instance *use) {
    for (unsigned target = 0; target < use->mesh->mNumAnimMeshes; target++)
        for (unsigned k = 0; k < channel->mNumKeys; k++) {
            const struct aiMeshMorphKey *key = &channel->mKeys[k];
            for (unsigned i = 0; i < key->mNumValuesAndWeights; i++)
                if (key->mValues[i] == target)
                    add_key(r, use->first_morph + target, TRACK_WEIGHT, key->mTime,
                            vsplat((float)key->mWeights[i]));
        }
}

static void read_morph_channels(clip_reader *r, const struct aiMeshMorphAnim *channel) {
    const importer *im = r->im;
    bool by_node = burnish__find_node(im, &channel->mName) != BURNISH_NONE;
    for (const instance *use = im->instances.at; use < im->instances.at + im->instances.count;
         use++)
        if (is_named(channel->mName.data, &im->nodes.at[use->node].node->mName) ||
            (!by_node && is_named(channel->mName.data, &use->mesh->mName)))
            read_morph_channel(r, channel, use);
}

/* Every clip gets a name of its own, so that each can be asked for. */
static const char *name_clip(importer *im, const struct aiString *given) {
    burnish_model *m = im->model;
    const char *name = burnish__import_name(im, given);
    uint32_t known;
    if (!name || (*name && !burnish_model_find_clip(m, name, &known, NULL)))
        return name;
    char text[256];
    snprintf(text, sizeof text, "%.200s%u", *name ? name : "clip", (uint32_t)m->clips.count);
    return burnish__pool_text(&m->memory, text, strlen(text));
}

bool burnish__import_clips(importer *im) {
    burnish_model *m = im->model;
    for (unsigned i = 0; i < im->scene->mNumAnimations && !m->memory.failed; i++) {
        const struct aiAnimation *animation = im->scene->mAnimations[i];
        double rate = animation->mTicksPerSecond > 0 ? animation->mTicksPerSecond : 25;
        clip_reader r = {im, i, 1 / rate};
        for (unsigned k = 0; k < animation->mNumChannels; k++)
            read_node_channel(&r, animation->mChannels[k]);
        for (unsigned k = 0; k < animation->mNumMorphMeshChannels; k++)
            read_morph_channels(&r, animation->mMorphMeshChannels[k]);
        burnish_clip clip = {name_clip(im, &animation->mName),
                             (float)fmin(fmax(animation->mDuration / rate, 0), 1e9)};
        (void)(clip.name && PUSH(&m->memory, m->clips, clip));
    }
    return !m->memory.failed;
}
