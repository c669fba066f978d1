# libmrc alone, as mrc::mrc, for add_subdirectory() and FetchContent. Meson builds all the rest.
cmake_minimum_required(VERSION 3.16)
project(mrc LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS lib/geometry/*.c lib/fast/*.c lib/formulas/*.c)
add_library(mrc STATIC ${sources})
add_library(mrc::mrc ALIAS mrc)
set_target_properties(mrc PROPERTIES
  C_STANDARD 11 C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
target_include_directories(mrc PUBLIC lib/include)
target_compile_definitions(mrc PRIVATE _XOPEN_SOURCE=700)
target_link_libraries(mrc PUBLIC m)

# The statuses rest on NaN, which a parent project's -ffast-math would assume away.
target_compile_options(mrc PRIVATE
  -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math $<$<CONFIG:>:-O2>)
