// The record of one run of the parser over one file, which `pasc explain` shows.
#pragma once

#include <optional>
#include <vector>

#include "attributes/annotated_tree.h"
#include "sema/action_observer.h"

namespace pasc {

// Indices into Recording::tokens.
struct TokenRange {
  size_t begin = 0;
  size_t end = SIZE_MAX;

  bool contains(TokenRange other) const { return begin <= other.begin && other.end <= end; }
  bool operator==(const TokenRange&) const = default;
};

struct Declaration {
  const Symbol* symbol;
  const Symbol* hidden;  // What its name meant just outside the scope, if anything.
};

struct RecordedScope {
  const Scope* scope;
  ScopeKind kind;
  std::string title;
  size_t depth;  // How many scopes were open around it.
  TokenRange tokens;
  std::vector<Declaration> declarations;
  std::string record;  // Of a `with`, as it is written.

  std::string fullTitle() const { return record.empty() ? title : title + " " + record; }
};

struct LookUp {
  AttributeId action;
  llvm::StringRef name;
  const Symbol* found;                // Null if it failed.
  std::vector<std::string> searched;  // The titles of the scopes, the innermost first.
};

struct Recording {
  // The line that was asked for, if any. Statements and declarations with nothing on it are not kept.
  std::optional<Span> focus;

  std::vector<Token> tokens;
  std::vector<RecordedScope> scopes;  // In the order of their opening.
  std::vector<LookUp> lookUps;
  AnnotatedTree tree;
  std::vector<TokenRange> ranges;  // The tokens of each node of the tree.
  llvm::StringRef wordForUnknown;  // See Recorder::wordForUnknown.

  bool isInFocus(Span span) const { return !focus || focus->contains(span.begin); }
  // The tokens of the line that was asked for, without a closing `;`. Nothing if the line has no tokens.
  std::optional<TokenRange> tokensInFocus() const;
  // Makes the smallest construct that holds those tokens the root.
  void narrowTo(TokenRange wanted);
};

}  // namespace pasc
