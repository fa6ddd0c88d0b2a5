// Builds the annotated parse tree from the calls, returns and actions of the running parser.
//
// The parser does not say how attributes depend on each other, so the recorder infers it. An attribute that
// is the same object as an earlier one of its production is a copy of that one. Any other was computed by an
// action, from the attributes of the production that have not been used yet.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include "parser/recording/recording.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

// The value of an attribute.
struct Datum {
  llvm::StringRef kind;  // The attribute's name when it is synthesized.
  std::string text;
  const void* identity = nullptr;
  bool isContext = false;  // It is only handed down, as a scope is; nothing is computed from it.
  Span names;              // For a list of names, the text that it covers.
};

class Recorder final : public ActionObserver {
public:
  Recorder(Recording& recording, const SourceManager& sources, const Diagnostics& diagnostics);

  // `isConstruct` marks a statement or declaration, which is dropped unless it touches the line asked for.
  void call(std::string symbol, bool isConstruct = false);
  // Records a tail call: the current nonterminal calls itself, and yields the result of that call.
  void callAgain();
  void inherit(llvm::StringRef name, const Datum& datum);
  void yield(const std::optional<Datum>& synthesized);
  // Closes the root.
  void finish();

  // What depends on a type parameter has the same type as an error, until its generic is specialized.
  const char* wordForUnknown() const { return diagnostics.hasErrors() ? "invalid" : "unknown"; }
  std::string titleOf(const Scope& scope) const;

  void opened(const Scope& scope, ScopeKind kind, const Routine& owner) override;
  void closed(const Scope& scope) override;
  void declared(const Scope& scope, const Symbol& symbol) override;
  void lookedUp(const Token& name, const Symbol* found) override;
  void lookedUpMember(const Type* type, const Token& name, const Symbol* found) override;

  Recording& recording;
  const SourceManager& sources;

private:
  // An attribute that the rest of a production can use.
  struct Available {
    AttributeId id;
    const void* identity;
    Span names;
    bool isSpent;
  };

  // A nonterminal whose function is running.
  struct Frame {
    NodeId node;
    size_t attributesBefore;
    size_t dependenciesBefore;
    size_t focusedBefore;
    bool isConstruct;
    bool isTail = false;
    std::vector<Available> available;
  };

  void catchUp();
  NodeId addChild(std::string symbol, bool isTerminal, TokenRange range);
  AttributeId add(AttributeKind kind, std::string name, std::string value = "");
  AttributeId addAction(std::string text);
  bool dependOnLast(Frame& frame, AttributeId target, llvm::function_ref<bool(const Available&)> isSource);
  bool dependOnSame(Frame& frame, AttributeId target, const void* identity);
  void dependOnUnspent(Frame& frame, AttributeId target);
  void connect(Frame& frame, AttributeId target, const Datum& datum);
  void leave(const std::optional<Datum>& synthesized);
  void drop(const Frame& frame);
  std::vector<std::string> scopesSearchedFor(const Token& name) const;

  const Diagnostics& diagnostics;
  AnnotatedTree& tree;
  std::vector<Frame> frames;
  llvm::DenseMap<const Scope*, size_t> scopeIndex;
  std::vector<const Scope*> openScopes;
  const Symbol* lastFound = nullptr;
  size_t tokensSeen = 0;
  size_t tokensInFocus = 0;
  size_t diagnosticsSeen = 0;
};

}  // namespace pasc
