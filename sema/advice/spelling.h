// Guesses which visible name a misspelt one was meant to be.
#pragma once

#include <llvm/ADT/ArrayRef.h>

#include "symtab/symbol.h"

namespace pasc {

struct Guess {
  const Symbol* symbol = nullptr;  // Null if no name is near.
  bool isSure = false;             // No other name is as near, and the likeness is too close to be chance.
};

// Whether two letters are swapped or one is doubled, which hardly ever makes another word.
bool isSlipOfTheFingers(llvm::StringRef written, llvm::StringRef meant);

// Of two that are equally near, the earlier is chosen.
Guess nearestName(llvm::StringRef written, llvm::ArrayRef<const Symbol*> candidates);

}  // namespace pasc
