/* Assimp's animation, whose keys are all linear. */
#include "io/assimp/importer.h"

typedef struct clip_reader {
    importer *im;
    double seconds_per_tick;
    LIST(double) times; /* of the track that is being read */
    float_list values;  /* four for each */
} clip_reader;

/* Keys that are not finite, or that go back in time, are left out. */
static void add_key(clip_reader *r, double ticks, vec value) {
    double seconds = ticks * r->seconds_per_tick;
    float lanes[4];
    vstore(lanes, value);
    (void)(isfinite(seconds + lanes[0] + lanes[1] + lanes[2] + lanes[3]) &&
           (!r->times.count || seconds >= r->times.at[r->times.count - 1]) &&
           APPEND(&r->im->model->memory, r->values, lanes, 4) &&
           PUSH(&r->im->model->memory, r->times, seconds));
}

static void end_track(clip_reader *r, track_kind kind, uint32_t target) {
    burnish_model *m = r->im->model;
    curve keys = {
        r->times.at, r->values.at, .count = (uint32_t)r->times.count,
        .width = 4,  .stride = 4,  .easing = kind == TRACK_ROTATION ? EASE_SLERP : EASE_LINEAR};
    track made = {kind, target, .curves = {(uint32_t)m->rig.curves.count}};
    (void)(keys.count && PUSH(&m->memory, m->rig.curves, keys) &&
           PUSH(&m->memory, m->rig.tracks, made));
    *r = (clip_reader){r->im, .seconds_per_tick = r->seconds_per_tick};
}

static void read_vector_track(clip_reader *r, uint32_t node, track_kind kind,
                              const struct aiVectorKey *keys, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        add_key(r, keys[i].mTime, vset(keys[i].mValue.x, keys[i].mValue.y, keys[i].mValue.z, 0));
    end_track(r, kind, node);
}

static void read_node_channel(clip_reader *r, const struct aiNodeAnim *channel) {
    uint32_t node = burnish__find_node(r->im, &channel->mNodeName);
    if (node == BURNISH_NONE)
        return;
    read_vector_track(r, node, TRACK_OFFSET, channel->mPositionKeys, channel->mNumPositionKeys);
    read_vector_track(r, node, TRACK_SCALE, channel->mScalingKeys, channel->mNumScalingKeys);
    for (unsigned i = 0; i < channel->mNumRotationKeys; i++) {
        struct aiQuaternion key = channel->mRotationKeys[i].mValue;
        vec q = vset(key.x, key.y, key.z, key.w);
        add_key(r, channel->mRotationKeys[i].mTime, vscale(q, 1 / sqrtf(dot4(q, q))));
    }
    end_track(r, TRACK_ROTATION, node);
}

/* Depending on the format, a channel bears its node's name or its mesh's, perhaps with "*0". */
static bool is_named(const char *channel, const struct aiString *name) {
    size_t length = strlen(name->data);
    return length && !strncmp(channel, name->data, length) &&
           (!channel[length] || channel[length] == '*');
}

static void read_weights(clip_reader *r, const struct aiMeshMorphAnim *channel,
                         const imported_node *use) {
    for (unsigned target = 0; target < use->weight_count; target++) {
        for (unsigned k = 0; k < channel->mNumKeys; k++) {
            const struct aiMeshMorphKey *key = &channel->mKeys[k];
            for (unsigned i = 0; i < key->mNumValuesAndWeights; i++)
                if (key->mValues[i] == target)
                    add_key(r, key->mTime, vsplat((float)key->mWeights[i]));
        }
        end_track(r, TRACK_WEIGHT, use->first_weight + target);
    }
}

static void read_morph_channel(clip_reader *r, const struct aiMeshMorphAnim *channel) {
    const importer *im = r->im;
    bool by_node = burnish__find_node(im, &channel->mName) != BURNISH_NONE;
    for (const imported_node *use = im->nodes.at;
         im->nodes.count && use < im->nodes.at + im->nodes.count; use++)
        if (use->weight_count &&
            (is_named(channel->mName.data, &use->node->mName) ||
             (!by_node &&
              is_named(channel->mName.data, &im->imported->mMeshes[use->node->mMeshes[0]]->mName))))
            read_weights(r, channel, use);
}

bool burnish__import_clips(importer *im) {
    const double usual_rate = 25;
    burnish_model *m = im->model;
    for (unsigned i = 0; i < im->imported->mNumAnimations; i++) {
        const struct aiAnimation *animation = im->imported->mAnimations[i];
        double rate = animation->mTicksPerSecond > 0 ? animation->mTicksPerSecond : usual_rate;
        clip_reader r = {im, .seconds_per_tick = 1 / rate};
        size_t first_track = m->rig.tracks.count;
        for (unsigned k = 0; k < animation->mNumChannels; k++)
            read_node_channel(&r, animation->mChannels[k]);
        for (unsigned k = 0; k < animation->mNumMorphMeshChannels; k++)
            read_morph_channel(&r, animation->mMorphMeshChannels[k]);
        if (animation->mNumMeshChannels)
            burnish__warn(m, "%s: its animation by whole meshes does not play", m->path);
        if (!burnish__add_clip(m, burnish__import_name(im, &animation->mName), 0,
                               animation->mDuration / rate, first_track, im->scene.error))
            return false;
    }
    return true;
}
