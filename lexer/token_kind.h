// Kinds of token, and sets of them.
#pragma once

#include <cstdint>

namespace pasc {

enum class Tok : uint8_t {
#define TOKEN(id, description) id,
#include "lexer/tokens.def"
};

constexpr bool isSoftKeyword(Tok kind) { return kind >= Tok::Asm; }

class TokenSet {
public:
  constexpr TokenSet() = default;
  constexpr TokenSet(Tok kind) : bits(Bits{1} << static_cast<int>(kind)) {}

  constexpr bool contains(Tok kind) const { return (bits & TokenSet(kind).bits) != 0; }

  friend constexpr TokenSet operator|(TokenSet left, TokenSet right) {
    left.bits |= right.bits;
    return left;
  }

private:
  using Bits = unsigned __int128;
  Bits bits = 0;
};

constexpr TokenSet operator|(Tok left, Tok right) { return TokenSet(left) | TokenSet(right); }

}  // namespace pasc
