// Which tokens can stand side by side. The rules are rough: they only weed out repairs that are not worth a
// trial.
#include "parser/repair/candidates.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

constexpr TokenSet operandEnd = literals | Tok::Identifier | Tok::RightParen | Tok::RightBracket;
constexpr TokenSet betweenOperands = multiplyingOperators | Tok::Or | Tok::Xor | Tok::NotEqual | Tok::Less |
                                     Tok::LessEqual | Tok::Greater | Tok::GreaterEqual | Tok::In |
                                     Tok::Becomes | Tok::DotDot | Tok::Comma | Tok::To | Tok::Downto;
constexpr TokenSet beforeOperand =
    betweenOperands | signs | Tok::Not | Tok::If | Tok::While | Tok::Until | Tok::For | Tok::With | Tok::Case;
constexpr TokenSet afterOperand = betweenOperands | Tok::Equal | Tok::Colon | Tok::Then | Tok::Do;
constexpr TokenSet beforeStatement =
    Tok::Semicolon | Tok::Begin | Tok::Then | Tok::Do | Tok::Else | Tok::Repeat;
constexpr TokenSet afterStatement = Tok::Semicolon | Tok::End | Tok::Else | Tok::Until | Tok::EndOfFile;

bool mayFollow(Tok left, Tok right) {
  if (isSoftKeyword(left) || isSoftKeyword(right)) return true;
  if (beforeOperand.contains(left)) return expressionStart.contains(right);
  if (beforeStatement.contains(left))
    return (statementStart | afterStatement | Tok::LeftParen).contains(right) ||
           (left == Tok::Semicolon &&
            !(afterOperand | Tok::Of | Tok::Dot | Tok::Array | Tok::Record | Tok::Set).contains(right));
  if (operandEnd.contains(left))
    return !(literals | Tok::Identifier | Tok::Not | statementKeywords | declarationStart | Tok::Array |
             Tok::Record | Tok::Set)
                .contains(right);
  switch (left) {
    case Tok::Var:
    case Tok::Const:
    case Tok::Type:
    case Tok::Program: return right == Tok::Identifier;
    case Tok::Dot: return right == Tok::Identifier || right == Tok::EndOfFile;
    case Tok::End: return (afterStatement | Tok::Dot | Tok::RightParen).contains(right);
    case Tok::Array: return right == Tok::LeftBracket || right == Tok::Of;
    case Tok::Set: return right == Tok::Of;
    case Tok::Caret: return true;
    default: return !afterOperand.contains(right);
  }
}

int clashesIn(llvm::ArrayRef<Tok> kinds) {
  int clashes = 0;
  for (size_t index = 1; index < kinds.size(); ++index)
    clashes += mayFollow(kinds[index - 1], kinds[index]) ? 0 : 1;
  return clashes;
}

}  // namespace

bool looksViable(const TokenList& tokens, int at, const Repair& repair) {
  constexpr int farthest = 40;
  const Edit& edit = repair.edits.front();
  const int edited = tokens.indexAt(edit.token);
  if (repair.kind != Repair::Trial || repair.edits.size() > 1 || std::abs(edited - at) > farthest)
    return true;
  const int first = std::max(0, std::min(edited, at) - 1);
  llvm::SmallVector<Tok, farthest> kinds;
  for (int index = first; index <= std::max(edited, at) + 2; ++index) kinds.push_back(tokens[index].kind);
  const int before = clashesIn(kinds);
  Tok* place = &kinds[edited - first];
  switch (edit.action) {
    case Edit::InsertBefore: kinds.insert(place, edit.kind); break;
    case Edit::Remove: kinds.erase(place); break;
    case Edit::Replace: *place = edit.kind; break;
    case Edit::SwapWithNext: std::swap(place[0], place[1]); break;
  }
  const bool errorIsClash = at > 0 && !mayFollow(tokens[at - 1].kind, tokens[at].kind);
  return clashesIn(kinds) <= before - (errorIsClash ? 1 : 0);
}

}  // namespace pasc
