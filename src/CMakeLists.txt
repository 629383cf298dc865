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
add_library(gasket_core STATIC ${sources})
gasket_group_by_folder(gasket_core)
gasket_embed(gasket_core presetFiles ${PROJECT_SOURCE_DIR}/assets/presets/*.toml)
gasket_embed(gasket_core galleryFiles ${PROJECT_SOURCE_DIR}/assets/presets/gallery.txt)
gasket_embed(gasket_core deckFiles ${PROJECT_SOURCE_DIR}/assets/deck/*.xml)
gasket_embed(gasket_core shaderFiles ${PROJECT_SOURCE_DIR}/shaders/*.* ${PROJECT_SOURCE_DIR}/shaders/*/*.*)
gasket_embed(gasket_core fontFiles ${INTER_FOLDER}/Inter-Regular.otf ${INTER_FOLDER}/Inter-SemiBold.otf ${MATH_FONT})
target_include_directories(gasket_core PUBLIC .)
target_compile_definitions(gasket_core PUBLIC GASKET_VERSION="${PROJECT_VERSION}" GLFW_INCLUDE_NONE)
target_link_libraries(
  gasket_core
  PUBLIC gasket::mpfr gasket::mpreal gasket::fmt gasket::glm glad gasket::imgui Threads::Threads
  PRIVATE gasket::harfbuzz gasket::haru gasket::minizip pugixml::pugixml gasket::tomlplusplus gasket::utfcpp PNG::PNG GIF::GIF ZLIB::ZLIB ${GASKET_PLATFORM_LIBRARIES})
target_precompile_headers(gasket_core PRIVATE ${GASKET_COMMON_HEADERS})
gasket_warnings(gasket_core)

if(NOT GASKET_MAIN)
  set(GASKET_MAIN cli/main.cpp)
endif()
add_executable(gasket ${GASKET_MAIN})
target_link_libraries(gasket PRIVATE gasket_core gasket::cli11)

add_dependencies(gasket layers)
gasket_warnings(gasket)
