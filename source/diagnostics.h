// Collects what is wrong with a program. The wording stands in diagnostics.def.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <concepts>
#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "source/span.h"

namespace pasc {

enum class Severity : uint8_t { Error, Warning, Note, Help };

enum class Diag : uint16_t {
#define DIAGNOSTIC(id, severity, code, text) id,
#include "source/diagnostics.def"
};

struct DiagnosticKind {
  Severity severity;
  llvm::StringRef code;
  llvm::StringRef text;
};

// Indexed by Diag.
llvm::ArrayRef<DiagnosticKind> diagnosticTable();
bool isWarningCode(llvm::StringRef code);
llvm::StringRef severityName(Severity severity);

// How an argument reads in a message. Later folders add overloads for their own types.
inline std::string toText(llvm::StringRef text) { return text.str(); }
std::string toText(std::integral auto number) { return std::to_string(number); }

struct Message {
  Diag id;
  Severity severity;
  Span span;  // Empty for a help message, which points nowhere.
  std::string text;
  std::vector<std::string> arguments;  // What was put into the text for {0}, {1} and so on.

  // Whether this is the message `kind`, with `first` as its first argument. Code that reacts to a message
  // asks this and never reads `text`, so that the wording is free to change.
  bool is(Diag kind, const auto& first) const {
    return id == kind && !arguments.empty() && arguments.front() == toText(first);
  }
  bool saysTheSameAs(const Message& other) const { return id == other.id && arguments == other.arguments; }
};

// Replaces {0} by the first argument, {1} by the second, and so on.
std::string fillSlots(llvm::StringRef pattern, llvm::ArrayRef<std::string> arguments);
// Keeps a message to one readable line, whatever source text it quotes.
std::string abridge(llvm::StringRef text);

Message makeMessage(Diag id, Span span, std::vector<std::string> arguments);

// One edit of the source. An empty span inserts, and an empty replacement deletes.
struct Fix {
  Span span;
  std::string replacement;
};

struct Diagnostic : Message {
  std::vector<Message> notes;
  std::vector<Fix> fixes;  // The edits of one correction: all are made, or none.

  // Attaches an edit. It must surely be what was meant, since `pasc check --fix` makes it without asking.
  Diagnostic& fix(Span place, llvm::StringRef replacement) {
    fixes.push_back({place, replacement.str()});
    return *this;
  }

  llvm::StringRef code() const { return diagnosticTable()[static_cast<size_t>(id)].code; }

  // A note about a predeclared name has no place to point to, and is left out.
  Diagnostic& note(Diag kind, Span place, const auto&... arguments) {
    if (place) notes.push_back(makeMessage(kind, place, {toText(arguments)...}));
    return *this;
  }

  Diagnostic& help(Diag kind, const auto&... arguments) {
    notes.push_back(makeMessage(kind, {}, {toText(arguments)...}));
    return *this;
  }
};

struct WarningOptions {
  bool asErrors = false;
  std::vector<std::string> disabled;
};

class Diagnostics {
public:
  explicit Diagnostics(WarningOptions options = {}) : options(std::move(options)) {}

  Diagnostic& report(Diag id, Span span, const auto&... arguments) {
    return add(makeMessage(id, span, {toText(arguments)...}));
  }

  // Takes over what another collector has gathered.
  void adopt(const Diagnostic& diagnostic) { add(diagnostic) = diagnostic; }

  // The parser mutes reports while it recovers from a syntax error, since they would only follow from it.
  void setMuted(bool mute) { muted = mute; }

  // Drops all later reports, after an error that makes the rest meaningless, such as a missing unit.
  void giveUp() { givenUp = true; }
  bool hasGivenUp() const { return givenUp; }

  bool hasErrors() const { return errorCount > 0; }
  size_t errors() const { return errorCount; }
  Diagnostic& latest() { return diagnostics.back(); }
  Diagnostic& at(size_t index) { return diagnostics[index]; }
  const std::deque<Diagnostic>& all() const { return diagnostics; }

private:
  Diagnostic& add(Message message);

  WarningOptions options;
  std::deque<Diagnostic> diagnostics;
  Diagnostic discarded{};
  size_t errorCount = 0;
  bool muted = false;
  bool givenUp = false;
};

}  // namespace pasc
