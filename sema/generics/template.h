// The text of generics, and their specializations.
#pragma once

#include <deque>
#include <vector>
#include "lexer/dialect.h"
#include "sema/attributes.h"
#include "sema/context/program_place.h"

namespace pasc {

// A stretch of tokens that belongs to a generic, with all that is needed to read it again.
struct Passage {
  enum class Kind : uint8_t {
    Type,        // A type-definition, from its `=`.
    Routine,     // A routine-declaration, from its parameters.
    MethodBody,  // The body of a method of a generic type, from the dot after the type's name.
  };

  Kind kind;
  Template* generic;
  Heading heading;  // What precedes the tokens. For a type it is only the name.
  Part part;
  NameList parameters;
  Dialect dialect;
  ProgramPlace place;
  size_t earlierErrors;
  std::vector<Token> tokens;
};

struct Template {
  Token name;  // The name under which its passages declare it.
  TypeParameters parameters;
  Scope* outline;  // What the first reading has declared.
  std::deque<Passage> passages;
  std::vector<Specialization*> specializations;
  bool hasErrors = false;
};

struct Specialization {
  const Template* generic;
  llvm::SmallVector<const Type*, 2> arguments;
  llvm::StringRef name;         // For messages: `TList<integer>`.
  llvm::StringRef runTimeName;  // As Free Pascal spells it: `TList<System.LongInt>`.
  Scope* scope;                 // What its passages declare.
  Span use;                     // The first place that asks for it.
  const Specialization* cause;  // The one that this place lies in, if any.
  size_t passagesRead = 0;

  // Null if there is nothing more to read, or if reading would only repeat an error.
  const Passage* nextPassage() const {
    return passagesRead < generic->passages.size() && !generic->hasErrors ? &generic->passages[passagesRead]
                                                                          : nullptr;
  }
};

}  // namespace pasc
