# A project of its own. It uses an installed Burnish, or with -DBURNISH_GIT=URL fetches one.
cmake_minimum_required(VERSION 3.21)
project(burnish_examples LANGUAGES C)

set(BURNISH_GIT "" CACHE STRING "A git URL to fetch Burnish from")
if(BURNISH_GIT)
  include(FetchContent)
  FetchContent_Declare(burnish GIT_REPOSITORY ${BURNISH_GIT} GIT_TAG HEAD)
  FetchContent_MakeAvailable(burnish)
else()
  find_package(burnish REQUIRED)
endif()

add_executable(cpu_only cpu_only.c)
target_link_libraries(cpu_only PRIVATE burnish::core)

find_package(Vulkan REQUIRED)
list(TRANSFORM burnish_SHADER_DIRS PREPEND -I OUTPUT_VARIABLE shader_includes)

# shader(name source [flags...]) puts the SPIR-V in shaders.h, as the array `name`. Not with -O,
# which makes patches crack.
macro(shader name source)
  add_custom_command(OUTPUT ${name}.inc DEPENDS shaders/${source} DEPFILE ${name}.d
    COMMAND Vulkan::glslc --target-env=vulkan1.2 -mfmt=c ${shader_includes} ${ARGN} -MD -MF ${name}.d
            ${CMAKE_CURRENT_SOURCE_DIR}/shaders/${source} -o ${name}.inc)
  list(APPEND shaders ${name}.inc)
  string(APPEND header "static const uint32_t ${name}[] =\n#include \"${name}.inc\"\n;\n")
endmacro()

foreach(source ground.vert shadowed.frag skin.comp crowd.frag own_pipeline.vert traced.vert
               traced.frag)
  string(REPLACE . _ name ${source})
  shader(${name} ${source})
endforeach()
shader(own_normals_frag normals.frag -DNORMAL=0)
shader(normals_frag normals.frag -DNORMAL=1)
foreach(batch ${burnish_PATCH_SHAPES})
  string(REGEX MATCH "(.*)_(.)" _ ${batch})
  set(flags -DBURNISH_KIND=BURNISH_${CMAKE_MATCH_1} -DBURNISH_CORNERS=${CMAKE_MATCH_2})
  shader(${batch}_tesc own_pipeline.tesc ${flags})
  shader(${batch}_tese own_pipeline.tese ${flags})
  string(APPEND shapes " X(${CMAKE_MATCH_1}, ${CMAKE_MATCH_2})")
endforeach()
file(CONFIGURE OUTPUT shaders.h CONTENT "${header}#define EACH_SHAPE(X)${shapes}\n")

add_library(engine STATIC engine.c objects.c ${shaders})
target_include_directories(engine SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(engine PUBLIC burnish::vulkan Vulkan::Vulkan $<$<BOOL:${UNIX}>:m>)
foreach(program host pentagon own_pipeline crowd ray_shadows)
  add_executable(${program} ${program}.c)
  target_link_libraries(${program} PRIVATE engine)
endforeach()
foreach(program host crowd ray_shadows)
  target_link_libraries(${program} PRIVATE burnish::io)
endforeach()
