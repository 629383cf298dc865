include(${PROJECT_SOURCE_DIR}/third_party/googletest.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/rapidcheck.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(gasket_tests ${sources} ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/targets.cpp)
target_include_directories(gasket_tests PRIVATE .)
target_link_libraries(gasket_tests PRIVATE gasket_core GTest::gmock rapidcheck PNG::PNG)
target_compile_definitions(gasket_tests PRIVATE GASKET_SOURCE="${PROJECT_SOURCE_DIR}")
# The tests' own code is not worth the time that it takes to optimise fully.
target_compile_options(gasket_tests PRIVATE -Og)
target_precompile_headers(gasket_tests PRIVATE ${GASKET_COMMON_HEADERS} <gmock/gmock.h>)
gasket_group_by_folder(gasket_tests)
gasket_warnings(gasket_tests)
add_dependencies(gasket_tests gasket)

find_package(ALSA QUIET)
if(ALSA_FOUND)
  add_library(pipe_device MODULE alsa/pipe_device.cpp)
  set_target_properties(pipe_device PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_compile_definitions(pipe_device PRIVATE PIC)
  target_link_libraries(pipe_device PRIVATE ALSA::ALSA)
  add_dependencies(gasket_tests pipe_device)
endif()

# Gives CTest the tests that match one of GoogleTest's patterns in ONLY, and none in EXCEPT.
function(gasket_add_tests)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" PREFIX "ONLY;EXCEPT;PROPERTIES")
  list(JOIN arg_ONLY : only)
  list(JOIN arg_EXCEPT : except)
  gtest_discover_tests(gasket_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES TEST_PREFIX "${arg_PREFIX}"
                       TEST_FILTER "${only}-${except}" PROPERTIES TIMEOUT 900 ${arg_PROPERTIES})
endfunction()

# `./run test` leaves out the label `release`, and `./run test-release` runs it. A suite whose name ends in Sweep has that
# label: it is the long form of a test that `./run test` has a sample of. The self-test has it because ExactAnswer makes the
# same checks, and .ci/mesa runs the command.
set(long_tests *Sweep.* Commands.Selftest*)
gasket_add_tests(ONLY * EXCEPT ${long_tests} Reruns.* ReadBack.*) # .ci/documents runs ReadBack, with the large tools that it needs
gasket_add_tests(ONLY ${long_tests} PROPERTIES LABELS release)

# The suites that check what the shaders draw.
set(picture_suites Aids Automaton BoxCounting Chaos Clouds CopyMachine Curved Devices Dialects Edges Flam3 Flames GpuTimer Haze Kernels LiveView Look LSystem
                   MadeFiles Marks Outward Overlaps OverlappingSolids Pascal Plants Rays Removal Renderer RestrictedGame Shaders/ExactAnswer
                   Space Stamps Still Surprise Tiles Variations Video Walkers)
list(TRANSFORM picture_suites APPEND .* OUTPUT_VARIABLE picture_tests)
list(TRANSFORM picture_suites APPEND Sweep.* OUTPUT_VARIABLE picture_sweeps)

# Runs the picture tests again as DEVICE.Suite.Test, with Mesa giving that RENDERER's name and offering only that version of
# OPENGL. The tests in SAMPLE are part of `./run test`, and the rest are labelled `release`.
function(gasket_rerun_as device)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "RENDERER;OPENGL" SAMPLE)
  # A property each, since gtest_discover_tests would split a list.
  set(environment)
  if(arg_RENDERER)
    list(APPEND environment ENVIRONMENT "force_gl_renderer=${arg_RENDERER}")
  endif()
  if(arg_OPENGL)
    list(APPEND environment ENVIRONMENT_MODIFICATION MESA_GL_VERSION_OVERRIDE=set:${arg_OPENGL})
  endif()
  gasket_add_tests(PREFIX ${device}. ONLY Reruns.* ${arg_SAMPLE} PROPERTIES ${environment})
  gasket_add_tests(PREFIX ${device}. ONLY ${picture_tests} ${picture_sweeps} EXCEPT ${arg_SAMPLE}
                   PROPERTIES LABELS release ${environment})
endfunction()

# Walkers and flames are all that the raster back end does in its own way.
set(of_the_back_end */Triangle_at_1e_300 */Fern_s_stem_at_1e_12 */Stamped_triangle_at_1e_1000 */Number_of_points */Sponge_s_measure
                    */Carpet_as_a_flame_at_1e_100 Walkers.* Flam3.DrawsVariationsAlike Flames.Lost* Flames.AMoving* LiveView.*
                    RestrictedGame.WithWeights*)
# With those, these check each shared shader as GLSL 3.30, and open a window on such a context.
set(of_shared_shaders Aids.AreInPosters* Edges.OfASlanted* Haze.HasAsMany* Look.PointsAreAsWide* Marks.CoverTheAreas* Space.TheNearer* Stamps.OfAFilm*
                      Video.HasThe* Window.SwitchesModes*)
gasket_rerun_as(Raster OPENGL 3.3 SAMPLE ${of_the_back_end} ${of_shared_shaders})

gasket_rerun_as(NVIDIA RENDERER "NVIDIA GeForce RTX 3060" SAMPLE */Triangle_at_1e_300)
gasket_rerun_as(AMD RENDERER "AMD Radeon RX 6800")
gasket_rerun_as(Intel RENDERER "Mesa Intel(R) UHD Graphics 620")
gasket_rerun_as(Apple RENDERER "Apple M2" OPENGL 4.1)
