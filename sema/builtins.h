// Calls of the required routines. symtab/builtins.def says which rule checks each.
#pragma once

#include "sema/argument.h"
#include "sema/context.h"

namespace pasc {

struct BuiltinCall {
  const Builtin* builtin;
  llvm::ArrayRef<Argument> arguments;
  Span span;

  bool is(BuiltinId id) const { return builtin->id == id; }
  Expr* operator[](size_t index) const { return arguments[index].value; }
};

Expr* checkBuiltinCall(Context& context, const BuiltinCall& call);

// `wanted` completes "needs ... here": "a pointer".
Expr* rejectArgument(Context& context, const BuiltinCall& call, const Expr* argument, llvm::StringRef wanted);

// The statement that carries out an intrinsic procedure.
Stmt* perform(Context& context, Span span, Intrinsic id, llvm::ArrayRef<Expr*> arguments);

// A rule is given a number of arguments within its limits.
using BuiltinRule = Expr*(Context& context, const BuiltinCall& call);

// builtins_numbers.cpp
BuiltinRule checkAbsOrSqr, checkRealFunction, checkTruncOrRound, checkOrd, checkChr, checkSuccOrPred,
    checkOdd;
// builtins_memory.cpp
BuiltinRule checkNew, checkDispose, checkPackOrUnpack;
// builtins_files.cpp
BuiltinRule checkFileProcedure, checkPage, checkEofOrEoln, checkRead, checkWrite;

}  // namespace pasc
