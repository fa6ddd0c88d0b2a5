// The commands run, build and check.
#include <llvm/Support/JSON.h>

#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using namespace std::string_literals;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;
using testing::UnorderedElementsAre;

constexpr const char* outOfBounds =
    "program bounds(output);\nvar a: array [1..3] of integer; i: integer;\n"
    "begin\n  i := 4;\n  a[i] := 1\nend.\n";
constexpr const char* copyNumber =
    "program copy(source, target);\nvar source, target: text; n: integer;\n"
    "begin reset(source); read(source, n); rewrite(target); writeln(target, n + 1:1) end.\n";

TEST_F(Pasc, TakesOneValueForEachFolderAndDefinition) {
  EXPECT_EQ(outputOf("pasc run -I a -Ib -DX -D Y hello.pas"), "hello\n");
  expectFailure("pasc run -D hello.pas wrong.pas", 2, "'hello.pas' is not a name");
}

TEST_F(Pasc, PrintsHelpAndVersion) {
  EXPECT_THAT(outputOf("pasc --version"), StartsWith("pasc "));
  EXPECT_THAT(outputOf("pasc --help"), AllOf(HasSubstr("check"), HasSubstr("Exit status")));
  EXPECT_THAT(outputOf("pasc build --help"), AllOf(HasSubstr("exe|llvm"), HasSubstr("--std")));
  EXPECT_THAT(outputOf("pasc test --help"), HasSubstr("--junit"));
}

TEST_F(Pasc, ExplainsWrongUse) {
  expectFailure("pasc", 2, "name a command or a file");
  expectFailure("pasc rnu hello.pas", 2, "'rnu' is neither a command nor a file");
  expectFailure("pasc run", 2, "FILE is required\nSee 'pasc run --help'");
  expectFailure("pasc run --fast hello.pas", 2, "--fast");
  expectFailure("pasc hello.pas wrong.pas", 2, "wrong.pas");
  expectFailure("pasc hello.pas --emit=wasm", 2, "'wasm' is not one of exe|llvm|bc|asm|obj");
  expectFailure("pasc hello.pas -O4", 2, "0|1|2|3");
  expectFailure("pasc hello.pas -Wall", 2, "expected -Werror or -Wno-CODE");
  expectFailure("pasc hello.pas -Wno-such-thing", 2, "no warning has the code 'such-thing'");
  expectFailure("pasc hello.pas -Wno-undeclared-name", 2, "no warning has the code");
  expectFailure("pasc test . --timeout 0", 2, "--timeout");
}

TEST_F(Pasc, RunsAtEachLevelAndLeavesNoFiles) {
  for (const std::string level : {"", "-O0", "-O1", "-O2", "-O3"})
    EXPECT_EQ(outputOf("pasc run " + level + " hello.pas"), "hello\n");
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas"));
}

TEST_F(Pasc, RunExitsWithTheProgramsStatus) {
  write("bounds.pas", outOfBounds);
  expectFailure("pasc run bounds.pas", 201, "bounds.pas:5:");
  expectFailure("pasc bounds.pas && ./bounds", 201, "runtime error");
}

TEST_F(Pasc, LaterOptionsOverrideEarlierOnes) {
  write("bounds.pas", outOfBounds);
  expectFailure("pasc run --checks=none --checks=safe bounds.pas", 201, "runtime error");
  write("bare.pas", "begin end.");
  EXPECT_EQ(shell("pasc check --std=iso7185 --std=fpc bare.pas").status, 0);
  EXPECT_EQ(shell("pasc check --std=fpc --std=iso7185 bare.pas").status, 1);
  EXPECT_EQ(outputOf("pasc hello.pas -O3 -O0 --emit=llvm -o -"),
            outputOf("pasc hello.pas -O0 --emit=llvm -o -"));
}

TEST_F(Pasc, BindsArgumentsToHeadingFiles) {
  write("copy.pas", copyNumber);
  write("[a,b]", "41\n");
  EXPECT_EQ(outputOf("pasc run --std=iso7185 copy.pas -- '[a,b]' --help && cat ./--help"), "42\n");
  EXPECT_EQ(outputOf("pasc run --std=iso7185 copy.pas ./--help test && cat test"), "43\n");
  EXPECT_EQ(outputOf("pasc --std=iso7185 copy.pas && ./copy test result && cat result"), "44\n");
}

TEST_F(Pasc, StandardInputIsTheProgramsOrTheSource) {
  write("twice.pas", "program p(input, output); var n: integer; begin read(n); writeln(2 * n:1) end.");
  EXPECT_EQ(outputOf("echo 21 | pasc run twice.pas"), "42\n");
  EXPECT_EQ(outputOf("pasc run - < hello.pas"), "hello\n");
  EXPECT_EQ(outputOf("cat hello.pas | pasc - && ./program"), "hello\n");
  expectFailure("pasc check - < wrong.pas", 1, ":3:11: error:");
}

TEST_F(Pasc, NamesEachOutputAfterTheSourceInTheCurrentFolder) {
  outputOf("mkdir in && mv *.pas in && for e in exe llvm bc asm obj; do pasc in/hello.pas --emit=$e; done");
  EXPECT_THAT(files(), UnorderedElementsAre("in", "hello", "hello.ll", "hello.bc", "hello.s", "hello.o"));
  EXPECT_EQ(outputOf("./hello"), "hello\n");
  EXPECT_THAT(read("hello.ll"), HasSubstr("@main("));
  EXPECT_THAT(read("hello.bc"), StartsWith("BC\xC0\xDE"));
  EXPECT_THAT(read("hello.s"), HasSubstr("main:"));
  EXPECT_THAT(read("hello.o"), StartsWith("\177ELF"));
  EXPECT_EQ(shell("test -x hello.ll").status, 1);
}

TEST_F(Pasc, WritesToStandardOutputAndThroughPipesAndLinks) {
  const std::string ir = outputOf("pasc hello.pas --emit=llvm -o -");
  EXPECT_THAT(ir, HasSubstr("@main("));
  EXPECT_EQ(outputOf("mkfifo pipe; timeout 60 cat pipe & pasc hello.pas --emit=llvm -o pipe; wait"), ir);
  EXPECT_TRUE(fs::is_fifo(at("pipe")));
  EXPECT_EQ(outputOf("touch real && ln -s real link && pasc hello.pas -o link && ./real"), "hello\n");
  EXPECT_TRUE(fs::is_symlink(at("link")));
}

TEST_F(Pasc, TakesOddNamesLiterally) {
  write("a $(b) é.PAS", hello);
  EXPECT_EQ(outputOf("pasc 'a $(b) é.PAS' && './a $(b) é'"), "hello\n");
  EXPECT_EQ(outputOf("mkdir 100% && pasc hello.pas -o 100%/-x && 100%/-x"), "hello\n");
}

TEST_F(Pasc, RefusesSourcesThatAreNoPrograms) {
  write("empty.pas", "");
  write("binary.pas", "\177ELF\2\1\1\0\0\0\xFF\xFE"s);
  write("half.pas", "program half(output);\nbegin\n  if 1 < (2 + ");
  for (const std::string command : {"pasc run ", "pasc build ", "pasc check "}) {
    expectFailure(command + "missing.pas", 2, "missing.pas");
    expectFailure(command + "..", 2, "directory");
    for (const std::string file : {"empty.pas", "binary.pas", "half.pas"})
      expectFailure(command + file, 1, file + ":");
  }
}

TEST_F(Pasc, ChecksAUnitButDoesNotRunIt) {
  write("tools.pas", "unit Tools; interface implementation end.");
  EXPECT_EQ(outputOf("pasc check tools.pas"), "");
  expectFailure("pasc run tools.pas", 1, "[not-a-program]");
}

TEST_F(Pasc, FixKeepsTheEncodingAndTheLineEnds) {
  const std::string before =
      "{ caf\xC3\xA9 }\r\nvar n: integer;\r\nbegin\r\n  n = 1\r\n  writeln(n)\r\nend.\r\n";
  const std::string after =
      "{ caf\xC3\xA9 }\r\nvar n: integer;\r\nbegin\r\n  n := 1;\r\n  writeln(n)\r\nend.\r\n";
  const auto wide = [](std::string text, bool isBigEndian) {
    text.replace(text.find("\xC3\xA9"), 2, "\xE9");
    std::string bytes = isBigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : text) bytes += isBigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
  };
  const std::pair<std::string, std::string> cases[] = {
      {before, after},
      {"\xEF\xBB\xBF" + before + "\x1A", "\xEF\xBB\xBF" + after + "\x1A"},
      {wide(before, false), wide(after, false)},
      {wide(before, true), wide(after, true)}};
  for (const auto& [given, wanted] : cases) {
    write("slips.pas", given);
    EXPECT_EQ(shell("pasc check --fix slips.pas").status, 0);
    EXPECT_EQ(read("slips.pas"), wanted);
  }
  expectFailure("pasc check --fix - < slips.pas", 2, "standard input");
}

TEST_F(Pasc, SarifHasTheRulePlaceAndFix) {
  write("a b.pas", "begin\n  writeln(1)\n  writeln(2)\nend.\n");
  const Outcome outcome = shell("pasc check --format=sarif 'a b.pas'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(llvm::expectedToOptional(llvm::json::parse(outcome.out)).has_value());
  EXPECT_THAT(outcome.out,
              AllOf(HasSubstr(R"("version": "2.1.0")"), HasSubstr(R"("ruleId": "missing-token")"),
                    HasSubstr(R"("uri": "a%20b.pas")"), HasSubstr(R"("startColumn": 13)"),
                    HasSubstr(R"("text": ";")")));
}

TEST_F(Pasc, RunNamesTheProgramByItsWholePath) {
  write("name.pas", "begin write(ParamStr(0)) end.");
  EXPECT_EQ(outputOf("pasc run ./name.pas"), at("name.pas").string());
}

TEST_F(Pasc, SarifDoublesBracesInMessages) {
  write("stray.pas", "begin {$endif} end.");
  EXPECT_THAT(shell("pasc check --format=sarif stray.pas").out,
              AllOf(HasSubstr("`{{$endif}}` has no"), HasSubstr(R"("executionSuccessful": true)")));
}

TEST_F(Pasc, SarifMarksARunThatCouldNotReadAFile) {
  const Outcome outcome = shell("pasc check --format=sarif absent.pas wrong.pas");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, AllOf(HasSubstr(R"("executionSuccessful": false)"), HasSubstr("cannot read"),
                                 HasSubstr(R"("uri": "absent.pas")"), HasSubstr("undeclared-name")));
}

TEST_F(Pasc, ShowsOnlyTheFirstErrorsAndSaysSo) {
  std::string program = "begin\n";
  for (int line = 0; line < 130; ++line) program += "  name" + std::to_string(line) + " := 1;\n";
  write("many.pas", program + "end.");
  EXPECT_THAT(shell("pasc check many.pas").err,
              AllOf(HasSubstr("many.pas:101:"), Not(HasSubstr("many.pas:102:")), HasSubstr("30 more")));
}

TEST_F(Pasc, ARunTimeErrorShowsTheChainOfCalls) {
  write(
      "chain.pas",
      "procedure Down(n: integer);\nbegin\n  writeln(6 div n);\n  Down(n - 1)\nend;\nbegin\n  Down(3)\nend.");
  const Outcome outcome = shell("pasc run chain.pas");
  EXPECT_EQ(outcome.out, "2\n3\n6\n");
  EXPECT_THAT(outcome.err, testing::EndsWith("chain.pas:4:3: note: `Down` was called here, 3 times "
                                             "over\nchain.pas:7:3: note: `Down` was called here\n"));
}

TEST_F(Pasc, KeepsTheChainOfCallsThroughInlining) {
  write(
      "chain.pas",
      "var a: array [1..3] of integer;\nprocedure Store(i: integer); begin a[i] := 1 end;\n"
      "procedure Fill(n: integer); begin Store(1);\n  Store(n) end;\nbegin\n  Fill(paramcount + 4)\nend.\n");
  for (const char* script : {"pasc run chain.pas", "pasc build chain.pas && ./chain"})
    EXPECT_THAT(shell(script).err, testing::EndsWith("^\nchain.pas:4:3: note: `Store` was called here\n"
                                                     "chain.pas:6:3: note: `Fill` was called here\n"))
        << script;
}

TEST_F(Pasc, FailedBuildKeepsTheEarlierOutputAndLeavesNoDebris) {
  write("out", "earlier");
  write("cc", "#!/bin/sh\necho half > \"$2\"\nexit 3\n");
  expectFailure("pasc wrong.pas -o out", 1, "[undeclared-name]");
  expectFailure("PATH=$PWD/nowhere; pasc hello.pas -o out", 2, "cannot find 'cc'");
  expectFailure("chmod +x cc; PATH=$PWD; pasc hello.pas -o out", 2, "exit status 3");
  EXPECT_EQ(read("out"), "earlier");
  EXPECT_THAT(files(), UnorderedElementsAre("hello.pas", "wrong.pas", "out", "cc"));
}

TEST_F(Pasc, ReportsAnOutputThatCannotBeWritten) {
  expectFailure("pasc hello.pas -o nowhere/hello", 2, "cannot write 'nowhere/hello'");
  expectFailure("mkdir hello; pasc hello.pas", 2, "cannot write 'hello'");
  expectFailure("pasc hello.pas --emit=asm -o - > /dev/full", 2, "cannot write to standard output");
}

TEST_F(Pasc, NeverOverwritesASource) {
  write("plain", hello);
  for (const char* script : {"pasc hello.pas -o ./hello.pas", "pasc hello.pas -o wrong.pas", "pasc plain",
                             "ln -s hello.pas link; pasc hello.pas -o link", "pasc - -o plain < plain"})
    expectFailure(script, 2, "would overwrite the source file");
  EXPECT_EQ(read("hello.pas") + read("plain") + read("wrong.pas"), hello + std::string(hello) + wrong);
}

TEST_F(Pasc, ChecksEveryFileAndExitsWithTheWorstStatus) {
  EXPECT_EQ(outputOf("pasc check hello.pas 2>&1"), "");
  expectFailure("pasc check wrong.pas hello.pas", 1, "wrong.pas:3:11: error: ");
  expectFailure("pasc check missing.pas wrong.pas", 2, "wrong.pas:3:11: error: ");
}

TEST_F(Pasc, PrintsOneJsonArrayForAllFiles) {
  EXPECT_EQ(outputOf("pasc check --format=json hello.pas"), "[]\n");
  const Outcome outcome = shell("pasc check --format=json wrong.pas hello.pas - < wrong.pas");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.err, "");
  const llvm::json::Value parsed = llvm::expectedToOptional(llvm::json::parse(outcome.out)).value_or(nullptr);
  const llvm::json::Array* diagnostics = parsed.getAsArray();
  ASSERT_NE(diagnostics, nullptr) << outcome.out;
  ASSERT_EQ(diagnostics->size(), 2U);
  EXPECT_EQ(diagnostics->front().getAsObject()->getString("code"), "undeclared-name");
}

TEST_F(Pasc, ColoursOnlyATerminalUnlessTold) {
  const auto printed = [&](const std::string& settings, const std::string& options) {
    return shell(settings + " TERM=xterm script -qc \"'" PASC_PATH "' check wrong.pas " + options +
                 "\" ../log")
        .out;
  };
  const auto plain = AllOf(HasSubstr("error: "), Not(HasSubstr("\033[")));
  EXPECT_THAT(printed("NO_COLOR=", ""), HasSubstr("\033["));
  EXPECT_THAT(printed("NO_COLOR=", "2>&1 | cat"), plain);
  EXPECT_THAT(printed("NO_COLOR=", "--color=never"), plain);
  EXPECT_THAT(printed("NO_COLOR=1", ""), plain);
  EXPECT_THAT(printed("NO_COLOR=1", "--color=always 2>&1 | cat"), HasSubstr("\033["));
}

TEST_F(Pasc, WarningsCanBeFatalOrOff) {
  write("zero.pas", "program p(output); var n: integer; begin n := 1; writeln(n div 0) end.");
  EXPECT_THAT(outputOf("pasc check zero.pas 2>&1"), HasSubstr("warning: "));
  expectFailure("pasc -Werror zero.pas", 1, "[division-by-zero]");
  EXPECT_EQ(outputOf("pasc check -Werror -Wno-division-by-zero zero.pas 2>&1"), "");
}

TEST_F(Pasc, WorksWhereAddressesAreRationed) {
  if (LLVM_ADDRESS_SANITIZER_BUILD) GTEST_SKIP() << "AddressSanitizer itself needs terabytes of addresses";
  EXPECT_EQ(outputOf("ulimit -v 800000 && pasc run hello.pas"), "hello\n");
}

TEST_F(Pasc, CompilesAVeryDeepTree) {
  std::string sum = "one";
  for (int term = 1; term < 50'000; ++term) sum += " + one";
  write("sum.pas", "program p(output); var one: integer; begin one := 1; writeln(" + sum + ":1) end.");
  EXPECT_EQ(outputOf("pasc run sum.pas"), "50000\n");
}

TEST_F(Pasc, TestForwardsTheCommonOptions) {
  write("bare.pas", "begin writeln('bare') end.");
  write("bare.out", "bare\n");
  EXPECT_THAT(outputOf("pasc test -O1 -Werror --executable bare.pas"), HasSubstr("1 passed, 0 failed"));
  EXPECT_EQ(shell("pasc test --std=iso7185 bare.pas").status, 1);
}

}  // namespace
}  // namespace pasc
