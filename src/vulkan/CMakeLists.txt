if(NOT Vulkan_INCLUDE_DIR OR NOT Vulkan_GLSLC_EXECUTABLE)
  message(FATAL_ERROR "The renderer needs Vulkan's headers and glslc: install libvulkan-dev and "
                      "glslc, or pass -DBURNISH_VULKAN=OFF -DBURNISH_PROGRAM=OFF")
endif()

file(GLOB sources CONFIGURE_DEPENDS *.c)
burnish_library(vulkan burnish-vulkan ${sources})
target_compile_definitions(burnish_vulkan PRIVATE VK_NO_PROTOTYPES)
target_include_directories(burnish_vulkan PRIVATE ${PROJECT_SOURCE_DIR}/shaders)
target_include_directories(burnish_vulkan SYSTEM PUBLIC $<BUILD_INTERFACE:${Vulkan_INCLUDE_DIR}>)

set(folder ${PROJECT_SOURCE_DIR}/shaders/renderer)
burnish_embed_shader(burnish_vulkan spirv.h patch_vertex ${folder}/patch.vert)
burnish_embed_shader(burnish_vulkan spirv.h plain_fragment ${folder}/plain.frag)

function(patch_shaders name kind corners)
  set(flags -DBURNISH_KIND=BURNISH_${kind} -DBURNISH_CORNERS=${corners})
  burnish_embed_shader(burnish_vulkan spirv.h ${name}_control ${folder}/patch.tesc ${flags})
  burnish_embed_shader(burnish_vulkan spirv.h ${name}_evaluation ${folder}/patch.tese ${flags})
  if(NOT kind STREQUAL "FULL_NET")
    burnish_embed_shader(burnish_vulkan spirv.h ${name}_displaced ${folder}/patch.tese ${flags}
                         -DDISPLACED)
  endif()
endfunction()

patch_shaders(bicubic BICUBIC 4)
patch_shaders(spline SPLINE 4)
patch_shaders(biquadratic BIQUADRATIC 4)
patch_shaders(cubic_triangle CUBIC_TRIANGLE 3)
patch_shaders(quartic_triangle QUARTIC_TRIANGLE 3)
patch_shaders(ribbons RIBBONS 3)
patch_shaders(ribbons_quad RIBBONS 4)
patch_shaders(full_net FULL_NET 3)
