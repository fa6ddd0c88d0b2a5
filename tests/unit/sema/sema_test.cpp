// What the semantic actions settle: constants, conversions, differences of dialect, and facts about routines.
#include <gtest/gtest.h>

#include "tests/unit/support/front_end.h"

namespace pasc {
namespace {

CheckedProgram assigning(const std::string& assignment, Standard standard = Standard::Fpc) {
  return CheckedProgram(
      "program P; var i: integer; r: real; b: boolean; c: char; begin " + assignment + " end.", standard);
}

std::optional<int64_t> folded(const std::string& assignment, Standard standard = Standard::Fpc) {
  const CheckedProgram checked = assigning(assignment, standard);
  const auto* constant = dyn_cast<ConstantExpr>(checked.assignedValue(0));
  return constant ? std::optional<int64_t>(constant->ordinal()) : std::nullopt;
}

const Routine* calledBy(const Stmt* statement) {
  return cast<RoutineExpr>(cast<CallExpr>(cast<CallStmt>(statement)->call)->callee)->routine;
}

TEST(Folding, ComputesOrdinals) {
  EXPECT_EQ(folded("i := 2 + 3 * 4"), 14);
  EXPECT_EQ(folded("i := (-7) div 2"), -3);
  EXPECT_EQ(folded("i := ord('a') + 1"), 'b');
  EXPECT_EQ(folded("b := (1 < 2) and not false"), 1);
}

TEST(Folding, DividesIntegersAsReals) {
  const CheckedProgram checked = assigning("r := 1 / 4");
  const auto* constant = dyn_cast<ConstantExpr>(checked.assignedValue(0));
  ASSERT_NE(constant, nullptr);
  EXPECT_EQ(constant->real(), 0.25L);
}

TEST(Folding, LeavesWhatFailsToRunTime) {
  EXPECT_EQ(folded("i := 1 div 0", Standard::Iso7185), std::nullopt);
  EXPECT_EQ(folded("i := maxint + 1", Standard::Iso7185), std::nullopt);
}

TEST(Dialects, DisagreeOverTheSignOfMod) {
  EXPECT_EQ(folded("i := (-7) mod 3", Standard::Fpc), -1);
  EXPECT_EQ(folded("i := (-7) mod 3", Standard::Iso7185), 2);
}

TEST(Dialects, DisagreeOverTheWidthOfArithmetic) {
  EXPECT_EQ(withoutConversions(assigning("i := i * i", Standard::Fpc).assignedValue(0))->type->size, 8U);
  EXPECT_EQ(withoutConversions(assigning("i := i * i", Standard::Iso7185).assignedValue(0))->type->size, 4U);
}

TEST(Dialects, DisagreeOverACaseWithoutAMatch) {
  const char* const statement = "case i of 1: end";
  EXPECT_NE(cast<CaseStmt>(assigning(statement, Standard::Fpc).statement(0))->otherwise, nullptr);
  EXPECT_EQ(cast<CaseStmt>(assigning(statement, Standard::Iso7185).statement(0))->otherwise, nullptr);
}

TEST(Conversions, AreExplicitInTheTree) {
  const CheckedProgram checked = assigning("r := r + i");
  const auto* sum = cast<BinaryExpr>(withoutConversions(checked.assignedValue(0)));
  EXPECT_TRUE(isa<ConvertExpr>(sum->right));
  EXPECT_EQ(sum->right->type, sum->left->type);
  EXPECT_TRUE(sum->type->is(TypeKind::Real));
}

TEST(Declarations, APointerMayPrecedeItsDomain) {
  const CheckedProgram checked(
      "type Link = ^Node; Node = record next: Link end; var p: Link; n: Node; begin end.");
  EXPECT_EQ(cast<PointerType>(checked.variable(0)->type)->domain, checked.variable(1)->type);
}

TEST(Routines, KnowWhatIsCapturedAndWhatMayRecurse) {
  const CheckedProgram checked(R"(
    procedure Outer;
    var shared, own: integer;
      procedure Inner; begin shared := 1 end;
    begin own := 1; Inner end;
    procedure Again; begin Again end;
    begin Outer; Again end.)");
  const Routine* outer = calledBy(checked.statement(0));
  EXPECT_TRUE(outer->block->variables[0]->isCaptured);
  EXPECT_FALSE(outer->block->variables[1]->isCaptured);
  EXPECT_FALSE(outer->mayRecurse);
  EXPECT_TRUE(calledBy(checked.statement(1))->mayRecurse);
}

TEST(Routines, OnlyAGotoThatLeavesOneUnwinds) {
  EXPECT_FALSE(CheckedProgram("label 1; begin goto 1; 1: end.").program->unwinds);
  EXPECT_TRUE(
      CheckedProgram("label 1; procedure Quit; begin goto 1 end; begin Quit; 1: end.").program->unwinds);
}

}  // namespace
}  // namespace pasc
