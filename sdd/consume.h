// Reads a list from either end, one element at a time.
#pragma once

#include <llvm/ADT/ArrayRef.h>

#include <utility>

namespace pasc::sdd {

template <typename Element>
const Element& consumeFront(llvm::ArrayRef<Element>& rest) {
  return std::exchange(rest, rest.drop_front()).front();
}

template <typename Element>
const Element& consumeBack(llvm::ArrayRef<Element>& rest) {
  return std::exchange(rest, rest.drop_back()).back();
}

}  // namespace pasc::sdd
