// The roots of the typed tree.
#pragma once

#include <string>
#include <vector>

#include <llvm/ADT/StringMap.h>
#include "ast/stmt.h"

namespace pasc {

struct Block {
  llvm::ArrayRef<const Variable*> variables;  // Its local variables, without the parameters.
  llvm::ArrayRef<const Label*> labels;
  const Stmt* body;
  Span end;  // The keyword that closes the body.
};

// All variables of a routine: `Self`, its parameters, the hidden ones, and its local variables.
llvm::SmallVector<const Variable*> variablesOf(const Routine& routine);

// Whether a virtual call anywhere can reach this method. The class tables leave out those that none can.
bool isDispatched(const Routine* method);
// Visits the routines whose addresses stand in the class table of `type`, or in its ancestors'.
void forEachTableEntry(const OwnerType* type, llvm::function_ref<void(const Routine*)> visit);
// The method that an instance of `type` runs when its interface calls for `method`.
inline const Routine* finalOverrider(const OwnerType* type, const Routine* method) {
  return method->method.isVirtual ? type->virtuals[method->method.slot] : method;
}

// A `class constructor` or `class destructor`, which runs before or after the unit whose block is
// `outermost`.
struct ClassRoutine {
  const Routine* routine;
  const Routine* outermost;
};

// A checked program. Its other routines are found by following the calls from `main` and from the units.
struct Program {
  Target target = amd64Target;  // The machine that its types were laid out for.
  const Routine* main = nullptr;
  std::vector<const Unit*> units;              // In the order of their initialization.
  std::vector<const Variable*> externalFiles;  // The files in the heading, except `input` and `output`.
  std::vector<std::string> libraries;          // The C libraries that `external` declarations name.

  std::vector<ClassRoutine> classConstructors;
  std::vector<ClassRoutine> classDestructors;
  // The routines that have a `public name`, which an `external` heading may ask for. The last of a name
  // counts.
  llvm::StringMap<const Routine*> publicRoutines;

  // The rules that the dialect of the main program sets for the whole run.
  bool followsIsoFileRules = false;
  bool isStandard = false;  // It is held to ISO 7185.

  // Each flag below records something that the program does anywhere. While a flag is false, code generation
  // may assume that this never happens, and emit simpler code.

  // How control can flow.
  bool unwinds = false;            // A routine can be left by a `goto` or an exception.
  bool catches = false;            // It has a `try`, so it may go on after a failed check.
  bool callsC = false;             // It declares an external routine, which may free what `new` made.
  bool usesRoutineValues = false;  // It takes the address of a routine.
  bool hooksRuntime = false;       // The run-time library may call its code, such as an exit procedure.

  // How memory can be reached.
  bool writesUntyped = false;       // It lets C or a library routine change memory through an address.
  bool reinterpretsMemory = false;  // It has a way to reach the same bytes as two different types.

  // How reals behave.
  bool namesInfinity = false;  // An infinity or a NaN can enter it without a failed check, as a constant can.
  bool masksRealFaults = false;  // It calls SetExceptionMask.
  bool changesRounding = false;  // It calls SetRoundMode.

  // The first place, if any, that needs the address of a bit-packed component. Such a program is read again,
  // with nothing packed tighter than bytes.
  Span needsByteLayout;

  // If so, its routines may also run as signal handlers, on other threads, or after the main block.
  bool isCalledBackFromC() const { return callsC && usesRoutineValues; }
};

}  // namespace pasc
