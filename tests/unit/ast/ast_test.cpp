// Walks over the typed tree.
#include <gmock/gmock.h>

#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

using testing::ElementsAre;

// The variable that each assignment inside the statement sets, in the order of the walk.
std::string assignedWithin(const Stmt* statement) {
  if (const auto* assignment = dyn_cast<AssignStmt>(statement))
    return toText(cast<VariableExpr>(assignment->target)->variable);
  std::string names;
  forEachChild(statement, [&](const Stmt* child) { names += assignedWithin(child); });
  return names;
}

TEST(Tree, AWalkReachesEveryStatementInTheOrderOfTheText) {
  const CheckedProgram checked(R"(
    label 1;
    var a, b, c, d, e, f, g, h, i, j, n: integer; r: record x: char end;
    begin
      if n = 0 then a := 0 else if n = 1 then b := 0 else c := 0;
      case n of 1: d := 0 else e := 0 end;
      while n = 0 do f := 0;
      repeat g := 0 until n = 0;
      for n := 1 to 2 do h := 0;
      with r do i := 0;
      1: j := 0;
      if n = 0 then goto 1
    end.)");
  EXPECT_EQ(assignedWithin(checked.program->main->block->body), "abcdefghij");
}

TEST(Tree, TheVariablesOfARoutineIncludeParametersAndBounds) {
  const CheckedProgram checked(R"(
    var row: array [1..3] of real;
    procedure Scale(var items: array [first..last: integer] of real; factor: real);
    var i: integer;
    begin end;
    begin Scale(row, 2) end.)");
  std::vector<std::string> names;
  for (const Variable* variable : variablesOf(*checked.calledRoutine(0))) names.push_back(toText(variable));
  EXPECT_THAT(names, ElementsAre("items", "factor", "first", "last", "i"));
}

}  // namespace
}  // namespace pasc
