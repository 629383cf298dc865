include(${PROJECT_SOURCE_DIR}/third_party/googletest.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/rapidcheck.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(gasket_tests ${sources} ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/targets.cpp)
target_include_directories(gasket_tests PRIVATE .)
target_link_libraries(gasket_tests PRIVATE gasket_core GTest::gmock rapidcheck PNG::PNG)
target_compile_definitions(gasket_tests PRIVATE GASKET_PROGRAM="$<TARGET_FILE:gasket>"
                                                GASKET_SOURCE="${PROJECT_SOURCE_DIR}")
# The tests' own code is not worth the time that it takes to optimise fully.
target_compile_options(gasket_tests PRIVATE -Og)
target_precompile_headers(gasket_tests PRIVATE ${GASKET_COMMON_HEADERS} <gmock/gmock.h>)
gasket_group_by_folder(gasket_tests)
gasket_warnings(gasket_tests)
add_dependencies(gasket_tests gasket)

gtest_discover_tests(gasket_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                     TEST_FILTER "-ReadBack.*" # .ci/documents runs those, with the large tools that they need
                     PROPERTIES TIMEOUT 600)

# Every test runs again on the raster back end, which is all that Mesa then offers, unless its suite opts out here.
set(draws_nothing Attractor Camera Cover Descent Document Expression Fences Files Flight Handles LimitSets Link LitTiles Locate Number
                  Formulas Words Yuv Rolls Clicks Titles Lecture Parsers Pasted PendingFile SceneFile Stl Targets Timeline Validate)
set(is_about_something_else Clips Colours Commands Devices Docs Exports FirstMinute Gallery Kernels Keyboard Marking Panels ReadBack Slides)
set(opted_out ${draws_nothing} ${is_about_something_else})
list(JOIN opted_out ".*:" opted_out)
gtest_discover_tests(gasket_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES TEST_PREFIX Raster.
                     TEST_FILTER "-${opted_out}.*"
                     PROPERTIES TIMEOUT 900 ENVIRONMENT MESA_GL_VERSION_OVERRIDE=3.3)
