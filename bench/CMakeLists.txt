add_executable(study studies.c adaptive.c adaptive_plot.c reading.c recording.c ribbons.c scaling.c
               tolerance.c null_device.c shaders.c scene_costs.c mesh_costs.c
               ../tests/support/screen_error.c ../tests/support/nearest.c)
burnish_c11(study)
target_include_directories(study PRIVATE ../tests)
target_link_libraries(study PRIVATE burnish_app)
burnish_embed_shader(study spirv.h all_inputs_frag ${CMAKE_CURRENT_SOURCE_DIR}/all_inputs.frag)
burnish_embed_shader(study spirv.h material_frag ${CMAKE_CURRENT_SOURCE_DIR}/all_inputs.frag
                     -DMATERIAL)

find_library(BURNISH_EMBREE_LIBRARY embree3)
if(BURNISH_EMBREE_LIBRARY)
  add_executable(study_queries queries/race.c queries/settings.c queries/embree.c ../tests/support/nearest.c)
  burnish_c11(study_queries)
  target_include_directories(study_queries PRIVATE ../tests)
  target_compile_definitions(study_queries PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(study_queries PRIVATE burnish_app ${BURNISH_EMBREE_LIBRARY})
endif()

if(BURNISH_COMPARE)
  add_library(osd_peer STATIC compare/osd.cpp)
  set_target_properties(osd_peer PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  target_include_directories(osd_peer PUBLIC compare)
  target_link_libraries(osd_peer PUBLIC burnish::core osdCPU stdc++)

  add_executable(compare compare/compare.c compare/race.c compare/on_cpu.c compare/frames.c compare/drawing.c
                         compare/ceiling.c compare/half_pixel.c compare/osd_draw.cpp
                         ../tests/support/screen_error.c ../tests/support/nearest.c)
  burnish_c11(compare)
  set_target_properties(compare PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  target_include_directories(compare PRIVATE ../tests)
  target_link_libraries(compare PRIVATE burnish_app osd_peer osdGPU EGL OpenGL)
  burnish_embed_shader(compare spirv.h static_vert ${CMAKE_CURRENT_SOURCE_DIR}/compare/static.vert)
  foreach(stage vert tesc tese)
    foreach(corners 3 4)
      burnish_embed_shader(compare spirv.h ceiling_${corners}_${stage}
                           ${CMAKE_CURRENT_SOURCE_DIR}/compare/ceiling.glsl -fshader-stage=${stage} -DCORNERS=${corners} -DIS_${stage})
    endforeach()
  endforeach()
  burnish_embed_shader(compare spirv.h plain_frag ${PROJECT_SOURCE_DIR}/shaders/scene/draw/plain.frag)
endif()
