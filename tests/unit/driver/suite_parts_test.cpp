// The parts of `pasc test` that work on text alone.
#include <gmock/gmock.h>

#include "driver/suite/comments.h"
#include "driver/suite/diff.h"
#include "driver/suite/expectations.h"
#include "driver/suite/junit.h"
#include "driver/suite/report.h"
#include "driver/suite/text.h"

namespace pasc::suite {
namespace {

using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

Expectations annotationsOf(llvm::StringRef source) {
  Expectations expectations;
  EXPECT_EQ(llvm::toString(readAnnotations("t.pas", source, expectations)), "");
  return expectations;
}

std::string complaintAbout(llvm::StringRef source) {
  Expectations expectations;
  return llvm::toString(readAnnotations("t.pas", source, expectations));
}

std::string compare(llvm::StringRef source, llvm::StringRef errorOutput) {
  return compareMessages(annotationsOf(source).diagnostics, parseMessages(errorOutput));
}

std::string numberedLines(int first, int last) {
  std::string text;
  for (int number = first; number <= last; ++number) text += std::to_string(number) + "\n";
  return text;
}

TEST(SuiteComments, UnitsAreKnownByTheirFirstWord) {
  EXPECT_TRUE(isUnit("{ a } (* b *) // c\n UNIT Shapes;"));
  EXPECT_FALSE(isUnit("{ unit } program P;"));
  EXPECT_FALSE(isUnit("unit_price := 1"));
  EXPECT_FALSE(isUnit(""));
}

TEST(SuiteAnnotations, AllKindsAreRead) {
  Expectations found =
      annotationsOf("{ flags: -O2 -D 'A B' } {exit:3}\r\n\r\nx { warning: a: b } { runtime error: nil }");
  EXPECT_THAT(found.flags, ElementsAre("-O2", "-D", "A B"));
  EXPECT_EQ(found.exitStatus, 3);
  ASSERT_EQ(found.diagnostics.size(), 1);
  EXPECT_EQ(found.diagnostics[0].place.describe(), "t.pas:3");
  EXPECT_EQ(found.diagnostics[0].pattern.text(), "a: b");
  EXPECT_EQ(found.runtimeErrors.size(), 1);
  EXPECT_FALSE(found.expectsRefusal());
}

TEST(SuiteAnnotations, StringsAndProseAreNotAnnotations) {
  EXPECT_TRUE(
      annotationsOf("s := 'it''s { error: x }'; { Error: prose } { an error: this } {error").isEmpty());
}

TEST(SuiteAnnotations, StrayQuotesAndOpenCommentsHideNothing) {
  EXPECT_TRUE(annotationsOf("writeln('open); { error: x }\ns := 'a'").expectsRefusal());
  EXPECT_TRUE(annotationsOf("{ it's } { error: 'x' }").expectsRefusal());
  EXPECT_TRUE(annotationsOf("(* open { error: x }").expectsRefusal());
}

TEST(SuiteAnnotations, UnreadableOnesAreRefusedWithTheirLine) {
  EXPECT_THAT(complaintAbout("\n{ error: ( }"), StartsWith("t.pas:2: bad regular expression `(`"));
  EXPECT_THAT(complaintAbout("{ exit: 256 }"), HasSubstr("a number from 0 to 255"));
  EXPECT_THAT(complaintAbout("{ exit: 1 } { exit: 2 }"), HasSubstr("only one"));
  EXPECT_THAT(complaintAbout("{ error: x\n}"), HasSubstr("on the same line"));
}

TEST(SuiteMessages, PatternsAreSearchedInTheMessageAndItsCode) {
  EXPECT_EQ(
      compare(R"({ error: \d+ is bad \[bad-number\]$ })", "/a b/t.pas:1:5: error: 12 is bad [bad-number]\n"),
      "");
}

TEST(SuiteMessages, FileLineAndKindMustAgree) {
  EXPECT_EQ(compare("{ error: x }", "t.pas:2:1: error: x\n"),
            "t.pas:1: missing error: x\nt.pas:2: unexpected error: x\n");
  EXPECT_THAT(compare("{ error: x }", "u.pas:1:1: error: x\n"), HasSubstr("missing error"));
  EXPECT_EQ(compare("{ error: x }", "t.pas:1:1: warning: x\n"), "t.pas:1: missing error: x\n");
}

TEST(SuiteMessages, EachCommentPairsWithOneMessage) {
  llvm::StringRef two = "t.pas:1:1: error: first\nt.pas:1:9: error: second\n";
  EXPECT_EQ(compare("{ error: . } { error: first }", two), "");
  EXPECT_EQ(compare("{ error: . }", two), "t.pas:1: unexpected error: second\n");
}

TEST(SuiteMessages, NotesAndExcerptsAreSkipped) {
  EXPECT_TRUE(
      parseMessages("t.pas:1:1: note: here\n100 | s := 't.pas:1:1: error: x'\n  t.pas:1:1: error: x\n")
          .empty());
}

TEST(SuiteDiff, ShowsEachChangeInItsContext) {
  EXPECT_EQ(unifiedDiff("a\n", "a\n"), "");
  EXPECT_EQ(unifiedDiff("", "a\n"), "@@ -0,0 +1,1 @@\n+a\n");
  EXPECT_EQ(unifiedDiff("a\n", "a"), "@@ -1,1 +1,1 @@\n-a\n+a\n\\ No newline at end of file\n");
  EXPECT_EQ(unifiedDiff(numberedLines(1, 20), numberedLines(2, 15) + "x\n" + numberedLines(17, 20)),
            "@@ -1,4 +1,3 @@\n-1\n 2\n 3\n 4\n@@ -13,7 +12,7 @@\n 13\n 14\n 15\n-16\n+x\n 17\n 18\n 19\n");
}

TEST(SuiteDiff, StaysShortInLongTexts) {
  EXPECT_EQ(unifiedDiff(numberedLines(1, 50000), numberedLines(2, 50001)),
            "@@ -1,4 +1,3 @@\n-1\n 2\n 3\n 4\n@@ -49998,3 +49997,4 @@\n 49998\n 49999\n 50000\n+50001\n");
}

TEST(SuiteText, LongTextsAreAbridged) {
  EXPECT_THAT(abridged(numberedLines(1, 100)), EndsWith("\n60\n... and 40 more\n"));
  EXPECT_EQ(abridged(std::string(9000, 'x')), std::string(500, 'x') + "...\n");
}

TEST(SuiteJunit, EscapesAnyBytes) {
  std::string xml = junitXml({{"a&b.pas"}, {"c.pas", "<\"é\">\n\x01\xFF\xEF\xBF\xBF"}});
  EXPECT_THAT(xml, HasSubstr(R"(<testsuite name="pasc" tests="2" failures="1")"));
  EXPECT_THAT(xml, HasSubstr(R"(name="a&amp;b.pas" time="0.000"/>)"));
  EXPECT_THAT(xml, HasSubstr(R"(<failure message="&lt;&quot;é&quot;&gt;">)"));
  EXPECT_THAT(xml, HasSubstr(R"(\x01\xFF\xEF\xBF\xBF</failure>)"));
}

TEST(SuiteReport, ColorsOnlyWhenAsked) {
  std::string text;
  llvm::raw_string_ostream out(text);
  Report(out, false).showResult({"a.pas", "why\n+more\n"});
  Report(out, true).showTotals({{"a.pas"}});
  EXPECT_EQ(text, "FAIL a.pas\n  why\n  +more\n\033[32m1 passed, 0 failed\033[0m\n");
}

}  // namespace
}  // namespace pasc::suite
