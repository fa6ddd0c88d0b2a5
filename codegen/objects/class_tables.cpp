#include "codegen/objects/class_tables.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>
#include "codegen/objects/type_information.h"
#include "runtime/core/class_table.h"
#include "symtab/members.h"

namespace pasc {
namespace {

using Constants = llvm::SmallVector<llvm::Constant*>;

// Whether the program has added no member to what the library declares.
bool isBare(const SourceManager& sources, const OwnerType* type) {
  if (sources.isInLibrary(type->declaration.begin)) return type->parent != nullptr;
  return type->scope->symbols().empty() && type->parent && isBare(sources, type->parent);
}

class TableBuilder {
public:
  TableBuilder(ModuleState& state, const OwnerType* type)
      : state(state),
        pool(state.constants),
        type(type),
        fields(isa<ClassType>(type) ? cast<ClassType>(type)->instance : cast<RecordType>(type)) {}

  llvm::Constant* build() {
    Constants words{pool.word(fields->size),
                    pool.word(-fields->size),
                    type->parent ? classTableOf(state, type->parent) : nil(),
                    shortString(type->runTimeName),
                    messages(),
                    published(SymbolKind::Routine),
                    published(SymbolKind::Field),
                    informationOn(state, type),
                    pool.layoutOf(fields),
                    shortString(type->unit->spelling),
                    interfaces(),
                    pool.word(isBare(state.sources, type))};
    assert(words.size() == runtime::wordsBeforeMethods);
    for (const Routine* method : type->virtuals)
      words.push_back(isDispatched(method) ? state.functionOf(method) : nil());
    return llvm::ConstantStruct::getAnon(words);
  }

private:
  struct Entry {
    llvm::StringRef name;
    uint64_t number = 0;
    llvm::Constant* code = nullptr;
    llvm::Constant* guid = nullptr;
    llvm::Constant* methods = nullptr;
  };

  llvm::Constant* nil() const {
    return llvm::Constant::getNullValue(llvm::PointerType::get(state.module.getContext(), 0));
  }

  llvm::Constant* shortString(llvm::StringRef text) {
    text = text.take_front(UINT8_MAX);
    return pool.characters(static_cast<char>(text.size()) + text.str());
  }

  // An entry without a name ends the list.
  llvm::Constant* listOf(llvm::ArrayRef<Entry> entries) {
    if (entries.empty()) return nil();
    const auto orNil = [&](llvm::Constant* address) { return address ? address : nil(); };
    Constants words;
    for (const auto& [name, number, code, guid, methods] : entries)
      words.append({shortString(name), pool.word(number), orNil(code), orNil(guid), orNil(methods)});
    words.push_back(nil());
    return pool.define(llvm::ConstantStruct::getAnon(words), ".entries", 8);
  }

  llvm::Constant* messages() {
    llvm::SmallVector<Entry> entries;
    for (const Symbol* member : type->scope->symbols()) {
      const auto* method = dyn_cast<Routine>(member);
      if (!method || !method->method.message) continue;
      const Value& message = method->method.message->value;
      const auto* number = std::get_if<Ordinal>(&message);
      const auto* text = std::get_if<llvm::StringRef>(&message);
      entries.push_back(
          {text ? *text : "", number ? static_cast<uint64_t>(*number) : 0, state.functionOf(method)});
    }
    return listOf(entries);
  }

  llvm::Constant* published(SymbolKind kind) {
    llvm::SmallVector<Entry> entries;
    for (const Symbol* member : type->scope->symbols()) {
      if (member->kind != kind || member->visibility != Visibility::Published) continue;
      const auto* field = dyn_cast<Field>(member);
      entries.push_back(field ? Entry{field->spelling, field->offset}
                              : Entry{member->spelling, 0, state.functionOf(cast<Routine>(member))});
    }
    return listOf(entries);
  }

  // Each class has tables of its own even for the interfaces that it inherits, so that they hold its
  // overrides.
  llvm::Constant* interfaces() {
    llvm::SmallVector<Entry> entries;
    for (const Implementation* each : implementationsOf(type)) {
      const InterfaceType* interface = each->type;
      llvm::Constant* guid =
          interface->isManaged && !interface->guid.empty() ? pool.characters(interface->guid) : nullptr;
      if (each->delegate)
        entries.push_back({interface->identifier, 0, state.functionOf(each->delegate), guid});
      else
        entries.push_back({interface->identifier, each->field->offset, nullptr, guid, methodsFor(*each)});
    }
    return listOf(entries);
  }

  llvm::Constant* methodsFor(const Implementation& implementation) {
    Constants words{pool.word(implementation.field->offset)};
    for (const auto [wanted, method] : llvm::zip(implementation.type->virtuals, implementation.methods))
      words.push_back(isDispatched(wanted) ? state.functionOf(finalOverrider(type, method)) : nil());
    llvm::Constant* table = pool.define(llvm::ConstantStruct::getAnon(words), ".interface", 8);
    return llvm::ConstantExpr::getGetElementPtr(nil()->getType(), table, pool.word(1));
  }

  ModuleState& state;
  ConstantPool& pool;
  const OwnerType* type;
  const RecordType* fields;
};

}  // namespace

llvm::Constant* classTableOf(ModuleState& state, const OwnerType* type) {
  if (llvm::Constant* known = state.classTables.lookup(type)) return known;
  const auto [name, isFirst] = state.inventory.mention(type);
  llvm::Constant* contents = isFirst ? TableBuilder(state, type).build() : nullptr;
  llvm::Type* shape = contents ? contents->getType() : llvm::Type::getInt8Ty(state.module.getContext());
  auto* table =
      new llvm::GlobalVariable(state.module, shape, true, llvm::GlobalValue::ExternalLinkage, contents, name);
  table->setVisibility(llvm::GlobalValue::HiddenVisibility);
  table->setAlignment(llvm::Align(state.program.target.pointerAlignment));
  return state.classTables[type] = table;
}

}  // namespace pasc
