# Install rules, the CMake package, pkg-config files and CPack.

get_property(libraries GLOBAL PROPERTY burnish_libraries)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/burnish)
set(shader_dir ${CMAKE_INSTALL_DATADIR}/burnish/shaders)

# All that `cmake --install` needs.
add_custom_target(installed)
add_dependencies(installed ${libraries})

install(TARGETS ${libraries} EXPORT burnish)
install(EXPORT burnish NAMESPACE burnish:: FILE burnish-targets.cmake DESTINATION ${package_dir})
install(DIRECTORY src/include/burnish TYPE INCLUDE)
install(DIRECTORY shaders/burnish DESTINATION ${shader_dir})
install(FILES src/include/burnish/layout.h src/include/burnish/kinds.h DESTINATION ${shader_dir}/burnish)
install(DIRECTORY kernels/glsl kernels/hlsl kernels/wgsl kernels/metal
        DESTINATION ${CMAKE_INSTALL_DATADIR}/burnish/kernels)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN __pycache__ EXCLUDE)
if(BURNISH_PROGRAM OR (BURNISH_IO AND (BUILD_SHARED_LIBS OR BURNISH_SHARED_TOO)))
  install(DIRECTORY python/burnish DESTINATION lib/python3/dist-packages PATTERN __pycache__ EXCLUDE)
endif()
# A wheel cannot hold links, so its libraries have only the names that they are loaded by.
if(SKBUILD)
  foreach(library burnish_core burnish_io)
    set_target_properties(${library} PROPERTIES VERSION ${BURNISH_SOVERSION})
    install(TARGETS ${library} LIBRARY DESTINATION burnish COMPONENT wheel NAMELINK_SKIP)
  endforeach()
endif()
if(BURNISH_PROGRAM)
  add_dependencies(installed burnish_program)
  install(TARGETS burnish_program)

  # Blender installs a zip with the add-on in one folder.
  set(add_on blender/__init__.py blender/bake.py blender/mark.py python/burnish/glb.py)
  list(TRANSFORM add_on PREPEND ${PROJECT_SOURCE_DIR}/)
  set(zip ${PROJECT_BINARY_DIR}/burnish_blender.zip)
  add_custom_command(OUTPUT ${zip} DEPENDS ${add_on} WORKING_DIRECTORY ${PROJECT_BINARY_DIR}
    COMMAND ${CMAKE_COMMAND} -E make_directory burnish_cage
    COMMAND ${CMAKE_COMMAND} -E copy ${add_on} burnish_cage
    COMMAND ${CMAKE_COMMAND} -E tar cf ${zip} --format=zip burnish_cage)
  add_custom_target(blender_add_on ALL DEPENDS ${zip})
  add_dependencies(installed blender_add_on)
  install(FILES ${zip} DESTINATION ${CMAKE_INSTALL_DATADIR}/burnish)
  install(DIRECTORY meshes DESTINATION ${CMAKE_INSTALL_DATADIR}/burnish PATTERN generator EXCLUDE)
endif()

include(CMakePackageConfigHelpers)
configure_package_config_file(cmake/burnish-config.cmake.in burnish-config.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS shader_dir)
write_basic_package_version_file(burnish-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/burnish-config.cmake
              ${PROJECT_BINARY_DIR}/burnish-config-version.cmake DESTINATION ${package_dir})

# Paths are relative to the file, so an install can move.
function(write_pkg_config name requires libraries)
  set(here ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
  file(RELATIVE_PATH includes ${here} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  file(RELATIVE_PATH shaders ${here} ${CMAKE_INSTALL_FULL_DATADIR}/burnish/shaders)
  configure_file(cmake/burnish.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

# Where both kinds are installed, the plain name is the static library's, which -l would pass over.
function(install_pkg_config name description requires private_libraries)
  if(BUILD_SHARED_LIBS)
    write_pkg_config(${name} "${requires}" -l${name})
  elseif(BURNISH_SHARED_TOO)
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux") # see burnish_also_shared
      set(unexported -Wl,--exclude-libs,lib${name}.a)
    endif()
    write_pkg_config(${name} "${requires}" "\${pcfiledir}/../lib${name}.a ${unexported} ${private_libraries}")
    list(TRANSFORM requires APPEND -shared)
    write_pkg_config(${name}-shared "${requires}" -l${name})
  else()
    write_pkg_config(${name} "${requires}" "-l${name} ${private_libraries}")
  endif()
endfunction()

install_pkg_config(burnish "Smooth surfaces from polygon cages" "" -lm)
if(BURNISH_VULKAN)
  install_pkg_config(burnish-vulkan "Draws Burnish surfaces with Vulkan" burnish "")
endif()
if(BURNISH_IO)
  get_property(links GLOBAL PROPERTY burnish_io_links)
  install_pkg_config(burnish-io "Reads and writes cages for Burnish" burnish "${links}")
endif()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The Burnish maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libvulkan1)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "mesa-vulkan-drivers | vulkan-icd, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "python3-numpy, libvulkan-dev, glslc")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
