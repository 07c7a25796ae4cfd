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
foreach(shader ground.vert shadowed.frag own_pipeline.tesc own_pipeline.tese)
  set(source ${CMAKE_CURRENT_SOURCE_DIR}/shaders/${shader})
  add_custom_command(OUTPUT ${shader}.inc DEPENDS ${source}
    COMMAND Vulkan::glslc --target-env=vulkan1.2 -mfmt=c ${shader_includes} ${source}
            -o ${shader}.inc)
  list(APPEND shaders ${shader}.inc)
endforeach()

add_executable(host host.c engine.c ${shaders})
target_include_directories(host PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
add_executable(pentagon pentagon.c engine.c)
foreach(program host pentagon)
  target_link_libraries(${program} PRIVATE burnish::vulkan Vulkan::Vulkan $<$<BOOL:${UNIX}>:m>)
endforeach()
