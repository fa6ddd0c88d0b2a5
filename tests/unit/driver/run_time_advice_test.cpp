// What a program says, as it runs, of characters that cannot be seen, of its files, and of its leaks.
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

using RunTimeAdvice = Pasc;

TEST_F(RunTimeAdvice, SaysWhatStandsInTheWayOfANumber) {
  write("p.pas", "var n: integer; x: real; begin read(n, x) end.");
  outputOf("pasc build -O0 p.pas");
  const std::pair<std::string, std::string> cases[] = {
      {"\uFEFF12 1", "found '<U+FEFF>12'; <U+FEFF> is a byte-order mark"},
      {"\377\3761\0"s, "found '<FF FE>1'; <FF FE> is the byte-order mark of UTF-16"},
      {"\376\377\0001"s, "found '<FE FF>'; <FE FF> is the byte-order mark of UTF-16"},
      {"1\0 \0-\0002\0"s, "found '-'; the input holds zero bytes"},
      {"1\u00A0000 1", "found '1<U+00A0>000'; <U+00A0> is a non-breaking space"},
      {"1\240000 1", "the byte $A0, a non-breaking space"},
      {"1 \u22125", "is a typographic minus sign"},
      {"1 2,5", "found '2,5'; write a decimal point"},
      {"1,2", "found '1,2'; only spaces and line ends separate numbers"},
      {"2.5 1", "found '2.5'; a number with a fraction needs"},
      {"voil\u00E0", "found 'voil\u00E0'\n"},
      {"\361\376\377", "found '\361\376\377'\n"},
  };
  for (const auto& [input, message] : cases) {
    write("in", input);
    expectFailure("./p <in", 106, message);
  }
}

TEST_F(RunTimeAdvice, RevealsCharactersInTheReportButNotToTheProgram) {
  write("p.pas", R"(uses SysUtils;
    begin try StrToInt('x'#0#26) except on e: Exception do begin write(Pos(#0, e.Message)); raise end end end.)");
  const Outcome outcome = shell("pasc run p.pas");
  EXPECT_EQ(outcome.out, "3");
  EXPECT_THAT(outcome.err, HasSubstr("x<NUL><Ctrl-Z>"));
}

TEST_F(RunTimeAdvice, NamesAFileWhoseNameIsNearlyTheSame) {
  write("p.pas", "var f: text; begin assign(f, ParamStr(1)); reset(f) end.");
  write("marks.txt", "");
  expectFailure("pasc run p.pas Marks.TXT", 2, "; did you mean 'marks.txt'?");
  expectFailure("pasc run p.pas marks", 2, "; did you mean 'marks.txt'?");
  expectFailure("pasc run p.pas 'C:\\marks.txt'", 2, "no drive letters");
}

std::string readerThatDoes(const std::string& statements) {
  return "var f: file of Longint; n: Longint; a: array [0..1] of char;"
         "begin assign(f, 'data'); reset(f); " +
         statements + " end.";
}

constexpr const char* bothSizes = "has a size of 10 bytes, which is no multiple of its record's 4 bytes";

TEST_F(RunTimeAdvice, APartOfARecordIsAnErrorOnlyOnceItIsReachedUnderAllChecks) {
  write("data", "0123456789");
  write("p.pas", readerThatDoes("while not eof(f) do read(f, n)"));
  EXPECT_EQ(outputOf("pasc run p.pas"), "");
  expectFailure("pasc run --checks=all p.pas", 100, bothSizes);
  for (const char* statements : {"read(f, n)", "{$I-} read(f, n, n); halt(IOResult)"}) {
    write("p.pas", readerThatDoes(statements));
    EXPECT_EQ(outputOf("pasc run --checks=all p.pas"), "");
  }
}

TEST_F(RunTimeAdvice, OtherErrorsMentionAPartOfARecord) {
  write("data", "0123456789");
  write("p.pas", readerThatDoes("read(f, n, n, n)"));
  expectFailure("pasc run p.pas", 100, "read past the end of file 'data', which "s + bothSizes);
  write("data", "01234567");
  expectFailure("pasc run p.pas", 100, "the position is 2, and its last record is at 1");
  write("data", "0123456789");
  write("p.pas", readerThatDoes("read(f, n); write(a[n])"));
  expectFailure("pasc run p.pas", 201, "note: file 'data' "s + bothSizes);
}

std::string allocatorThatDoes(const std::string& statements) {
  return "type Node = record next: ^Node end; var p: ^Node; raw: pointer; i: integer;\nbegin\n" + statements +
         "\nend.";
}

TEST_F(RunTimeAdvice, ListsLeaksByTheirPlace) {
  write("p.pas", allocatorThatDoes("for i := 1 to 999 do new(p);\n"
                                   "dispose(p); GetMem(raw, 5); FreeMem(raw);\n"
                                   "GetMem(raw, 7);\n"
                                   "raw := GetMem(1); ReallocMem(raw, 1000); halt(3)"));
  for (const char* command : {"pasc run --leaks p.pas", "pasc build --leaks p.pas && ./p"})
    expectFailure(command, 3,
                  "p.pas:3:22: leak: 998 variables of type `Node`, 7984 bytes\n"
                  " 3 | for i := 1 to 999 do new(p);\n"
                  "   |                      ^\n"
                  "p.pas:5:1: leak: 1 untyped block, 7 bytes\n"
                  " 5 | GetMem(raw, 7);\n"
                  "   | ^\n"
                  "p.pas:6:19: leak: 1 untyped block, 1000 bytes\n"
                  " 6 | raw := GetMem(1); ReallocMem(raw, 1000); halt(3)\n"
                  "   |                   ^\n"
                  "never disposed of: 1000 blocks, 8991 bytes\n");
  EXPECT_EQ(shell("pasc run --checks=all p.pas").err, "");
  expectFailure("pasc run --leaks --checks=safe p.pas", 2, "--leaks needs --checks=all");
}

TEST_F(RunTimeAdvice, ListsInstancesByTheirCreate) {
  write("p.pas",
        "type TCat = class constructor Create; end;\n"
        "constructor TCat.Create; begin TObject.Create.Free end;\n"
        "var kind: class of TCat; i: integer;\n"
        "begin kind := TCat; for i := 1 to 3 do\n"
        "kind.Create; TCat.Create.Free end.");
  expectFailure("pasc run --leaks p.pas", 0,
                "p.pas:5:1: leak: 3 instances of `TCat`, 24 bytes\n"
                " 5 | kind.Create; TCat.Create.Free end.\n"
                "   | ^\n"
                "never disposed of: 3 blocks, 24 bytes\n");
}

TEST_F(RunTimeAdvice, ListsNoLeaksOfATidyProgramOrAfterAnError) {
  write("p.pas", allocatorThatDoes("new(p); dispose(p)"));
  expectFailure("pasc run --leaks p.pas", 0, "no leaks");
  write("p.pas", allocatorThatDoes("new(p); raw := p^.next"));
  const Outcome outcome = shell("pasc run --leaks p.pas");
  EXPECT_EQ(outcome.status, 201);
  EXPECT_THAT(outcome.err, testing::Not(HasSubstr("leak")));
}

}  // namespace
}  // namespace pasc
