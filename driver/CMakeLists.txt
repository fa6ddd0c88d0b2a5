find_package(CLI11 REQUIRED CONFIG)

add_subdirectory(explain)
add_subdirectory(help)
add_subdirectory(suite)

pasc_library(driver
  SOURCES
    compilation.cpp
    crash_report.cpp
    depfile.cpp
    file_finder.cpp
    fix_file.cpp
    large_stack.cpp
    output_file.cpp
    parallel_backend.cpp
    pipeline.cpp
    report.cpp
    workload.cpp
    commands/build.cpp
    commands/check.cpp
    commands/command_line.cpp
    commands/explain.cpp
    commands/fpc_options.cpp
    commands/help.cpp
    commands/run.cpp
    commands/sdd.cpp
    commands/test.cpp
  USES pasc_parser pasc_codegen pasc_backend pasc_library pasc_explain pasc_help pasc_sdd pasc_suite)
target_link_libraries(pasc_driver PRIVATE CLI11::CLI11)
set_source_files_properties(commands/command_line.cpp PROPERTIES COMPILE_DEFINITIONS PASC_VERSION="${PROJECT_VERSION}")

add_executable(pasc main.cpp)
set_target_properties(pasc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(pasc PRIVATE pasc_driver)

# For a small program most of the time is start-up, so leave the dynamic loader little to do.
target_link_options(pasc PRIVATE
  -no-pie -static-libstdc++ -static-libgcc LINKER:--gc-sections LINKER:--as-needed)
foreach(library z zstd)
  find_library(static_${library} lib${library}.a)
  if(static_${library})
    target_link_libraries(pasc PRIVATE ${static_${library}})
  endif()
endforeach()
