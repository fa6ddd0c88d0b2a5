// The shape of the trees that the parser builds, its limits, and the order of units.
#include <gmock/gmock.h>
#include <llvm/Support/MemoryBuffer.h>

#include "tests/unit/support/repeated.h"
#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const std::string declarations = "program P; var a, b, c: integer; p, q, r: boolean; ";

// With every operation in parentheses.
std::string bracketed(const CheckedProgram& checked, const Expr* expr) {
  expr = withoutConversions(expr);
  if (const auto* unary = dyn_cast<UnaryExpr>(expr))
    return (unary->op == UnaryOp::Not ? "(not " : "(-") + bracketed(checked, unary->operand) + ")";
  const auto* binary = dyn_cast<BinaryExpr>(expr);
  if (!binary) return checked.text(expr->span);
  const llvm::StringRef fromOperator = checked.sources.text({binary->operatorPosition, binary->span.end});
  return "(" + bracketed(checked, binary->left) + " " + fromOperator.split(' ').first.str() + " " +
         bracketed(checked, binary->right) + ")";
}

std::string shape(const std::string& assignment, Standard standard = Standard::Fpc) {
  const CheckedProgram checked(declarations + "begin " + assignment + " end.", {standard});
  return bracketed(checked, checked.assignedValue(0));
}

std::vector<std::string> errorsIn(const std::string& block) {
  const TestProgram program(declarations + block + ".");
  return program.diagnostics.hasErrors() ? program.codes() : std::vector<std::string>();
}

Files::value_type unit(const std::string& name, const std::string& interface = "",
                       const std::string& implementation = "") {
  return {name + ".pas",
          "unit " + name + "; interface " + interface + " implementation " + implementation + " end."};
}

std::vector<std::string> initializationOrder(const std::string& used, const Files& units) {
  const CheckedProgram checked("uses " + used + "; begin end.", {}, units);
  std::vector<std::string> names;
  names.reserve(checked.program->units.size());
  for (const Unit* each : checked.program->units) names.push_back(each->name->getKey().str());
  return names;
}

TEST(Expressions, AssociateToTheLeft) {
  EXPECT_EQ(shape("a := a - b - c"), "((a - b) - c)");
  EXPECT_EQ(shape("a := a div b * c"), "((a div b) * c)");
  EXPECT_EQ(shape("a := a - (b - c)"), "(a - (b - c))");
}

TEST(Expressions, HaveFourLevelsOfPrecedence) {
  EXPECT_EQ(shape("p := a < b + c * a"), "(a < (b + (c * a)))");
  EXPECT_EQ(shape("p := p or not q and r"), "(p or ((not q) and r))");
}

TEST(Expressions, ASignCoversATermInIsoAndAFactorInFreePascal) {
  EXPECT_EQ(shape("a := -a mod b", Standard::Iso7185), "(-(a mod b))");
  EXPECT_EQ(shape("a := -a mod b", Standard::Fpc), "((-a) mod b)");
}

TEST(Statements, ElseBelongsToTheNearestIf) {
  const CheckedProgram checked(declarations + "begin if p then if q then a := 1 else a := 2 end.");
  const auto* outer = cast<IfStmt>(checked.statement(0));
  EXPECT_EQ(outer->otherwise, nullptr);
  EXPECT_NE(cast<IfStmt>(outer->branches[0].body)->otherwise, nullptr);
}

TEST(Nesting, TooMuchGetsOneMessage) {
  constexpr size_t depth = 5000;
  for (const std::string& block :
       {"begin a := " + repeated("(", depth), "begin p := " + repeated("not ", depth),
        repeated("begin ", depth), "type T = " + repeated("array [1..1] of ", depth),
        repeated("procedure Inner; ", depth)})
    EXPECT_THAT(errorsIn(block), ElementsAre("nested-too-deeply")) << block.substr(0, 30);
}

TEST(Nesting, LongChainsAreNotDeep) {
  constexpr size_t length = 5000;
  EXPECT_THAT(errorsIn("begin a := a" + repeated(" + b", length) + " end"), IsEmpty());
  EXPECT_THAT(errorsIn("begin " + repeated("if p then a := 1 else ", length) + "end"), IsEmpty());
}

TEST(Recovery, PrefixesOfAProgramAreRefusedWithoutACrash) {
  const auto sample = llvm::MemoryBuffer::getFile(PASC_SOURCE_DIR "/samples/derivative.pas");
  ASSERT_TRUE(sample);
  const llvm::StringRef text = (*sample)->getBuffer().rtrim();
  constexpr size_t stride = 37;  // Each prefix costs a whole search for repairs.
  for (size_t length = text.size() % stride; length <= text.size(); length += stride) {
    const TestProgram prefix(text.take_front(length));
    ASSERT_EQ(prefix.diagnostics.hasErrors(), length < text.size()) << "after " << length << " bytes";
  }
}

// Without skipping the correct routines, the budget would not last for the trials that these mistakes need.
TEST(Recovery, MistakesAreExplainedInALongFile) {
  std::string text = "var n: integer;\n";
  for (int number = 0; number < 300; ++number)
    text += "procedure P" + std::to_string(number) + ";\nbegin\n" +
            repeated("  n := (n + 1) * 2 div 3;\n", 30) +
            (number % 100 == 50 ? "  whlie n > 0 do n := 0\n" : "") + "end;\n";
  EXPECT_THAT(TestProgram(text + "begin end.").codes(), testing::Contains("misspelt-keyword").Times(3));
}

TEST(Units, StartInTheOrderOfTheUsesClause) {
  EXPECT_THAT(initializationOrder("b, a", {unit("a"), unit("b")}), ElementsAre("system", "b", "a"));
}

TEST(Units, StartOnceAndAfterThoseThatTheyUse) {
  const Files units{unit("a", "uses c;"), unit("b", "", "uses d, c;"), unit("c"), unit("d")};
  EXPECT_THAT(initializationOrder("a, b, c", units), ElementsAre("system", "c", "a", "d", "b"));
}

TEST(Units, MayUseEachOtherThroughAnImplementation) {
  const Files units{unit("a", "uses b;"), unit("b", "", "uses a;")};
  EXPECT_THAT(initializationOrder("a", units), ElementsAre("system", "b", "a"));
}

TEST(Library, OnlyTheRoutinesThatAreNeededAreRead) {
  const CheckedProgram checked("uses SysUtils; begin Sleep(1) end.");
  const Scope& exports = *checked.program->units.back()->exports;
  for (const Symbol* symbol : exports.symbols())
    if (const auto* routine = dyn_cast<Routine>(symbol))
      EXPECT_EQ(routine->block != nullptr, routine->spelling == "Sleep") << routine->spelling.str();
}

TEST(Library, EveryRoutineIsCorrect) {
  std::string clause;
  for (const auto& entry : std::filesystem::directory_iterator(PASC_SOURCE_DIR "/library"))
    if (entry.path().extension() == ".pas")
      clause += (clause.empty() ? "uses " : ", ") + entry.path().stem().string();
  const CheckedProgram checked(clause + "; begin end.", {.readsWholeLibrary = true});
  EXPECT_THAT(checked.diagnostics.all(), IsEmpty());
  for (const Unit* unit : checked.program->units)
    for (const Symbol* symbol : unit->exports->symbols())
      if (const auto* routine = dyn_cast<Routine>(symbol))
        EXPECT_TRUE(routine->block || routine->isExternal()) << routine->spelling.str();
}

TEST(Units, ALaterOneHidesTheNamesOfAnEarlier) {
  const Files units{unit("a", "const n = 1;"), unit("b", "const n = 2;")};
  const CheckedProgram checked("uses a, b; var i: integer; begin i := n; i := a.n end.", {}, units);
  EXPECT_EQ(cast<ConstantExpr>(checked.assignedValue(0))->ordinal(), 2);
  EXPECT_EQ(cast<ConstantExpr>(checked.assignedValue(1))->ordinal(), 1);
}

}  // namespace
}  // namespace pasc
