set(GASKET_PLATFORM_FOLDERS bench check cli desktop posix linux)
pkg_check_modules(egl REQUIRED IMPORTED_TARGET egl)
set(GASKET_PLATFORM_LIBRARIES PkgConfig::egl glfw)

macro(gasket_finish_program)
  include(cmake/package.cmake)
endmacro()
