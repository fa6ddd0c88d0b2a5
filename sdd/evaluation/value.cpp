#include "sdd/evaluation/value.h"

#include <variant>

#include "sdd/grammar.h"

namespace pasc::sdd {
namespace {

using Kind = Value::Kind;
using Piece = std::variant<llvm::StringRef, Value>;

std::string scalarText(Value value) {
  if (value.kind == Kind::Integer) return std::to_string(value.number);
  return !value.isDefined() ? "?" : value.number ? "true" : "false";
}

void pushList(Value list, llvm::SmallVectorImpl<Piece>& pending) {
  const std::vector<Value> items = list.items();
  pending.emplace_back("]");
  for (const Value& item : llvm::reverse(items)) {
    pending.emplace_back(item);
    if (&item != &items.front()) pending.emplace_back(", ");
  }
  pending.emplace_back("[");
}

// Without recursion: a rope is as deep as the input is long.
std::string render(Value whole, size_t longest, bool quotes) {
  std::string text;
  for (llvm::SmallVector<Piece> pending{whole}; !pending.empty() && text.size() <= longest;) {
    const Piece piece = pending.pop_back_val();
    const Value* value = std::get_if<Value>(&piece);
    if (!value)
      text += std::get<llvm::StringRef>(piece);
    else if (!value->rope)
      text += scalarText(*value);
    else if (value->kind == Kind::List)
      pushList(*value, pending);
    else if (quotes)
      text += quote(value->text());
    else if (value->rope->isJoin)
      llvm::append_range(pending, llvm::reverse(value->rope->parts));
    else
      text += value->rope->text;
  }
  return text;
}

}  // namespace

Value Value::string(Arena& arena, llvm::StringRef text) {
  return {.kind = Kind::String, .rope = arena.make<Rope>(text.size(), text)};
}

Value Value::list(Arena& arena, llvm::ArrayRef<Value> items) {
  constexpr size_t punctuation = 2;
  Rope rope{.weight = punctuation, .parts = arena.copy(items)};
  for (const Value& item : items) rope.weight += item.weight() + punctuation;
  return {.kind = Kind::List, .rope = arena.make<Rope>(rope)};
}

// Empty halves are left out, so that a walk over a rope takes time in proportion to its text.
Value Value::join(Arena& arena, Value left, Value right) {
  const Kind kind = left.kind == Kind::List && right.kind == Kind::List ? Kind::List : Kind::String;
  const auto isEmpty = [](Value half) { return half.rope->text.empty() && half.rope->parts.empty(); };
  if (left.kind == kind && right.kind == kind && (isEmpty(left) || isEmpty(right)))
    return isEmpty(left) ? right : left;
  const Rope rope{
      .weight = left.weight() + right.weight(), .parts = arena.copy(Values{left, right}), .isJoin = true};
  return {.kind = kind, .rope = arena.make<Rope>(rope)};
}

size_t Value::weight() const { return rope ? rope->weight : scalarText(*this).size(); }

std::string Value::text(size_t longest) const {
  std::string text = render(*this, longest, /*quotes=*/false);
  if (text.size() <= longest) return text;
  const auto continuesCharacter = [](char byte) { return (byte & 0xC0) == 0x80; };
  while (longest > 0 && continuesCharacter(text[longest])) --longest;
  return text.substr(0, longest) + "...";
}

std::string Value::literal() const { return render(*this, SIZE_MAX, /*quotes=*/true); }

std::vector<Value> Value::items() const {
  std::vector<Value> items;
  for (llvm::SmallVector<Value> pending{*this}; !pending.empty();) {
    const Rope& next = *pending.pop_back_val().rope;
    if (next.isJoin)
      llvm::append_range(pending, llvm::reverse(next.parts));
    else
      llvm::append_range(items, next.parts);
  }
  return items;
}

bool Value::operator==(const Value& other) const {
  if (kind != other.kind) return false;
  if (rope == other.rope) return number == other.number;
  // Comparing a long value with a short one, such as the empty list, must not take long.
  const auto& [lighter, heavier] =
      weight() <= other.weight() ? std::tie(*this, other) : std::tie(other, *this);
  constexpr size_t mostWeightPerByte = 3;
  return heavier.weight() <= mostWeightPerByte * lighter.weight() && literal() == other.literal();
}

}  // namespace pasc::sdd
