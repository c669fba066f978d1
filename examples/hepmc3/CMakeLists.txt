cmake_minimum_required(VERSION 3.16)
project(loop LANGUAGES CXX)

find_package(mrc 0.1 REQUIRED)
# Debian's HepMC3 comes without CMake targets.
find_path(HEPMC3_HEADERS HepMC3/GenEvent.h REQUIRED)
find_library(HEPMC3_LIBRARY HepMC3 REQUIRED)

add_executable(loop loop.cpp)
target_compile_features(loop PRIVATE cxx_std_17)
target_include_directories(loop SYSTEM PRIVATE ${HEPMC3_HEADERS})
target_link_libraries(loop PRIVATE mrc::mrc ${HEPMC3_LIBRARY})
