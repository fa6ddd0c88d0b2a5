// What pasc makes, in the hands of other tools: gdb, cc, make and Ninja.
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using testing::HasSubstr;

constexpr const char* dataProgram = R"(program Data;
type
  Colour = (Red, Green, Blue);
  Link = ^Node;
  Node = record Key: integer; Next: Link end;
  Shape = record Name: ansistring; case Round: boolean of true: (Radius: integer); false: (Side: integer) end;
var
  Flag: boolean; Letter: char; Hue: Colour; Small: -5..5; Ratio: double; Wide: extended;
  Hues: set of Colour; Digits: set of 1..9; Letters: set of char; High: set of 100..120;
  Head: Link; Figure: Shape; A: array [3..7] of integer; Grid: array [-1..0, 1..2] of byte;
  Counts, None: array of integer; Short: string[10]; Long, Empty: ansistring;
begin
  Flag := true; Letter := 'q'; Hue := Green; Small := -3; Ratio := 2.5; Wide := 0.25;
  Hues := [Red, Blue]; Digits := [2, 4..6]; Letters := ['a', 'x'..'z']; High := [101, 120];
  new(Head); Head^.Key := 1; new(Head^.Next); Head^.Next^.Key := 2; Head^.Next^.Next := nil;
  Figure.Name := 'disc'; Figure.Round := true; Figure.Radius := 9;
  A[3] := 30; A[5] := 50; A[7] := 70; Grid[-1, 2] := 4; None := nil; Empty := '';
  SetLength(Counts, 3); Counts[2] := 8; Short := 'brief'; Long := Short + ' no more';
  writeln(Long)
end.
)";

constexpr const char* callsProgram = R"(program Calls;
uses Tools;
var Total: integer;
procedure Outer(Step: integer; var Sum: integer; const List: array of integer);
var Title: ansistring;
  function Inner(Depth: integer): integer;
  begin
    Inner := Depth + Step + Sum + length(Title);
    Note(Depth) { The `end` keeps its line after a comment. }
  end;
begin
  Title := 'outer';
  Sum := Inner(List[1])
end;
var I: integer;
begin
  Total := 100;
  for I := 1 to 2 do
    if I = 1 then
      Total := Total + 1
    else
      Outer(5, Total, [6, 7]);
  writeln(Total)
end.
)";

constexpr const char* toolsUnit = R"(unit Tools;
interface
procedure Note(Amount: integer);
implementation
var Total: integer;
procedure Note(Amount: integer);
begin
  Total := -Amount;
  {$i show.inc}
end;
end.
)";

class Toolchain : public Pasc {
protected:
  void SetUp() override {
    Pasc::SetUp();
    write("calls.pas", callsProgram);
    write("tools.pas", toolsUnit);
    write("show.inc", "\nwriteln(Total)\n");
  }

  // What gdb prints for these commands, with every address as 0x.
  std::string debug(const std::string& buildArguments, const std::string& commands) const {
    write("commands", "set debuginfod enabled off\n" + commands);
    return outputOf("pasc build -g -o program " + buildArguments +
                    " && gdb -nx -batch -x commands ./program 2>&1 | sed -E 's/0x[0-9a-f]+/0x/g'");
  }

  // Each pair is an expression, and what gdb should print for it after `commands`.
  void expectValues(const std::string& file, std::string commands,
                    const std::vector<std::pair<std::string, std::string>>& values) const {
    std::string expected;
    int number = 0;
    for (const auto& [expression, value] : values) {
      commands += "print " + expression + "\n";
      expected += "$" + std::to_string(++number) + " = " + value + "\n";
    }
    EXPECT_THAT(debug(file, commands), HasSubstr(expected));
  }
};

TEST_F(Toolchain, GdbShowsInstancesAndSelf) {
  write("shapes.pas", R"(type
  TShape = class Size: integer end;
  TSquare = class(TShape) Turned: boolean; procedure Grow(by: integer); end;
procedure TSquare.Grow(by: integer);
begin
  Size := Size + by
end;
var Square: TSquare;
begin Square := TSquare.Create; Square.Size := 3; Square.Grow(2) end.)");
  expectValues("shapes.pas", "break TSquare.Grow\nrun\n",
               {{"Self^", "{Size = 3, Turned = false}"}, {"Square.Size", "3"}, {"by", "2"}});
}

TEST_F(Toolchain, GdbPrintsEveryKindOfVariable) {
  write("data.pas", dataProgram);
  expectValues("data.pas", "break data.pas:19\nrun\n",
               {{"Flag", "true"},
                {"Letter", "113 'q'"},
                {"Hue", "Green"},
                {"Small", "-3"},
                {"Ratio", "2.5"},
                {"Wide", "0.25"},
                {"Hues", "[Red, Blue]"},
                {"Digits", "[2, 4..6]"},
                {"Letters", "['a', 'x'..'z']"},
                {"High", "[101, 120]"},
                {"Head^.Next^", "{Key = 2, Next = 0x}"},
                {"Figure", "{Name = 0x 'disc', Round = true, Radius = 9, Side = 9}"},
                {"A", "{30, 0, 50, 0, 70}"},
                {"A[5]", "50"},
                {"Grid[-1][2]", "4"},
                {"Counts", "{0, 0, 8}"},
                {"Counts[2]", "8"},
                {"Short", "'brief'"},
                {"Long", "'brief no more'"},
                {"Long[1]", "98 'b'"},
                {"sizeof(Empty) + sizeof(None)", "0"}});
}

TEST_F(Toolchain, GdbShowsTheCallsThroughUnitsAndIncludeFiles) {
  EXPECT_THAT(debug("calls.pas", "break show.inc:2\nrun\nbacktrace\nprint Total\nframe 3\nprint Total\n"),
              testing::AllOf(HasSubstr("#0  Note (Amount=7) at show.inc:2\n"
                                       "#1  0x in Inner (Depth=7) at calls.pas:9\n"
                                       "#2  0x in Outer (Step=5, Sum=101, List=...) at calls.pas:13\n"
                                       "#3  0x in Calls () at calls.pas:22\n$1 = -7\n"),
                             HasSubstr("$2 = 101\n")));
}

TEST_F(Toolchain, GdbSeesTheVariablesOfEnclosingRoutines) {
  expectValues("calls.pas", "break Inner\nrun\nnext\n",
               {{"Depth", "7"}, {"Result", "118"}, {"Step", "5"}, {"Sum", "101"}, {"Title", "'outer'"}});
}

TEST_F(Toolchain, GdbKnowsTheBoundsOfArrayParameters) {
  expectValues("calls.pas", "break Outer\nrun\n", {{"List", "{6, 7}"}});
  write("schema.pas",
        "program Schema(output); var A: array [4..6] of integer;\n"
        "procedure Show(var V: array [Lo..Hi: integer] of integer); begin writeln(V[Lo]) end;\n"
        "begin A[5] := 55; Show(A) end.\n");
  expectValues("--std=iso7185 --checks=safe schema.pas", "break Show\nrun\n",
               {{"V", "{0, 55, 0}"}, {"V[5]", "55"}, {"Hi", "6"}});
}

TEST_F(Toolchain, GdbStepsByStatements) {
  std::string commands = "break calls.pas:17\nrun\n";
  for (int count = 0; count < 16; ++count) commands += "step\n";
  write("trace", debug("calls.pas", commands));
  EXPECT_EQ(outputOf("grep -oP '^\\d+(?=\\t)' trace | xargs"),
            "17 18 19 20 18 19 22 12 13 8 9 8 2 10 10 14 18\n");
}

TEST_F(Toolchain, GdbBreaksInOptimisedCode) {
  EXPECT_THAT(debug("-O2 calls.pas", "break show.inc:2\nrun\nbacktrace\n"),
              testing::AllOf(HasSubstr("at show.inc:2"), HasSubstr("Calls () at calls.pas:22")));
}

TEST_F(Toolchain, GdbFollowsAProgramOfSeveralParts) {
  std::string text = "var Count: integer;\nprocedure P0(N: integer); begin Count := N end;\n";
  for (int index = 1; index <= 1500; ++index)
    text += "procedure P" + std::to_string(index) + "(N: integer); begin Count := Count + 1; P" +
            std::to_string(index - 1) + "(N + 1) end;\n";
  write("large.pas", text + "begin P1500(0) end.\n");
  expectValues("large.pas", "break P0\nrun\n", {{"N", "1500"}, {"Count", "1500"}});
}

TEST_F(Toolchain, DebugInformationIsOnlyForBuildsThatAskForIt) {
  EXPECT_THAT(outputOf("pasc build --emit=llvm -o - hello.pas"), testing::Not(HasSubstr("!dbg")));
  EXPECT_EQ(outputOf("pasc run -g hello.pas"), "hello\n");
}

TEST_F(Toolchain, AnObjectLinksWithCAndNothingElse) {
  write("prog.pas",
        "function Twice(N: longint): longint; cdecl; external name 'twice';\n"
        "var S: ansistring;\nbegin S := 'got '; writeln(S, Twice(21), sin(Twice(0)):4:1) end.\n");
  write("helper.c", "int twice(int n) { return 2 * n; }\n");
  EXPECT_EQ(outputOf("pasc build --emit=obj prog.pas && cc prog.o helper.c -lm -o prog && ./prog"),
            "got 42 0.0\n");
}

TEST_F(Toolchain, ADepfileListsTheUsersFilesAndIsWrittenOnlyOnSuccess) {
  EXPECT_EQ(outputOf("pasc build --emit=llvm calls.pas --depfile calls.d && cat calls.d"),
            "calls.ll: \\\n  calls.pas \\\n  tools.pas \\\n  show.inc\ncalls.pas:\ntools.pas:\nshow.inc:\n");
  expectFailure("pasc build wrong.pas --depfile wrong.d", 1, "missing");
  expectFailure("pasc build --emit=llvm hello.pas -o nowhere/hello --depfile wrong.d", 2, "cannot write");
  EXPECT_FALSE(fs::exists(at("wrong.d")));
}

TEST_F(Toolchain, MakeAndNinjaRebuildWhenAnIncludeFileChanges) {
  const std::string command = "'" PASC_PATH "' build --emit=llvm calls.pas -I a* -o out --depfile out.d";
  write("Makefile", "out:\n\t" + command + "\n-include out.d\n");
  write("build.ninja", "rule pasc\n  command = " + command + "\n  depfile = out.d\nbuild out: pasc\n");
  outputOf("mkdir 'a b$c#d:e' && mv show.inc 'a b$c#d:e'");
  for (const std::string tool : {"MAKEFLAGS= make", "ninja"}) {
    const std::string countBuilds = tool + " | grep -c depfile; ";
    EXPECT_EQ(outputOf("rm -f out out.d; touch -d yesterday a*/show.inc; " + countBuilds + countBuilds +
                       "touch -d tomorrow a*/show.inc; " + countBuilds),
              "1\n0\n1\n")
        << tool;
  }
}

TEST_F(Toolchain, MakeAndNinjaFollowAFileWhateverItsName) {
  const std::string command = "'" PASC_PATH "' build --emit=llvm -O0 calls.pas -I a* -o out --depfile out.d";
  write("Makefile", "out:\n\t" + command + "\n-include out.d\n");
  write("build.ninja", "rule pasc\n  command = " + command + "\n  depfile = out.d\nbuild out: pasc\n");
  outputOf("mkdir a && mv show.inc a");
  fs::path folder = at("a");
  for (const char character : std::string(";|&'\"=%*?[]()<>^`~{},@!\t")) {
    const fs::path next = at({'a', character, 'b'});
    fs::rename(std::exchange(folder, next), next);
    for (const std::string tool : {"MAKEFLAGS= make", "ninja"}) {
      const std::string countBuilds = tool + " | grep -c depfile; ";
      EXPECT_EQ(outputOf("rm -f out out.d; touch -d yesterday a*/show.inc; " + countBuilds + countBuilds +
                         "touch -d tomorrow a*/show.inc; " + countBuilds),
                "1\n0\n1\n")
          << tool << ' ' << character;
    }
  }
}

TEST_F(Toolchain, WithoutRoomForLinksADepfileIsSpeltForMake) {
  write("Makefile", "include out.d\nout%:\n\t@echo stale\n");
  write("a;b|c=d%e*f&g.pas", hello);
  const std::string make = "MAKEFLAGS= make -s 'out;|%&'; ";
  EXPECT_EQ(outputOf("touch -d yesterday a*; pasc build --emit=llvm a* -o 'out;|%&' --depfile - > out.d; " +
                     make + "echo then; touch -d tomorrow a*; " + make),
            "then\nstale\n");
}

TEST_F(Toolchain, NoOutputOverwritesASourceOrTheOtherOutput) {
  outputOf("ln -s show.inc soft && ln tools.pas hard");
  for (const std::string option : {"-o ", "--depfile "})
    for (const char* name : {"show.inc", "soft", "hard"})
      expectFailure("pasc build calls.pas " + option + name, 2, "would overwrite the source file");
  expectFailure("pasc build calls.pas --depfile ./calls", 2, "would overwrite the output");
  EXPECT_EQ(read("show.inc"), "\nwriteln(Total)\n");
  EXPECT_EQ(read("hard"), toolsUnit);
}

}  // namespace
}  // namespace pasc
