set(GASKET_PLATFORM_FOLDERS bench check cli desktop posix macos)
set(GASKET_PLATFORM_LIBRARIES glfw "-framework OpenGL")
add_compile_definitions(GL_SILENCE_DEPRECATION)

# The plain program stays where scripts and tests expect it, and a copy goes into the bundle.
macro(gasket_finish_program)
  configure_file(packaging/macos/Info.plist.in Gasket.app/Contents/Info.plist @ONLY)
  add_custom_target(bundle ALL
    COMMAND ${CMAKE_COMMAND} -E make_directory Gasket.app/Contents/MacOS
    COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:gasket> Gasket.app/Contents/MacOS/gasket
    COMMAND ${PROJECT_SOURCE_DIR}/packaging/native-licences Gasket.app/Contents/Resources/licences ${PROJECT_BINARY_DIR})
  add_dependencies(bundle gasket)
endmacro()
