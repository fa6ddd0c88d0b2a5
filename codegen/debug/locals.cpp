#include "codegen/debug/locals.h"

#include <llvm/ADT/DenseSet.h>

#include "codegen/debug/info.h"
#include "codegen/memory/frames.h"

namespace pasc {
namespace {

// A stack slot, and the DWARF operations that lead from it to some storage.
struct Path {
  llvm::Value* slot;
  llvm::SmallVector<uint64_t> steps;
};

class LocalDescriber {
public:
  explicit LocalDescriber(Emitter& emitter)
      : emitter(emitter),
        info(*emitter.state.debugInfo),
        unit(info.unitOf(emitter.routine)),
        scope(emitter.function->getSubprogram()) {}

  void describeOwn();
  void describeEnclosing();

private:
  // Bounds come first, because the types of conformant arrays refer to them.
  static llvm::SmallVector<const Variable*> boundsFirst(const Routine* routine);
  Path inFrame(Path frame, const Variable* variable) const;
  unsigned argumentNumber(const Variable* variable) const;
  llvm::DIType* typeOf(const Variable* variable);
  void declare(const Variable* variable, Path path);

  Emitter& emitter;
  DebugInfo& info;
  DebugInfo::CompileUnit& unit;
  llvm::DISubprogram* scope;
  DebugVariables described;
  llvm::DenseSet<Name> takenNames;
};

void LocalDescriber::describeOwn() {
  for (const Variable* variable : boundsFirst(emitter.routine))
    if (takenNames.insert(variable->name).second)
      declare(variable,
              variable->isCaptured ? inFrame({emitter.frame}, variable) : Path{emitter.slots.at(variable)});
}

// A frame begins with the link to the next.
void LocalDescriber::describeEnclosing() {
  Path frame{emitter.allocate(emitter.getPtrTy(), "link.copy")};
  emitter.CreateStore(frameOf(emitter, emitter.routine->parent), frame.slot);
  for (const Routine* outer = emitter.routine->parent; !outer->isOutermost(); outer = outer->parent) {
    frame.steps.push_back(llvm::dwarf::DW_OP_deref);
    for (const Variable* variable : boundsFirst(outer))
      if (takenNames.insert(variable->name).second && variable->isCaptured)
        declare(variable, inFrame(frame, variable));
  }
}

llvm::SmallVector<const Variable*> LocalDescriber::boundsFirst(const Routine* routine) {
  llvm::SmallVector<const Variable*> variables(routine->signature().bounds);
  llvm::copy_if(variablesOf(*routine), std::back_inserter(variables),
                [](const Variable* variable) { return variable->role != Role::Bound; });
  return variables;
}

Path LocalDescriber::inFrame(Path frame, const Variable* variable) const {
  const FrameLayout& layout = emitter.state.frameOf(variable->owner);
  const llvm::StructLayout* offsets = emitter.state.module.getDataLayout().getStructLayout(layout.type);
  frame.steps.append({llvm::dwarf::DW_OP_plus_uconst, offsets->getElementOffset(layout.fields.at(variable))});
  return frame;
}

// From 1; 0 if it is no parameter of this routine.
unsigned LocalDescriber::argumentNumber(const Variable* variable) const {
  const RoutineType& signature = emitter.routine->signature();
  if (variable == signature.self) return 1;
  const llvm::ArrayRef<Variable*> parameters = signature.parameters;
  const auto* found = llvm::find(parameters, variable);
  return found == parameters.end() ? 0 : found - parameters.begin() + (signature.self ? 2 : 1);
}

// The optimiser may keep a reference in a register, and then there is no address to find its length from.
llvm::DIType* LocalDescriber::typeOf(const Variable* variable) {
  const Type* type = variable->type;
  return emitter.state.options.isOptimized && type->isCounted() ? unit.types.of(type)
                                                                : unit.types.withBounds(type, described);
}

void LocalDescriber::declare(const Variable* variable, Path path) {
  const bool isResult = variable->role == Role::Result;
  const bool isSelf = variable == variable->owner->signature().self;
  if (!isResult && !isSelf && !info.isUsers(variable)) return;
  const llvm::StringRef name = isResult ? llvm::StringRef("Result") : variable->spelling;
  const llvm::DILocation* place = info.locate(variable->declaration.begin, scope);
  const unsigned number = argumentNumber(variable);
  llvm::DILocalVariable* description =
      number == 0 ? unit.builder.createAutoVariable(scope, name, place->getFile(), place->getLine(),
                                                    typeOf(variable), /*AlwaysPreserve=*/true)
                  : unit.builder.createParameterVariable(scope, name, number, place->getFile(),
                                                         place->getLine(), typeOf(variable), true);
  described[variable] = description;
  if (isIndirect(variable)) path.steps.push_back(llvm::dwarf::DW_OP_deref);
  unit.builder.insertDeclare(path.slot, description, unit.builder.createExpression(path.steps),
                             info.locate(0, scope), &emitter.function->getEntryBlock());
}

}  // namespace

void describeVariables(Emitter& emitter) {
  if (!emitter.function->getSubprogram()) return;
  LocalDescriber describer(emitter);
  describer.describeOwn();
  if (emitter.routine->isNested()) describer.describeEnclosing();
}

void setSourcePosition(Emitter& emitter, Position position) {
  if (!emitter.state.debugInfo) return;
  if (llvm::DISubprogram* routine = emitter.function->getSubprogram())
    emitter.SetCurrentDebugLocation(emitter.state.debugInfo->locate(position, routine));
}

}  // namespace pasc
