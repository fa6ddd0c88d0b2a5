#include "codegen/objects/type_information.h"

#include <llvm/IR/Constants.h>

#include "symtab/type_kinds.h"

namespace pasc {
namespace {

constexpr uint64_t wordsBeforeKind = 2;

llvm::Constant* contentsFor(ModuleState& state, const Type* type) {
  const auto* owner = dyn_cast<OwnerType>(type);
  const llvm::StringRef name = (owner ? owner->runTimeName : type->name).take_front(UINT8_MAX);
  const std::string start{static_cast<char>(publicKindOf(type)), static_cast<char>(name.size())};
  return llvm::ConstantStruct::getAnon(
      {state.constants.word(type->size), state.constants.layoutOf(type),
       llvm::ConstantDataArray::getString(state.module.getContext(), start + name.str())});
}

}  // namespace

// The first module to ask for it defines it.
llvm::Constant* informationOn(ModuleState& state, const Type* type) {
  llvm::Type* word = llvm::Type::getInt64Ty(state.module.getContext());
  const auto [name, isFirst] = state.inventory.mentionInformation(type);
  llvm::GlobalVariable* global = state.module.getNamedGlobal(name);
  if (!global) {
    llvm::Constant* contents = isFirst ? contentsFor(state, type) : nullptr;
    global = new llvm::GlobalVariable(state.module, contents ? contents->getType() : word, true,
                                      llvm::GlobalValue::ExternalLinkage, contents, name);
    global->setVisibility(llvm::GlobalValue::HiddenVisibility);
    global->setAlignment(llvm::Align(state.program.target.pointerAlignment));
  }
  return llvm::ConstantExpr::getGetElementPtr(word, global, state.constants.word(wordsBeforeKind));
}

}  // namespace pasc
