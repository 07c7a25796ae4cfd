# The two programs of the portable check. `./run bundle` packs them with the others that it needs.
add_executable(verify verify.c ../tests/support/agreement.c ../tests/support/screen_error.c
               ../tests/support/nearest.c)
add_executable(check main.c libraries.c markdown.c pictures.c plan.c report.c run.c)
# stb comes first, since Draco exports a copy of it, and would bring C++'s library.
target_link_libraries(check PRIVATE stb)
foreach(program verify check)
  burnish_c11(${program})
  target_include_directories(${program} PRIVATE ../tests)
  target_link_libraries(${program} PRIVATE burnish_app)
endforeach()
# It must start where no other library is, and finds its two in the bundle's own folder.
target_link_options(check PRIVATE LINKER:--as-needed)
set_target_properties(check PROPERTIES BUILD_RPATH "$ORIGIN/lib" RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

if(TARGET compare)
  get_property(gpu_tests GLOBAL PROPERTY burnish_tests_in_gpu)
  list(REMOVE_ITEM gpu_tests test_gpu_unpacking) # which needs no device
  add_custom_target(bundled)
  add_dependencies(bundled check verify compare burnish_program ${gpu_tests})
  set(programs verify compare burnish_program ${gpu_tests})
  list(TRANSFORM programs REPLACE "(.+)" "$<TARGET_FILE:\\1>\n")
  string(JOIN "" programs ${programs})
  file(GENERATE OUTPUT programs.txt CONTENT "${programs}")
endif()
