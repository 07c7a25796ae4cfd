# VK_ICD_FILENAMES=BUILD/stand_in.json makes this the only Vulkan driver.
add_library(stand_in MODULE driver.c memory.c arithmetic.c ../support/spirv_edit.c)
burnish_c11(stand_in)
set_target_properties(stand_in PROPERTIES C_VISIBILITY_PRESET hidden)
target_include_directories(stand_in PRIVATE ..)
target_include_directories(stand_in SYSTEM PRIVATE ${Vulkan_INCLUDE_DIR})
target_link_libraries(stand_in PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/stand_in.json CONTENT [[{
  "file_format_version": "1.0.0",
  "ICD": {"api_version": "1.3.0", "library_path": "./$<TARGET_FILE_NAME:stand_in>"}
}
]])

add_executable(test_stand_in_probe probe.c)
burnish_c11(test_stand_in_probe)
target_link_libraries(test_stand_in_probe PRIVATE test_gpu_support)
burnish_embed_shader(test_stand_in_probe spirv.h probe_comp ${CMAKE_CURRENT_SOURCE_DIR}/probe.comp)
add_test(NAME stand_in/probe COMMAND test_stand_in_probe)
set_tests_properties(stand_in/probe PROPERTIES ENVIRONMENT VK_ICD_FILENAMES=${PROJECT_BINARY_DIR}/stand_in.json)
