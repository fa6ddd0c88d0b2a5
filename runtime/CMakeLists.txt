# Not a pasc_library: compiled programs link this archive with libc alone. So the code uses only those
# parts of the C++ library that lie wholly in headers and cannot throw (not string_view::substr, for one).
add_library(pasc_runtime STATIC
  core/ending.cpp
  core/exception.cpp
  core/fault.cpp
  core/exception_message.cpp
  core/jumps.cpp
  core/process.cpp
  core/program.cpp
  core/report.cpp
  core/unseen_characters.cpp
  io/advice.cpp
  io/file.cpp
  io/file_driver.cpp
  io/file_opening.cpp
  io/file_operations.cpp
  io/file_record.cpp
  io/file_routines.cpp
  io/stream.cpp
  io/text_input.cpp
  io/text_output.cpp
  memory/block_table.cpp
  memory/counted_references.cpp
  memory/heap.cpp
  memory/leak_check.cpp
  memory/raw_memory.cpp
  memory/shadow_memory.cpp
  memory/slices.cpp
  memory/small_blocks.cpp
  memory/undisposed.cpp
  numbers/conversion.cpp
  numbers/decimal.cpp
  numbers/enumeration.cpp
  numbers/format.cpp
  numbers/parse.cpp
  numbers/random.cpp
  numbers/x87_math.cpp)
target_include_directories(pasc_runtime PUBLIC ${PROJECT_SOURCE_DIR})
set_target_properties(pasc_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON)
# Sanitizers and libstdc++'s assertions would each bring in a library that programs are not linked with.
# With debug information, gdb would step from a Pascal line into this library.
target_compile_options(pasc_runtime PRIVATE
  -fno-exceptions -fno-rtti -fno-semantic-interposition -fno-sanitize=all -U_GLIBCXX_ASSERTIONS -g0)

# What lies behind the units Crt and Dos.
target_sources(pasc_runtime PRIVATE
  crt/display.cpp crt/keyboard.cpp crt/crt.cpp io/dos.cpp crt/terminal.cpp crt/text_window.cpp)

# All that depends on the operating system. A port implements the headers of platform/ in a folder of its own.
foreach(topic IN ITEMS clock files folders memory process stack terminal)
  target_sources(pasc_runtime PRIVATE platform/linux/${topic}.cpp)
endforeach()
