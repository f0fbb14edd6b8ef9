cmake_minimum_required(VERSION 3.13)
project(first C)

find_package(PkgConfig REQUIRED)
pkg_check_modules(VAHYDRO REQUIRED IMPORTED_TARGET vahydro>=1.0)

add_executable(first first.c)
target_link_libraries(first PRIVATE PkgConfig::VAHYDRO)
