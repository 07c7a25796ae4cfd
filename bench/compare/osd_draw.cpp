#define GL_GLEXT_PROTOTYPES
#include "osd.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>
#include <opensubdiv/osd/cpuPatchTable.h>
#include <opensubdiv/osd/glslPatchShaderSource.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>

using namespace OpenSubdiv;

struct osd_screen {
    EGLDisplay display;
    int size;
};

const char *osd_screen_renderer() {
    return reinterpret_cast<const char *>(glGetString(GL_RENDERER));
}

static bool is_llvmpipe() {
    return std::string(osd_screen_renderer()).find("llvmpipe") == 0;
}

// A driver that cannot say which device it is on is taken at its word, if it is not llvmpipe.
static bool is_on_device(const uint8_t *uuid) {
    enum { UUID_BYTES = 16, DEVICE_UUID = 0x9597 }; // of GL_EXT_memory_object
    if (!uuid || is_llvmpipe())
        return !uuid && is_llvmpipe();
    GLubyte own[UUID_BYTES] = {}, none[UUID_BYTES] = {};
    if (auto get = eglGetProcAddress("glGetUnsignedBytei_vEXT"))
        reinterpret_cast<void (*)(GLenum, GLuint, GLubyte *)>(get)(DEVICE_UUID, 0, own);
    return std::equal(own, own + UUID_BYTES, uuid) || std::equal(own, own + UUID_BYTES, none);
}

static bool make_current(EGLDisplay display, const uint8_t *uuid) {
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
    if (!eglInitialize(display, nullptr, nullptr))
        return false;
    EGLContext context =
        eglBindAPI(EGL_OPENGL_API) ? eglCreateContext(display, nullptr, nullptr, core) : nullptr;
    if (context && eglMakeCurrent(display, nullptr, nullptr, context) && is_on_device(uuid))
        return true;
    eglMakeCurrent(display, nullptr, nullptr, nullptr);
    eglTerminate(display);
    return false;
}

// Each of EGL's devices is tried, and then Mesa's surfaceless platform.
static EGLDisplay open_display(const uint8_t *uuid) {
    enum { MOST_DEVICES = 32 };
    EGLDeviceEXT devices[MOST_DEVICES];
    EGLint count = 0;
    if (auto list = eglGetProcAddress("eglQueryDevicesEXT"); list && uuid)
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(list)(MOST_DEVICES, devices, &count);
    if (!uuid)
        setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
    for (EGLint i = 0; i <= count; i++) {
        EGLDisplay display =
            i < count ? eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr)
                      : eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
        if (display && make_current(display, uuid))
            return display;
    }
    return nullptr;
}

osd_screen *osd_screen_create(int size, const uint8_t *uuid) {
    EGLDisplay display = open_display(uuid);
    if (!display) {
        fputs("compare: EGL gave no OpenGL 4.5 context on the device that Vulkan has\n", stderr);
        return nullptr;
    }
    GLuint framebuffer, images[2];
    glCreateFramebuffers(1, &framebuffer);
    glCreateRenderbuffers(2, images);
    glNamedRenderbufferStorage(images[0], GL_SRGB8_ALPHA8, size, size);
    glNamedRenderbufferStorage(images[1], GL_DEPTH_COMPONENT32F, size, size);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, images[0]);
    glNamedFramebufferRenderbuffer(framebuffer, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, images[1]);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);

    // The same state as src/app/gpu/target.c.
    glViewport(0, 0, size, size);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GEQUAL);
    glClearDepth(0);
    glClearColor(0.017f, 0.021f, 0.03f, 1);
    return new osd_screen{display, size};
}

void osd_screen_destroy(osd_screen *s) {
    if (s) {
        eglMakeCurrent(s->display, nullptr, nullptr, nullptr);
        eglTerminate(s->display);
    }
    delete s;
}

bool osd_screen_draws_creases() {
    return !is_llvmpipe();
}

void osd_screen_read(const osd_screen *s, void *rgba) {
    glReadPixels(0, 0, s->size, s->size, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

static const char *const callbacks = R"(
uniform mat4 clip_from_object;
uniform float level;
uniform int first_patch;
mat4 OsdModelViewMatrix() { return mat4(1); }
mat4 OsdProjectionMatrix() { return clip_from_object; }
mat4 OsdModelViewProjectionMatrix() { return clip_from_object; }
float OsdTessLevel() { return level; }
int OsdGregoryQuadOffsetBase() { return 0; }
int OsdPrimitiveIdBase() { return first_patch; }
int OsdBaseVertex() { return 0; }
)";

// The shading of shaders/scene/draw/plain.frag.
static const char *const fragment = R"(
in block {
    OutputVertex v;
#ifdef OSD_PATCH_ENABLE_SINGLE_CREASE
    vec2 vSegments;
#endif
} inpt;
out vec4 color;
void main() {
    vec3 n = normalize(inpt.v.normal);
    color = vec4(vec3(0.2 + 0.1 * n.y + 0.55 * abs(dot(n, vec3(0.36, 0.8, 0.48)))), 1);
}
)";

static GLuint make_program(Far::PatchDescriptor::Type type, const std::string &defines) {
    using Source = Osd::GLSLPatchShaderSource;
    const std::pair<GLenum, std::string> stages[] = {
        {GL_VERTEX_SHADER, Source::GetVertexShaderSource(type)},
        {GL_TESS_CONTROL_SHADER, Source::GetTessControlShaderSource(type)},
        {GL_TESS_EVALUATION_SHADER, Source::GetTessEvalShaderSource(type)},
        {GL_FRAGMENT_SHADER, fragment}};
    const std::string common =
        "#version 410\n" + defines + Source::GetCommonShaderSource() + callbacks;
    GLuint program = glCreateProgram();
    for (const auto &[kind, own] : stages) {
        std::string text = common + own;
        const char *start = text.c_str();
        GLuint shader = glCreateShader(kind);
        glShaderSource(shader, 1, &start, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    const char *captured[] = {"block.v.position", "block.v.patchCoord"};
    if (defines.find("CAPTURE") != std::string::npos)
        glTransformFeedbackVaryings(program, 2, captured, GL_INTERLEAVED_ATTRIBS);
    GLint linked;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    return linked ? program : 0;
}

struct osd_drawing {
    osd_patches *patches;
    Osd::PatchArrayVector arrays;
    std::vector<GLuint> programs;                 // for each array, and then again with capture
    GLuint buffers[3], layout, parameters, query; // the buffers: points, indices, parameters
    std::vector<osd_corner> captured;
};

osd_drawing *osd_drawing_create(osd_patches *p, bool adaptive, const float *clip_from_object) {
    Osd::CpuPatchTable table(p->table.get());
    auto *d = new osd_drawing{
        p, {table.GetPatchArrayBuffer(), table.GetPatchArrayBuffer() + table.GetNumPatchArrays()}};
    glCreateBuffers(3, d->buffers);
    glNamedBufferData(d->buffers[0], GLsizeiptr(osd_patches_upload_bytes(p)), nullptr,
                      GL_STREAM_DRAW);
    glNamedBufferData(d->buffers[1], GLsizeiptr(table.GetPatchIndexSize() * sizeof(int)),
                      table.GetPatchIndexBuffer(), GL_STATIC_DRAW);
    glNamedBufferData(d->buffers[2],
                      GLsizeiptr(table.GetPatchParamSize() * sizeof(Osd::PatchParam)),
                      table.GetPatchParamBuffer(), GL_STATIC_DRAW);
    glCreateTextures(GL_TEXTURE_BUFFER, 1, &d->parameters);
    glTextureBuffer(d->parameters, GL_RGB32I, d->buffers[2]);
    glCreateVertexArrays(1, &d->layout);
    glVertexArrayVertexBuffer(d->layout, 0, d->buffers[0], 0, sizeof(float[4]));
    glVertexArrayElementBuffer(d->layout, d->buffers[1]);
    glEnableVertexArrayAttrib(d->layout, 0);
    glGenQueries(1, &d->query);
    for (size_t i = 0; i < 2 * d->arrays.size(); i++) {
        Far::PatchDescriptor::Type type = d->arrays[i % d->arrays.size()].GetDescriptor().GetType();
        std::string defines = adaptive ? "#define OSD_ENABLE_SCREENSPACE_TESSELLATION\n" : "";
        if (p->creased && osd_screen_draws_creases() && type == Far::PatchDescriptor::REGULAR)
            defines += "#define OSD_PATCH_ENABLE_SINGLE_CREASE\n";
        GLuint program =
            make_program(type, i < d->arrays.size() ? defines : defines + "#define CAPTURE\n");
        if (!program) {
            fputs("compare: OpenSubdiv's patch shaders did not link\n", stderr);
            osd_drawing_destroy(d);
            return nullptr;
        }
        glUseProgram(program);
        glUniformMatrix4fv(glGetUniformLocation(program, "clip_from_object"), 1, 0,
                           clip_from_object);
        d->programs.push_back(program);
    }
    return d;
}

void osd_drawing_set_level(osd_drawing *d, float level) {
    for (GLuint program : d->programs)
        glProgramUniform1f(program, glGetUniformLocation(program, "level"), level / 2);
}

void osd_drawing_destroy(osd_drawing *d) {
    if (!d)
        return;
    for (GLuint program : d->programs)
        glDeleteProgram(program);
    glDeleteBuffers(3, d->buffers);
    glDeleteTextures(1, &d->parameters);
    glDeleteVertexArrays(1, &d->layout);
    glDeleteQueries(1, &d->query);
    delete d;
}

// llvmpipe restarts gl_PrimitiveID every 1,024 indices, so there each draw stays under that.
static void draw_array(const Osd::PatchArray &array, GLuint program) {
    int size = array.GetDescriptor().GetNumControlVertices(), count = array.GetNumPatches();
    int most = is_llvmpipe() ? 1023 / size : count;
    GLint first_patch = glGetUniformLocation(program, "first_patch");
    glPatchParameteri(GL_PATCH_VERTICES, size);
    for (int done = 0; done < count; done += most) {
        size_t offset = sizeof(int) * (array.GetIndexBase() + size_t(done) * size);
        glUniform1i(first_patch, array.GetPrimitiveIdBase() + done);
        glDrawElements(GL_PATCHES, size * std::min(most, count - done), GL_UNSIGNED_INT,
                       reinterpret_cast<void *>(offset)); // NOLINT(performance-no-int-to-ptr)
    }
}

void osd_drawing_frame(osd_drawing *d) {
    osd_patches_update(d->patches);
    glNamedBufferSubData(d->buffers[0], 0, GLsizeiptr(osd_patches_upload_bytes(d->patches)),
                         d->patches->points.data());
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBindVertexArray(d->layout);
    glBindTextureUnit(0, d->parameters);
    for (size_t i = 0; i < d->arrays.size(); i++) {
        glUseProgram(d->programs[i]);
        draw_array(d->arrays[i], d->programs[i]);
    }
    glFlush();
}

void osd_screen_clear() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFlush();
}

void osd_drawing_finish() {
    glFinish();
}

uint64_t osd_drawing_count(osd_drawing *d) {
    uint64_t triangles;
    glBeginQuery(GL_PRIMITIVES_GENERATED, d->query);
    osd_drawing_frame(d);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glGetQueryObjectui64v(d->query, GL_QUERY_RESULT, &triangles);
    glFinish();
    return triangles;
}

const osd_corner *osd_drawing_capture(osd_drawing *d, size_t *count) {
    uint64_t triangles = osd_drawing_count(d);
    std::vector<osd_corner> corners(3 * triangles), &all = d->captured;
    all.clear();
    GLuint buffer, written; // a query object serves only one target
    glGenQueries(1, &written);
    glCreateBuffers(1, &buffer);
    glNamedBufferData(buffer, GLsizeiptr(corners.size() * sizeof corners[0]), nullptr,
                      GL_STREAM_READ);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    for (size_t i = 0; i < d->arrays.size(); i++) {
        glUseProgram(d->programs[d->arrays.size() + i]);
        glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written);
        glBeginTransformFeedback(GL_TRIANGLES);
        draw_array(d->arrays[i], d->programs[d->arrays.size() + i]);
        glEndTransformFeedback();
        glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
        glGetQueryObjectui64v(written, GL_QUERY_RESULT, &triangles);
        glGetNamedBufferSubData(buffer, 0, GLsizeiptr(3 * triangles * sizeof corners[0]),
                                corners.data());
        all.insert(all.end(), corners.begin(), corners.begin() + ptrdiff_t(3 * triangles));
    }
    glDeleteBuffers(1, &buffer);
    glDeleteQueries(1, &written);
    *count = all.size();
    return all.data();
}
