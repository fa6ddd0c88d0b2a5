// The uses of generics.
#include "sema/generics/names.h"
#include "sema/sema.h"
#include "sema/types/rules.h"
#include "source/word_table.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// What the constraints ask for, if `type` is not that. Otherwise empty.
std::string unmetConstraint(const TypeParameter::Constraints& constraints, const Type* type) {
  if (constraints.needsClass && !isa<ClassType>(type)) return "a class";
  const bool isValueType = isa<OrdinalType, RealType>(type) || (isa<RecordType>(type) && !isObject(type));
  if (constraints.needsValueType && !isValueType) return "a record, an ordinal type or a real type";
  // A class that is still being declared has not yet listed its interfaces.
  if (isa<OwnerType>(type) && !cast<OwnerType>(type)->isComplete) return "";
  for (const Type* ancestor : constraints.ancestors)
    if (!descendsFrom(type, ancestor) && !findImplementation(type, ancestor))
      return "`" + toText(ancestor) + "` or a descendant of it";
  return "";
}

bool meetsConstraints(Context& context, const Template& generic, const TypeArguments& arguments) {
  for (const auto [parameter, argument] : llvm::zip(generic.parameters, arguments)) {
    const std::string wanted = isa<HelperType>(argument.type)
                                   ? "a type that has values"
                                   : unmetConstraint(parameter.constraints, argument.type);
    if (wanted.empty()) continue;
    context.report(Diag::ConstraintNotMet, argument.span, parameter.name, wanted, argument.type)
        .note(Diag::DeclaredHere, parameter.name.span, parameter.name);
    return false;
  }
  return true;
}

std::string runTimeNameOf(const Context& context, const Type* type) {
  if (const auto* owner = dyn_cast<OwnerType>(type))
    return (owner->unit->spelling + "." + owner->runTimeName).str();
  constexpr llvm::StringRef systemNames[] = {"ShortInt", "Byte",    "SmallInt", "Word",      "Int64",
                                             "QWord",    "Boolean", "Char",     "Single",    "Extended",
                                             "Currency", "Pointer", "PChar",    "AnsiString"};
  const llvm::StringRef renamed = meaningOf(type->name, {{{"integer"}, "LongInt"},
                                                         {{"cardinal"}, "LongWord"},
                                                         {{"real"}, "Double"},
                                                         {{"string"}, "ShortString"}});
  const auto* kept =
      llvm::find_if(systemNames, [&](llvm::StringRef name) { return name.lower() == type->name; });
  if (renamed.empty() && kept == std::end(systemNames))
    return context.unit->spelling.str() + "." + toText(type);
  return "System." + (renamed.empty() ? *kept : renamed).str();
}

int depthOf(const Specialization* specialization) {
  return specialization ? 1 + depthOf(specialization->cause) : 0;
}

Specialization* newSpecialization(Context& context, Template& generic, llvm::ArrayRef<const Type*> types,
                                  Span use) {
  const auto nameWith = [&](auto spell, llvm::StringRef comma) {
    return context.arena.copyText(generic.name.text.str() + "<" +
                                  llvm::join(llvm::map_range(types, spell), comma) + ">");
  };
  Scope& scope = context.symbols.newScope(generic.outline->parent());
  std::tie(scope.memberOf, scope.visibility) =
      std::pair(generic.outline->memberOf, generic.outline->visibility);
  Specialization& made = context.registry.specializations.emplace_back(Specialization{
      &generic, llvm::SmallVector<const Type*, 2>(types),
      nameWith([](const Type* type) { return abridge(toText(type)); }, ", "),
      nameWith([&](const Type* type) { return runTimeNameOf(context, type).substr(0, UINT8_MAX); }, ","),
      &scope, use, context.specialization});
  return generic.specializations.emplace_back(&made);
}

}  // namespace

bool Sema::mayBeGeneric(const Expr* base, const Token& name) const {
  if (!context.registry.genericNames.contains(name.name)) return false;
  return base ||
         !isa_and_present<Variable, Constant, Field, Property>(context.scope->lookUp(name.name).symbol);
}

bool Sema::startsType(const Token& token) const {
  if (token.kind != Tok::Identifier) return false;
  return token.isWord("specialize") || context.registry.genericNames.contains(token.name) ||
         isa_and_present<TypeName, Unit>(context.scope->lookUpType(token.name).symbol);
}

void Sema::requireSpecialize(Span name) {
  if (!context.has(Feature::DelphiLiberties))
    context.report(Diag::MissingSpecialize, name).fix({name.begin, name.begin}, "specialize ");
}

Token Sema::genericName(const Token& name, size_t count) {
  Token counted = name;
  if (name.name) counted.name = countedName(context, name.text, count);
  return counted;
}

Specialization* Sema::specialize(const Symbol* generic, const TypeArguments& arguments, Span use) {
  constexpr int deepest = 24;
  constexpr size_t most = 20'000;
  const llvm::SmallVector<const Type*> types(llvm::map_range(arguments, std::mem_fn(&TypeUse::type)));
  if (!isa_and_present<Generic>(generic) || llvm::any_of(types, std::mem_fn(&Type::isInvalid)))
    return nullptr;
  Template& text = *cast<Generic>(generic)->text;
  if (!meetsConstraints(context, text, arguments) || context.isOutlining || text.hasErrors) return nullptr;
  for (Specialization* known : text.specializations)
    if (llvm::equal(known->arguments, types)) return known;
  if (depthOf(context.specialization) < deepest && context.registry.specializations.size() < most)
    return newSpecialization(context, text, types, use);
  context.report(Diag::EndlessSpecialization, use, generic);
  text.hasErrors = true;
  return nullptr;
}

void Sema::beginSpecialization(const Specialization& specialization, const Passage& text) {
  static_cast<ProgramPlace&>(context) = text.place;
  context.specialization = &specialization;
  context.dropsWarnings = true;
  context.scope = &context.symbols.newScope(specialization.scope);
  for (const auto [name, type] : llvm::zip(text.parameters, specialization.arguments))
    context.scope->insert(context.symbols.make<TypeName>(name, type));
}

// Only a type with members is declared before its definition ends, and so can mention itself.
Symbol* Sema::declaredBy(const Specialization& specialization, Span use) {
  Symbol* declared = specialization.scope->findHere(specialization.generic->name.name);
  if (!declared) context.report(Diag::IncompleteType, use, specialization.name);
  return declared;
}

const Type* Sema::typeOfSpecialization(const Symbol* declared, Span use) {
  if (isa_and_present<Routine>(declared))
    context.report(Diag::WrongKindOfName, use, declared, describeKind(declared), "a type");
  return isa_and_present<TypeName>(declared) ? declared->type : invalidType();
}

Expr* Sema::specializedName(const Expr* generic, Symbol* declared, Span span) {
  if (!declared || declared->type->isInvalid()) return invalid(span);
  return context.expr<NameExpr>(span, context.types.none, declared, cast<NameExpr>(generic)->receiver);
}

}  // namespace pasc
