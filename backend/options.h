// What a user of the back end can choose.
#pragma once

#include <cstdint>

namespace pasc {

enum class OptLevel : uint8_t { O0, O1, O2, O3 };

enum class OutputFormat : uint8_t { Executable, Llvm, Bitcode, Assembly, Object };

}  // namespace pasc
