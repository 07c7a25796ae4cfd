#include "osd.h"

#include <opensubdiv/bfr/refinerSurfaceFactory.h>
#include <opensubdiv/bfr/surface.h>
#include <opensubdiv/bfr/tessellation.h>
#include <opensubdiv/far/patchTableFactory.h>
#include <opensubdiv/far/stencilTableFactory.h>
#include <opensubdiv/far/topologyDescriptor.h>
#include <opensubdiv/osd/cpuEvaluator.h>

#include <cmath>

using namespace OpenSubdiv;

static std::unique_ptr<Far::TopologyRefiner> make_refiner(const burnish_cage *cage) {
    using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
    Far::TopologyDescriptor topology;
    topology.numVertices = int(cage->vertex_count);
    topology.numFaces = int(cage->face_count);
    topology.numVertsPerFace = reinterpret_cast<const int *>(cage->face_sizes);
    topology.vertIndicesPerFace = reinterpret_cast<const int *>(cage->indices);
    Sdc::Options rules;
    rules.SetVtxBoundaryInterpolation(Sdc::Options::VTX_BOUNDARY_EDGE_AND_CORNER);
    return std::unique_ptr<Far::TopologyRefiner>(
        Factory::Create(topology, Factory::Options(Sdc::SCHEME_CATMARK, rules)));
}

osd_patches *osd_patches_create(const burnish_cage *cage, int isolation) {
    auto refiner = make_refiner(cage);
    Far::PatchTableFactory::Options how(isolation);
    how.SetEndCapType(Far::PatchTableFactory::Options::ENDCAP_GREGORY_BASIS);
    how.generateVaryingTables = false;
    how.generateLegacySharpCornerPatches = false;
    refiner->RefineAdaptive(how.GetRefineAdaptiveOptions());

    auto *p = new osd_patches;
    p->table.reset(Far::PatchTableFactory::Create(*refiner, how));
    Far::StencilTableFactory::Options all_levels;
    all_levels.generateOffsets = true;
    all_levels.generateIntermediateLevels = true;
    p->stencils.reset(Far::StencilTableFactory::Create(*refiner, all_levels));
    if (const auto *with_caps = Far::StencilTableFactory::AppendLocalPointStencilTable(
            *refiner, p->stencils.get(), p->table->GetLocalPointStencilTable()))
        p->stencils.reset(with_caps);

    p->points.assign(4 * (size_t(cage->vertex_count) + p->stencils->GetNumStencils()), 1);
    for (size_t i = 0; i < 3 * size_t(cage->vertex_count); i++)
        p->points[i + i / 3] = cage->positions[i];
    for (uint32_t f = 0, quads = 0; f < cage->face_count; f++) {
        p->first_quad.push_back(int(quads));
        quads += cage->face_sizes[f] == 4 ? 1 : cage->face_sizes[f];
    }
    return p;
}

void osd_patches_destroy(osd_patches *p) {
    delete p;
}

void osd_patches_update(osd_patches *p) {
    const Far::StencilTable &s = *p->stencils;
    if (s.GetNumStencils())
        Osd::CpuEvaluator::EvalStencils(
            p->points.data(), Osd::BufferDescriptor(0, 4, 4), p->points.data(),
            Osd::BufferDescriptor(4 * s.GetNumControlVertices(), 4, 4), s.GetSizes().data(),
            s.GetOffsets().data(), s.GetControlIndices().data(), s.GetWeights().data(), 0,
            s.GetNumStencils());
}

size_t osd_patches_count(const osd_patches *p) {
    return p->table->GetNumPatchesTotal();
}

size_t osd_patches_upload_bytes(const osd_patches *p) {
    return p->points.size() * sizeof(float);
}

void osd_patches_point(osd_patches *p, uint32_t face, const float *uv, float *position) {
    if (!p->map)
        p->map = std::make_unique<Far::PatchMap>(*p->table);
    const auto *patch = p->map->FindPatch(p->first_quad[face], uv[0], uv[1]);
    float weights[20];
    p->table->EvaluateBasis(*patch, uv[0], uv[1], weights);
    Far::ConstIndexArray points = p->table->GetPatchVertices(*patch);
    for (int axis = 0; axis < 3; axis++) {
        position[axis] = 0;
        for (int i = 0; i < points.size(); i++)
            position[axis] += weights[i] * p->points[4 * size_t(points[i]) + axis];
    }
}

struct osd_faces {
    std::unique_ptr<Far::TopologyRefiner> refiner;
    std::unique_ptr<Bfr::RefinerSurfaceFactory<>> factory;
    std::vector<Bfr::Surface<float>> surfaces;
    std::vector<std::vector<float>> patterns; /* by number of sides */
    std::vector<float> patch_points, vertices;
    const float *positions;
};

osd_faces *osd_faces_create(const burnish_cage *cage, int depth, int segments) {
    auto *f = new osd_faces;
    Bfr::SurfaceFactory::Options how;
    if (depth)
        how.SetApproxLevelSmooth(depth);
    f->refiner = make_refiner(cage);
    f->factory = std::make_unique<Bfr::RefinerSurfaceFactory<>>(*f->refiner, how);
    f->surfaces = std::vector<Bfr::Surface<float>>(cage->face_count);
    f->positions = cage->positions;
    size_t vertices = 0, most_points = 0;
    for (uint32_t face = 0; face < cage->face_count; face++) {
        Bfr::Surface<float> &surface = f->surfaces[face];
        f->factory->InitVertexSurface(int(face), &surface);
        size_t sides = cage->face_sizes[face];
        f->patterns.resize(std::max(f->patterns.size(), sides + 1));
        if (f->patterns[sides].empty()) {
            Bfr::Tessellation pattern(surface.GetParameterization(), segments);
            f->patterns[sides].resize(2 * size_t(pattern.GetNumCoords()));
            pattern.GetCoords(f->patterns[sides].data());
        }
        vertices += f->patterns[sides].size() / 2;
        most_points = std::max(most_points, size_t(surface.GetNumPatchPoints()));
    }
    f->patch_points.resize(3 * most_points);
    f->vertices.resize(6 * vertices);
    return f;
}

void osd_faces_destroy(osd_faces *f) {
    delete f;
}

void osd_faces_evaluate(osd_faces *f, uint32_t face, const float *uvs, size_t count,
                        burnish_sample *samples) {
    const Bfr::Surface<float> &surface = f->surfaces[face];
    Bfr::Parameterization domain = surface.GetParameterization();
    surface.PreparePatchPoints(f->positions, 3, f->patch_points.data(), 3);
    for (size_t i = 0; i < count; i++) {
        float uv[2] = {uvs[2 * i], uvs[2 * i + 1]};
        if (domain.HasSubFaces())
            domain.ConvertNormalizedSubFaceToCoord(0, &uvs[2 * i], uv);
        surface.Evaluate(uv, f->patch_points.data(), 3, samples[i].position, samples[i].du,
                         samples[i].dv);
    }
}

void osd_faces_tessellate(osd_faces *f) {
    float *out = f->vertices.data();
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
