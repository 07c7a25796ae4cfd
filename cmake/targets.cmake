# How Burnish's own targets are compiled.

# Raise it whenever a public struct's layout changes; tests/api/binary.py checks that.
set(BURNISH_SOVERSION 4)

if(BURNISH_SANITIZE)
  add_compile_options(-fsanitize=${BURNISH_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer $<$<NOT:$<CONFIG:Debug>>:-g1>)
  add_compile_definitions(BURNISH_SANITIZED)
  add_link_options(-fsanitize=${BURNISH_SANITIZE})
endif()
if(BURNISH_ASSERTS AND NOT MSVC)
  add_compile_options(-UNDEBUG)
endif()
if(BURNISH_COVERAGE)
  add_link_options(--coverage)
endif()
if(BURNISH_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Plain C11 with POSIX. No fused multiply-adds: they would make the two sides of an edge differ.
function(burnish_c11 target)
  set_target_properties(${target} PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
  if(MSVC)
    target_compile_options(${target} PRIVATE /fp:precise)
  else()
    target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno)
    target_compile_definitions(${target} PRIVATE _XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64)
  endif()
  if(UNIX)
    target_link_libraries(${target} PRIVATE m)
  endif()
endfunction()

# For everything under src/.
function(burnish_source target)
  burnish_c11(${target})
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wvla
      "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>" -Wcast-qual -Wformat=2 $<$<BOOL:${BURNISH_WERROR}>:-Werror>)
  endif()
endfunction()

# For the objects of a library, which serve both its static and its shared form.
function(burnish_library_objects target)
  burnish_source(${target})
  set_target_properties(${target} PROPERTIES C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src/include
                             ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/shaders)
  if(BURNISH_COVERAGE)
    target_compile_options(${target} PRIVATE --coverage)
  endif()
  if(BUILD_SHARED_LIBS OR BURNISH_SHARED_TOO)
    target_compile_definitions(${target} PRIVATE BURNISH_EXPORTING)
    target_compile_options(${target} PRIVATE $<$<C_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  endif()
endfunction()

# Names a library, and says how hosts use it.
function(burnish_publish target export output)
  add_library(burnish::${export} ALIAS ${target})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${output} EXPORT_NAME ${export}
    VERSION ${PROJECT_VERSION} SOVERSION ${BURNISH_SOVERSION} INSTALL_RPATH "$ORIGIN")
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/include>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  set_property(GLOBAL APPEND PROPERTY burnish_libraries ${target})
endfunction()

# burnish_library(name output sources...) makes burnish::name.
function(burnish_library name output)
  set(target burnish_${name})
  add_library(${target} ${ARGN})
  burnish_library_objects(${target})
  burnish_publish(${target} ${name} ${output})
  # Shared libraries hide src/base, so each needs its own copy.
  if(BUILD_SHARED_LIBS OR name STREQUAL "core")
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:burnish_base>)
  endif()
  if(NOT name STREQUAL "core")
    target_link_libraries(${target} PUBLIC burnish::core)
  endif()
endfunction()

# Beside the static burnish::name, links burnish::name_shared of the same objects. Call it once the
# static one is complete.
function(burnish_also_shared name)
  if(NOT BURNISH_SHARED_TOO OR BUILD_SHARED_LIBS)
    return()
  endif()
  set(static burnish_${name})
  set(shared ${static}_shared)
  get_target_property(output ${static} OUTPUT_NAME)
  add_library(${shared} SHARED $<TARGET_OBJECTS:${static}> $<TARGET_OBJECTS:burnish_base>)
  set_target_properties(${shared} PROPERTIES LINKER_LANGUAGE C)
  burnish_publish(${shared} ${name}_shared ${output})
  foreach(property INTERFACE_INCLUDE_DIRECTORIES LINK_LIBRARIES LINK_OPTIONS)
    get_property(value TARGET ${static} PROPERTY ${property})
    list(REMOVE_ITEM value burnish::core)
    set_property(TARGET ${shared} PROPERTY ${property} ${value})
  endforeach()
  if(NOT name STREQUAL "core")
    target_link_libraries(${shared} PUBLIC burnish::core_shared)
  endif()
  # These objects export the API, which a host's own shared library should not pass on.
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(${static} INTERFACE LINKER:--exclude-libs,lib${output}.a)
  endif()
endfunction()
