# Compiler settings, LLVM, and the one function that declares a library of ours.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffunction-sections -fdata-sections)

include(${CMAKE_CURRENT_LIST_DIR}/ChooseLlvm.cmake)

# LLVM's containers and support library, which every folder but runtime/ may use.
add_library(pasc_llvm_support INTERFACE)
target_include_directories(pasc_llvm_support SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(pasc_llvm_support INTERFACE LLVMSupport)

include(${CMAKE_CURRENT_LIST_DIR}/PrecompiledHeaders.cmake)

# pasc_library(NAME SOURCES file... [USES target...]) declares the static library pasc_NAME.
function(pasc_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_library(pasc_${name} STATIC ${arg_SOURCES})
  target_include_directories(pasc_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(pasc_${name} PUBLIC ${arg_USES} pasc_llvm_support)
  if(LLVMCore IN_LIST arg_USES)
    target_precompile_headers(pasc_${name} REUSE_FROM ir_headers)
  else()
    target_precompile_headers(pasc_${name} REUSE_FROM support_headers)
  endif()
endfunction()
