file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
add_custom_command(
  OUTPUT layers.checked
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake
  COMMAND ${CMAKE_COMMAND} -E touch layers.checked
  DEPENDS ${sources} ${headers} layers.cmake
  VERBATIM)
add_custom_target(layers DEPENDS layers.checked)

# A folder with one of these names is built only for the platforms that ask for it.
set(others bench check cli desktop linux macos posix web windows)
list(REMOVE_ITEM others ${GASKET_PLATFORM_FOLDERS})
list(JOIN others "|" others)
list(TRANSFORM sources REPLACE "^.*/src/" "")
list(FILTER sources EXCLUDE REGEX "(^|/)(${others})/|/(main|export_job)\\.cpp$")
list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)

# These folders and files hold a frame's inner loops. The rest is compiled with less effort.
set(inner_sources ${sources})
list(FILTER inner_sources INCLUDE REGEX
     "/src/(base/|math/|figures/|constructions/(chaos|copies|lattice|lsystem)/|gpu/painting/(cell_painter|shape_records))")
list(REMOVE_ITEM sources ${inner_sources})
add_library(gasket_figures OBJECT ${inner_sources})
gasket_group_by_folder(gasket_figures)
gasket_inline_sparingly(gasket_figures)
# Unless it is asked, GCC vectorises only loops whose length it knows.
target_compile_options(gasket_figures PRIVATE $<$<CXX_COMPILER_ID:GNU>:-ftree-vectorize>)
target_include_directories(gasket_figures PUBLIC .)
target_compile_definitions(gasket_figures PUBLIC GASKET_VERSION="${PROJECT_VERSION}" GLFW_INCLUDE_NONE)
target_link_libraries(gasket_figures PUBLIC gasket::mpfr gasket::mpreal gasket::fmt gasket::glm glad Threads::Threads
                      PRIVATE gasket::utfcpp)
target_precompile_headers(gasket_figures PRIVATE ${GASKET_COMMON_HEADERS} figures/construction.h)
gasket_warnings(gasket_figures)

# A target's generated files wait for all that it links to, and hold up its other files. So they have one of their own.
add_library(gasket_files OBJECT)
target_include_directories(gasket_files PRIVATE .)
gasket_embed(gasket_files presetFiles ${PROJECT_SOURCE_DIR}/assets/presets/*.toml)
gasket_embed(gasket_files presetPictures ${PROJECT_SOURCE_DIR}/assets/presets/*.png)
gasket_embed(gasket_files galleryFiles ${PROJECT_SOURCE_DIR}/assets/presets/gallery.txt)
gasket_embed(gasket_files deckFiles ${PROJECT_SOURCE_DIR}/assets/deck/*.xml)
gasket_embed(gasket_files shaderFiles ${PROJECT_SOURCE_DIR}/shaders/*.* ${PROJECT_SOURCE_DIR}/shaders/*/*.*)
gasket_embed(gasket_files fontFiles ${INTER_FOLDER}/Inter-Regular.otf ${INTER_FOLDER}/Inter-SemiBold.otf ${MATH_FONT})

add_library(gasket_core STATIC ${sources})
gasket_group_by_folder(gasket_core)
gasket_compile_quickly(gasket_core)
target_link_libraries(
  gasket_core
  PUBLIC gasket_figures gasket::imgui
  PRIVATE gasket_files gasket::fribidi gasket::harfbuzz gasket::minizip pugixml::pugixml gasket::tomlplusplus gasket::utfcpp PNG::PNG JPEG::JPEG GIF::GIF ZLIB::ZLIB ${GASKET_PLATFORM_LIBRARIES})
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU") # Clang takes no header that was compiled with other options
  target_precompile_headers(gasket_core REUSE_FROM gasket_figures)
else()
  target_precompile_headers(gasket_core PRIVATE ${GASKET_COMMON_HEADERS} figures/construction.h)
endif()
gasket_warnings(gasket_core)

if(NOT GASKET_MAIN)
  set(GASKET_MAIN cli/main.cpp)
endif()
add_executable(gasket ${GASKET_MAIN})
target_link_libraries(gasket PRIVATE gasket_core gasket::cli11)
gasket_compile_quickly(gasket)
add_dependencies(gasket layers)
gasket_warnings(gasket)
