// The directives that may follow a heading or a declaration.
#include <llvm/ADT/STLExtras.h>

#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

// Most of these are accepted only for compatibility, and have no effect in pasc.
constexpr llvm::StringRef modifierWords[] = {
    "forward",          "external",       "overload",     "varargs",    "iocheck",    "assembler",
    "inline",           "noinline",       "cdecl",        "stdcall",    "register",   "pascal",
    "safecall",         "cppdecl",        "far",          "near",       "export",     "local",
    "noreturn",         "nostackframe",   "interrupt",    "deprecated", "platform",   "experimental",
    "unimplemented",    "cvar",           "public",       "library",    "winapi",     "sysv_abi_cdecl",
    "sysv_abi_default", "ms_abi_default", "ms_abi_cdecl", "mwpascal",   "oldfpccall", "vectorcall",
    "virtual",          "dynamic",        "override",     "abstract",   "final",      "reintroduce",
    "static",           "message",        "enumerator",   "dispid"};

bool isConvention(const Token& token) {
  constexpr llvm::StringRef words[] = {"cdecl",    "cppdecl", "varargs", "stdcall", "register", "pascal",
                                       "safecall", "far",     "near",    "winapi",  "mwpascal", "oldfpccall"};
  return llvm::any_of(words, [&](llvm::StringRef word) { return token.isWord(word); });
}

void noteMethodModifier(Modifiers& list, const Token& word) {
  MethodFacts& method = list.method;
  method.overrides = method.overrides || word.isWord("override");
  method.isVirtual = method.isVirtual || method.overrides || word.isWord("virtual") || word.isWord("dynamic");
  method.isAbstract = method.isAbstract || word.isWord("abstract");
  method.isFinal = method.isFinal || word.isWord("final");
  method.reintroduces = method.reintroduces || word.isWord("reintroduce");
  list.isStatic = list.isStatic || word.isWord("static");
}

bool isModifier(const Token& token) {
  return token.kind == Tok::Identifier && token.name &&
         llvm::is_contained(modifierWords, token.name->getKey());
}

}  // namespace

bool Parser::atModifier() {
  if (current().isWord("alias")) return nextIs(Tok::Colon) && sema.isFollowedByString(next());
  return isModifier(current()) && !nextIs(afterDeclaredName) &&
         !(sema.isInTypeDeclaration() && atVisibility());
}

// Reads the calling conventions, such as `; cdecl`, that may follow the procedural type `type`.
void Parser::callingConvention(const Type* type) {
  Modifiers list;
  for (;;) {
    if (at(Tok::Semicolon) && isConvention(next()) && !sema.startsDeclaration(next())) advance();
    if (!isConvention(current())) return Sema::applyConvention(type, list);
    modifier(list, {});
  }
}

// modifiers = { [ ";" ] ( modifier | "[" modifier { "," modifier } "]" ) } ";"
Modifiers Parser::modifiers(TokenSet stop) {
  Modifiers list;

  for (;;) {
    modifierList(list, stop);
    const bool anotherFollows = at(Tok::Identifier) && nextIs(afterDeclaredName);
    expect(Tok::Semicolon, anotherFollows ? Tok::Identifier : stop);
    if (!atModifier() && !(at(Tok::LeftBracket) && nextIs(Tok::Identifier) && has(Feature::RoutineModifiers)))
      return list;
  }
}

void Parser::modifierList(Modifiers& list, TokenSet stop) {
  while (atModifier()) modifier(list, stop);
  if (!at(Tok::LeftBracket) || previous().kind != Tok::Semicolon) return;
  const Token opening = advance();
  do modifier(list, stop | Tok::Comma | Tok::RightBracket);
  while (accept(Tok::Comma));
  expectClosing(Tok::RightBracket, opening, stop);
}

// modifier = ( "external" | "public" ) linkage | identifier [ [ ":" ] constant ]
void Parser::modifier(Modifiers& list, TokenSet stop) {
  const Token word = advance();
  if (word.isWord("forward"))
    list.isForward = true;
  else
    require(Feature::RoutineModifiers, word.span);
  list.overloads = list.overloads || word.isWord("overload");
  list.isCdecl = list.isCdecl || word.isWord("cdecl") || word.isWord("cppdecl");
  list.isVariadic = list.isVariadic || word.isWord("varargs");
  list.checksIo = list.checksIo || word.isWord("iocheck");
  if (word.isWord("external")) list.external = linkage(stop | Tok::Semicolon);
  if (word.isWord("deprecated")) accept(Tok::String);
  if (word.isWord("public") && current().isWord("name"))
    list.publicName = linkage(stop | Tok::Semicolon).symbol;
  if (word.isWord("alias") && accept(Tok::Colon))
    list.publicName = sema.textOfConstant(simpleExpression(stop));
  if (word.isWord("message"))
    list.method.message = sema.unnamedConstant(simpleExpression(stop | Tok::Semicolon));
  if (word.isWord("enumerator")) list.enumeratorRole = identifier();
  if (word.isWord("dispid")) abandon("COM automation", word.span);
  noteMethodModifier(list, word);
  if (word.isWord("assembler")) abandon("assembler", word.span);
}

// linkage = [ constant ] [ "name" constant ]
Linkage Parser::linkage(TokenSet stop) {
  Linkage result;
  if (at(constantStart) && !current().isWord("name"))
    result.library = sema.textOfConstant(simpleExpression(stop));
  if (current().isWord("name")) {
    advance();
    result.symbol = sema.textOfConstant(simpleExpression(stop));
  }
  return result;
}

}  // namespace pasc
