# `cmake --install` and CPack: the command, the library with what it links, and its CMake package.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(private_libraries "${CMAKE_INSTALL_LIBDIR}/packproof")
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/packproof")

install(TARGETS packproof)
install(TARGETS packproof_api EXPORT packproof INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS packproof_core packproof_unzip packproof_pugixml EXPORT packproof
  ARCHIVE DESTINATION "${private_libraries}")
install(FILES "$<TARGET_FILE:packproof_highs>" DESTINATION "${private_libraries}")
install(DIRECTORY api/include/ TYPE INCLUDE)
install(EXPORT packproof NAMESPACE packproof:: FILE packproof-targets.cmake
  DESTINATION "${package_folder}")

configure_package_config_file(cmake/packproof-config.cmake.in packproof-config.cmake
  INSTALL_DESTINATION "${package_folder}" PATH_VARS private_libraries)
write_basic_package_version_file(packproof-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/packproof-config.cmake"
  "${PROJECT_BINARY_DIR}/packproof-config-version.cmake" DESTINATION "${package_folder}")

install(FILES LICENSE THIRD_PARTY_NOTICES.md TYPE DOC)
install(DIRECTORY "${PACKPROOF_LICENCES}" TYPE DOC)

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_FILE_NAME
  "packproof-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
include(CPack)
