// Common slips that the parser can name as soon as it meets them. None of this is in the grammar.
#include <llvm/ADT/StringExtras.h>

#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// Reports that neither a declaration nor what ends the declarations comes next.
void Parser::reportMissingDeclaration(Part part) {
  if (part == Part::Interface && at(Tok::Begin)) {
    diagnostics.report(Diag::BodyInInterface, current().span);
    giveUp();
  } else if (!unitScope && depthOfNesting() == 1 && at(Tok::EndOfFile)) {
    diagnostics.report(Diag::NoMainBlock, previous().span.after());
    diagnostics.setMuted(true);
  } else {
    reportExpected(part == Part::Block ? "a declaration or `begin`" : "a declaration or `implementation`");
  }
}

// Reads the `;` after a routine's block. A dot there shows that the block was meant as the main program.
void Parser::endRoutineDeclaration(const Token& name, TokenSet stop) {
  if (at(Tok::Dot)) {
    diagnostics.report(Diag::DotAfterRoutine, previous().span.after(), name);
    diagnostics.setMuted(true);
  }
  expect(Tok::Semicolon, stop);
}

// Reports and skips a lone literal in the place of a type, or a range whose one dot makes it a real number.
bool Parser::skipValueForType(TokenSet stop) {
  if (!at(literals)) return false;
  const Token value = current();
  const auto [low, high] = value.text.split('.');
  const bool hasOneDot = at(Tok::Real) && value.text.contains('.') && llvm::all_of(high, llvm::isDigit);
  const bool isIndex = nextIs(Tok::RightBracket | Tok::Comma);
  if (hasOneDot && (high.empty() ? nextIs(constantStart) : isIndex)) {
    const auto dot = static_cast<Position>(value.span.begin + low.size());
    diagnostics.report(Diag::OneDotInRange, value.span, low, high.empty() ? next().text : high)
        .fix({dot, dot}, ".");
  } else if (nextIs(Tok::Semicolon)) {
    diagnostics.report(Diag::ValueForType, value.span, value);
  } else {
    return false;
  }
  skipTo(stop);
  return true;
}

// Reports and skips the rest of `(1, 2, 3)`, from its first comma.
Expr* Parser::skipListForOneValue(const Token& opening, TokenSet stop) {
  diagnostics.report(Diag::ListForOneValue, from(opening.span));
  diagnostics.setMuted(true);
  while (accept(Tok::Comma)) expression(stop | Tok::Comma | Tok::RightParen);
  expectClosing(Tok::RightParen, opening, stop);
  return sema.invalid(from(opening.span));
}

bool Parser::skipCommaBetweenParameters() {
  if (!at(Tok::Comma) || !nextIs(parameterStart)) return false;
  expectInsteadOf(Tok::Semicolon, Tok::Comma);
  return true;
}

// Removing a `;` before `else` helps only if an `if` statement ends there.
void Parser::skipStrayElse() {
  if (previous().kind == Tok::Semicolon && tokensRead() == openIfEnd + 1)
    diagnostics.report(Diag::SemicolonBeforeElse, previous().span).fix(previous().span, "");
  else
    diagnostics.report(Diag::ElseWithoutIf, current().span);
  advance();
}

}  // namespace pasc
