// Messages, values, analysis and stack code, each on a definition made for the purpose.
#include "tests/unit/sdd/workbench.h"

#include "sdd/conversion/conversion.h"
#include "sdd/evaluation/drawing.h"

namespace pasc::sdd {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

std::string withRule(const std::string& rule) { return "S -> num { " + rule + " }"; }
std::string valueOf(const std::string& expression) {
  return Workbench(withRule("print(" + expression + ")")).run("7").all();
}

struct Mistake {
  std::string file;
  std::string message;
  std::string input = "7";
};

std::vector<Mistake> mistakesOfForm() {
  return {
      {std::string("\x7f"
                   "ELF\0\0\0\1",
                   8),
       "binary file"},
      {"# Nothing.", "holds no production"},
      {"S -> num \x01", "has no meaning"},
      {"S -> \"a", "no closing quote"},
      {"S -> 'a", "no closing quote"},
      {"S : num", "expected `->`, but found `:`"},

      {"S -> num \"\"", "cannot be empty"},
      {"S -> A { S.v = 1\nA -> num", "1:8: error: this `{` is never closed"},
      {withRule("S.a = 1 2"), "expected the end of the rule"},
      {"S -> E { S.v = E }\nE -> num", "`E` is a symbol, not a value"},
      {withRule("pirnt(1)"), "did you mean `print`?"},
      {withRule("S.v = lookup(1, 2)"), "arguments of `lookup` is at most 1"},
      {withRule("if true then S.v = 1"), "only one branch"},
      {"E -> E + num { E.v = E.v + 1 } | num { E.v = 0 }", "This is read as `E -> E1 \"+\" num`"},
      {"S -> trem\nterm -> num", "did you mean `term`?"},
      {withRule("S.v = 9223372036854775808"), "too large"},
      {withRule("S.v = " + repeated("(", 5000)), "more than 1000 levels"},
      {withRule("S.v = 1" + repeated("+1", 5000)), "more than 1000 levels"},
      {"S -> Trem\nTerm -> num", "did you mean `Term`?"},
      {"S -> While", "write `\"While\"`"},
      {"S -> E1 { S.v = E.v }\nE -> num { E.v = 1 }", "did you mean `E1`?"},
      {"S -> num num { S.v = num.lexval }", "as in `num1` and `num2`"},
      {"S -> S num", "derives no sentence"},
      {"S -> num\nA -> id", "warning: `A` cannot be reached"},
      {"S -> A { S.v = A.vla }\nA -> num { A.val = 1 }", "did you mean `val`?"},
      {"S -> id { S.v = id.size }", "has only its text"},
      {withRule("num.lexval = 1"), "cannot be set"},
      {"S -> num { S.v = 1 } | id", "synthesized attribute `S.v` is never set in `S -> id`"},
      {"S -> A A1 { A1.i = 1 }\nA -> num", "inherited attribute `A.i` is never set"},
      {"S -> num S1 { S1.i = 1 } | ε", "never set at the root"},
      {withRule("S.v = 1; S.v = 2"), "set twice"},
      {"S -> A { A.v = 1 }\nA -> num { A.v = 2 }", "both inherited and synthesized"},
      {"scheme S -> A { A.i = 1 }\nA -> num", "must be set before `A`"},
      {"scheme S -> { print(num.text) } num", "stands to its right"},
      {"scheme S -> { S.v = num.text } num", "must be set after `num`"},
      {"scheme S -> num { S.a = S.b; S.b = 1 }", "`S.b` is read before it is set"},
  };
}

std::vector<Mistake> mistakesOfRunning() {
  return {
      {"S -> num", "input:1:3: error: no terminal of the grammar matches `?`", "1 ?"},
      {"S -> num", "too large", repeated("9", 20)},
      {"S -> num | num id", "expected id or the end of the input, but found `2`", "1 2"},
      {"E -> E \"-\" E | num", "groups it as [1 - 2] - [3]", "1-2-3"},
      {"S -> S | S S | ε | num", "the input is ambiguous"},
      {"S -> S S | num", "limit of 20000000 steps", repeated("1 ", 600)},
      {"S -> S1 num { S.v = S1.v || S1.v } | num { S.v = 1 }", "longer than the limit", repeated("1 ", 40)},
      {withRule("S.a = S.b; S.b = S.a"), "in a cycle: S.b -> S.a -> S.b"},
      {withRule("S.v = 1 + num.text"), "1:22: error: `+` needs a number, but got a string: 7"},
      {withRule("S.v = if 1 then 2 else 3"), "`if` needs a boolean"},
      {withRule("S.v = (-8) ^ 0.5"), "the result of `^` is not a real number"},
      {withRule("S.v = 2 ^ 63"), "the result of `^` does not fit"},
      {withRule("backpatch([7], 1)"), "there is no instruction 7"},
      {withRule("S.v = true || false"), "the logical operator is `or`"},
      {withRule("S.v = 1 mod 0"), "division by zero"},
      {withRule("S.v = (-9223372036854775807 - 1) / -1"), "the result of `/` does not fit"},
  };
}

TEST(SddMessages, EachIsProvoked) {
  // This one needs the stack of the real pasc, and the driver's tests provoke it.
  std::set<Diag> seen{Diag::SddDescentLimit};
  for (const std::vector<Mistake>& mistakes : {mistakesOfForm(), mistakesOfRunning()})
    for (const Mistake& mistake : mistakes) {
      Workbench bench(mistake.file);
      const Result result = bench.reading.ids.empty() ? bench.run(mistake.input) : bench.reading;
      EXPECT_THAT(result.messages, HasSubstr(mistake.message));
      seen.insert(result.ids.begin(), result.ids.end());
    }
  const std::pair<Diag, const char*> messages[] = {
#define ERROR(id, code, text) {Diag::id, #id},
#define WARNING ERROR
#define NOTE(id, text) {Diag::id, #id},
#define HELP NOTE
#include "source/messages/sdd.def"
  };
  for (const auto& [id, name] : messages) EXPECT_TRUE(seen.contains(id)) << "nothing provokes " << name;
}

TEST(SddMessages, ReaderGoesOnAfterAMistake) {
  EXPECT_THAT(Workbench("S -> A { S.a = ; S.b = 1 + }\nA -> } num").reading.ids,
              testing::ElementsAre(Diag::SddExpected, Diag::SddExpected, Diag::SddExpected));
}

TEST(SddValues, Operators) {
  EXPECT_EQ(valueOf("[1 + 2 × 3, -7 / 2, -7 mod 2, 1 - 2 - 3]"), "[7, -3, -1, -4]\n");
  EXPECT_EQ(valueOf("\"n\" || num.lexval + 1 || true || [1] || \"\\\"\""), "n8true[1]\"\n");
  EXPECT_EQ(valueOf("[] || [1, [2]] || [\"x\"]"), "[1, [2], x]\n");
  EXPECT_EQ(valueOf("[1 = 1, 1 != \"1\", \"a\" < \"b\", 2 >= 3, [1] || [2] == [1, 2]]"),
            "[true, true, true, false, true]\n");
  EXPECT_EQ(valueOf("[\"a\" || \"b\" in [\"ab\"], 1 in [\"1\"], not 1 in []]"), "[true, false, true]\n");
  EXPECT_EQ(valueOf("true or 1 / 0 = 1"), "true\n");
}

TEST(SddValues, RealsAndPowers) {
  EXPECT_EQ(valueOf("[2 ^ 3 ^ 2, -2 ^ 2, 2 ^ -2, 7 / 2, 7 / 2.0, 0.1 + 0.2, 0.5 * 2]"),
            "[512, -4, 0.25, 3, 3.5, 0.3, 1.0]\n");
  EXPECT_EQ(valueOf("[max(1, 2.5, 2), min(3, num.val), 1 == 1.0, 1.5 < 2]"), "[2.5, 3, true, true]\n");
  EXPECT_EQ(Workbench(withRule("print(num.val * 2)")).run("1.25").all(), "2.5\n");
  EXPECT_EQ(Workbench("S -> num1 . num2 { print(num2.val) }").run("1.25").all(), "25\n");
}

TEST(SddValues, Terms) {
  EXPECT_EQ(valueOf("array(1..num.val, pointer(char))"), "array(1..7, pointer(char))\n");
  EXPECT_EQ(valueOf("[new Node(+, Leaf(num, num.val)), f(a) == f(\"a\"), f(a) == g(a), new max(1)]"),
            "[Node(+, Leaf(num, 7)), true, false, max(1)]\n");
}

TEST(SddValues, Code) {
  EXPECT_EQ(valueOf("'' || gen(newtemp ':=' 1 + 2) || (' ' || ' ') || label(new Label()) || gen(if x < new "
                    "Temp() goto L1)"),
            "t1 := 3\nL1:\nif x < t2 goto L1\n");
}

TEST(SddRules, AConditionIsEvaluatedOnceForAllRulesUnderIt) {
  Workbench bench(
      "S -> S1 D | ε\nD -> id { if lookup(id.name) == nil then { enter(id.name, int); D.isNew = true } else "
      "D.isNew = false;"
      " print(D.isNew) }");
  EXPECT_EQ(bench.run("a b a").all(), "true\ntrue\nfalse\na: int\nb: int\n");
}

TEST(SddRules, NestedBranchesKeepTheOrderOfTheirRules) {
  Workbench bench(
      withRule("if (num.val == one) { S.a = 1; S.b = 1 } else if (num.val != two) { S.a = 2; t = newtemp; "
               "S.b = t } else error()"));
  EXPECT_EQ(bench.run("7").all(), "S.a = 2\nS.b = t1\n");
}

TEST(SddRules, ALocalNameBelongsToOneUseOfItsProduction) {
  Workbench bench("S -> ( { mine = newlabel } S1 ) { print(mine) } | ε");
  for (const Strategy strategy : bench.strategies()) EXPECT_EQ(bench.run("(())", strategy).all(), "L2\nL1\n");
}

TEST(SddRules, AChainOfEqualsSignsComparesWhatHasARuleOfItsOwn) {
  EXPECT_EQ(Workbench("S -> A1 A2 { S.v = A1.v = A2.v }\nA -> num { A.v = num.val }").run("1 1").all(),
            "S.v = true\n");
}

TEST(SddNotation, EachSpellingGivesTheSameResult) {
  const char* const files[] = {
      "E -> E_1 − digit { E.v := E₁.v − digit.val }\nE -> digit { E.v ← digit.lexval }",
      "<e-x> ::= <e-x>[1] '-' digit\t<e-x>.v = <e-x>[1].v - digit.val\n | digit\t<e-x>.v = digit.val",
      "Production | Rules\n-----------\n1. E → E - digit  E0.v = E1.v - digit.val\n2. E → digit\n  • E.v = "
      "digit.val",
      "| Production | Rule |\n|---|---|\n| E → E1 - digit | E.v = E1.v - digit.val |\n| E → digit | E.v = "
      "digit.val |",
      "Production | Rule |\nE à E1 - digit | x = E1.v <br> E.v = x - digit.val |\nE à digit | E.v = "
      "digit.val |",
      "E = E1 \"-\" digit N  E.v = E1.v - digit.val\n  | digit  E.v = digit.val\nN = \"\"",
      "E ⟶ E1 - digit  v(E) = v(E1) - lexval(digit)\n  ⟶ digit  v(E) = lexval(digit)",
      "the-sum1 → the-sum2 - const  the-sum1.v = the-sum2.v - const.val\nthe-sum → const  the-sum.v = "
      "const.val",
      "E→FE′ {E′.i=F.v; E.v=E′.s}\nE′→-FE₁′ {E′1.i=E′.i-F.v; E′.s=E1′.s} | λ {E′.s=E′.i}\nF→digit "
      "{F.v=digit.val}",
      "E\u00A0->\u00A0E1 - number // Left to right.\n - E.v = E1.v - number.value\nE -> number\n - E.v = "
      "number.value",
  };
  for (const char* file : files)
    EXPECT_THAT(Workbench(file).run("9 - 4 − 3").all(), testing::EndsWith(".v = 2\n")) << file;
}

TEST(SddNotation, TerminalsThatLookLikeRulesStayTerminals) {
  Workbench bench("S -> { L }  print('block')\nL -> print ( id ) ; L1\n | if ( id ) id1 = id2 ; L1\n | ε");
  EXPECT_EQ(bench.run("{ print(a); if (b) c = d; }").all(), "block\n");
}

TEST(SddNotation, APredicateThatFailsIsAnError) {
  Workbench bench("1. Syntax rule: <s> → num\n Semantic rule: <s>.v ← num.val\n Predicate: <s>.v < 5");
  EXPECT_EQ(bench.run("4").all(), "s.v = 4\n");
  EXPECT_EQ(bench.run("5").all(), "this does not hold: s.v < 5\n");
}

TEST(SddAnalysis, ClassifiesAFragmentAndGivesEveryReason) {
  const auto check = [](const char* text) { return Workbench(text, /*allowsFragment=*/true).check(); };
  EXPECT_THAT(
      check("A -> X Y Z { Y.i = f(Z.z, A.s) }"),
      testing::AllOf(StartsWith("class: non-circular"), HasSubstr("reads Z.z, which lies to the right"),
                     HasSubstr("reads A.s, a synthesized attribute of the head"),
                     HasSubstr("no productions for X, Y, Z")));
  EXPECT_THAT(check("A -> B C { B.i = A.i; C.i = B.s; A.s = C.s }"), StartsWith("class: L-attributed"));
  EXPECT_THAT(check("A -> B { A.s = B.i; B.i = A.s + 1 }"), StartsWith("class: circular"));
  EXPECT_THAT(check("A -> B { B.i = B.s }"), HasSubstr("some textbooks allow"));
}

TEST(SddValues, ListsThatGrowFromOneListStayApart) {
  Workbench bench(
      withRule("S.a = [1, 2]; S.b = S.a || [3]; S.c = S.a || [4];"
               "print([3 in S.b, 3 in S.a, 3 in S.c, 4 in S.c, 4 in S.b, 1 in S.c])"));
  EXPECT_THAT(bench.run("7").output, StartsWith("[true, false, false, true, false, true]\n"));
}

TEST(SddInput, LongestMatchWinsAndAQuotedTerminalWinsATie) {
  Workbench bench(
      "S -> S W | ε\nW -> \"if\" { print(1) } | id { print(2) } | \"<\" { print(3) } | \"<=\" { print(4) }");
  EXPECT_EQ(bench.run("if iffy<=<").all(), "1\n2\n4\n3\n");
}

TEST(SddInput, APastedSignStandsForItselfIfTheGrammarHasBoth) {
  EXPECT_EQ(Workbench(R"(S -> "*" { print(1) } | "×" { print(2) })").run("×").all(), "2\n");
}

TEST(SddRun, ErrorsDoNotStopTheEffectsButASyntaxErrorCancelsThem) {
  Workbench bench("scheme S -> { print(1); error(\"bad\") } num { print(2); S.v = 3 }");
  for (const Strategy strategy : bench.strategies()) {
    EXPECT_EQ(bench.run("7", strategy).all(), "1\n2\nbad\n");
    EXPECT_THAT(bench.run("7 7", strategy).all(), StartsWith("input:1:3: error: syntax error"));
  }
}

TEST(SddAnalysis, NamesTheRuleToBlame) {
  EXPECT_THAT(Workbench("S -> A num { A.i = num.lexval }\nA -> id").check(),
              HasSubstr("`A.i = num.lexval` in `S -> A num` reads num.lexval, which lies to the right"));
}

constexpr const char* circularBelow = "S -> A { A.i = A.s }\nA -> num { A.s = 1 } | id { A.s = A.i }";

TEST(SddAnalysis, FindsACycleThroughASubtree) {
  EXPECT_THAT(Workbench(circularBelow).check(),
              StartsWith("class: circular (A.i -> ... below A ... -> A.s -> A.i, in `S -> A`)\n"));
}

TEST(SddAnalysis, CircularityTestStopsAtItsLimit) {
  std::string text = "S ->";
  std::string rules;
  for (int index = 1; index <= 18; ++index) {
    text += fillSlots(" A{0}", {std::to_string(index)});
    rules += fillSlots("A{0}.p = A{0}.y; A{0}.q = A{0}.x; ", {std::to_string(index)});
  }
  text += " { " + rules + "}\nA -> num { A.x = A.p; A.y = 1 } | id { A.x = 1; A.y = A.q }";
  EXPECT_THAT(Workbench(text).check(),
              StartsWith("class: undecided (the circularity test stops at its limit"));
}

// The parser must remember which of the letters it has seen: a state for each subset.
TEST(SddAnalysis, LrTableStopsAtItsLimit) {
  const std::string letters = "abcdefghijklm";
  std::string text;
  for (const char avoided : letters) {
    text += fillSlots("S -> {0}\n{0} -> \"{0}{0}\"", {{avoided}});
    for (const char letter : letters)
      if (letter != avoided) text += fillSlots(" | \"{0}\" {1}", {{letter}, {avoided}});
    text += "\n";
  }
  EXPECT_THAT(Workbench(text).check(), HasSubstr("lr: no (the LALR(1) table stops at its limit"));
}

TEST(SddAnalysis, ExplainsConflicts) {
  EXPECT_THAT(
      Workbench("E -> E \"+\" E | id").check(),
      HasSubstr("not LALR(1): shift/reduce conflict on \"+\" after E \"+\" E: reduce by `E -> E \"+\" E`"));
  EXPECT_THAT(
      Workbench("scheme E -> { print(1) } E id | id").check(),
      testing::AllOf(HasSubstr("E is left-recursive"), HasSubstr("M is the marker for { print(1) }")));
}

TEST(SddAnalysis, LookaheadsAreThoseOfLalr) {
  EXPECT_THAT(Workbench("S -> L \"=\" R | R\nL -> \"*\" R | id\nR -> L").check(), HasSubstr("lr: yes"));
  EXPECT_THAT(Workbench(R"(S -> "a" A "d" | "b" B "d" | "a" B "e" | "b" A "e"  A -> "c"  B -> "c")").check(),
              HasSubstr("reduce/reduce"));
}

TEST(SddDrawing, MarksTheCycleAndLeavesItUnevaluated) {
  Workbench bench(circularBelow);
  const AnnotatedTree tree = *annotate(*bench.analysis, bench.sources.add("input", "x"));
  EXPECT_EQ(llvm::count_if(tree.dependencies, [](const Dependency& edge) { return edge.isOnCycle; }), 2);
  EXPECT_THAT(tree.attributes, testing::Each(testing::Field(&Attribute::order, 0)));
}

TEST(SddStackCode, KeepsAResultAsideWhileItsCellIsStillRead) {
  const Workbench bench("S -> S1 num { S.v = S1.v + num.lexval; print(S1.v) } | ε { S.v = 0 }");
  EXPECT_EQ(stackCodeText(*bench.definition, *bench.analysis->markers),
            "S -> S num   { new_v = stack[top-1].v + stack[top].lexval; print(stack[top-1].v); "
            "stack[top-1].v = new_v; top = top - 1 }\n"
            "S -> ε       { stack[top+1].v = 0; top = top + 1 }\n");
}

}  // namespace
}  // namespace pasc::sdd
