cmake_minimum_required(VERSION 3.22)
project(Gasket VERSION 1.2.0 LANGUAGES C CXX
        DESCRIPTION "The Sierpinski triangle and its relatives, with a zoom that never ends")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# GCC spends a tenth of its time collecting its own garbage, unless it may keep this many kilobytes.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:--param=ggc-min-heapsize=800000>)

option(GASKET_TESTS "Build the tests" OFF)
option(GASKET_WERROR "Treat warnings as errors" OFF)
option(GASKET_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(GASKET_FUZZ "Build the libFuzzer targets; needs Clang" OFF)

if(GASKET_SANITIZE OR GASKET_FUZZ)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -g1 -O1
                      -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(GASKET_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(PkgConfig QUIET)
if(CMAKE_CROSSCOMPILING OR NOT PkgConfig_FOUND) # the host's packages are of no use to another platform
  macro(pkg_check_modules)
  endmacro()
endif()
find_package(Threads REQUIRED)
include(cmake/targets.cmake)
string(TOLOWER ${CMAKE_SYSTEM_NAME} platform)
include(cmake/platforms/${platform}.cmake)
foreach(dependency releases headers fonts fribidi glad glfw harfbuzz images imgui minizip mpfr portaudio pugixml)
  include(third_party/${dependency}.cmake)
endforeach()

add_subdirectory(src)
gasket_finish_program()

if(GASKET_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GASKET_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
