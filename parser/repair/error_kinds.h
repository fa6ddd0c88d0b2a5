// How far the search for repairs trusts each of the parser's messages.
#pragma once

#include <llvm/ADT/STLExtras.h>

#include "source/diagnostics.h"

namespace pasc {

// A warning does not count, even if an option has made an error of it.
inline bool isError(const Diagnostic& diagnostic) {
  return diagnosticTable()[static_cast<size_t>(diagnostic.id)].severity == Severity::Error;
}

// A syntax error for which the parser could not tell what was meant.
inline bool isUnexplained(const Diagnostic& error) {
  return llvm::is_contained(
      {Diag::MissingToken, Diag::Expected, Diag::UnexpectedEnd, Diag::ElseWithoutIf, Diag::DotAfterRoutine},
      error.id);
}

// A syntax error for which the parser has a good explanation. A repair replaces it only if it is clearly
// better.
inline bool isParsersGuess(const Diagnostic& error) {
  return llvm::is_contained({Diag::WrongToken, Diag::SemicolonBeforeElse, Diag::ReservedWord,
                             Diag::ChainedComparison, Diag::UnknownDirective, Diag::DeclarationInBody,
                             Diag::TypeBeforeName, Diag::EmptyPart, Diag::ListForOneValue},
                            error.id);
}

inline bool isSyntaxError(const Diagnostic& error) { return isUnexplained(error) || isParsersGuess(error); }

}  // namespace pasc
