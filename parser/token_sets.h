// The FIRST sets of the grammar.
#pragma once

#include "lexer/token_kind.h"

namespace pasc {

constexpr TokenSet signs = Tok::Plus | Tok::Minus;
constexpr TokenSet multiplyingOperators = Tok::Star | Tok::Slash | Tok::Div | Tok::Mod | Tok::And;
constexpr TokenSet addingOperators = signs | Tok::Or;
constexpr TokenSet relationalOperators =
    Tok::Equal | Tok::NotEqual | Tok::Less | Tok::LessEqual | Tok::Greater | Tok::GreaterEqual | Tok::In;

constexpr TokenSet literals = Tok::Integer | Tok::Real | Tok::String | Tok::Nil;
constexpr TokenSet constantStart = Tok::Identifier | Tok::Integer | Tok::Real | Tok::String | signs;
constexpr TokenSet expressionStart = constantStart | Tok::Nil | Tok::LeftParen | Tok::LeftBracket | Tok::Not;
constexpr TokenSet selectorStart = Tok::LeftBracket | Tok::Dot | Tok::Caret | Tok::LeftParen;

constexpr TokenSet statementKeywords =
    Tok::Begin | Tok::If | Tok::Case | Tok::While | Tok::Repeat | Tok::For | Tok::With | Tok::Goto;
constexpr TokenSet statementStart = statementKeywords | Tok::Identifier | Tok::Integer;

constexpr TokenSet routineStart = Tok::Procedure | Tok::Function;
constexpr TokenSet declarationStart = Tok::Label | Tok::Const | Tok::Type | Tok::Var | routineStart;
constexpr TokenSet blockStart = declarationStart | Tok::Begin;
constexpr TokenSet parameterStart = Tok::Identifier | Tok::Var | routineStart;

}  // namespace pasc
