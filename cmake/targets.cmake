function(gasket_warnings target)
  # Aggregates are routinely given only their leading members; the rest have defaults.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                         # GCC 12 reports copies of literals into short strings that cannot happen.
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds -Wno-restrict -Wno-stringop-overread -Wno-stringop-overflow>
                         $<$<BOOL:${GASKET_WERROR}>:-Werror>)
endfunction()

# GCC then inlines only what is small or is declared inline, which shortens its work.
function(gasket_inline_sparingly target)
  target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-fno-inline-functions;-fno-inline-functions-called-once>")
endfunction()

# For code that no frame spends its time in. GCC then takes about three fifths as long over it, and the page is smaller.
function(gasket_compile_quickly target)
  target_compile_options(${target} PRIVATE $<$<BOOL:${EMSCRIPTEN}>:-Os>
                         "$<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-O1;-fno-inline-functions-called-once>")
endfunction()

# Gives the target `std::span<const EmbeddedFile> FUNCTION()`, holding the files that match the patterns.
function(gasket_embed target function)
  file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} "-DFILES=${files}" -DOUTPUT=${output} -P ${script}
    DEPENDS ${files} ${script}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endfunction()

# The files of one folder are compiled as one, so that the templates which they share are made once. Whoever builds the
# tests is likely to edit, so they get the two largest folders in parts. A panel is what people edit most, so each stands
# alone, unless CMAKE_UNITY_BUILD asks for the shortest build of all.
function(gasket_group_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${folder})
    if(folder STREQUAL "ui/panels" AND NOT CMAKE_UNITY_BUILD)
      # Dear ImGui does a panel's work, so its own code needs even less effort.
      set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-Og>")
      continue()
    endif()
    if(CMAKE_UNITY_BUILD OR NOT GASKET_TESTS OR NOT folder MATCHES "^(constructions|ui)/")
      string(REGEX REPLACE "/.*" "" folder "${folder}")
    endif()
    string(MAKE_C_IDENTIFIER "in_${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# Nearly every file includes these, and they are slow to compile.
set(GASKET_COMMON_HEADERS <algorithm> <filesystem> <functional> <future> <map> <numeric> <optional> <set> <span> <vector>
                          <fmt/format.h> <glm/glm.hpp> <gmpxx.h> <mpreal.h>)
