// A program that is generated as several modules: what each holds.
#include <gmock/gmock.h>
#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>

#include <deque>

#include "codegen/codegen.h"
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

}  // namespace
}  // namespace pasc
