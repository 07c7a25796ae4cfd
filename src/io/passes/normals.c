/* The file's own normals, turned as its nodes and skins turn the vertices at rest. */
#include "io/passes/passes.h"

/* Normals go by the inverse transpose. Its rows are the cross products of the matrix's, over the
 * determinant, of which only the sign matters. */
static vec turn_normal(const rig *r, float (*joints)[3][4], uint32_t vertex, vec normal) {
    vec rows[3] = {vzero(), vzero(), vzero()};
    for (size_t i = vertex ? r->influence_ends.at[vertex - 1] : 0; i < r->influence_ends.at[vertex];
         i++)
        for (int k = 0; k < 3; k++)
            rows[k] = vmad(rows[k], r->influences.at[i].weight,
                           vload3(joints[r->influences.at[i].joint][k]));
    const vec x = vcross(rows[1], rows[2]), y = vcross(rows[2], rows[0]),
              z = vcross(rows[0], rows[1]);
    return vscale(vset(vdot(x, normal), vdot(y, normal), vdot(z, normal), 0),
                  vdot(x, rows[0]) < 0 ? -1 : 1);
}

bool burnish__place_normals(burnish_model *model, pool *scratch) {
    const index_list *indices = &model->faces.attributes[NORMALS];
    if (!indices->count)
        return true;
    float *normals = NEW(&model->memory, float, 3 * indices->count);
    const burnish_joints joints = {
        .matrices = burnish__pool_take(scratch, model->rig.joints.count, sizeof *joints.matrices)};
    burnish_player *player;
    if (!normals || !joints.matrices || !burnish_player_create(model, &player, NULL)) {
        scratch->failed = true;
        return false;
    }
    burnish_player_pose_joints(player, NULL, 0, &joints);
    burnish_player_destroy(player);
    for (size_t c = 0; c < indices->count; c++) {
        vec normal = vload3(&model->values[NORMALS].at[3 * (size_t)indices->at[c]]);
        if (model->rig.joints.count)
            normal = turn_normal(&model->rig, joints.matrices, model->faces.vertices.at[c], normal);
        vstore3(&normals[3 * c], unit_or_zero(normal));
    }
    model->info.corner_normals = normals;
    return true;
}
