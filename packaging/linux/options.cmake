# CMake's first cache for the portable build. Every library is inside the program, where a driver cannot see it: a
# libstdc++ or a zlib that was loaded from beside the program would take the place of the newer one that Mesa needs.
foreach(package PkgConfig fmt GIF glfw3 JPEG PNG pugixml tomlplusplus ZLIB)
  set(CMAKE_DISABLE_FIND_PACKAGE_${package} ON CACHE BOOL "")
endforeach()
set(CMAKE_EXE_LINKER_FLAGS "-static-libstdc++ -static-libgcc -s" CACHE STRING "")
# Wayland's desktops run the window through XWayland, as they do Debian 12's own build.
set(GLFW_BUILD_WAYLAND OFF CACHE BOOL "")
