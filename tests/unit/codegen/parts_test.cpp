// A program that is generated as several modules: what each holds, and that together they work.
#include <gmock/gmock.h>
#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>

#include <deque>

#include "codegen/codegen.h"
#include "tests/unit/driver/pasc_fixture.h"
#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

using testing::AllOf;
using testing::HasSubstr;

constexpr const char* overloads = R"(
  program P;
  var shared, lonely: integer;
  procedure Add(n: integer); overload; begin shared := shared + n end;
  procedure Add(c: char); overload; begin lonely := ord(c) end;
  begin shared := 0; Add(1); Add('a') end.)";

std::vector<std::string> partsOf(llvm::StringRef text, size_t instructions, CodegenOptions options = {}) {
  const CheckedProgram checked(text, {Standard::Fpc, CheckLevel::None});
  CodeGenerator generator(*checked.program, checked.sources, checked.frontEnd.checks(), options);
  llvm::LLVMContext context;
  std::deque<llvm::Module> modules;
  while (!generator.isDone()) generator.generatePart(modules.emplace_back("part", context), instructions);
  std::vector<std::string> parts;
  for (llvm::Module& module : modules) {
    generator.internalize(module);
    llvm::raw_string_ostream out(parts.emplace_back());
    EXPECT_FALSE(llvm::verifyModule(module, &out)) << parts.back();
    module.print(out, nullptr);
  }
  return parts;
}

// A chain of functions. The first fails its index check if the program is given an argument.
std::string largeProgram(int functions) {
  std::string text =
      "var a: array [0..0] of integer; s: ansistring;\n"
      "function F0: integer; begin F0 := a[ParamCount] end;\n";
  for (int index = 1; index <= functions; ++index) {
    const std::string name = "F" + std::to_string(index);
    text += "function " + name + ": integer; begin s := s + 'x'; " + name + " := F" +
            std::to_string(index - 1) + " + 1 end;\n";
  }
  return text + "begin writeln(F" + std::to_string(functions) + ", ' ', length(s)) end.\n";
}

TEST(Parts, ShareOnlyWhatSeveralUse) {
  EXPECT_THAT(partsOf(overloads, 1),
              testing::ElementsAre(
                  AllOf(HasSubstr("@P.shared = hidden global"), HasSubstr("declare hidden void @P.Add(")),
                  AllOf(HasSubstr("@P.shared = external hidden"), HasSubstr("define hidden void @P.Add(")),
                  AllOf(HasSubstr("@P.lonely = internal"), HasSubstr("define hidden void @P.Add.1("),
                        HasSubstr("@main("))));
}

TEST(Parts, ShareNothingIfThereIsOnlyOne) {
  EXPECT_THAT(partsOf(overloads, CodeGenerator::unlimited),
              testing::ElementsAre(testing::Not(HasSubstr("hidden"))));
}

TEST(Parts, ShowTheOptimiserTheSmallRoutinesOfOthers) {
  EXPECT_THAT(partsOf(overloads, 2, {.isOptimized = true}).front(),
              HasSubstr("define available_externally hidden void @P.Add("));
}

TEST_F(Pasc, RunsAProgramOfSeveralParts) {
  write("large.pas", largeProgram(2000));
  EXPECT_EQ(outputOf("pasc run large.pas"), "2000 2000\n");
  expectFailure("pasc run large.pas -- argument", 201, "large.pas:2:");
}

TEST_F(Pasc, BuildsTheSameBytesOnOneProcessorAsOnAll) {
  write("large.pas", largeProgram(2000));
  EXPECT_EQ(outputOf("first=$(taskset -cp $$ | grep -o ': [0-9]*' | tr -d ': ') && "
                     "taskset -c $first '" PASC_PATH "' build -O0 large.pas -o one && "
                     "pasc build -O0 large.pas -o all && cmp one all && ./all"),
            "2000 2000\n");
}

TEST_F(Pasc, RefusesGlobalsThatCodeCannotReach) {
  write("huge.pas",
        "var a, b: array [1..1500000000] of byte; begin a[1] := 1; b[1] := a[1]; writeln(b[1]) end.");
  expectFailure("pasc build huge.pas", 2, "the global variables take 2862 MiB");
}

}  // namespace
}  // namespace pasc
