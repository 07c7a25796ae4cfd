# Not -O: when spirv-opt unrolls a loop it forgets `precise`, and patches crack.
set(burnish_glslc_flags --target-env=vulkan1.2)

# Adds `declaration = #include "name.inc";` to a header that is generated for the target.
function(burnish_declare_shader target header name declaration)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_shaders)
  target_sources(${target} PRIVATE ${folder}/${name}.inc)
  string(MAKE_C_IDENTIFIER BURNISH_${header} property)
  get_target_property(text ${target} ${property})
  if(NOT text)
    set(text "#include <stdint.h>\n")
    file(GENERATE OUTPUT ${folder}/${header}
         CONTENT "$<GENEX_EVAL:$<TARGET_PROPERTY:${target},${property}>>")
    target_include_directories(${target} SYSTEM PRIVATE ${folder})
  endif()
  string(APPEND text "static const ${declaration} =\n#include \"${name}.inc\"\n$<SEMICOLON>\n")
  set_target_properties(${target} PROPERTIES ${property} "${text}")
endfunction()

# burnish_embed_shader(target header name source [glslc flags...]) compiles a shader at build time.
# The generated `header` then defines its SPIR-V as `static const uint32_t name[]`.
function(burnish_embed_shader target header name source)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${target}_shaders/${name}.inc)
  add_custom_command(OUTPUT ${output}
    COMMAND ${Vulkan_GLSLC_EXECUTABLE} ${burnish_glslc_flags} -mfmt=c ${ARGN}
            -I ${PROJECT_SOURCE_DIR}/shaders -I ${PROJECT_SOURCE_DIR}/src/include
            -MD -MF ${output}.d ${source} -o ${output}
    DEPENDS ${source} DEPFILE ${output}.d
    COMMENT "Compiling shader ${name}" VERBATIM)
  burnish_declare_shader(${target} ${header} ${name} "uint32_t ${name}[]")
endfunction()

# The same for the renderer's own shaders, which are many. Each is a `packed_shader name`.
function(burnish_pack_shader target header name source)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${target}_shaders/${name}.inc)
  set(script ${PROJECT_SOURCE_DIR}/cmake/pack_shader.cmake)
  set(flags ${burnish_glslc_flags} ${ARGN})
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DGLSLC=${Vulkan_GLSLC_EXECUTABLE} -DROOT=${PROJECT_SOURCE_DIR}
            -DSOURCE=${source} "-DFLAGS=${flags}" -DOUTPUT=${output} -P ${script}
    DEPENDS ${source} ${script} DEPFILE ${output}.d
    COMMENT "Compiling shader ${name}" VERBATIM)
  burnish_declare_shader(${target} ${header} ${name} "packed_shader ${name}")
endfunction()

# Reads burnish/kinds.h into burnish_PATCH_SHAPES, which lists the KIND_corners of every batch that a
# surface can have, and burnish_draw_only_shapes, which lists the rest.
set(kinds_file ${PROJECT_SOURCE_DIR}/src/include/burnish/kinds.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${kinds_file})
file(READ ${kinds_file} rows)
string(REGEX MATCHALL "X\\(BURNISH_[^)]*" rows "${rows}")
set(shapes "")
set(finished_shapes "")
foreach(row ${rows})
  string(REGEX MATCH "BURNISH_([A-Z_]+)" _ "${row}")
  set(shapes_here ${CMAKE_MATCH_1}_3 ${CMAKE_MATCH_1}_4)
  if(row MATCHES ON_QUADS)
    list(POP_FRONT shapes_here)
  elseif(row MATCHES ON_TRIANGLES)
    list(POP_BACK shapes_here)
  endif()
  # As has_finished_net in src/scene/state.h.
  if(row MATCHES "TILED|, +4, +16,")
    list(APPEND finished_shapes ${shapes_here})
  endif()
  if(row MATCHES DRAW_ONLY)
    list(APPEND burnish_draw_only_shapes ${shapes_here})
  else()
    list(APPEND shapes ${shapes_here})
  endif()
endforeach()
set(burnish_PATCH_SHAPES ${shapes} CACHE INTERNAL "")
set(burnish_FINISHED_SHAPES ${finished_shapes} CACHE INTERNAL "")

# The kernels of burnish/scene.h, by name. A name is a job, perhaps `finished`, and perhaps a shape.
set(burnish_KERNELS cages rows nets levels tally scan rescan number draws indices welds)
foreach(shape ${burnish_PATCH_SHAPES})
  string(TOLOWER ${shape} name)
  list(APPEND burnish_KERNELS measure_${name} vertices_${name})
  if(shape IN_LIST burnish_FINISHED_SHAPES)
    list(APPEND burnish_KERNELS finish_${name} vertices_finished_${name})
  endif()
endforeach()

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/kernel_names.txt CONTENT "${burnish_KERNELS}")

# Sets `job` and `flags`, for a name of that form. kernels/translate.py has the same.
function(burnish_parse_shader_name name)
  string(REGEX MATCH "^([a-z]+)(_finished)?(_(.*)_(.))?$" _ ${name})
  set(job ${CMAKE_MATCH_1} PARENT_SCOPE)
  set(flags "")
  if(CMAKE_MATCH_2)
    list(APPEND flags -DFINISHED)
  endif()
  if(CMAKE_MATCH_3)
    string(TOUPPER ${CMAKE_MATCH_4} kind)
    list(APPEND flags -DBURNISH_KIND=BURNISH_${kind} -DBURNISH_CORNERS=${CMAKE_MATCH_5})
  endif()
  set(flags ${flags} PARENT_SCOPE)
endfunction()
