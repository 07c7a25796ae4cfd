file(GLOB core CONFIGURE_DEPENDS mesh/*.c bezier/*.c schemes/*.c surface/*.c rows/*.c)
burnish_library(core burnish ${core})
burnish_shared_twin(core)

if(BURNISH_IO)
  add_subdirectory(io)
endif()
if(BURNISH_VULKAN)
  add_subdirectory(vulkan)
endif()
if(BURNISH_PROGRAM)
  add_subdirectory(app)
endif()

# It runs once for a surface, so it should be small rather than fast.
if(NOT MSVC)
  set_source_files_properties(rows/trace.c PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-Os>)
endif()
