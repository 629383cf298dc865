function(gasket_warnings target)
  # Aggregates are routinely given only their leading members; the rest have defaults.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                         # GCC 12 reports copies of literals into short strings that cannot happen.
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds -Wno-restrict -Wno-stringop-overread -Wno-stringop-overflow>
                         $<$<BOOL:${GASKET_WERROR}>:-Werror>)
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

# Files of one folder are joined in a unity build, as the linter and the cross builds ask for.
function(gasket_group_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${folder})
    string(REGEX REPLACE "/.*" "" folder "${folder}")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "in_${folder}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# Nearly every file includes these, and they are slow to compile.
set(GASKET_COMMON_HEADERS <algorithm> <filesystem> <functional> <map> <optional> <span> <vector> <fmt/format.h>
                          <glm/glm.hpp> <gmpxx.h> <mpreal.h>)
