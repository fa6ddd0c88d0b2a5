// Files as people save them, and what is left when something goes wrong.
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ErrorHandling.h>
#include <unistd.h>

#include "driver/crash_report.h"
#include "driver/report.h"
#include "parser/front_end.h"
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using testing::AllOf;
using testing::ExitedWithCode;
using testing::HasSubstr;
using testing::Not;
using testing::UnorderedElementsAre;

constexpr const char* utf8Mark = "\xEF\xBB\xBF";
constexpr const char* slip = "begin\n  writeln(1)\n  writeln(2)\nend.\n";

std::string replaced(llvm::StringRef text, llvm::StringRef old, llvm::StringRef with) {
  return llvm::join(llvm::split(text, old), with);
}

std::string utf16(const std::string& ascii, bool isBigEndian) {
  std::string bytes;
  for (const char c : ascii) bytes += isBigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

std::vector<std::string> waysToSave(const std::string& text) {
  const std::string windows = replaced(text, "\n", "\r\n");
  return {windows,
          replaced(text, "\n", "\r"),
          utf8Mark + windows,
          windows + "\x1A",
          "\xFF\xFE" + utf16(windows, false),
          "\xFE\xFF" + utf16(windows, true),
          "\xFF\xFE" + utf16(windows, false) + "\x1A",
          utf16(text, false),
          utf16(text, true)};
}

std::vector<std::string> waysToType(const std::string& text) {
  std::vector<std::string> ways = waysToSave(text);
  ways.insert(ways.end(),
              {replaced(text, " ", "\t"), replaced(text, "\n", "\n\f"), text.substr(0, text.size() - 1)});
  return ways;
}

class SavedFiles : public Pasc {};

TEST_F(SavedFiles, AProgramMeansTheSame) {
  const std::string text = "program p(output); // note\nbegin { two\nlines }\n  writeln(6 * 7:1)\nend.\n";
  std::vector<std::string> ways = waysToType(text);
  ways.insert(ways.end(), {llvm::StringRef(text).upper(), text + "It's { due on Monday",
                           text + "\x1Arest" + std::string(60, '\0') + "of the sector"});
  for (const std::string& bytes : ways) {
    write("p.pas", bytes);
    EXPECT_EQ(outputOf("pasc run p.pas 2>&1"), "42\n") << testing::PrintToString(bytes);
  }
}

TEST_F(SavedFiles, AMessageIsTheSame) {
  const std::string clean = shell("pasc check wrong.pas").err;
  for (const std::string& bytes : waysToSave(wrong)) {
    write("wrong.pas", bytes);
    EXPECT_EQ(shell("pasc check wrong.pas").err, clean);
  }
}

TEST_F(SavedFiles, FixKeepsTheirForm) {
  const std::vector<std::string> before = waysToSave(slip);
  const std::vector<std::string> after = waysToSave(replaced(slip, "(1)", "(1);"));
  for (const auto& [given, wanted] : llvm::zip_equal(before, after)) {
    write("slip.pas", given);
    outputOf("pasc check --fix slip.pas");
    EXPECT_EQ(read("slip.pas"), wanted);
  }
}

TEST_F(SavedFiles, CodePagesPassThroughAndPrintCleanly) {
  for (const std::string word : {"\xB3\xC4\xC4", "\xCC\xE8\xF0", "\xE9\x80\xFC"}) {  // 437, 1251, 1252.
    write("p.pas", "{ " + word + " }\nbegin write('" + word + "') end.");
    EXPECT_EQ(outputOf("pasc run p.pas"), word);
    write("p.pas", "begin write('" + word + "', missing) end.");
    EXPECT_THAT(shell("pasc check p.pas").err, AllOf(HasSubstr("p.pas:1:20:"), Not(HasSubstr(word))));
  }
}

TEST_F(SavedFiles, ADefinitionAndItsInputMeanTheSame) {
  const std::string text = "# Adds.\nS -> digit1 \"+\" digit2 { S.val = digit1.lexval + digit2.lexval }\n";
  for (const auto& [definition, input] : llvm::zip_equal(waysToType(text), waysToType("3 + 4\n"))) {
    write("é $(a).SDD", definition);
    write("input", input);
    EXPECT_EQ(outputOf("pasc sdd run 'é $(a).SDD' - < input"), "S.val = 7\n");
  }
}

TEST_F(SavedFiles, AProgramsInputMayEndItsLinesInAnyWay) {
  write("p.pas",
        "var s: string; n: integer;\n"
        "begin readln(s); write('[', s, ']'); while not eof do begin readln(n); write(n) end end.");
  outputOf("pasc -O0 p.pas");
  for (const char* input : {"a\r\n1\r\n2\r\n", "a\r1\r2\r", "a\n1\n2"}) {
    write("input", input);
    EXPECT_EQ(outputOf("./p < input"), "[a]12");
  }
}

TEST_F(SavedFiles, ATestMeansTheSame) {
  const auto programs = waysToSave(
      "var n: integer;\nbegin read(n); writeln(n);\n  n := 1 div (n - 12) { runtime error: zero }\nend.\n");
  const auto numbers = waysToSave("12\n");
  fs::create_directory(at("suite"));
  for (size_t index = 0; index < programs.size(); ++index) {
    const std::string name = "suite/t" + std::to_string(index);
    write(name + ".pas", programs[index]);
    const bool isUnmarkedUtf16 = llvm::StringRef(numbers[index]).take_front(2).contains('\0');
    write(name + ".in", isUnmarkedUtf16 ? "12" : numbers[index]);
    write(name + ".out", numbers[index]);
  }
  EXPECT_EQ(outputOf("pasc test suite"), "9 passed, 0 failed\n");
}

TEST_F(SavedFiles, AnyNameAndExtensionWillDo) {
  fs::create_directory(at("-é $(a)"));
  write("-é $(a)/GREET.PP", "unit Greet; interface const Word = 'hi'; implementation end.");
  for (const std::string name : {"OLD.PAS", "free.pp", "delphi.dpr", "-é $(touch x).pas"})
    write("-é $(a)/" + name, "uses Greet; begin writeln(Word) end.");
  for (const std::string name : {"OLD.OUT", "free.out", "delphi.out", "-é $(touch x).out"})
    write("-é $(a)/" + name, "hi\n");
  EXPECT_EQ(outputOf("pasc test -- -*"), "4 passed, 0 failed\n");
  EXPECT_EQ(outputOf("cd ./-* && pasc -O0 -- -*.pas && './-é $(touch x)' && test ! -e x"), "hi\n");
}

TEST_F(SavedFiles, JunitIsXmlWhateverATestPrints) {
  write("<\xE9&\">.pas", "var c: char; begin for c := #0 to #255 do write(c); write(']]>'#239#191#190) end.");
  write("<\xE9&\">.out", "");
  EXPECT_EQ(shell("pasc test --junit r.xml '<'*.pas").status, 1);
  EXPECT_EQ(outputOf("python3 -c \"import xml.etree.ElementTree as x; "
                     "print(x.parse('r.xml').find('.//testcase[failure]').get('name'))\""),
            "<\\xE9&\">.pas\n");
}

class NothingLost : public Pasc {
protected:
  // A `cc` that signals pasc, and then writes its output if its last object is still there.
  void signalWhileLinking(const std::string& signal) const {
    write("cc", "#!/bin/sh\nkill -" + signal + " $PPID; sleep 0.1; test -e \"$3\" && echo linked > \"$2\"\n");
    fs::permissions(at("cc"), fs::perms::owner_all);
  }

  // Whoever started the tests may have had signals ignored.
  const std::string fresh = "env --default-signal '" PASC_PATH "' ";
};

TEST_F(NothingLost, ASignalWhileLinkingLeavesTheEarlierOutput) {
  write("out", "earlier");
  for (const auto& [signal, status] : {std::pair{"INT", 130}, {"TERM", 143}, {"SEGV", exitCrash}}) {
    signalWhileLinking(signal);
    EXPECT_EQ(outputOf("PATH=$PWD:$PATH; " + fresh + "-O0 hello.pas -o out; echo $?"),
              std::to_string(status) + "\n");
    EXPECT_EQ(read("out"), "earlier");
    EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "out", "cc"));
  }
}

TEST_F(NothingLost, AnIgnoredSignalStaysIgnored) {
  signalWhileLinking("HUP");
  EXPECT_EQ(outputOf("PATH=$PWD:$PATH; trap '' HUP; pasc -O0 hello.pas -o out && cat out"), "linked\n");
}

// The limit on a file's size stands in for a full disk, or as a signal for Ctrl-C in the midst of writing.
TEST_F(NothingLost, AWriteThatStopsHalfwayChangesNothing) {
  const std::string source = slip + std::string(5000, '\n');
  write("slip.pas", source);
  write("hello.ll", "earlier");
  for (const std::string command : {"check --fix slip.pas", "--emit=llvm -O0 hello.pas"}) {
    expectFailure("ulimit -f 1; trap '' XFSZ; pasc " + command, 2, "File too large");
    EXPECT_EQ(outputOf("ulimit -c 0; ulimit -f 1; " + fresh + command + "; kill -l $?"), "XFSZ\n");
  }
  EXPECT_EQ(read("slip.pas") + read("hello.ll"), source + "earlier");
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "slip.pas", "hello.ll"));
}

TEST_F(NothingLost, FixKeepsThePermissions) {
  write("slip.pas", slip);
  EXPECT_EQ(outputOf("chmod 664 slip.pas; umask 77; pasc check --fix slip.pas; stat -c %a slip.pas"),
            "664\n");
}

TEST_F(NothingLost, WhatIsReadOnlyStaysAsItIs) {
  const std::string plain = (geteuid() == 0 ? "setpriv --bounding-set=-dac_override " : "") + fresh;
  write("slip.pas", slip);
  expectFailure("chmod 444 slip.pas; " + plain + "check --fix slip.pas", 2, "read-only");
  expectFailure("mkdir -m 555 shut; " + plain + "-O0 hello.pas -o shut/hello", 2, "Permission denied");
  EXPECT_EQ(read("slip.pas"), slip);
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "slip.pas", "shut"));
}

TEST_F(NothingLost, EachCommandNoticesAFullDiskAndAClosedPipe) {
  write("s.sdd", "S -> digit { S.val = digit.lexval }\n");
  write("hello.out", "hello\n");
  outputOf("mkfifo pipe");
  const std::string closedPipe = "exec 3<>pipe 4>pipe 3<&-; ";
  for (const std::string command : {"--help", "check --format=json hello.pas", "explain hello.pas",
                                    "--emit=llvm -o - hello.pas", "sdd run s.sdd 1", "test hello.pas"}) {
    expectFailure("pasc " + command + " >/dev/full", 2, "cannot write to standard output");
    EXPECT_EQ(outputOf(closedPipe + fresh + command + " 2>&1 >&4; kill -l $?"), "PIPE\n") << command;
  }
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "s.sdd", "hello.out", "pipe"));
}

TEST_F(NothingLost, ParallelBuildsDoNotCollide) {
  EXPECT_EQ(outputOf("for o in a a a b; do pasc -O0 hello.pas -o $o 2>&1 & done; wait; ./a; ./b"),
            "hello\nhello\n");
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "a", "b"));
}

TEST_F(NothingLost, AProgramReportsAFailedWrite) {
  const std::string fill = "var f: text; begin assign(f, '/dev/full'); rewrite(f); write(f, 1)";
  for (const std::string& program : {fill + "; close(f) end.", fill + " end.", fill + "; halt end.",
                                     "procedure Save; " + fill + " end; begin Save end."}) {
    write("p.pas", program);
    expectFailure("pasc run p.pas", 101, "cannot write to file '/dev/full'");
  }
  expectFailure("pasc -O0 hello.pas && ./hello >/dev/full", 101, "cannot write to standard output");
}

TEST_F(NothingLost, AnInterruptedSuiteCleansUp) {
  write("t.pas",
        "{ exit: 0 }\nfunction getppid: longint; cdecl; external 'c';\n"
        "procedure kill(process, signal: longint); cdecl; external 'c';\n"
        "begin kill(getppid, 15); while true do end.");
  EXPECT_EQ(outputOf(fresh + "test t.pas; kill -l $?"), "TERM\n");
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "t.pas"));
}

TEST_F(NothingLost, AProgramsCrashIsNotOurs) {
  write("p.pas", "procedure abort; cdecl; external 'c'; begin abort end.");
  const Outcome outcome = shell("ulimit -c 0; pasc run p.pas; kill -l $?");
  EXPECT_EQ(outcome.out, "ABRT\n");
  EXPECT_THAT(outcome.err, Not(HasSubstr("internal error")));
}

struct CrashingFinder : FileFinder {
  llvm::Expected<const SourceFile*> findUnit(llvm::StringRef name, const SourceFile&) override {
    if (name != "system") crash();
    return nullptr;
  }
  llvm::Expected<const SourceFile*> findInclude(llvm::StringRef, const SourceFile&) override {
    return nullptr;
  }

  void (*crash)() = nullptr;
};

void crashWhileReading(void (*crash)()) {
  reportCrashes();
  const SignalStack signalStack;
  SourceManager sources;
  Diagnostics diagnostics;
  CrashingFinder finder;
  finder.crash = crash;
  FrontEnd({}, sources, finder, diagnostics).read(sources.add("p.pas", "program p;\nuses Shapes;"));
}

int descend(int depth) { return depth < 0 ? 0 : descend(depth + 1) + 1; }

TEST(CrashReport, SaysWhoseFaultItIsAndWhere) {
  const std::pair<void (*)(), std::string> crashes[] = {
      {[] { std::raise(SIGBUS); }, "SIGBUS"},
      {[] { std::raise(SIGILL); }, "SIGILL"},
      {[] { std::abort(); }, "SIGABRT"},
      {[] { descend(0); }, "stack overflow"},
      {[] { llvm::report_fatal_error("cannot select"); }, "cannot select"},
      {[] { llvm::report_bad_alloc_error(""); }, "out of memory"},
      {[] { std::get_new_handler()(); }, "out of memory"}};
  for (const auto& [crash, cause] : crashes)
    EXPECT_EXIT(crashWhileReading(crash), ExitedWithCode(exitCrash),
                cause + ".*The fault is in pasc.*Reading p.pas:2:");
}

}  // namespace
}  // namespace pasc
