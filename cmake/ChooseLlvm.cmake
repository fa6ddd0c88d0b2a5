# Finds the LLVM that LLVM_DIR names, or else the newest of the versions that pasc supports.

set(supported_llvm_versions 22 19)
list(JOIN supported_llvm_versions " or " supported_llvm_text)

if(LLVM_DIR)
  find_package(LLVM REQUIRED CONFIG NO_DEFAULT_PATH)
endif()
foreach(version IN LISTS supported_llvm_versions)
  if(NOT LLVM_FOUND)
    find_package(LLVM ${version}.1 QUIET CONFIG HINTS /usr/lib/llvm-${version})
  endif()
endforeach()

if(NOT LLVM_FOUND)
  message(FATAL_ERROR "pasc needs LLVM ${supported_llvm_text}. Install it (on Debian: llvm-VERSION-dev), "
    "or set LLVM_DIR to the folder of its LLVMConfig.cmake.")
elseif(NOT LLVM_VERSION_MAJOR IN_LIST supported_llvm_versions)
  message(WARNING "pasc is known to build with LLVM ${supported_llvm_text}, not ${LLVM_VERSION_MAJOR}.")
endif()
message(STATUS "Using LLVM ${LLVM_PACKAGE_VERSION} from ${LLVM_DIR}")
