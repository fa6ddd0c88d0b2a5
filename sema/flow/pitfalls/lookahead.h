// Looks at what a block does next, from some point on. Many mistakes are a pair of steps, such as
// `dispose(p)` and `p^`, with nothing between them that could make the second one right.
#pragma once

#include "sema/flow/pitfalls/shapes.h"

namespace pasc {

// A statement, together with those that enclose it.
struct Site {
  const Stmt* statement;
  const Site* outer = nullptr;
  llvm::ArrayRef<Stmt*> following;  // The rest of its sequence.
};

// One assignment, call or test.
struct Step {
  const Expr* target;  // Null unless it is an assignment.
  const Expr* value;
  bool isCertain = true;  // No test lies between the starting point and this step.
  // If the step runs at all, it can run straight after the starting point. Where this is false, a flag may
  // keep the two apart.
  bool isConnected = true;
  bool isInNewRound =
      false;  // A round of a loop has begun since the starting point, and this step is part of it.

  const Expr* find(ExprTest test) const {
    const Expr* found = findPart(value, test);
    return found ? found : findPart(target, test);
  }
  bool mentions(const Expr* place) const {
    return pasc::mentions(value, place) || pasc::mentions(target, place);
  }
};

// Yields whether to look further.
using StepVisitor = llvm::function_ref<bool(const Step&)>;

// Both visit a limited number of steps in the order of the text, and stop at any jump or label.
void lookInto(const Stmt* statement, StepVisitor visit);
void lookPast(const Site& site, StepVisitor visit);

// Whether the step may make `place` name another variable, or change that variable without naming it.
bool mayDisturb(const Context& context, const Step& step, const Expr* place);

}  // namespace pasc
