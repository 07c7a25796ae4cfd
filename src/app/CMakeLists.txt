# All but main.c is a library, which the GPU tests and the benchmarks use too.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(APP REQUIRED IMPORTED_TARGET glfw3 cglm stb libcjson libwebp)
pkg_check_modules(IMGUI REQUIRED IMPORTED_TARGET imgui)
# Debian's libshaderc.so does not link, so this takes the static one with its parts.
pkg_check_modules(SHADERC REQUIRED shaderc_combined glslang spirv SPIRV-Tools)
find_library(TINYEXR tinyexr REQUIRED)
find_path(VOLK_DIR volk.c HINTS ${Vulkan_INCLUDE_DIR} PATH_SUFFIXES volk REQUIRED)

add_library(burnish_volk OBJECT ${VOLK_DIR}/volk.c)
target_include_directories(burnish_volk SYSTEM PUBLIC ${VOLK_DIR} ${Vulkan_INCLUDE_DIR})
set_target_properties(burnish_volk PROPERTIES C_VISIBILITY_PRESET hidden)

add_library(burnish_ui STATIC ui/ui.cpp)
set_target_properties(burnish_ui PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
target_compile_options(burnish_ui PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                       $<$<BOOL:${BURNISH_WERROR}>:-Werror>)
target_include_directories(burnish_ui PRIVATE .)
target_link_libraries(burnish_ui PRIVATE PkgConfig::IMGUI)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main.c$")
add_library(burnish_app STATIC ${sources})
burnish_source(burnish_app)
target_include_directories(burnish_app PUBLIC . ..)
if(BUILD_SHARED_LIBS) # which hide these
  file(GLOB system CONFIGURE_DEPENDS ../io/system/*.c)
  target_sources(burnish_app PRIVATE ${system} $<TARGET_OBJECTS:burnish_base>)
endif()
target_compile_definitions(burnish_app PUBLIC VK_NO_PROTOTYPES GLFW_INCLUDE_NONE PRIVATE
  BUILD_DESCRIPTION="$<CONFIG>$<$<BOOL:${BURNISH_ASSERTS}>: with assertions>, ${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION}")
target_link_libraries(burnish_app PUBLIC burnish::vulkan burnish::io burnish_volk burnish_ui
                      PkgConfig::APP Threads::Threads ${TINYEXR} ${SHADERC_LDFLAGS} stdc++ m
                      ${CMAKE_DL_LIBS})

foreach(shader surface.frag capture.geom overlay.vert overlay.frag
               source.vert skin.comp ui.vert ui.frag)
  string(REPLACE . _ name ${shader})
  burnish_embed_shader(burnish_app spirv.h ${name} ${PROJECT_SOURCE_DIR}/shaders/app/${shader})
endforeach()

set(surface ${PROJECT_SOURCE_DIR}/shaders/app/surface.frag)
burnish_embed_shader(burnish_app spirv.h surface_cut_frag ${surface} -DDISCARDS)

# embedded.h has each of these files as an array of bytes, with a zero after them.
set(text "")
set(names creature fragment_glsl material_glsl face_glsl view_glsl viewer_glsl)
set(files meshes/octopus.glb shaders/burnish/fragment.glsl shaders/burnish/material.glsl
          shaders/burnish/face.glsl shaders/app/view.glsl shaders/app/viewer.glsl)
foreach(name file IN ZIP_LISTS names files)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
  file(READ ${PROJECT_SOURCE_DIR}/${file} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND text "static const unsigned char ${name}[] = {${bytes}0};\n")
endforeach()
file(CONFIGURE OUTPUT burnish_app_shaders/embedded.h CONTENT "${text}")

add_executable(burnish_program main.c)
burnish_source(burnish_program)
target_link_libraries(burnish_program PRIVATE burnish_app)
file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(burnish_program PROPERTIES OUTPUT_NAME burnish
                      INSTALL_RPATH "$ORIGIN/${to_libraries}")
# Where the program finds the converter for USD, until it is installed.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/python ${PROJECT_BINARY_DIR}/python SYMBOLIC RESULT ignored)
