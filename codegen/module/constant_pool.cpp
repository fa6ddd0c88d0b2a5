#include "codegen/module/constant_pool.h"

#include <llvm/IR/Constants.h>

#include "codegen/module/module_state.h"
#include "symtab/management.h"

namespace pasc {
namespace {

enum class LayoutKind : uint8_t { Reference, File, Composite, Interface, Custom };

constexpr uint64_t headerSize = 32;

LayoutKind kindOf(const Type* type) {
  if (type->isCounted()) return LayoutKind::Reference;
  if (type->is(TypeKind::Interface)) return LayoutKind::Interface;
  if (hasManagementOperators(type)) return LayoutKind::Custom;
  return isa<FileType>(type) ? LayoutKind::File : LayoutKind::Composite;
}

}  // namespace

llvm::Constant* ConstantPool::characters(llvm::StringRef text) {
  llvm::Constant*& known = texts[text];
  if (!known) known = define(llvm::ConstantDataArray::getString(state.module.getContext(), text), ".text", 1);
  return known;
}

llvm::Constant* ConstantPool::ansiString(llvm::StringRef text) {
  llvm::Constant*& known = strings[text];
  if (!known) known = countedString(text, text.size());
  return known;
}

// It ends with two zero bytes, of which countedString adds the second.
llvm::Constant* ConstantPool::wideString(llvm::StringRef bytes) {
  return countedString(bytes.str() + '\0', bytes.size() / 2);
}

llvm::Constant* ConstantPool::countedString(llvm::StringRef bytes, uint64_t length) {
  llvm::LLVMContext& context = state.module.getContext();
  llvm::Constant* block =
      llvm::ConstantStruct::getAnon({word(0), word(length), word(UINT64_MAX), word(length),
                                     llvm::ConstantDataArray::getString(context, bytes)});
  return llvm::ConstantExpr::getInBoundsGetElementPtr(llvm::Type::getInt8Ty(context),
                                                      define(block, ".string", 8), word(headerSize));
}

llvm::Constant* ConstantPool::layoutOf(const Type* type) {
  if (!type->isManaged)
    return llvm::Constant::getNullValue(llvm::PointerType::get(state.module.getContext(), 0));
  if (llvm::Constant* known = layouts.lookup(type)) return known;
  llvm::SmallVector<llvm::Constant*> parts;
  if (const auto* record = dyn_cast<RecordType>(type)) addFields(parts, record->fields);
  if (const auto* array = dyn_cast<ArrayType>(type))
    addPart(parts, 0, static_cast<uint64_t>(array->index->range.count()), array->element);
  parts.insert(parts.begin(),
               {word(static_cast<uint64_t>(kindOf(type))), word(type->size), word(parts.size())});
  if (kindOf(type) == LayoutKind::Custom) addOperators(parts, type);
  return layouts[type] = define(llvm::ConstantStruct::getAnon(parts), ".layout", 8);
}

void ConstantPool::addPart(llvm::SmallVectorImpl<llvm::Constant*>& parts, uint64_t offset, uint64_t count,
                           const Type* type) {
  if (type->isManaged)
    parts.push_back(llvm::ConstantStruct::getAnon({word(offset), word(count), layoutOf(type)}));
}

// Variants with managed fields never share memory, so the fields of all of them are listed.
void ConstantPool::addFields(llvm::SmallVectorImpl<llvm::Constant*>& parts, const FieldList& list) {
  for (const Field* field : list.fields) addPart(parts, field->offset, 1, field->type);
  if (!list.variantPart) return;
  for (const Variant& variant : list.variantPart->variants) addFields(parts, variant.fields);
}

void ConstantPool::addOperators(llvm::SmallVectorImpl<llvm::Constant*>& words, const Type* type) {
  llvm::Constant* nil = llvm::Constant::getNullValue(llvm::PointerType::get(state.module.getContext(), 0));
  for (const llvm::StringRef name : managementOperators) {
    const Routine* routine = findManagementOperator(type, name);
    words.push_back(routine ? state.functionOf(routine) : nil);
  }
}

llvm::Constant* ConstantPool::define(llvm::Constant* contents, llvm::StringRef name, unsigned alignment) {
  auto* global = new llvm::GlobalVariable(state.module, contents->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, contents, name);
  global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  global->setAlignment(llvm::Align(alignment));
  return global;
}

llvm::Constant* ConstantPool::word(uint64_t value) const {
  return llvm::ConstantInt::get(llvm::Type::getInt64Ty(state.module.getContext()), value);
}

}  // namespace pasc
