/* The threading rules of common.h. CI also runs these under ThreadSanitizer. */
#include "support/soup.h"

#include <burnish/patches.h>
#include <burnish/query.h>
#include <burnish/scene.h>
#include <pthread.h>

enum { MOST_THREADS = 5 };

typedef struct share {
    void (*task)(void *, uint32_t);
    void *context;
    uint32_t first, step, count;
} share;

/* Backward, which the rules allow. */
static void *run_share(void *argument) {
    const share *s = argument;
    for (uint32_t i = s->first; i < s->count; i += s->step)
        s->task(s->context, s->count - 1 - i);
    return NULL;
}

static uint32_t most_tasks;

static void parallel_for(void *user, uint32_t count, void (*task)(void *, uint32_t),
                         void *context) {
    uint32_t threads = *(uint32_t *)user;
    pthread_t handles[MOST_THREADS];
    share shares[MOST_THREADS];
    most_tasks = count > most_tasks ? count : most_tasks;
    for (uint32_t i = 0; i < threads; i++) {
        shares[i] = (share){task, context, i, threads, count};
        CHECK(pthread_create(&handles[i], NULL, run_share, &shares[i]) == 0);
    }
    for (uint32_t i = 0; i < threads; i++)
        pthread_join(handles[i], NULL);
}

TEST(results_are_bit_identical_for_any_number_of_workers) {
    EACH_SCHEME (scheme) {
        burnish_cage c = view_of(random_cage(3, 15));
        shape s = make_shape((burnish_surface_desc){c, scheme, .refine = 4});
        burnish_tessellation *mesh;
        OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){32}, &mesh, &error));
        size_t points = 4 * (size_t)burnish_surface_get_patches(s.surface)->point_count;
        size_t floats = points + 8 * (size_t)burnish_tessellation_get_info(mesh)->vertex_count;
        float *results[2] = {ARRAY(float, floats), ARRAY(float, floats)};
        for (uint32_t threads = 0; threads <= MOST_THREADS; threads += 1 + threads / 2) {
            float *out = memset(results[threads > 0], 0, floats * sizeof *out), *v = out + points;
            burnish_workers workers = {threads ? parallel_for : NULL, &threads};
            burnish_update update = {.positions = c.positions, .workers = workers};
            most_tasks = 0;
            OK(burnish_pose_update_into(s.pose, &update, out, &error));
            CHECK(!threads || most_tasks > 1);
            OK(burnish_pose_update(s.pose, &update, &error));
            OK(burnish_tessellation_write(
                mesh, s.pose, &(burnish_vertices){v, v + 3, v + 6, sizeof(float[8]), workers},
                &error));
            CHECK(same_bits(results[0], out, floats * sizeof *out));
        }
        free(results[0]);
        free(results[1]);
        burnish_tessellation_destroy(mesh);
        free_shape(s);
    }
}

typedef struct sharing {
    shape common;
    const float *positions;
    bool agreed[MOST_THREADS];
} sharing;

static void use_shared_surface(void *context, uint32_t index) {
    sharing *with = context;
    burnish_pose *own;
    burnish_sample mine, common;
    const float at[2] = {0.3f, 0.4f};
    with->agreed[index] =
        burnish_pose_create(with->common.surface, &own, NULL) &&
        burnish_pose_update(own, &(burnish_update){.positions = with->positions}, NULL) &&
        burnish_pose_evaluate(own, index, 0, at, 1, &mine, NULL) &&
        burnish_pose_evaluate(with->common.pose, index, 0, at, 1, &common, NULL) &&
        same_bits(&mine, &common, sizeof mine);
    burnish_pose_destroy(own);
}

TEST(threads_share_a_surface_and_a_const_pose) {
    EACH_SCHEME (scheme) {
        cage *c = random_cage(2, 15);
        sharing with = {shape_of(c, scheme), c->positions[0]};
        parallel_for(&(uint32_t){MOST_THREADS}, MOST_THREADS, use_shared_surface, &with);
        for (int i = 0; i < MOST_THREADS; i++)
            CHECK(with.agreed[i]);
        free_shape(with.common);
    }
}

enum { QUESTIONS = 200 };

typedef struct asking {
    const burnish_query *query;
    burnish_hit hits[QUESTIONS];
} asking;

static void ask(void *context, uint32_t index) {
    asking *with = context;
    const float angle = (float)index, point[3] = {4 * cosf(angle), 4 * sinf(angle), 0.1f};
    if (index % 2)
        burnish_query_closest(with->query, point, INFINITY, &with->hits[index]);
    else
        burnish_query_ray(with->query, point, (float[]){-point[0], -point[1], 0}, INFINITY,
                          &with->hits[index]);
}

TEST(threads_ask_one_query_at_once) {
    EACH_SCHEME (scheme) {
        const shape s = shape_of(random_cage(3, POLYGONS | CREASES), scheme);
        burnish_query *query;
        OK(burnish_query_create(s.surface, &query, &error));
        OK(burnish_query_update(query, s.pose, &error));
        asking alone = {query}, together = {query};
        parallel_for(&(uint32_t){1}, QUESTIONS, ask, &alone);
        parallel_for(&(uint32_t){MOST_THREADS}, QUESTIONS, ask, &together);
        CHECK(same_bits(alone.hits, together.hits, sizeof alone.hits));
        for (int i = 0; i < QUESTIONS; i++)
            CHECK(alone.hits[i].distance > 0);
        burnish_query_destroy(query);
        free_shape(s);
    }
}

typedef struct editing {
    burnish_scene *scene;
    burnish_scene_mesh mesh;
    const float *positions;
    burnish_prepared_mesh *prepared[MOST_THREADS];
    bool ok[MOST_THREADS];
} editing;

/* The first thread edits and plans, while each of the others prepares a mesh. */
static void edit_or_prepare(void *context, uint32_t index) {
    editing *with = context;
    uint32_t number;
    with->ok[index] = index
                          ? burnish_scene_prepare_mesh(with->scene, &with->mesh, NULL,
                                                       &with->prepared[index], NULL)
                          : burnish_scene_add_mesh(with->scene, &with->mesh, &number, NULL) &&
                                burnish_scene_add_instance(with->scene, number, NULL, NULL, NULL) &&
                                burnish_scene_plan(with->scene, &(burnish_frame){.level = 1},
                                                   &(burnish_plan){0}, NULL);
}

static void pose_own_copy(void *context, uint32_t index) {
    editing *with = context;
    with->ok[index] &=
        burnish_scene_pose(with->scene, 0, index, &(burnish_update){with->positions}, NULL);
}

TEST(threads_prepare_meshes_and_pose_copies_of_one_scene) {
    const cage *c = random_cage(2, UVS | ROOMY);
    const shape s = shape_of(c, BURNISH_BI3);
    uint32_t threads = MOST_THREADS, number;
    editing with = {.mesh = {s.pose, MOST_THREADS}, c->positions[0]};
    OK(burnish_scene_create(
        &(burnish_scene_desc){.editing = &(burnish_editing){.workers = {parallel_for, &threads}}},
        &with.scene, &error));
    parallel_for(&threads, MOST_THREADS, edit_or_prepare, &with);
    parallel_for(&threads, MOST_THREADS, pose_own_copy, &with);
    for (uint32_t i = 0; i < MOST_THREADS; i++) {
        CHECK(with.ok[i]);
        if (i)
            OK(burnish_scene_add_prepared(with.scene, with.prepared[i], &number, &error));
    }
    CHECK_EQUAL(number, MOST_THREADS - 1);
    most_tasks = 0;
    OK(burnish_scene_plan(with.scene, &(burnish_frame){.tolerance = 1, .measures_on_cpu = true},
                          &(burnish_plan){0}, &error));
    CHECK(most_tasks > 1);
    burnish_scene_destroy(with.scene);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_are_bit_identical_for_any_number_of_workers),
        cmocka_unit_test(threads_share_a_surface_and_a_const_pose),
        cmocka_unit_test(threads_ask_one_query_at_once),
        cmocka_unit_test(threads_prepare_meshes_and_pose_copies_of_one_scene),
    };
    return RUN_TESTS(tests);
}
