# Half the time to compile or lint one of our files would go to the same outside headers, so they are read once.

# clang-tidy reads them too, and understands only those of its own version.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^22\\.")
  # A time stamp in them would defeat ccache.
  add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
else()
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

add_custom_target(precompiled_headers)

# pasc_precompiled_headers(NAME header...) declares a target for others to name after REUSE_FROM.
function(pasc_precompiled_headers name)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE pasc_llvm_support)
  target_precompile_headers(${name} PRIVATE ${ARGN})
  add_dependencies(precompiled_headers ${name})
endfunction()

set(common_headers
  <algorithm> <array> <deque> <map> <memory> <optional> <span> <string> <variant> <vector>
  <llvm/ADT/ArrayRef.h> <llvm/ADT/DenseMap.h> <llvm/ADT/DenseSet.h> <llvm/ADT/STLExtras.h>
  <llvm/ADT/StringExtras.h> <llvm/ADT/StringMap.h> <llvm/Support/Error.h> <llvm/Support/FormatVariadic.h>
  <llvm/Support/raw_ostream.h>)
pasc_precompiled_headers(support_headers ${common_headers})
pasc_precompiled_headers(ir_headers ${common_headers} <llvm/IR/IRBuilder.h> <llvm/IR/Module.h>)
