# burnish_embed_shader(target header name source [glslc flags...]) compiles a shader at build time.
# The generated `header` then defines its SPIR-V as `static const uint32_t name[]`.
# Not -O: when spirv-opt unrolls a loop it forgets `precise`, and patches crack.
function(burnish_embed_shader target header name source)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_shaders)
  set(output ${folder}/${name}.inc)
  file(GLOB_RECURSE includes CONFIGURE_DEPENDS
       ${PROJECT_SOURCE_DIR}/shaders/*.glsl ${PROJECT_SOURCE_DIR}/shaders/*.h)
  add_custom_command(OUTPUT ${output}
    COMMAND ${Vulkan_GLSLC_EXECUTABLE} --target-env=vulkan1.2 -mfmt=c ${ARGN}
            -I ${PROJECT_SOURCE_DIR}/shaders -I ${PROJECT_SOURCE_DIR}/src/include
            ${source} -o ${output}
    DEPENDS ${source} ${includes} ${PROJECT_SOURCE_DIR}/src/include/burnish/layout.h
    COMMENT "Compiling shader ${name}" VERBATIM)
  target_sources(${target} PRIVATE ${output})

  get_target_property(text ${target} BURNISH_SHADER_TEXT)
  if(NOT text)
    set(text "#include <stdint.h>\n")
    file(GENERATE OUTPUT ${folder}/${header}
         CONTENT "$<GENEX_EVAL:$<TARGET_PROPERTY:${target},BURNISH_SHADER_TEXT>>")
    target_include_directories(${target} SYSTEM PRIVATE ${folder})
  endif()
  string(APPEND text "static const uint32_t ${name}[] =\n#include \"${name}.inc\"\n$<SEMICOLON>\n")
  set_target_properties(${target} PROPERTIES BURNISH_SHADER_TEXT "${text}")
endfunction()
