// Decoding, positions, and diagnostics as they are collected and shown.
#include <gmock/gmock.h>

#include "source/diagnostic_json.h"
#include "source/diagnostic_text.h"
#include "source/encoding.h"

namespace pasc {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

TEST(Encoding, EveryWayOfSavingGivesOneText) {
  EXPECT_EQ(decodeSource("\xEF\xBB\xBFxé"), "xé");
  EXPECT_EQ(decodeSource("\xFF\xFEx\0\xE9\0"s), "xé");
  EXPECT_EQ(decodeSource("\xFE\xFF\0x\0\xE9"s), "xé");
  EXPECT_EQ(decodeSource("xé\x1A\0\0"s), "xé");
}

TEST(Encoding, BytesOfACodePageAreKeptButNeverShown) {
  EXPECT_EQ(decodeSource("caf\xE9"), "caf\xE9");
  EXPECT_EQ(countCharacters("\xE9é€"), 3U);
  EXPECT_EQ(printable("\xE9\x1B\té"), "\uFFFD\uFFFD\té");
}

TEST(SourceManager, LinesEndInThreeWaysAndColumnsCountCharacters) {
  SourceManager sources;
  const SourceFile& file = sources.add("a.pas", "one\ntwo\r\nthree\ré€x\r\n");
  const Location location = sources.locate(file.start + file.text.find('x'));
  EXPECT_EQ(location.line, 4U);
  EXPECT_EQ(location.column, 3U);
  EXPECT_EQ(location.lineText.str(), "é€x");
}

TEST(SourceManager, TheEndOfAFileIsNotTheStartOfTheNext) {
  SourceManager sources;
  const SourceFile& first = sources.add("a.pas", "abc");
  const SourceFile& second = sources.add("b.pas", "def");
  EXPECT_EQ(sources.fileAt(first.start + 3).name, "a.pas");
  EXPECT_EQ(sources.fileAt(second.start).name, "b.pas");
  EXPECT_EQ(sources.text({second.start + 1, second.start + 3}).str(), "ef");
}

TEST(SourceManager, NamesTheFileThatItCannotRead) {
  SourceManager sources;
  EXPECT_THAT(llvm::toString(sources.load("absent.pas").takeError()),
              HasSubstr("`absent.pas`: no such file"));
}

TEST(Diagnostics, WarningsCanBeSilencedOrMadeErrors) {
  Diagnostics plain;
  Diagnostics strict({.asErrors = true});
  Diagnostics quiet({.asErrors = true, .disabled = {"division-by-zero"}});
  for (Diagnostics* each : {&plain, &strict, &quiet}) each->report(Diag::DivisionByZero, {1, 2});
  EXPECT_EQ(plain.all().size(), 1U);
  EXPECT_FALSE(plain.hasErrors());
  EXPECT_TRUE(strict.hasErrors());
  EXPECT_TRUE(quiet.all().empty());
}

TEST(Diagnostics, QuotedTextStaysOnOneLineAndIsNotAPattern) {
  EXPECT_EQ(abridge("a +\n b"), "a +...");
  EXPECT_EQ(fillSlots("{1} {0} {x}", {"{1}", "b"}), "b {1} {x}");
}

class Rendering : public testing::Test {
protected:
  Span add(llvm::StringRef text, llvm::StringRef marked) {
    const Position begin = sources.add("a.pas", text).start + text.rfind(marked);
    return {begin, static_cast<Position>(begin + marked.size())};
  }

  std::string printed(bool color = false) const {
    std::string text;
    llvm::raw_string_ostream out(text);
    printDiagnostics(out, diagnostics, sources, color);
    return text;
  }

  SourceManager sources;
  Diagnostics diagnostics;
};

TEST_F(Rendering, ShowsPlaceCodeLineNoteAndHelp) {
  const Span second = add("var sum,\n  sum: real;", "sum");
  diagnostics.report(Diag::DuplicateName, second, "sum")
      .note(Diag::DeclaredHere, {5, 8}, "sum")
      .help(Diag::AllowExtensions);
  EXPECT_EQ(printed(), R"(a.pas:2:3: error: `sum` is already declared [duplicate-name]
    2 |   sum: real;
      |   ^~~
a.pas:1:5: note: `sum` is declared here
    1 | var sum,
      |     ^~~
      = help: --std=fpc allows it
)");
  EXPECT_THAT(printed(true), HasSubstr("\x1b[1;31merror:\x1b[0m"));
}

TEST_F(Rendering, TheCaretAllowsForTabsAndWideCharacters) {
  diagnostics.report(Diag::UndeclaredName, add("\t'字' x", "x"), "x");
  EXPECT_THAT(printed(), HasSubstr("|     '字' x\n      |          ^\n"));
}

TEST_F(Rendering, ALongLineIsCutAroundTheMistake) {
  const std::string filler(5000, '-');
  diagnostics.report(Diag::UndeclaredName, add(filler + "x" + filler, "x"), "x");
  EXPECT_THAT(printed(), testing::AllOf(HasSubstr("| ...-"), HasSubstr("-x-"), HasSubstr("-...\n")));
  EXPECT_LT(printed().size(), 600U);
}

TEST_F(Rendering, JsonHasBothEndsOfTheSpan) {
  diagnostics.report(Diag::UndeclaredName, add("begin\n  sum", "sum"), "sum").help(Diag::AllowExtensions);
  llvm::json::Array list;
  appendDiagnostics(list, diagnostics, sources);
  ASSERT_EQ(list.size(), 1U);
  const llvm::json::Object& entry = *list[0].getAsObject();
  EXPECT_EQ(entry.getString("code"), "undeclared-name");
  EXPECT_EQ(entry.getInteger("line"), 2);
  EXPECT_EQ(entry.getInteger("column"), 3);
  EXPECT_EQ(entry.getInteger("endColumn"), 6);
  EXPECT_EQ(entry.getArray("notes")->size(), 1U);
}

}  // namespace
}  // namespace pasc
