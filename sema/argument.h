// An actual parameter, as the parser found it.
#pragma once

#include "ast/expr.h"

namespace pasc {

// `value : width : digits`. Only `write` and `writeln` accept the last two.
struct Argument {
  Expr* value;
  Expr* width = nullptr;
  Expr* digits = nullptr;
};

}  // namespace pasc
