// Programs with much code, which are compiled in parts, or with much data.
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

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

TEST_F(Pasc, OptimisesAProgramOfSeveralParts) {
  write("large.pas", largeProgram(2500));
  EXPECT_EQ(outputOf("pasc run -O1 --cpu=x86-64-v2 large.pas"), "2500 2500\n");
}

TEST_F(Pasc, RefusesGlobalsThatCodeCannotReach) {
  write("huge.pas",
        "var a, b: array [1..1500000000] of byte; begin a[1] := 1; b[1] := a[1]; writeln(b[1]) end.");
  expectFailure("pasc build huge.pas", 2, "the global variables take 2862 MiB");
}

}  // namespace
}  // namespace pasc
