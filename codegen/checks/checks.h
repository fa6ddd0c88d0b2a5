// Run-time checks. The caller decides whether a check is wanted; these say how it is made.
#pragma once

#include <string>

#include "codegen/emitter.h"

namespace pasc {

enum class Fault : uint8_t {
#define FAULT(id, status, message) id,
#include "codegen/checks/faults.def"
};

struct Failure {
  Fault fault;
  Position position;
  std::string first;  // For {0} in the message.
  std::string second;
  llvm::SmallVector<llvm::Value*, 3> values;  // Each an i64 or a real.
};

void emitFailure(Emitter& emitter, const Failure& failure);
void check(Emitter& emitter, llvm::Value* holds, const Failure& failure);
// `describe` may emit code, which runs only if the check fails.
void check(Emitter& emitter, llvm::Value* holds, llvm::function_ref<Failure()> describe);

// The number of a source position, to pass to the run-time library. Inside a library unit, it stands for the
// user's last call.
llvm::Value* siteAt(Emitter& emitter, Position position);

// Checks that the i64 `value`, which is a value of `from`, is also one of `to`.
void checkRange(Emitter& emitter, llvm::Value* value, const OrdinalType* to, const OrdinalType* from,
                Position position);
void checkNotNil(Emitter& emitter, llvm::Value* pointer, const Expr* source, Fault fault);

// Reports what a call of the run-time library has left pending.
void checkPendingFault(Emitter& emitter, Position position);

// The format code, such as %d, with which a failure's message shows a value of this type.
std::string placeholderFor(const OrdinalType* type);
// The source text of an expression, and the bounds of a range, escaped for use in a failure's message.
std::string quote(const Emitter& emitter, const Expr* expr);
std::string quoteReference(const Emitter& emitter, const Expr* reference);
std::string quoteText(llvm::StringRef text);
std::string quoteRange(Interval range, const OrdinalType* type);

}  // namespace pasc
