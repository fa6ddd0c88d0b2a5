#include "codegen/module/module_state.h"

#include <llvm/IR/Constants.h>

#include "codegen/debug/info.h"
#include "codegen/types.h"
#include "symtab/management.h"

namespace pasc {

llvm::Function* ModuleState::functionOf(const Routine* routine) {
  routine = definitionOf(routine);
  llvm::Function*& function = functions[routine];
  if (function) return function;
  const MachineSignature& signature = lower(routine);
  if (routine->isExternal()) return function = declareExternal(signature.type, routine->externalName);
  mentioned.push_back(routine);
  function = declare(signature.type, llvm::Function::ExternalLinkage, inventory.mention(routine).name);
  function->setAttributes(signature.attributes.addFnAttributes(
      module.getContext(), llvm::AttrBuilder(module.getContext(), function->getAttributes().getFnAttrs())));
  function->setVisibility(llvm::Function::HiddenVisibility);
  return function;
}

const Routine* ModuleState::definitionOf(const Routine* routine) const {
  const Routine* definition =
      routine->isExternal() ? program.publicRoutines.lookup(routine->externalName) : nullptr;
  return definition ? definition : routine;
}

// The first module to mention a variable defines it.
llvm::Constant* ModuleState::globalOf(const Variable* variable) {
  llvm::Constant*& global = globals[variable];
  if (global) return global;
  llvm::Type* type = slotType(module.getContext(), variable);
  if (!variable->externalName.empty()) return global = module.getOrInsertGlobal(variable->externalName, type);
  const auto [name, isFirst] = inventory.mention(variable);
  auto* storage = new llvm::GlobalVariable(module, type, false, llvm::GlobalValue::ExternalLinkage,
                                           isFirst ? llvm::Constant::getNullValue(type) : nullptr, name);
  storage->setVisibility(llvm::GlobalValue::HiddenVisibility);
  if (debugInfo && isFirst) debugInfo->describe(variable, *storage);
  // The entry point runs its operators, and is emitted too late to mention them first.
  if (isFirst && program.hooksRuntime && hasManagementOperators(variable->type))
    constants.layoutOf(variable->type);
  return global = storage;
}

const FrameLayout& ModuleState::frameOf(const Routine* routine) {
  FrameLayout& frame = frames[routine];
  if (frame.type) return frame;
  llvm::LLVMContext& context = module.getContext();
  llvm::SmallVector<llvm::Type*> fields{llvm::PointerType::get(context, 0)};
  for (const Variable* variable : variablesOf(*routine)) {
    if (!variable->isCaptured) continue;
    frame.fields[variable] = fields.size();
    fields.push_back(slotType(context, variable));
  }
  frame.type = llvm::StructType::create(fields, qualifiedName(routine) + ".frame");
  return frame;
}

const MachineSignature& ModuleState::lower(const RoutineType& signature, bool takesLink) {
  MachineSignature& known = signatures[{&signature, takesLink}];
  if (!known.type) known = lowerSignature(module.getContext(), signature, takesLink);
  return known;
}

llvm::Function* ModuleState::defineProcedure(llvm::StringRef name) {
  return declare(llvm::FunctionType::get(llvm::Type::getVoidTy(module.getContext()), false),
                 llvm::Function::InternalLinkage, name);
}

llvm::FunctionCallee ModuleState::functionOf(Runtime routine) {
  llvm::FunctionType* type = signatureOf(module.getContext(), program.target, routine);
  return {type, declareExternal(type, nameOf(routine))};
}

llvm::Function* ModuleState::declare(llvm::FunctionType* type, llvm::GlobalValue::LinkageTypes linkage,
                                     const llvm::Twine& name) {
  llvm::Function* function = llvm::Function::Create(type, linkage, name, module);
  function->setDoesNotThrow();
  // Following nil without a check must crash at every level of optimisation, and not be assumed away.
  if (!checks.initial().nil) function->addFnAttr(llvm::Attribute::NullPointerIsValid);
  return function;
}

// Several headings may name one function of C. Each call carries its own signature.
llvm::Function* ModuleState::declareExternal(llvm::FunctionType* type, llvm::StringRef name) {
  llvm::Function* declared = module.getFunction(name);
  return declared ? declared : declare(type, llvm::Function::ExternalLinkage, name);
}

}  // namespace pasc
