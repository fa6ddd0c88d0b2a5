// The FIRST sets of the grammar.
#pragma once

#include "lexer/token_kind.h"

namespace pasc {

constexpr TokenSet signs = Tok::Plus | Tok::Minus;
constexpr TokenSet multiplyingOperators =
    Tok::Star | Tok::Slash | Tok::Div | Tok::Mod | Tok::And | Tok::Shl | Tok::Shr;
constexpr TokenSet addingOperators = signs | Tok::Or | Tok::Xor | Tok::GreaterLess;
constexpr TokenSet relationalOperators = Tok::Equal | Tok::NotEqual | Tok::Less | Tok::LessEqual |
                                         Tok::Greater | Tok::GreaterEqual | Tok::In | Tok::Is;
constexpr TokenSet compoundAssignments =
    Tok::PlusBecomes | Tok::MinusBecomes | Tok::StarBecomes | Tok::SlashBecomes;
// ISO 7185 allows `@` wherever it has `^`.
constexpr TokenSet carets = Tok::Caret | Tok::At;

constexpr TokenSet literals = Tok::Integer | Tok::Real | Tok::String | Tok::Nil;
constexpr TokenSet constantStart = Tok::Identifier | Tok::Integer | Tok::Real | Tok::String | signs;
constexpr TokenSet expressionStart =
    constantStart | Tok::Nil | Tok::LeftParen | Tok::LeftBracket | Tok::Not | carets;
constexpr TokenSet selectorStart = Tok::LeftBracket | Tok::Dot | carets | Tok::LeftParen;

constexpr TokenSet statementKeywords = Tok::Begin | Tok::If | Tok::Case | Tok::While | Tok::Repeat |
                                       Tok::For | Tok::With | Tok::Goto | Tok::Try | Tok::Raise;
constexpr TokenSet statementStart = statementKeywords | Tok::Identifier | Tok::Integer;

constexpr TokenSet routineStart = Tok::Procedure | Tok::Function;
constexpr TokenSet methodStart =
    routineStart | Tok::Operator | Tok::Constructor | Tok::Destructor | Tok::Class;
constexpr TokenSet declarationStart =
    Tok::Label | Tok::Const | Tok::ResourceString | Tok::Type | Tok::Var | Tok::ThreadVar | methodStart;
constexpr TokenSet blockStart = declarationStart | Tok::Begin;
constexpr TokenSet parameterStart = Tok::Identifier | Tok::Var | Tok::Const | routineStart;
// The tokens that follow a name that is being declared. They show that a word is not a keyword or a
// directive.
constexpr TokenSet afterDeclaredName = Tok::Colon | Tok::Comma | Tok::Equal;

}  // namespace pasc
