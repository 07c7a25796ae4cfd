add_executable(study studies.c adaptive.c ribbons.c scaling.c ../tests/support/screen_error.c)
burnish_c11(study)
target_include_directories(study PRIVATE ../tests)
target_link_libraries(study PRIVATE burnish_app)
