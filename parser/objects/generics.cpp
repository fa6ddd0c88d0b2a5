// Generics. The tokens of a generic declaration are kept, and read again for each list of type arguments.
// The first reading takes each type parameter for the invalid type, which fits everywhere, and so checks all
// that does not depend on one.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// type-parameters = "<" identifier-list [ ":" constraints ] { ";" identifier-list [ ":" constraints ] } ">"
TypeParameters Parser::typeParameters(TokenSet stop) {
  const Token opening = advance();
  require(Feature::Generics, opening.span);
  TypeParameters list;
  do {
    const NameList names = identifierList();
    for (const Token& name : names) list.push_back({name});
    if (!accept(Tok::Colon)) continue;
    // A constraint may mention the parameters, as in `T: IComparable<T>`.
    Scope& outside = sema.showTypeParameters(list);
    constraints(list.back());
    sema.returnTo(outside);
    for (TypeParameter& sibling : llvm::drop_begin(list, list.size() - names.size()))
      sibling.constraints = list.back().constraints;
  } while (accept(Tok::Semicolon));
  expectClosingAngle(opening, stop);
  return list;
}

// constraints = constraint { "," constraint }
// constraint = "class" | "record" | "constructor" | type-identifier
void Parser::constraints(TypeParameter& parameter) {
  do {
    if (at(Tok::Class | Tok::Constructor | Tok::Record))
      (advance().kind == Tok::Record ? parameter.constraints.needsValueType
                                     : parameter.constraints.needsClass) = true;
    else
      sema.constrain(parameter, typeIdentifier());
  } while (accept(Tok::Comma));
}

// type-arguments = "<" type-identifier { "," type-identifier } ">"
TypeArguments Parser::typeArguments(TokenSet stop) {
  const Nesting nesting(*this);
  const Token opening = current();
  expect(Tok::Less);
  TypeArguments list;
  do list.push_back(typeIdentifier());
  while (accept(Tok::Comma));
  expectClosingAngle(opening, stop | Tok::Semicolon);
  return list;
}

// specialization = [ "specialize" ] identifier type-arguments
// Inherits `base`, what it is selected from, if anything. Without `specialize`, the name has been read
// already.
Expr* Parser::specialization(Expr* base, TokenSet stop) {
  const bool isAnnounced = !at(Tok::Less) && accept(Tok::Identifier);
  Token name = isAnnounced ? identifier() : previous();
  while (accept(Tok::Dot))
    base = base ? sema.field(base, std::exchange(name, identifier()))
                : sema.name(std::exchange(name, identifier()));
  if (!isAnnounced) sema.requireSpecialize(name.span);
  const TypeArguments arguments = typeArguments(stop);
  const Span use = from(name.span);
  const Token counted = sema.genericName(name, arguments.size());
  Expr* generic = base ? sema.field(base, counted) : sema.name(counted);
  return sema.specializedName(generic, specialized(named<Generic>(generic), arguments, use),
                              from(generic->span));
}

// Reads the type arguments of the generic type that `path` names, inside `outer` if that is given.
const Type* Parser::specializedType(const Type* outer, NameList path, bool isAnnounced) {
  if (!isAnnounced) sema.requireSpecialize(path.front().span);
  const TypeArguments arguments = typeArguments({});
  const Span use = from(path.front().span);
  path.back() = sema.genericName(path.back(), arguments.size());
  return sema.typeOfSpecialization(specialized(sema.typeSymbol(outer, path), arguments, use), use);
}

// What the generic declares for these arguments. Null if it is in error, or need not be specialized.
Symbol* Parser::specialized(const Symbol* generic, const TypeArguments& arguments, Span use) {
  Specialization* wanted = sema.specialize(generic, arguments, use);
  if (!wanted) return nullptr;
  loader.read(*wanted);
  return sema.declaredBy(*wanted, use);
}

// The first reading of a passage.
void Parser::keepPassage(Passage& text, TokenSet stop) {
  logTokensTo(text.tokens);
  passage(*text.generic->outline, text, stop);
  endLatestLog();
  sema.endPassage(text);
}

void Parser::passage(Scope& scope, const Passage& text, TokenSet stop) {
  switch (text.kind) {
    case Passage::Kind::Type: return definedType(scope, text.heading.name, stop);
    case Passage::Kind::Routine: return routineFromParameters(scope, text.heading, text.part, stop);
    case Passage::Kind::MethodBody: return methodBody(scope, text.heading, stop);
  }
}

bool Parser::atGenericRoutine() { return current().isWord("generic") && nextIs(routineStart | Tok::Class); }

bool Parser::atSpecialize() { return current().isWord("specialize") && nextIs(Tok::Identifier); }

// In an expression, only the symbol table can tell `A<B>` from a comparison.
bool Parser::atTypeArguments(const Expr* base) {
  return sema.mayBeGeneric(base, previous()) && sema.startsType(next());
}

}  // namespace pasc
