// What the conditions of {$if} can ask about the program's names.
#include "sema/sema.h"

namespace pasc {
namespace {

ConditionValue valueOf(const Constant& constant) {
  if (const auto* real = std::get_if<RealValue>(&constant.value)) return {real->toHost()};
  if (const auto* text = std::get_if<llvm::StringRef>(&constant.value)) return {text->str()};
  if (const auto* runs = std::get_if<llvm::ArrayRef<Interval>>(&constant.value)) {
    ConditionValue::Set members;
    for (const Interval& run : *runs) members.emplace_back(run.low, run.high);
    return {members};
  }
  if (!constant.type->is(TypeKind::Char)) return {};
  return {std::string(1, static_cast<char>(std::get<Ordinal>(constant.value)))};
}

NameFacts factsAboutConstant(const Constant& constant) {
  NameFacts facts{.isDeclared = true, .other = valueOf(constant)};
  if (isa<OrdinalType>(constant.type)) facts.value = static_cast<int64_t>(std::get<Ordinal>(constant.value));
  return facts;
}

NameFacts factsAboutType(const Type* type) {
  NameFacts facts{.isDeclared = true, .size = type->size};
  const auto* array = dyn_cast<ArrayType>(type);
  if (const OrdinalType* ordinal = array ? array->index : dyn_cast<OrdinalType>(type)) {
    facts.low = {ordinal->range.low};
    facts.high = {ordinal->range.high};
  }
  return facts;
}

}  // namespace

NameFacts Sema::factsAbout(llvm::StringRef name) {
  const auto lookUp = [&](const Scope& scope, llvm::StringRef word) {
    return scope.lookUp(context.symbols.madeUp(word).name).symbol;
  };
  const auto [first, member] = name.split('.');
  const Scope& scope = context.scope ? *context.scope : context.symbols.extensions;
  Symbol* symbol = lookUp(scope, first);
  if (!member.empty()) {
    const auto* unit = llvm::dyn_cast_or_null<Unit>(symbol);
    symbol = unit ? lookUp(unit->exports ? *unit->exports : scope, member) : nullptr;
  }
  if (!symbol) return {};
  symbol->isUsed = true;
  if (const auto* constant = dyn_cast<Constant>(symbol)) return factsAboutConstant(*constant);
  return isa<TypeName, Variable>(symbol) ? factsAboutType(symbol->type) : NameFacts{.isDeclared = true};
}

}  // namespace pasc
