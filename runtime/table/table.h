// The run-time library as the compiler sees it: for each symbol, its type and its promises.
#pragma once

#include <array>
#include <bit>
#include <csetjmp>
#include <cstring>
#include <span>
#include <string_view>
#include <type_traits>
#include "runtime/core/exception.h"
#include "runtime/core/jumps.h"
#include "runtime/crt/crt.h"
#include "runtime/io/dos.h"
#include "runtime/memory/counted_references.h"
#include "runtime/memory/shadow_memory.h"
#include "runtime/memory/slices.h"
#include "runtime/memory/undisposed.h"
#include "runtime/numbers/conversion.h"
#include "runtime/numbers/x87_math.h"
#include "runtime/runtime.h"
#include "runtime/system.h"
#include "runtime/table/symbol.h"

namespace pasc::runtime {

// What the optimiser may assume of a routine. Nothing is promised in a program that installs a hook,
// such as an exit procedure or a text driver.
enum Promises : uint8_t {
  Nothing = 0,
  NoCallback = 1,      // It runs none of the program's code, so it reaches only what it is given.
  Borrows = 2,         // It keeps no address that it is given.
  NoMemory = 4,        // It returns, and its result depends only on its arguments.
  ReadsArguments = 8,  // It returns, and only reads what its arguments point to.
  OwnMemory = 16,      // It returns, and touches only that, and memory that the program cannot see.
  Allocates = 32,      // Its result points to memory that nothing else does.
};

// The types that cross between generated code and the library.
enum class CType : uint8_t { Void, Int8, Int16, Int32, Int64, Pointer, LongDouble, Slice };

template <typename T>
constexpr CType cTypeOf() {
  if constexpr (std::is_void_v<T>) {
    return CType::Void;
  } else if constexpr (std::is_pointer_v<T>) {
    return CType::Pointer;
  } else if constexpr (std::is_same_v<T, long double>) {
    return CType::LongDouble;
  } else if constexpr (std::is_same_v<T, Slice>) {
    return CType::Slice;
  } else {
    static_assert(std::is_integral_v<T> || std::is_enum_v<T>, "generated code cannot pass this type");
    constexpr CType bySize[] = {CType::Int8, CType::Int16, CType::Int32, CType::Int64};
    return bySize[std::countr_zero(sizeof(T))];
  }
}

// A variable has its type as `result`.
template <typename Variable>
struct Signature {
  static constexpr CType result = cTypeOf<Variable>();
  static constexpr std::array<CType, 0> parameters{};
};

template <typename Result, typename... Parameters, bool IsNoexcept>
struct Signature<Result(Parameters...) noexcept(IsNoexcept)> {
  static constexpr CType result = cTypeOf<Result>();
  static constexpr std::array<CType, sizeof...(Parameters)> parameters{cTypeOf<Parameters>()...};
};

struct Row {
  std::string_view name;
  CType result;
  std::span<const CType> parameters;
  unsigned promises;
};

template <typename Declared>
constexpr Row describe(std::string_view name, unsigned promises) {
  return {name, Signature<Declared>::result, Signature<Declared>::parameters, promises};
}

// The `+` drops the attributes of a C function, which a template argument cannot carry.
inline constexpr Row table[] = {
#define ROUTINE(name, promises) describe<std::remove_pointer_t<decltype(+(name))>>(#name, promises),
#define VARIABLE(name) describe<decltype(name)>(#name, Nothing),
#include "runtime/table/symbols.def"
};

constexpr const Row& rowOf(Runtime symbol) { return table[static_cast<size_t>(symbol)]; }

}  // namespace pasc::runtime
