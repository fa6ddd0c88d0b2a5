#include "symtab/symbol_table.h"

namespace pasc {
namespace {

Variable* standardFile(Arena& arena, NameTable& names, llvm::StringRef spelling, const Type* text) {
  auto* file = arena.make<Variable>();
  file->name = names.intern(spelling);
  file->spelling = spelling;
  file->type = text;
  file->role = Role::Standard;
  return file;
}

}  // namespace

SymbolTable::SymbolTable(Arena& arena, NameTable& names)
    : types(arena),
      input(standardFile(arena, names, "input", types.text)),
      output(standardFile(arena, names, "output", types.text)),
      arena(arena),
      names(names) {
  newScope(nullptr);
  types.text->name = "text";
  for (const Type* type : std::initializer_list<const Type*>{types.integer, types.boolean, types.character,
                                                             types.real, types.text})
    predeclare<TypeName>(type->name, type);
  predeclare<Constant>("false", types.boolean)->value = Ordinal{0};
  predeclare<Constant>("true", types.boolean)->value = Ordinal{1};
  predeclare<Constant>("maxint", types.integer)->value = types.integer->range.high;
#define BUILTIN(name, spelling, leastArguments, mostArguments, rule) \
  predeclare<Builtin>(spelling, types.none)->id = BuiltinId::name;
#include "symtab/builtins.def"
}

template <class T>
T* SymbolTable::predeclare(llvm::StringRef spelling, const Type* type) {
  T* symbol = make<T>(madeUp(spelling), type);
  predeclared().insert(symbol);
  return symbol;
}

Variable* SymbolTable::addType(Scope& scope, const Token& name, const Type* type, const Routine* owner) {
  auto* variable = make<Variable>(name, type);
  variable->owner = owner;
  scope.insert(variable);
  return variable;
}

}  // namespace pasc
