#include "codegen/module_state.h"

#include <llvm/IR/Constants.h>

#include "codegen/types.h"

namespace pasc {
namespace {

// The dots keep a program's names apart from those of C.
std::string qualifiedName(const Routine* routine) {
  if (routine->isOutermost()) return routine->spelling.empty() ? "program" : routine->spelling.str();
  return qualifiedName(routine->parent) + "." + routine->spelling.str();
}

}  // namespace

llvm::Function* ModuleState::functionOf(const Routine* routine) {
  llvm::Function*& function = functions[routine];
  if (function) return function;
  llvm::FunctionType* type = functionType(module.getContext(), routine->signature(), routine->isNested());
  function = llvm::Function::Create(type, llvm::Function::InternalLinkage,
                                    qualifiedName(routine) + (routine->isOutermost() ? ".begin" : ""), module);
  function->setDoesNotThrow();
  queue.push_back(routine);
  return function;
}

const Routine* ModuleState::nextToEmit() {
  if (queue.empty()) return nullptr;
  const Routine* routine = queue.front();
  queue.pop_front();
  return routine;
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

llvm::Constant* ModuleState::globalOf(const Variable* variable) {
  llvm::Constant*& global = globals[variable];
  if (global) return global;
  llvm::Type* type = slotType(module.getContext(), variable);
  if (variable->role == Role::Standard)
    return global = module.getOrInsertGlobal(("pas_" + variable->spelling).str(), type);
  return global = defineGlobal(type, qualifiedName(variable->owner) + "." + variable->spelling);
}

llvm::Constant* ModuleState::stringOf(llvm::StringRef text) {
  llvm::Constant*& string = strings[text];
  if (string) return string;
  llvm::Constant* characters = llvm::ConstantDataArray::getString(module.getContext(), text);
  auto* global = new llvm::GlobalVariable(module, characters->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, characters, ".string");
  global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  global->setAlignment(llvm::Align(1));
  return string = global;
}

llvm::Constant* ModuleState::unwindingFlag() {
  if (!unwinding) unwinding = defineGlobal(llvm::Type::getInt1Ty(module.getContext()), "pas.unwinding");
  return unwinding;
}

llvm::Function* ModuleState::external(llvm::StringRef name, llvm::Type* result,
                                      llvm::ArrayRef<llvm::Value*> arguments) {
  if (llvm::Function* declared = module.getFunction(name)) return declared;
  const auto types = llvm::to_vector(
      llvm::map_range(arguments, [](const llvm::Value* argument) { return argument->getType(); }));
  auto* function = llvm::Function::Create(llvm::FunctionType::get(result, types, false),
                                          llvm::Function::ExternalLinkage, name, module);
  function->setDoesNotThrow();
  return function;
}

llvm::GlobalVariable* ModuleState::defineGlobal(llvm::Type* type, const llvm::Twine& name) {
  return new llvm::GlobalVariable(module, type, false, llvm::GlobalValue::InternalLinkage,
                                  llvm::Constant::getNullValue(type), name);
}

}  // namespace pasc
