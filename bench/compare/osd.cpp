#include "osd.h"

#include <opensubdiv/bfr/refinerSurfaceFactory.h>
#include <opensubdiv/bfr/surface.h>
#include <opensubdiv/bfr/tessellation.h>
#include <opensubdiv/far/patchTableFactory.h>
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/stencilTableFactory.h>
#include <opensubdiv/far/topologyDescriptor.h>
#include <opensubdiv/osd/cpuEvaluator.h>

#include <algorithm>
#include <cmath>
#include <cstring>

using namespace OpenSubdiv;

static Sdc::Options rules_for(uint32_t flags) {
    using Rules = Sdc::Options;
    const Rules::FVarLinearInterpolation uv_rules[] = {Rules::FVAR_LINEAR_CORNERS_ONLY,
                                                       Rules::FVAR_LINEAR_NONE,
                                                       Rules::FVAR_LINEAR_CORNERS_ONLY,
                                                       Rules::FVAR_LINEAR_CORNERS_PLUS1,
                                                       Rules::FVAR_LINEAR_CORNERS_PLUS2,
                                                       Rules::FVAR_LINEAR_BOUNDARIES,
                                                       Rules::FVAR_LINEAR_ALL};
    Rules rules;
    rules.SetVtxBoundaryInterpolation(flags & BURNISH_FACE_NO_BOUNDARY ? Rules::VTX_BOUNDARY_NONE
                                      : flags & BURNISH_FACE_ROUND_CORNERS
                                          ? Rules::VTX_BOUNDARY_EDGE_ONLY
                                          : Rules::VTX_BOUNDARY_EDGE_AND_CORNER);
    rules.SetTriangleSubdivision(flags & BURNISH_FACE_SMOOTH_TRIANGLE ? Rules::TRI_SUB_SMOOTH
                                                                      : Rules::TRI_SUB_CATMARK);
    rules.SetFVarLinearInterpolation(
        uv_rules[(flags & BURNISH_FACE_UVS_FIELD) / BURNISH_FACE_UVS_NONE]);
    return rules;
}

static std::unique_ptr<Far::TopologyRefiner> make_refiner(const burnish_cage *cage,
                                                          uint32_t flags = 0) {
    using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
    Far::TopologyDescriptor topology;
    topology.numVertices = int(cage->vertex_count);
    topology.numFaces = int(cage->face_count);
    topology.numVertsPerFace = reinterpret_cast<const int *>(cage->face_sizes);
    topology.vertIndicesPerFace = reinterpret_cast<const int *>(cage->indices);
    std::vector<int> ends, corners;
    std::vector<float> edge_weights, corner_weights;
    for (const burnish_crease *c = cage->creases; c < cage->creases + cage->crease_count; c++) {
        ends.insert(ends.end(), {int(c->vertices[0]), int(c->vertices[1])});
        edge_weights.push_back(c->sharpness);
    }
    for (const burnish_corner *c = cage->corners; c < cage->corners + cage->corner_count; c++) {
        corners.push_back(int(c->vertex));
        corner_weights.push_back(c->sharpness);
    }
    topology.numCreases = int(cage->crease_count);
    topology.creaseVertexIndexPairs = ends.data();
    topology.creaseWeights = edge_weights.data();
    topology.numCorners = int(cage->corner_count);
    topology.cornerVertexIndices = corners.data();
    topology.cornerWeights = corner_weights.data();
    Far::TopologyDescriptor::FVarChannel uvs;
    uvs.numValues = int(cage->uv_count);
    uvs.valueIndices =
        reinterpret_cast<const int *>(cage->uv_indices ? cage->uv_indices : cage->indices);
    topology.numFVarChannels = cage->uv_count > 0;
    topology.fvarChannels = &uvs;
    return std::unique_ptr<Far::TopologyRefiner>(
        Factory::Create(topology, Factory::Options(Sdc::SCHEME_CATMARK, rules_for(flags))));
}

static void refine(osd_patches *p, Far::TopologyRefiner &refiner, osd_setting setting) {
    using Options = Far::PatchTableFactory::Options;
    if (setting.uniform) {
        refiner.RefineUniform(Far::TopologyRefiner::UniformOptions(setting.isolation));
        const Far::TopologyLevel &last = refiner.GetLevel(setting.isolation);
        for (int f = 0; f < last.GetNumFaces(); f++)
            p->quads.insert(p->quads.end(), last.GetFaceVertices(f).begin(),
                            last.GetFaceVertices(f).end());
        p->normals.resize(4 * size_t(last.GetNumVertices()));
        return;
    }
    Options how(setting.isolation);
    how.SetEndCapType(setting.b_spline_caps ? Options::ENDCAP_BSPLINE_BASIS
                                            : Options::ENDCAP_GREGORY_BASIS);
    how.generateVaryingTables = false;
    how.generateLegacySharpCornerPatches = false;
    how.useSingleCreasePatch = how.useInfSharpPatch = p->creased;
    refiner.RefineAdaptive(how.GetRefineAdaptiveOptions());
    p->table.reset(Far::PatchTableFactory::Create(refiner, how));
}

/* The caps' stencils stay in the patch table, and read the refined points. */
static int plan_runs(osd_patches *p, const Far::TopologyRefiner &refiner, osd_setting setting) {
    Far::StencilTableFactory::Options how;
    how.generateOffsets = true;
    how.factorizeIntermediateLevels = setting.factorized;
    how.generateIntermediateLevels = !setting.uniform || !setting.factorized;
    p->stencils.reset(Far::StencilTableFactory::Create(refiner, how));
    int coarse = refiner.GetLevel(0).GetNumVertices(), end = coarse + p->stencils->GetNumStencils();
    if (setting.factorized)
        p->runs.push_back({p->stencils.get(), 0, end - coarse, 0, coarse});
    for (int level = 1, from = 0, to = coarse; !setting.factorized && to < end; level++) {
        int count = refiner.GetLevel(level).GetNumVertices();
        p->runs.push_back({p->stencils.get(), to - coarse, count, from, to});
        from = to;
        to += count;
    }
    const Far::StencilTable *caps = p->table ? p->table->GetLocalPointStencilTable() : nullptr;
    if (caps)
        p->runs.push_back({caps, 0, caps->GetNumStencils(), 0, end});
    return end + (caps ? caps->GetNumStencils() : 0);
}

osd_patches *osd_patches_create(const burnish_cage *cage, osd_setting setting) {
    auto refiner = make_refiner(cage);
    auto *p = new osd_patches;
    p->creased = cage->crease_count > 0;
    refine(p, *refiner, setting);
    p->points.assign(4 * size_t(plan_runs(p, *refiner, setting)), 1);
    p->cage = cage->positions;
    p->cage_count = cage->vertex_count;
    for (uint32_t f = 0, quads = 0; f < cage->face_count; f++) {
        p->first_quad.push_back(int(quads));
        quads += cage->face_sizes[f] == 4 ? 1 : cage->face_sizes[f];
    }
    return p;
}

void osd_patches_destroy(osd_patches *p) {
    delete p;
}

using lanes = float __attribute__((vector_size(16), aligned(4), may_alias));

static lanes yzx(lanes a) {
    return lanes{a[1], a[2], a[0], a[3]};
}

/* With no `vertices`, the normals stay in their own array, which is the quicker. */
static void update_normals(osd_patches *p, float *vertices) {
    const size_t count = p->normals.size() / 4;
    const auto *points = reinterpret_cast<const lanes *>(&p->points[p->points.size() - 4 * count]);
    auto *normals = reinterpret_cast<lanes *>(p->normals.data());
    std::fill(p->normals.begin(), p->normals.end(), 0.0f);
    for (const int *q = p->quads.data(), *end = q + p->quads.size(); q < end; q += 4) {
        const lanes a = points[q[2]] - points[q[0]], b = points[q[3]] - points[q[1]];
        const lanes n = yzx(a * yzx(b) - yzx(a) * b);
        for (int k = 0; k < 4; k++)
            normals[q[k]] += n;
    }
    for (size_t v = 0; v < count; v++) {
        const lanes squares = normals[v] * normals[v];
        const lanes unit =
            normals[v] * (1 / std::sqrt(squares[0] + squares[1] + squares[2] + 1e-30f));
        if (!vertices) {
            normals[v] = unit;
            continue;
        }
        std::memcpy(vertices + 6 * v, &points[v], sizeof(float[3]));
        std::memcpy(vertices + 6 * v + 3, &unit, sizeof(float[3]));
    }
}

static void apply_stencils(const int *sizes, const int *indices, const float *weights, int count,
                           const lanes *from, lanes *to) {
    for (int i = 0; i < count; i++) {
        lanes sum = {0, 0, 0, 0};
        for (const int *end = indices + sizes[i]; indices < end;)
            sum += *weights++ * from[*indices++];
        to[i] = sum;
    }
}

struct primvar {
    float at[3];
};

// Far wants members with these names.
struct summed : primvar {
    void Clear() {
        std::fill_n(at, 3, 0.0f);
    }
    void AddWithWeight(const summed &from, float weight) {
        for (int i = 0; i < 3; i++)
            at[i] += weight * from.at[i];
    }
};

double osd_uniform_distance(const burnish_cage *cage, int steps) {
    auto refiner = make_refiner(cage);
    Far::TopologyRefiner::UniformOptions how(steps);
    how.fullTopologyInLastLevel = true;
    refiner->RefineUniform(how);
    const Far::PrimvarRefiner rules(*refiner);
    std::vector<summed> points(cage->vertex_count), next;
    for (size_t v = 0; v < points.size(); v++)
        std::copy_n(&cage->positions[3 * v], 3, points[v].at);
    for (int level = 1; level <= steps; level++) {
        next.resize(refiner->GetLevel(level).GetNumVertices());
        rules.Interpolate(level, points, next);
        points.swap(next);
    }
    std::vector<summed> limit(points.size()), du(points.size()), dv(points.size());
    rules.Limit(points, limit, du, dv);
    double most = 0;
    for (size_t v = 0; v < points.size(); v++) {
        burnish_sample at = {};
        std::copy_n(limit[v].at, 3, at.position);
        std::copy_n(du[v].at, 3, at.du);
        std::copy_n(dv[v].at, 3, at.dv);
        most = std::fmax(most, distance_along_normal(&at, points[v].at));
    }
    return most;
}

void osd_patches_use_loop(osd_patches *p, bool loop) {
    p->loop = loop;
}

static void update_points(osd_patches *p) {
    auto *points = reinterpret_cast<lanes *>(p->points.data());
    const float *cage = p->cage;
    for (size_t v = 0, count = p->cage_count; v < count; v++)
        points[v] = lanes{cage[3 * v], cage[3 * v + 1], cage[3 * v + 2], 1};
    for (const osd_patches::run &r : p->runs) {
        if (!r.count)
            continue;
        const Far::StencilTable &s = *r.table;
        int first_weight = r.first ? s.GetOffsets()[r.first] : 0;
        if (p->loop)
            apply_stencils(&s.GetSizes()[r.first], &s.GetControlIndices()[first_weight],
                           &s.GetWeights()[first_weight], r.count, points + r.from, points + r.to);
        else
            Osd::CpuEvaluator::EvalStencils(
                p->points.data(), Osd::BufferDescriptor(4 * r.from, 4, 4), p->points.data(),
                Osd::BufferDescriptor(4 * r.to, 4, 4), &s.GetSizes()[r.first],
                s.GetOffsets().data(), &s.GetControlIndices()[first_weight],
                &s.GetWeights()[first_weight], 0, r.count);
    }
}

void osd_patches_update(osd_patches *p) {
    update_points(p);
    if (!p->quads.empty())
        update_normals(p, nullptr);
}

size_t osd_uniform_vertex_count(const osd_patches *p) {
    return p->normals.size() / 4;
}

size_t osd_uniform_indices(const osd_patches *p, uint32_t *indices) {
    for (size_t q = 0; indices && q < p->quads.size(); q += 4)
        for (int corner : {0, 1, 2, 0, 2, 3})
            *indices++ = uint32_t(p->quads[q + corner]);
    return p->quads.size() / 4 * 6;
}

void osd_uniform_write(osd_patches *p, float *vertices) {
    update_points(p);
    update_normals(p, vertices);
}

size_t osd_patches_count(const osd_patches *p) {
    return p->table->GetNumPatchesTotal();
}

size_t osd_patches_upload_bytes(const osd_patches *p) {
    return p->points.size() * sizeof(float);
}

/* Far's own evaluation ignores the sharpness of a single-crease patch, which its shaders honour.
 * This is how much weight that takes from the row beyond the crease, at t from it. */
static float lost_to_crease(float sharpness, float t) {
    auto weight = [t](float s) {
        return std::pow(std::fmax(1 - std::exp2(s) * t, 0.0f), 3.0f) / (6 * std::exp2(s));
    };
    float whole = std::floor(sharpness), part = sharpness - whole;
    return weight(0) - (1 - part) * weight(whole) - part * weight(whole + 1);
}

static void weigh_creased(Far::PatchParam param, float sharpness, const float *uv, float *weights) {
    float at[2] = {uv[0], uv[1]}, basis[2][4];
    param.Normalize(at[0], at[1]);
    for (int axis = 0; axis < 2; axis++) {
        float t = at[axis], s = 1 - t;
        float near = s * s * s / 6 -
                     (param.GetBoundary() & (axis ? 1 : 8) ? lost_to_crease(sharpness, t) : 0);
        float far = t * t * t / 6 -
                    (param.GetBoundary() & (axis ? 4 : 2) ? lost_to_crease(sharpness, s) : 0);
        const float row[4] = {near, s - 2 * near + far, t + near - 2 * far, far};
        std::copy(row, row + 4, basis[axis]);
    }
    for (int i = 0; i < 16; i++)
        weights[i] = basis[0][i % 4] * basis[1][i / 4];
}

burnish_sample osd_patches_sample(osd_patches *p, int quad, const float *uv) {
    if (!p->map)
        p->map = std::make_unique<Far::PatchMap>(*p->table);
    const auto *patch = p->map->FindPatch(quad, uv[0], uv[1]);
    if (!patch)
        return {{INFINITY}};
    float weights[3][20];
    p->table->EvaluateBasis(*patch, uv[0], uv[1], weights[0], weights[1], weights[2]);
    if (p->creased && p->table->GetSingleCreasePatchSharpnessValue(*patch) > 0)
        weigh_creased(p->table->GetPatchParam(*patch),
                      p->table->GetSingleCreasePatchSharpnessValue(*patch), uv, weights[0]);
    Far::ConstIndexArray indices = p->table->GetPatchVertices(*patch);
    burnish_sample at = {};
    float *sums[3] = {at.position, at.du, at.dv};
    for (int k = 0; k < 9; k++)
        for (int i = 0; i < indices.size(); i++)
            sums[k / 3][k % 3] += weights[k / 3][i] * p->points[4 * size_t(indices[i]) + k % 3];
    return at;
}

void osd_patches_point(osd_patches *p, uint32_t face, const float *uv, float *position) {
    std::copy_n(osd_patches_sample(p, p->first_quad[face], uv).position, 3, position);
}

double distance_along_normal(const burnish_sample *at, const float *point) {
    double along = 0, area = 1e-300;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        double n = double(at->du[j]) * at->dv[k] - double(at->du[k]) * at->dv[j];
        along += n * (point[i] - at->position[i]);
        area += n * n;
    }
    return std::isnan(along) ? INFINITY : std::fabs(along) / std::sqrt(area);
}

struct osd_faces {
    std::unique_ptr<Far::TopologyRefiner> refiner;
    std::unique_ptr<Bfr::RefinerSurfaceFactory<>> factory;
    std::vector<Bfr::Surface<float>> surfaces, uv_surfaces;
    std::vector<std::vector<float>> patterns; /* by number of sides */
    std::vector<std::vector<int>> facets;
    std::vector<float> patch_points;
    size_t vertex_count = 0;
    const float *positions, *uvs;
};

osd_faces *osd_faces_create(const burnish_cage *cage, uint32_t flags, int depth, int segments) {
    auto *f = new osd_faces;
    Bfr::SurfaceFactory::Options how;
    how.SetApproxLevelSmooth(depth);
    how.SetApproxLevelSharp(std::max(depth, how.GetApproxLevelSharp()));
    f->refiner = make_refiner(cage, flags);
    f->factory = std::make_unique<Bfr::RefinerSurfaceFactory<>>(*f->refiner, how);
    f->surfaces = std::vector<Bfr::Surface<float>>(cage->face_count);
    f->uv_surfaces = std::vector<Bfr::Surface<float>>(cage->uv_count ? cage->face_count : 0);
    f->positions = cage->positions;
    f->uvs = cage->uvs;
    size_t most_points = 0;
    for (uint32_t face = 0; face < cage->face_count; face++) {
        Bfr::Surface<float> &surface = f->surfaces[face];
        if (!f->factory->InitVertexSurface(int(face), &surface))
            continue;
        if (cage->uv_count &&
            f->factory->InitFaceVaryingSurface(int(face), &f->uv_surfaces[face], 0))
            most_points = std::max(most_points, size_t(f->uv_surfaces[face].GetNumPatchPoints()));
        size_t sides = cage->face_sizes[face];
        f->patterns.resize(std::max(f->patterns.size(), sides + 1));
        f->facets.resize(f->patterns.size());
        if (f->patterns[sides].empty()) {
            Bfr::Tessellation pattern(surface.GetParameterization(), segments);
            f->patterns[sides].resize(2 * size_t(pattern.GetNumCoords()));
            pattern.GetCoords(f->patterns[sides].data());
            f->facets[sides].resize(3 * size_t(pattern.GetNumFacets()));
            pattern.GetFacets(f->facets[sides].data());
        }
        f->vertex_count += f->patterns[sides].size() / 2;
        most_points = std::max(most_points, size_t(surface.GetNumPatchPoints()));
    }
    f->patch_points.resize(3 * most_points);
    return f;
}

void osd_faces_destroy(osd_faces *f) {
    delete f;
}

bool osd_faces_draws(const osd_faces *f, uint32_t face) {
    return f->surfaces[face].IsValid();
}

static void to_domain(Bfr::Parameterization domain, uint32_t corner, const float *from, float *uv) {
    std::copy_n(from, 2, uv);
    if (domain.HasSubFaces())
        domain.ConvertNormalizedSubFaceToCoord(int(corner), from, uv);
}

void osd_faces_evaluate(osd_faces *f, uint32_t face, uint32_t corner, const float *uvs,
                        size_t count, burnish_sample *samples) {
    const Bfr::Surface<float> &surface = f->surfaces[face];
    Bfr::Parameterization domain = surface.GetParameterization();
    float uv[2];
    surface.PreparePatchPoints(f->positions, 3, f->patch_points.data(), 3);
    for (size_t i = 0; i < count; i++) {
        to_domain(domain, corner, &uvs[2 * i], uv);
        surface.Evaluate(uv, f->patch_points.data(), 3, samples[i].position, samples[i].du,
                         samples[i].dv);
    }
    if (f->uv_surfaces.empty())
        return;
    f->uv_surfaces[face].PreparePatchPoints(f->uvs, 2, f->patch_points.data(), 2);
    for (size_t i = 0; i < count; i++) {
        to_domain(domain, corner, &uvs[2 * i], uv);
        f->uv_surfaces[face].Evaluate(uv, f->patch_points.data(), 2, samples[i].uv);
    }
}

size_t osd_faces_vertex_count(const osd_faces *f) {
    return f->vertex_count;
}

size_t osd_faces_indices(const osd_faces *f, uint32_t *indices) {
    size_t count = 0, first_vertex = 0;
    for (const Bfr::Surface<float> &surface : f->surfaces) {
        for (int own : f->facets[surface.GetFaceSize()]) {
            if (indices)
                indices[count] = uint32_t(first_vertex + own);
            count++;
        }
        first_vertex += f->patterns[surface.GetFaceSize()].size() / 2;
    }
    return count;
}

void osd_faces_tessellate(osd_faces *f, float *vertices) {
    float *out = vertices;
    for (const Bfr::Surface<float> &surface : f->surfaces) {
        const std::vector<float> &pattern = f->patterns[surface.GetFaceSize()];
        surface.PreparePatchPoints(f->positions, 3, f->patch_points.data(), 3);
        for (size_t i = 0; i < pattern.size(); i += 2, out += 6) {
            float a[3], b[3];
            surface.Evaluate(&pattern[i], f->patch_points.data(), 3, out, a, b);
            const float n[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                                a[0] * b[1] - a[1] * b[0]};
            float scale = 1 / std::sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2] + 1e-30f);
            for (int axis = 0; axis < 3; axis++)
                out[3 + axis] = n[axis] * scale;
        }
    }
}
