// The well-known ways in which a program compiles and is wrong. Those that one expression shows are looked
// for by sema/flow/expressions.cpp, which visits every expression anyway.
#pragma once

#include "sema/context.h"

namespace pasc {

// Warns about the statements of the current routine.
void warnAboutPitfalls(Context& context);

}  // namespace pasc
