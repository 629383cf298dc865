# `cmake --install` and `cpack -G DEB`. Shaders and presets are inside the program, so it needs no other file.
include(GNUInstallDirs)
set(desktop ${PROJECT_SOURCE_DIR}/assets/desktop)

configure_file(${desktop}/gasket.1.in gasket.1 @ONLY)
install(TARGETS gasket)
install(FILES ${PROJECT_BINARY_DIR}/gasket.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${desktop}/gasket.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/gasket.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${desktop}/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME gasket)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gasket RENAME copyright)
install(CODE "execute_process(
  COMMAND \"${PROJECT_SOURCE_DIR}/packaging/native-licences\"
          \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_DATADIR}/doc/gasket/licences\" \"${PROJECT_BINARY_DIR}\"
  COMMAND_ERROR_IS_FATAL ANY)")
install(FILES README.md CHANGELOG.md CONTRIBUTING.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gasket)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gasket PATTERN make-pictures EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME gasket)
set(CPACK_PACKAGE_CONTACT "The Gasket authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Draws chaos games, recursive figures, L-systems, cellular automata and Pascal's
triangle on the GPU, exactly at any depth, and records them for talks.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1, libgl1-mesa-dri, ffmpeg, xclip")
include(CPack)
