#include "symtab/symbol_table.h"

#include <initializer_list>

namespace pasc {
namespace {

// Wide characters and strings are the narrow ones with two bytes to a character.
void predeclareWideText(SymbolTable& symbols, Arena& arena) {
  auto* character = arena.make<OrdinalType>(*symbols.types.character);
  character->size = character->alignment = 2;
  character->range.high = UINT16_MAX;
  character->host = character;
  character->name = "widechar";
  auto* string = arena.make<SequenceType>(*symbols.types.ansiString);
  string->element = character;
  string->name = "unicodestring";
  const Type* twin = symbols.types.distinctCopy(string);
  twin->name = "widestring";
  for (const Type* type : std::initializer_list<const Type*>{character, string, twin})
    symbols.predeclare<TypeName>(symbols.extensions, type->name, type);
  symbols.predeclare<TypeName>(symbols.extensions, "unicodechar", character);
}

}  // namespace

SymbolTable::SymbolTable(Arena& arena, NameTable& names, const Target& target)
    : arena(arena),
      names(names),
      types(arena, target),
      required(newScope(nullptr)),
      extensions(newScope(&required)),
      input(runtimeFile("input", "pas_input")),
      output(runtimeFile("output", "pas_output")),
      scratch(runtimeFile("scratch", "pas_scratch")),
      string(predeclare<TypeName>(extensions, "string", types.shortString)),
      openString(predeclare<TypeName>(extensions, "openstring", types.distinctCopy(types.shortString))) {
  predeclareRequired();
  predeclareExtensions();
  predeclareWideText(*this, arena);
#define BUILTIN(name, spelling, scope, ...) \
  predeclare<Builtin>(scope, spelling, types.none)->id = BuiltinId::name;
#include "symtab/builtins.def"
}

void SymbolTable::predeclareRequired() {
  for (const Type* type : std::initializer_list<const Type*>{types.integer, types.boolean, types.character,
                                                             types.real, types.text})
    predeclare<TypeName>(required, type->name, type);
  predeclare<Constant>(required, "false", types.boolean)->value = Ordinal{0};
  predeclare<Constant>(required, "true", types.boolean)->value = Ordinal{1};
  predeclare<Constant>(required, "maxint", types.integer)->value = types.integer->range.high;
}

void SymbolTable::predeclareExtensions() {
  for (const Type* type : types.integers)
    if (type != types.integer) predeclare<TypeName>(extensions, type->name, type);
  for (const Type* type : std::initializer_list<const Type*>{
           types.single, types.extended, types.currency, types.fixedPoint("comp", 1), types.paddedExtended(),
           types.real48, types.sizedBoolean("bytebool", 1, true), types.sizedBoolean("wordbool", 2, true),
           types.sizedBoolean("longbool", 4, true), types.sizedBoolean("qwordbool", 8, true),
           types.sizedBoolean("boolean16", 2), types.sizedBoolean("boolean32", 4),
           types.sizedBoolean("boolean64", 8), types.untypedPointer, types.pchar, types.shortString,
           types.ansiString})
    predeclare<TypeName>(extensions, type->name, type);
  predeclare<TypeName>(extensions, "longint", types.integer);
  predeclare<TypeName>(extensions, "longword", types.cardinal);
  predeclare<TypeName>(extensions, "double", types.real);
  predeclare<TypeName>(extensions, "boolean8", types.boolean);
  openString->type->name = openString->spelling;
  types.shortString->name = string->spelling;  // Messages call it `string`, as most programs do.
  extensions.insert(input);
  extensions.insert(output);
}

Variable* SymbolTable::runtimeFile(llvm::StringRef spelling, llvm::StringRef externalName) {
  auto* file = make<Variable>(madeUp(spelling), types.text);
  file->role = Role::Standard;
  file->externalName = externalName;
  return file;
}

Variable* SymbolTable::addType(Scope& scope, const Token& name, const Type* type, const Routine* owner) {
  auto* variable = make<Variable>(name, type);
  variable->owner = owner;
  scope.insert(variable);
  return variable;
}

}  // namespace pasc
