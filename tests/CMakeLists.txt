if(TMAP_TESTS)
  pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
  find_package(Python3 3.10 REQUIRED)

  file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
  add_library(support STATIC ${support_sources})
  target_include_directories(support PUBLIC .)
  target_compile_definitions(support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    TMAP_PROGRAM="$<TARGET_FILE:tmap>")
  target_link_libraries(support PUBLIC screen engine PkgConfig::CMOCKA)

  # A test's labels are its name and its subject, which is its folder.
  function(label_test name source)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(subject ${folder} NAME)
    set_tests_properties(${name} PROPERTIES LABELS "${name};${subject}")
  endfunction()

  # Unit and property tests, in folders that mirror src/.
  file(GLOB unit_tests CONFIGURE_DEPENDS */test_*.c)
  foreach(source ${unit_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE support engine)
    set_target_properties(${name} PROPERTIES SKIPS_LTO ON
      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_test(NAME ${name} COMMAND ${name})
    label_test(${name} ${source})
  endforeach()

  # Tests that run the real binary.
  file(GLOB scripts CONFIGURE_DEPENDS */test_*.py)
  foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${script})
    label_test(${name} ${script})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1800 ENVIRONMENT
      "TMAP_BUILD=${PROJECT_BINARY_DIR};TMAP_SANITIZE=${TMAP_SANITIZE};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support")
  endforeach()

  # What ThreadSanitizer runs.
  add_custom_target(threaded DEPENDS tmap test_background test_properties test_edits)
  set_property(TEST test_background test_properties test_edits test_loads test_matrix APPEND PROPERTY LABELS threads)
  # The longest start first, so that both processors finish together.
  set_tests_properties(test_exact test_clock test_limits PROPERTIES COST 100)
endif()

# Linting builds these too, without libFuzzer, so that they cannot rot.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.c)
foreach(source ${fuzzers})
  get_filename_component(name ${source} NAME_WE)
  if(TMAP_FUZZ)
    add_executable(${name} ${source})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT ${source})
  endif()
  target_include_directories(${name} PRIVATE .)
  target_link_libraries(${name} PRIVATE screen engine)
endforeach()

if(TMAP_BENCH)
  enable_language(CXX)
  add_library(boost_peer OBJECT bench/boost_peer.cpp)
  set_target_properties(boost_peer PROPERTIES CXX_STANDARD 17 INTERPROCEDURAL_OPTIMIZATION OFF)
  target_compile_options(boost_peer PRIVATE -march=native)
  add_executable(race bench/race.c)
  target_link_libraries(race PRIVATE boost_peer engine)
  foreach(name clock_race window_race)
    add_executable(${name} bench/${name}.c bench/scan.c)
    target_include_directories(${name} PRIVATE .)
    target_link_libraries(${name} PRIVATE engine)
  endforeach()
  add_executable(yaml_pass bench/yaml_pass.c)
  target_link_libraries(yaml_pass PRIVATE PkgConfig::ENGINE)
  target_link_options(yaml_pass PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
  add_executable(frames bench/frames.c)
  target_link_libraries(frames PRIVATE screen engine)
endif()
