# Not a pasc_library: compiled programs link this archive with libc alone. So the code uses only those
# parts of the C++ library that lie wholly in headers and cannot throw (not string_view::substr, for one).
add_library(pasc_runtime STATIC
  conversion.cpp
  decimal.cpp
  enumeration.cpp
  exception.cpp
  fault.cpp
  fault_class.cpp
  file.cpp
  file_operations.cpp
  heap.cpp
  number_format.cpp
  number_parse.cpp
  program.cpp
  reference.cpp
  report.cpp
  span.cpp
  stream.cpp
  system_files.cpp
  system_memory.cpp
  system_random.cpp
  text_input.cpp
  text_output.cpp)
target_include_directories(pasc_runtime PUBLIC ${PROJECT_SOURCE_DIR})
set_target_properties(pasc_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON)
# Sanitizers and libstdc++'s assertions would each bring in a library that programs are not linked with.
target_compile_options(pasc_runtime PRIVATE
  -fno-exceptions -fno-rtti -fno-semantic-interposition -fno-sanitize=all -U_GLIBCXX_ASSERTIONS)
