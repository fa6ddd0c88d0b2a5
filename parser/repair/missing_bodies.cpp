// Headings without a body. All that follows such a heading passes for a part of its block, so the parser
// notices only at the end of the file, where one routine is still open for each body that is missing.
#include <llvm/ADT/STLExtras.h>

#include "parser/repair/candidates.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

// A routine as the parser has read it, by the indices of its tokens.
struct Outline {
  int name;
  int blockStart;
  int blockEnd;  // The token after the block.
};

using Outlines = std::vector<Outline>;

Outlines outlinesIn(const TokenList& tokens, const Reading& reading) {
  Outlines outlines;
  for (const auto& [name, block] : reading.routines)
    if (tokens.contains(name) && tokens.contains(block))
      outlines.push_back(
          {tokens.indexAt(name.begin), tokens.indexAt(block.begin), tokens.indexAt(block.end)});
  std::ranges::sort(outlines, {}, &Outline::name);
  return outlines;
}

bool isEndOfText(const TokenList& tokens, int at) {
  if (tokens.is(at, Tok::End)) ++at;
  return tokens.is(at, Tok::EndOfFile | Tok::Initialization) ||
         (tokens.is(at, Tok::Dot) && !tokens.is(at + 1, blockStart));
}

// Whether a comment, such as "is supplied", follows the heading on its line.
bool hasRemark(const TokenList& tokens, const Outline& routine) {
  return !tokens.gapBefore(routine.blockStart).split('\n').first.trim().empty();
}

// Whether a block that ends with a dot is the routine's own, and it is the main program that is missing.
bool ownsLastBlock(const TokenList& tokens, const Outline& routine) {
  if (tokens[routine.blockStart].indent > tokens[routine.name].indent) return true;
  bool isCalled = false;
  for (int index = routine.blockStart; index < routine.blockEnd; ++index) {
    if (tokens[index].name != tokens[routine.name].name) continue;
    if (tokens.is(index + 1, Tok::Becomes)) return true;
    isCalled = true;
  }
  return !isCalled && !hasRemark(tokens, routine);
}

// The nested routine that, by the layout, has taken the body of `open`; or else `open` itself.
const Outline* culpritFor(const TokenList& tokens, const Outline* open, const Outline* end, int at) {
  for (const Outline* inner = open + 1;
       inner != end && tokens[inner->name].indent > tokens[open->name].indent; ++inner) {
    const bool endsFurtherOut = tokens[inner->blockEnd - 1].indent < tokens[inner->name].indent;
    if (inner->blockEnd < at && (endsFurtherOut || (hasRemark(tokens, *inner) && !hasRemark(tokens, *open))))
      return inner;
  }
  return open;
}

Repair withEmptyBodies(const TokenList& tokens, llvm::ArrayRef<const Outline*> routines) {
  Repair repair;
  for (const Outline* routine : routines) {
    for (const Tok kind : {Tok::Begin, Tok::End, Tok::Semicolon})
      repair.edits.push_back(tokens.edit(Edit::InsertBefore, routine->blockStart, kind));
    const Token& name = tokens[routine->name];
    Diagnostic message = draft(Diag::HeadingWithoutBody, name.span, name);
    if (repair.message)
      repair.furtherMessages.push_back(std::move(message));
    else
      repair.message = std::move(message);
    repair.lostName = name.text;
  }
  return repair;
}

// A main block that ends in `end;` passes for the body of the last heading, which then lacks one too.
Repair withLastBlockAsMain(const TokenList& tokens, std::vector<const Outline*> open, const Outline& last) {
  open.push_back(&last);
  Repair repair = withEmptyBodies(tokens, open);
  const Span semicolon = tokens[last.blockEnd].span;
  repair.edits.push_back(tokens.edit(Edit::Replace, last.blockEnd, Tok::Dot));
  repair.furtherMessages.push_back(draft(Diag::WrongToken, semicolon, Tok::Dot, Tok::Semicolon));
  return repair;
}

}  // namespace

void supplyBodies(const TokenList& tokens, const Reading& reading, const Diagnostic& error,
                  Repairs& repairs) {
  constexpr size_t mostBodies = 50;
  const int at = tokens.indexAt(error.span.begin);
  if (!isEndOfText(tokens, at)) return;
  const Outlines outlines = outlinesIn(tokens, reading);
  std::vector<const Outline*> open, byLayout;
  for (const Outline& routine : outlines) {
    if (routine.blockEnd < at) continue;
    open.push_back(&routine);
    byLayout.push_back(culpritFor(tokens, &routine, std::to_address(outlines.end()), at));
  }
  if (open.empty() || open.size() > mostBodies) return;
  if (error.id == Diag::DotAfterRoutine && open.back() == &outlines.back() &&
      ownsLastBlock(tokens, outlines.back()))
    return;
  if (at == tokens.last() && tokens.is(at - 1, Tok::Semicolon) && outlines.back().blockEnd == at - 1 &&
      !ownsLastBlock(tokens, outlines.back()))
    repairs.push_back(withLastBlockAsMain(tokens, open, outlines.back()));
  repairs.push_back(withEmptyBodies(tokens, byLayout));
  if (byLayout != open) repairs.push_back(withEmptyBodies(tokens, open));
}

}  // namespace pasc
