cmake_minimum_required(VERSION 3.16)
project(tmap VERSION 1.3.0 DESCRIPTION "A transit map explorer for the terminal" LANGUAGES C)

option(TMAP_TESTS "Build the test suite" OFF)
option(TMAP_BENCH "Build the benchmark against Boost Graph" OFF)
option(TMAP_FUZZ "Build the libFuzzer targets (needs clang)" OFF)
option(TMAP_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(TMAP_THREAD_SANITIZE "Build with ThreadSanitizer" OFF)
option(TMAP_PORTABLE "Use only the POSIX fallbacks, as on a system that is not Linux" OFF)
option(TMAP_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

# No fused multiply-add, so that every processor imports and generates the same bytes.
add_compile_options(-ffp-contract=off -fno-math-errno
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wundef -Wvla -Wcast-qual
  "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes;-Wwrite-strings>"
  # Text for the screen is cut to its buffer on purpose.
  $<$<COMPILE_LANG_AND_ID:C,GNU>:-Wno-format-truncation>
  $<$<BOOL:${TMAP_WERROR}>:-Werror>)
if(TMAP_SANITIZE)
  set(CMAKE_C_FLAGS_RELEASE "-O1 -g")
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
    $<$<BOOL:${TMAP_FUZZ}>:-fsanitize=fuzzer-no-link>)
  add_link_options(-fsanitize=address,undefined)
elseif(TMAP_THREAD_SANITIZE)
  set(CMAKE_C_FLAGS_RELEASE "-O1 -g")
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
elseif(CMAKE_BUILD_TYPE STREQUAL Release)
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
  # Link-time optimisation lets the compiler inline the heaps into the search, although each has
  # its own file.
  include(CheckIPOSupported)
  check_ipo_supported(RESULT has_lto LANGUAGES C)
  if(NOT CMAKE_C_COMPILER_ID STREQUAL GNU)
    set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ${has_lto})
  endif()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(ENGINE REQUIRED IMPORTED_TARGET yaml-0.1 libutf8proc libzip jansson expat zlib libprotobuf-c)
pkg_check_modules(CURSES REQUIRED IMPORTED_TARGET ncursesw>=6.1)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
find_library(CSV_LIBRARY csv)
find_path(CSV_HEADERS csv.h)
if(NOT CSV_LIBRARY OR NOT CSV_HEADERS)
  message(FATAL_ERROR "libcsv is missing (libcsv-dev on Debian)")
endif()

function(sources_in variable)
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_SOURCE_DIR}/src/\\0/*.c")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

sources_in(engine_sources base map formats graph search timetable query assign)
# protobuf-c writes the code that unpacks OpenStreetMap's PBF.
find_program(PROTOC NAMES protoc-c protoc)
if(NOT PROTOC)
  message(FATAL_ERROR "protoc-c is missing (protobuf-c-compiler on Debian)")
endif()
set(osm ${PROJECT_SOURCE_DIR}/src/formats/osm)
add_custom_command(OUTPUT pbf.pb-c.c pbf.pb-c.h DEPENDS ${osm}/pbf.proto
  COMMAND ${PROTOC} --c_out=. -I${osm} pbf.proto)
set_source_files_properties(pbf.pb-c.c PROPERTIES COMPILE_OPTIONS -w)

# GCC's is slow, so only the searches get it. Their objects also hold plain code, which the tests
# link without optimising it again.
if(has_lto AND CMAKE_C_COMPILER_ID STREQUAL GNU)
  sources_in(hot_sources search timetable)
  set_source_files_properties(${hot_sources} src/graph/access.c src/graph/clock.c src/base/array.c
    PROPERTIES COMPILE_OPTIONS "-O3;-flto;-ffat-lto-objects")
  add_link_options($<IF:$<BOOL:$<TARGET_PROPERTY:SKIPS_LTO>>,-fno-lto,-flto=auto>)
endif()

add_library(engine OBJECT ${engine_sources} pbf.pb-c.c)
target_include_directories(engine PUBLIC include src)
target_include_directories(engine SYSTEM PUBLIC ${CSV_HEADERS} PRIVATE ${PROJECT_BINARY_DIR})
target_compile_definitions(engine PUBLIC _XOPEN_SOURCE=700 TMAP_VERSION="${PROJECT_VERSION}"
  $<$<BOOL:${APPLE}>:_DARWIN_C_SOURCE> $<$<BOOL:${TMAP_PORTABLE}>:TMAP_PORTABLE>)
target_link_libraries(engine PUBLIC PkgConfig::ENGINE ${CSV_LIBRARY} Iconv::Iconv Threads::Threads m
  ${CMAKE_DL_LIBS})

# libtmap exports only what include/tmap declares.
set_target_properties(engine PROPERTIES C_VISIBILITY_PRESET hidden)
add_library(libtmap SHARED)
target_link_libraries(libtmap PRIVATE engine)
set_target_properties(libtmap PROPERTIES OUTPUT_NAME tmap VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})

sources_in(screen_sources draw tui)
# The styles and the script of figures and pages become arrays: page.js is PAGE_JS.
foreach(name svg.css page.css page.js)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/draw/figures/${name})
  file(READ src/draw/figures/${name} bytes HEX)
  string(REGEX REPLACE ".." "'\\\\x\\0'," bytes ${bytes})
  string(MAKE_C_IDENTIFIER ${name} array)
  string(TOUPPER ${array} array)
  string(APPEND embedded "const char ${array}[] = {${bytes}0};\n")
endforeach()
file(GENERATE OUTPUT embedded.c CONTENT "${embedded}")
add_library(screen STATIC ${screen_sources} ${PROJECT_BINARY_DIR}/embedded.c)
target_link_libraries(screen PUBLIC engine PkgConfig::CURSES)
# ncurses asks for these itself, in versions that would clash with ours.
get_target_property(curses_flags PkgConfig::CURSES INTERFACE_COMPILE_OPTIONS)
list(FILTER curses_flags EXCLUDE REGEX "_SOURCE|NOTFOUND")
set_property(TARGET PkgConfig::CURSES PROPERTY INTERFACE_COMPILE_OPTIONS ${curses_flags} -DNCURSES_WIDECHAR=1)

sources_in(cli_sources cli)
add_executable(tmap ${cli_sources})
target_link_libraries(tmap PRIVATE screen)

# The binaries find the maps beside them in the build tree, and by a relative path once installed.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/maps ${PROJECT_BINARY_DIR}/maps SYMBOLIC)
file(RELATIVE_PATH bin_to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR})
file(RELATIVE_PATH lib_to_data ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_DATADIR})
set_source_files_properties(src/base/path.c PROPERTIES COMPILE_DEFINITIONS
  "TMAP_MAPS_FROM_PROGRAM=\"${bin_to_data}/tmap/maps\";TMAP_MAPS_FROM_LIBRARY=\"${lib_to_data}/tmap/maps\"")

include(src/install/install.cmake)

if(TMAP_TESTS OR TMAP_BENCH OR TMAP_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
