// What to tell the writer of a name that is not declared, or that names the wrong kind of thing.
#pragma once

#include "sema/context/lookup.h"

namespace pasc {

// Each adds the likeliest cause to the error, and returns the symbol that was surely meant, or null.
const Symbol* explainUndeclared(Context& context, Diagnostic& error, const Token& name, const Scope& from,
                                Wanted wanted);
const Symbol* explainUnknownField(Diagnostic& error, const Token& name, const RecordType* record,
                                  llvm::StringRef recordText);

// If a library unit declares `name`, suggests using that unit and returns true.
bool explainUnusedUnit(Context& context, Diagnostic& error, llvm::StringRef name, bool isCalled);

void explainDuplicate(const Context& context, Diagnostic& error, const Token& name, const Symbol* earlier);
void explainNotAType(const Context& context, Diagnostic& error, const Symbol* symbol);
void explainNotAVariable(Context& context, Diagnostic& error, const Expr* operand);

}  // namespace pasc
