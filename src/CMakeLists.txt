file(GLOB base CONFIGURE_DEPENDS base/*.c)
add_library(burnish_base OBJECT ${base})
burnish_library_objects(burnish_base)

file(GLOB core CONFIGURE_DEPENDS mesh/*.c patch/*.c schemes/*.c isolation/*.c surface/*.c wide/*.c
     rows/*.c levels/*.c scene/*.c query/*.c)
burnish_library(core burnish ${core})
burnish_also_shared(core)

if(BURNISH_IO)
  add_subdirectory(io)
endif()
if(BURNISH_VULKAN)
  add_subdirectory(vulkan)
endif()
if(BURNISH_PROGRAM)
  add_subdirectory(app)
endif()

# These should be small rather than fast. They run once, but for queries, which are no slower so.
if(NOT MSVC)
  file(GLOB set_up CONFIGURE_DEPENDS rows/trace.c scene/*.c levels/relief.c surface/folds.c
       surface/places.c query/*.c)
  set_source_files_properties(${set_up} PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-Os>)
endif()
if(MSVC AND CMAKE_C_COMPILER_ARCHITECTURE_ID STREQUAL "x64")
  set_source_files_properties(wide/avx2.c PROPERTIES COMPILE_OPTIONS /arch:AVX2)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(wide/avx2.c PROPERTIES COMPILE_OPTIONS -mavx2)
endif()
if(MINGW AND CMAKE_C_COMPILER_ID STREQUAL "GNU") # which does not align its stack for AVX2
  target_compile_options(burnish_core PRIVATE -Wa,-muse-unaligned-vector-move)
endif()
