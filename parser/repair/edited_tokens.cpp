#include "parser/repair/edited_tokens.h"

namespace pasc {

Token EditedTokens::nextEdited() {
  if (!tokens) return kept.empty() ? Token() : std::exchange(kept, kept.drop_front()).front();
  while (queue.empty()) enqueue(tokens->next());
  const Token token = queue.front();
  queue.erase(queue.begin());
  return token;
}

void EditedTokens::enqueue(Token token) {
  bool isRemoved = false;
  for (const Edit& edit : edits) {
    if (edit.token != token.span.begin) continue;
    const Token madeUp{.kind = edit.kind, .span = token.span, .text = spellingOf(edit.kind)};
    switch (edit.action) {
      case Edit::InsertBefore: queue.push_back(madeUp); break;
      case Edit::Remove: isRemoved = token.kind != Tok::EndOfFile; break;
      case Edit::Replace: token = madeUp; break;
      case Edit::SwapWithNext: queue.push_back(tokens->next()); break;
    }
  }
  if (!isRemoved) queue.push_back(token);
}

}  // namespace pasc
