// Finds what an expression reads, and what it may change.
#pragma once

#include "sema/flow/variables.h"

namespace pasc {

class FlowExpressions {
public:
  FlowExpressions(Context& context, FlowVariables& variables) : context(context), variables(variables) {}

  void evaluate(const Expr* expr);
  // Evaluates what is needed to find `place`, such as its indices. Returns the variable that it is a part of.
  VariableSet locate(const Expr* place);

private:
  void call(const CallExpr* call);
  void routine(const RoutineExpr* operand);
  void intrinsic(const IntrinsicExpr* call);
  void binary(const BinaryExpr* operation);
  void handOver(const Expr* place);

  Context& context;
  FlowVariables& variables;
};

}  // namespace pasc
