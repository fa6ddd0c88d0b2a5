// pasc explain
#include <llvm/Support/JSON.h>

#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

using llvm::json::Object;
using testing::AllOf;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;
using testing::StartsWith;
using Texts = std::vector<std::string>;

constexpr const char* demo = R"(program Demo;
var
  p, q: real;
  x: integer;
procedure Show(var total: real; x: char);
  procedure Inner; begin write(x) end;
begin
  Inner; total := 0
end;
begin
  x := 9 - 4 - 3;
  if x > 1 then
    p := q * x;
  Show(p, 'a')
end.
)";

constexpr const char* bank = R"(program Bank;
const rate = 0.05;
type Account = record owner: string[20]; balance: real end;
var a: Account;
procedure Pay(var a: Account; const old: Account; own: Account; const days: array of byte);
var bonus: real;
  procedure Note; begin write(bonus) end;
begin
  bonus := a.balance * rate;
  with a do
    balance := system.abs(bonus);
  Note
end;
begin Pay(a, a, a, [1]) end.
)";

class Explain : public Pasc {
protected:
  void SetUp() override {
    Pasc::SetUp();
    write("demo.pas", demo);
    write("bank.pas", bank);
  }

  Object json(const std::string& arguments) const {
    llvm::json::Value value =
        llvm::cantFail(llvm::json::parse(outputOf("pasc explain demo.pas --format=json " + arguments)));
    return *value.getAsObject();
  }
};

// Of the nodes with this symbol, from the top down.
void collect(const Object& node, llvm::StringRef symbol, llvm::StringRef part, llvm::StringRef name,
             Texts& values) {
  if (node.getString("symbol") == symbol)
    values.push_back(node.getObject(part)->getString(name).value_or("").str());
  for (const llvm::json::Value& child : *node.getArray("children"))
    collect(*child.getAsObject(), symbol, part, name, values);
}

Texts valuesOf(const Object& root, llvm::StringRef symbol, llvm::StringRef part, llvm::StringRef name) {
  Texts values;
  collect(root, symbol, part, name, values);
  return values;
}

// Each as "from -> to", and in the order of evaluation.
Texts edgesOf(const Object& root) {
  std::map<int64_t, const Object*> byId;
  for (const llvm::json::Value& each : *root.getArray("attributes"))
    byId[each.getAsObject()->getInteger("id").value_or(-1)] = each.getAsObject();
  const auto text = [](const Object* attribute) {
    const std::string value = attribute->getString("value").value_or("").str();
    return attribute->getString("name").value_or("").str() + (value.empty() ? "" : "=" + value);
  };
  Texts edges;
  for (const llvm::json::Value& edge : *root.getArray("dependencies")) {
    const Object* from = byId.at(edge.getAsObject()->getInteger("from").value_or(-1));
    const Object* to = byId.at(edge.getAsObject()->getInteger("to").value_or(-1));
    EXPECT_LT(from->getInteger("order"), to->getInteger("order"));
    edges.push_back(text(from) + " -> " + text(to));
  }
  return edges;
}

TEST_F(Explain, ShowsClassesAndGenerics) {
  write("shapes.pas", R"(program Shapes;
{$mode objfpc}
type
  TShape = class
    Size: Integer;
    function Area: Integer; virtual;
    property Width: Integer read Size;
  end;
  TSquare = class(TShape)
    Turned: Boolean;
  end;
  generic TBox<T> = class
    Item: T;
    procedure Put(value: T);
  end;
function TShape.Area: Integer;
begin
  Result := Size * Size
end;
procedure TBox.Put(value: T);
begin
  Item := value
end;
var s: TSquare; b: specialize TBox<Char>;
begin
  s := TSquare.Create; s.Size := 3;
  b := specialize TBox<Char>.Create; b.Put('x');
  WriteLn(s.Area)
end.
)");
  EXPECT_THAT(
      outputOf("pasc explain shapes.pas"),
      AllOf(HasSubstr("owner = TShape"),
            HasSubstr("lookUp(Size) searches Area, members of TShape and finds a field at 5:5"),
            HasSubstr("lookUp(Size) searches members of TSquare, members of TShape and finds"),
            HasSubstr("members of TBox, type parameters and finds a type"), Not(HasSubstr("invalid"))));
  EXPECT_THAT(outputOf("pasc explain shapes.pas --show symbols"),
              ContainsRegex("scope members of TSquare\n[^\n]*\n +Turned +field +boolean +offset 16"));
  write("same.pas",
        "program P; generic function Same<T>(x: T): T; begin Result := x end;\n"
        "begin WriteLn(specialize Same<Char>('a')) end.");
  EXPECT_THAT(outputOf("pasc explain same.pas"), HasSubstr("declareGeneric(Same)"));
}

TEST_F(Explain, TheTailInheritsWhatStandsToItsLeft) {
  const Object tree = json("--line 11");
  EXPECT_EQ(tree.getString("symbol"), "statement");
  EXPECT_THAT(valuesOf(tree, "simple-expression-tail", "inherited", "left"), ElementsAre("9", "5", "2"));
  EXPECT_THAT(valuesOf(tree, "simple-expression-tail", "synthesized", "value"), ElementsAre("2", "2", "2"));
  EXPECT_THAT(edgesOf(json("--line 11 --show=dependencies")),
              IsSupersetOf({"value=9 -> left=9", "left=9 -> left=5", "value=4 -> left=5", "left=5 -> left=2",
                            "value=3 -> left=2", "left=2 -> value=2"}));
}

TEST_F(Explain, TheTypeReachesEachName) {
  EXPECT_THAT(edgesOf(json("--line 3 --show=dependencies")),
              IsSupersetOf({"type=real -> addType(p, real)", "type=real -> addType(q, real)",
                            "scope=Demo -> addType(q, real)"}));
}

TEST_F(Explain, ALineKeepsOnlyItsOwnConstruct) {
  EXPECT_THAT(outputOf("pasc explain demo.pas --line 12"),
              AllOf(HasSubstr("if-statement"), Not(HasSubstr("lookUp(q)"))));
  EXPECT_THAT(outputOf("pasc explain demo.pas --line 13 --show=tree"),
              AllOf(HasSubstr("convert"), Not(HasSubstr("Show"))));
  expectFailure("pasc explain demo.pas --line 99", 2, "no code on line 99");
}

TEST_F(Explain, ShowsTheLookUpThatFailed) {
  const Outcome outcome = shell("pasc explain wrong.pas --line 3");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("lookUp(missing) failed"));
  EXPECT_THAT(outcome.err, HasSubstr("[undeclared-name]"));
}

TEST_F(Explain, ListsTokensWithTheirPlaces) {
  EXPECT_EQ(outputOf("pasc explain demo.pas --show=tokens --line 4"),
            "tokens\n  text     kind        at\n  x        identifier  4:3\n  :        symbol      4:4\n"
            "  integer  identifier  4:6\n  ;        symbol      4:13\n");
}

TEST_F(Explain, SymbolsSayWhereTheyLiveAndWhatTheyHide) {
  EXPECT_THAT(outputOf("pasc explain demo.pas --show=symbols"),
              AllOf(StartsWith("scope Demo\n"), ContainsRegex("q +variable +real +global +8 +3:6"),
                    ContainsRegex("total +var parameter +real +stack, by reference"),
                    ContainsRegex("x +value parameter +char +frame +1 +5:33 +variable x at 4:3"),
                    HasSubstr("\n    scope Inner\n")));
  EXPECT_THAT(outputOf("pasc explain demo.pas --show=symbols --line 11"), Not(HasSubstr("scope Show")));
}

TEST_F(Explain, FoldsCopiesAndEmptyTailsButKeepsTheFlow) {
  EXPECT_EQ(outputOf("pasc explain demo.pas --line 11 --show=dependencies"),
            R"(statement … simple-statement  [11] ↑ tree = assignment ← [2, 10]
├─ primary … designator  [2] ↑ value = x: integer ← [1]
│  ├─ "x"
│  └─ [1] { lookUp(x) searches Demo and finds a variable at 4:3 }
├─ ":="
└─ expression … simple-expression  [10] ↑ value = 2 ← [9]
   ├─ term … primary  [3] ↑ value = 9
   │  └─ "9"
   └─ simple-expression-tail  [4] ↓ left = 9 ← [3]  [9] ↑ value = 2 ← [8]
      ├─ "-"
      ├─ term … primary  [5] ↑ value = 4
      │  └─ "4"
      └─ simple-expression-tail  [6] ↓ left = 5 ← [4, 5]  [8] ↑ value = 2 ← [6, 7]
         ├─ "-"
         └─ term … primary  [7] ↑ value = 3
            └─ "3"
)");
}

TEST_F(Explain, FullAndJsonFoldNothing) {
  EXPECT_THAT(outputOf("pasc explain demo.pas --line 11 --full"),
              AllOf(HasSubstr("term-tail  ↓ left = 9  ↑ value = 9"), Not(HasSubstr("…"))));
  EXPECT_EQ(json(""), json("--full"));
}

TEST_F(Explain, ALookUpSaysWhereItSearchedAndWhatItFound) {
  EXPECT_THAT(outputOf("pasc explain bank.pas"),
              AllOf(HasSubstr("lookUp(rate) searches Pay, Bank and finds a constant at 2:7"),
                    HasSubstr("lookUp(a) searches Pay and finds a variable at 5:19"),
                    HasSubstr("lookUp(balance) searches with a and finds a field at 3:42"),
                    HasSubstr("lookUp(bonus) searches with a, Pay and"),
                    ContainsRegex("lookUp.abs. searches [Ss]ystem and")));
}

TEST_F(Explain, SymbolsShowWithScopesAndWhatAParametersSlotHolds) {
  EXPECT_THAT(outputOf("pasc explain bank.pas --show=symbols"),
              AllOf(ContainsRegex("old +const parameter +Account +stack, by reference"),
                    ContainsRegex("own +value parameter +Account +stack, address of a copy"),
                    HasSubstr("stack, address and length"),
                    ContainsRegex("\n    scope with a\n.*balance +field +real +offset 24")));
  EXPECT_THAT(outputOf("pasc explain bank.pas --show=symbols --line 11"), HasSubstr("scope with a"));
  EXPECT_THAT(outputOf("pasc explain bank.pas --show=symbols --line 12"), Not(HasSubstr("scope with")));
}

TEST_F(Explain, TheTypedTreeNestsRoutines) {
  EXPECT_THAT(outputOf("pasc explain bank.pas --show=tree"), HasSubstr("\n│  ├─ procedure Note"));
}

TEST_F(Explain, ShowsTheIrOfALineBesideIt) {
  EXPECT_THAT(outputOf("pasc explain demo.pas --show=ir --line 11"),
              AllOf(ContainsRegex("11 +x := 9 - 4 - 3; +begin:\n +store i32 2, ptr @Demo.x"),
                    Not(HasSubstr("fmul")), Not(HasSubstr("dbg")), Not(HasSubstr("entry:"))));
  EXPECT_THAT(outputOf("pasc explain demo.pas --show=ir"),
              AllOf(HasSubstr("define void @Demo.Show.Inner(ptr %link)"), HasSubstr("fmul")));
  expectFailure("pasc explain demo.pas --show=ir --line 3", 2, "line 3 has no IR");
  expectFailure("pasc explain wrong.pas --show=ir", 1, "[undeclared-name]");
}

TEST_F(Explain, DrawsTablesThatFitASlide) {
  for (const std::string view : {"symbols", "tokens --line 13", "ir --line 13"})
    EXPECT_THAT(outputOf("pasc explain demo.pas --format=svg --show=" + view),
                ContainsRegex("<svg width=\"[0-9]{3}pt\" height=\"[0-9]{3}pt\""));
}

TEST_F(Explain, DrawsThroughGraphviz) {
  EXPECT_THAT(outputOf("pasc explain demo.pas --line 11 --show=dependencies --format=svg"),
              HasSubstr("<svg"));
  expectFailure("PATH=/nowhere pasc explain demo.pas --format=svg", 2, "graphviz");
}

// The mistakes, units and odd constructs of these programs must not trip the recording.
TEST_F(Explain, EveryViewEndsAsCheckDoes) {
  EXPECT_EQ(
      outputOf(
          "for file in $(find '" PASC_SOURCE_DIR "/samples' '" PASC_SOURCE_DIR
          "/tests/diagnostics/units' '" PASC_SOURCE_DIR "/tests/diagnostics/expressions' -name '*.pas'); do "
          "pasc check $file; expected=$?; for view in tree symbols dependencies; do "
          "pasc explain $file --show=$view >/dev/null; [ $? = $expected ] || echo $file $view; done; done"),
      "");
}

}  // namespace
}  // namespace pasc
