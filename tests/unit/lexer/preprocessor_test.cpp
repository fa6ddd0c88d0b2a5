// Directives: the text that they let through, the switches that they set, and the conditions of {$if}.
#include "lexer/preprocessor.h"

#include <gmock/gmock.h>

#include "tests/unit/support/test_source.h"

namespace pasc {
namespace {

using testing::ElementsAre;

// Stands for a program that has declared `const Limit = 10; var Count: integer`.
NameFacts factsAbout(llvm::StringRef name) {
  if (name == "limit") return {.isDeclared = true, .value = 10};
  if (name == "count") return {.isDeclared = true, .size = 4};
  return {};
}

struct Preprocessed : TestSource {
  explicit Preprocessed(llvm::StringRef text, Files includes = {}, Standard standard = Standard::Fpc)
      : TestSource(text, std::move(includes)), dialect(standard) {
    const std::vector<std::string> defines{"Given"};
    const PreprocessorContext context{names, diagnostics, finder, checks, libraries, defines};
    Preprocessor preprocessor(file, dialect, context, factsAbout);
    tokens = drain(preprocessor);
  }

  std::string text() const {
    std::string result;
    for (const Token& token : tokens) result += token.text;
    return result;
  }

  // The tokens at which a check is on.
  std::string textWith(bool Checks::* check) const {
    std::string result;
    for (const Token& token : tokens)
      if (checks.at(token.span.begin).*check) result += token.text;
    return result;
  }

  Dialect dialect;
  NameTable names;
  CheckMap checks{CheckLevel::Safe};
  std::vector<std::string> libraries;
  std::vector<Token> tokens;
};

std::optional<bool> decided(llvm::StringRef condition) {
  return evaluateCondition(condition, {"given"}, factsAbout);
}

TEST(Conditionals, FollowDefinitionsInAnyLetterCase) {
  EXPECT_EQ(Preprocessed("{$ifdef GIVEN} a {$else} b {$endif} c").text(), "ac");
  EXPECT_EQ(Preprocessed("{$undef given} {$ifdef Given} a {$else} b {$endif}").text(), "b");
  EXPECT_EQ(Preprocessed("(*$DEFINE Own*) {$ifndef own} a {$endif} {$ifdef fpc} b {$endif}").text(), "b");
}

TEST(Conditionals, ChooseOnlyTheFirstBranchThatHolds) {
  EXPECT_EQ(Preprocessed("{$if 1 > 2} a {$elseif Limit = 10} b {$elseif 1 = 1} c {$else} d {$ifend}").text(),
            "b");
}

TEST(Conditionals, NothingInALeftOutBranchCounts) {
  const Preprocessed result("{$ifdef no} ? {$error e} {$if ?} a {$else} b {$endif} {$else} c {$endif}");
  EXPECT_EQ(result.text(), "c");
  EXPECT_THAT(result.codes(), testing::IsEmpty());
}

TEST(Includes, NestAndShareDefinitions) {
  const Files files{{"outer.inc", "b {$i 'inner.inc'} d"}, {"inner.inc", "c {$define Seen}"}};
  EXPECT_EQ(Preprocessed("a {$include outer.inc} {$ifdef Seen} e {$endif}", files).text(), "abcde");
}

TEST(Includes, OneThatCannotBeReadIsReportedOnce) {
  EXPECT_THAT(Preprocessed("{$i a.inc} {$i a.inc}", {{"a.inc", std::nullopt}}).codes(),
              ElementsAre("file-not-found"));
}

TEST(Switches, HoldFromWhereTheyStand) {
  const Preprocessed result("a {$R+,I-} b {$push} {$rangechecks off} c {$pop} d {$ifopt R+} e {$endif}");
  EXPECT_EQ(result.textWith(&Checks::range), "bde");
  EXPECT_EQ(result.textWith(&Checks::io), "a");
}

TEST(Switches, ReachIntoAndOutOfAnInclude) {
  EXPECT_EQ(Preprocessed("a {$Q+} {$i a.inc} d", {{"a.inc", "b {$Q-} c"}}).textWith(&Checks::overflow), "b");
}

TEST(Directives, ChangeTheDialectAndNameLibraries) {
  EXPECT_TRUE(Preprocessed("{$mode tp}").dialect.has(Feature::SmallIntegers));
  EXPECT_TRUE(Preprocessed("{$H+}").dialect.has(Feature::LongStrings));
  EXPECT_FALSE(Preprocessed("{$mode delphi} {$H-}").dialect.has(Feature::LongStrings));
  EXPECT_THAT(Preprocessed("{$linklib m}").libraries, ElementsAre("m"));
}

TEST(Directives, AreCommentsInIso) {
  EXPECT_EQ(Preprocessed("{$ifdef no} a {$endif}", {}, Standard::Iso7185).text(), "a");
}

TEST(Conditions, HaveThePrecedenceOfPascal) {
  EXPECT_EQ(decided("defined(Given) or defined(a) and defined(b)"), true);
  EXPECT_EQ(decided("(defined(Given) or defined(a)) and defined(b)"), false);
  EXPECT_EQ(decided("not defined(Given) and defined(a)"), false);
}

TEST(Conditions, AskAboutTheProgramAndTheCompiler) {
  for (const char* condition : {"Limit >= 10", "Limit <> 9", "SizeOf(Count) = 4", "declared(Count)",
                                "not declared(Other)", "FPC_FULLVERSION > 30000"})
    EXPECT_EQ(decided(condition), true) << condition;
}

TEST(Conditions, ThatAreMalformedOrUnknownAreNotDecided) {
  for (const char* condition :
       {"", "1 <", "(1 = 1", "1 = 1 1", "Other = 1", "Count = 1", "sizeof(Other) = 1"})
    EXPECT_EQ(decided(condition), std::nullopt) << condition;
  EXPECT_EQ(decided(std::string(5000, '(') + "1" + std::string(5000, ')')), std::nullopt);
}

}  // namespace
}  // namespace pasc
