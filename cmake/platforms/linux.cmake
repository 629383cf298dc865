set(GASKET_PLATFORM_FOLDERS bench check cli desktop posix linux)
# Only EGL's headers are needed, since src/gpu/device/linux/egl.cpp opens the library.
find_path(EGL_INCLUDE EGL/egl.h REQUIRED)
include_directories(SYSTEM ${EGL_INCLUDE})
set(GASKET_PLATFORM_LIBRARIES glfw ${CMAKE_DL_LIBS})

macro(gasket_finish_program)
  include(cmake/package.cmake)
endmacro()
