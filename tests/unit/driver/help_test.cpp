// `pasc help`, the examples on its pages, and docs/diagnostics.md, which is made from those pages.
#include <set>

#include "driver/help/pages.h"
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using testing::HasSubstr;

constexpr const char* manualOpening = R"(# Diagnostics

Each code, as `pasc help CODE` explains it. `-Wno-CODE` turns a warning off, and `pasc check --fix` makes the edits marked `fix`.
[The language](language.md) has the errors of run time.

This page is made from `driver/help/pages/`. A test fails when it is out of date;
`PASC_UPDATE=1 build/tests/driver_tests --gtest_filter='Help.*'` writes it anew.
)";

class Help : public Pasc {
protected:
  Outcome tryOut(const Example& example) const {
    fs::remove_all(at(""));
    fs::create_directory(at(""));
    for (const auto& [name, text] : example.files) write(name.str(), text);
    return shell(example.command.empty() ? "pasc check example.pas" : example.command.str());
  }

  // The first line of the wrong example's first message, if that has the page's code.
  std::string messageOf(const Page& page) const {
    const std::string messages = tryOut(page.wrong).err;
    const std::string first = messages.substr(0, messages.find('\n'));
    return first.ends_with(" [" + page.code.str() + "]") ? first : "";
  }

  std::string sectionFor(const Page& page) const {
    return "\n### `" + page.code.str() + "`\n\n" + page.explanation + "\n\n```pascal\n" + toText(page.wrong) +
           "```\n\n```\n" + messageOf(page) + "\n```\n\nRight:\n\n```pascal\n" + toText(page.right) + "```\n";
  }
};

TEST_F(Help, EachCodeHasOnePage) {
  const std::set<std::string> codes = {
#define PASCAL_ONLY
#define DIAGNOSTIC(id, severity, code, text) code,
#include "source/diagnostics.def"
  };
  std::multiset<std::string> explained{""};  // Notes have no code.
  for (const Page& page : readPages()) explained.insert(page.code.str());
  for (const std::string& code : codes) EXPECT_EQ(explained.count(code), 1U) << "pages for " << code;
  EXPECT_EQ(explained.size(), codes.size());
}

TEST_F(Help, EachWrongExampleGetsItsCodeAndEachRightOneNoMessage) {
  for (const Page& page : readPages()) {
    SCOPED_TRACE(page.code.str());
    EXPECT_TRUE(page.summary().ends_with(".")) << "the first line must be a whole sentence";
    EXPECT_NE(messageOf(page), "") << tryOut(page.wrong).err;
    const Outcome right = tryOut(page.right);
    EXPECT_EQ(right.status, 0);
    EXPECT_EQ(right.err, "");
  }
}

TEST_F(Help, TheManualHasEveryPage) {
  const fs::path path = PASC_SOURCE_DIR "/docs/diagnostics.md";
  std::string manual = manualOpening;
  for (const Page& page : readPages()) manual += sectionFor(page);
  if (std::getenv("PASC_UPDATE")) std::ofstream(path) << manual;
  std::ostringstream present;
  present << std::ifstream(path).rdbuf();
  EXPECT_TRUE(present.str() == manual) << path << " is out of date: run this test with PASC_UPDATE=1";
}

TEST_F(Help, PrintsThePageOfACode) {
  const std::string page = outputOf("pasc help unused-name");
  EXPECT_THAT(page, testing::StartsWith("unused-name: a warning, which -Wno-unused-name turns off\n\n"));
  EXPECT_THAT(page, HasSubstr("\nWrong:\n\n    var "));
  EXPECT_THAT(page, HasSubstr("\nRight:\n\n    var "));
  EXPECT_EQ(outputOf("pasc help '[Unused-Name]'"), page);
}

TEST_F(Help, ListsTheCodes) {
  const std::string list = outputOf("pasc help");
  for (const Page& page : readPages()) EXPECT_THAT(list, HasSubstr("\n  " + page.code.str() + " "));
}

TEST_F(Help, GivesTheHelpOfACommand) {
  EXPECT_EQ(outputOf("pasc help run"), outputOf("pasc run --help"));
  EXPECT_EQ(outputOf("pasc help sdd convert"), outputOf("pasc sdd convert --help"));
}

TEST_F(Help, NamesTheNearestCode) {
  expectFailure("pasc help type-missmatch", 2, "the nearest code is 'type-mismatch'");
  expectFailure("pasc help semicolon-before", 2, "the nearest code is 'semicolon-before-else'");
}

TEST_F(Help, IsNotMentionedUnlessATerminalShowsTheMessages) {
  EXPECT_THAT(shell("pasc check wrong.pas; pasc run wrong.pas").err, testing::Not(HasSubstr("pasc help")));
}

}  // namespace
}  // namespace pasc
