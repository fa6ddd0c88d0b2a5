// Tokens, and how the dialects differ over them.
#include "lexer/lexer.h"

#include <gmock/gmock.h>

#include "tests/unit/support/test_source.h"

namespace pasc {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

struct Scanned : TestSource {
  explicit Scanned(llvm::StringRef text, Standard standard = Standard::Fpc) : TestSource(text) {
    const Dialect dialect(standard);
    Lexer lexer(file, dialect, names, diagnostics);
    tokens = drain(lexer);
  }

  NameTable names;
  std::vector<Token> tokens;
};

std::vector<Tok> kinds(llvm::StringRef text, Standard standard = Standard::Fpc) {
  std::vector<Tok> result;
  const Scanned scanned(text, standard);
  result.reserve(scanned.tokens.size());
  for (const Token& token : scanned.tokens) result.push_back(token.kind);
  return result;
}

std::vector<std::string> complaints(llvm::StringRef text, Standard standard) {
  return Scanned(text, standard).codes();
}

TEST(Lexer, EverySymbolAndKeywordIsReadFromItsSpelling) {
  const std::pair<Tok, const char*> spellings[] = {
#define SYMBOL(id, spelling) {Tok::id, spelling},
#include "lexer/tokens.def"
  };
  for (const auto& [kind, spelling] : spellings) EXPECT_THAT(kinds(spelling), ElementsAre(kind)) << spelling;
}

TEST(Lexer, NamesIgnoreCaseButKeepTheirSpelling) {
  const Scanned scanned("Total TOTAL totals BeGiN");
  const std::vector<Token>& tokens = scanned.tokens;
  ASSERT_EQ(tokens.size(), 4U);
  EXPECT_EQ(tokens[0].name, tokens[1].name);
  EXPECT_NE(tokens[0].name, tokens[2].name);
  EXPECT_EQ(scanned.sources.text(tokens[1].span).str(), "TOTAL");
  EXPECT_EQ(tokens[3].kind, Tok::Begin);
}

TEST(Lexer, ADotMakesARealOnlyBeforeADigit) {
  EXPECT_THAT(kinds("1..2"), ElementsAre(Tok::Integer, Tok::DotDot, Tok::Integer));
  EXPECT_THAT(kinds("1.5 1e5 1.5E-3"), ElementsAre(Tok::Real, Tok::Real, Tok::Real));
  EXPECT_THAT(kinds("(.1.)@", Standard::Iso7185),
              ElementsAre(Tok::LeftBracket, Tok::Integer, Tok::RightBracket, Tok::At));
}

TEST(Lexer, AStringHoldsDoubledQuotesAndCommentBrackets) {
  const Scanned scanned("'it''s { here'");
  const std::vector<Token>& tokens = scanned.tokens;
  ASSERT_EQ(tokens.size(), 1U);
  EXPECT_EQ(stringValue(tokens[0]), "it's { here");
}

TEST(Lexer, CommentsNestOnlyInFreePascal) {
  EXPECT_THAT(kinds("{ { } 1 } if"), ElementsAre(Tok::If));
  EXPECT_THAT(kinds("{ *) 1 } if"), ElementsAre(Tok::If));
  EXPECT_THAT(kinds("{ { *) 1", Standard::Iso7185), ElementsAre(Tok::Integer));
}

TEST(Lexer, IsoReportsExtensionsButReadsThemAsMeant) {
  const char* const text = "a_b // if\n10div";
  EXPECT_THAT(complaints(text, Standard::Fpc), IsEmpty());
  EXPECT_THAT(complaints(text, Standard::Iso7185), ElementsAre("extension", "extension", "malformed-number"));
  EXPECT_THAT(kinds(text, Standard::Iso7185), ElementsAre(Tok::Identifier, Tok::Integer, Tok::Div));
}

TEST(Lexer, GoesOnAfterMalformedText) {
  const char* const text = "?€? if 'open\nthen { open";
  EXPECT_THAT(complaints(text, Standard::Fpc),
              ElementsAre("stray-character", "unclosed-string", "unclosed-comment"));
  EXPECT_THAT(kinds(text), ElementsAre(Tok::If, Tok::String, Tok::Then));
}

}  // namespace
}  // namespace pasc
