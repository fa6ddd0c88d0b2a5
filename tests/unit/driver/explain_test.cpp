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

class Explain : public Pasc {
protected:
  void SetUp() override {
    Pasc::SetUp();
    write("demo.pas", demo);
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
