#include "sema/advice/foreign_names.h"

#include "source/word_table.h"

namespace pasc {
namespace {

llvm::StringRef adviceOnType(llvm::StringRef name) {
  return meaningOf(
      name, {{{"int", "long", "short", "number", "unsigned"}, "the type of whole numbers is `integer`"},
             {{"float", "decimal"}, "the type of numbers with a fraction is `real`"},
             {{"bool", "logical"}, "the type of `true` and `false` is `boolean`"},
             {{"str"}, "the type of text is `string`"},
             {{"character", "chr"}, "the type of one character is `char`"},
             {{"void"}, "a routine without a result is a `procedure`"},
             {{"struct"}, "fields are gathered by `record ... end`"},
             {{"list"}, "a row of values is an array, such as `array [1..10] of integer`"}});
}

llvm::StringRef adviceOnOperand(llvm::StringRef name) {
  return meaningOf(
      name,
      {{{"print", "println", "printf", "puts", "cout", "echo", "console", "writeline"},
        "output is written with `write` and `writeln`"},
       {{"scanf", "cin", "gets", "getchar", "readline"}, "input is read with `read` and `readln`"},
       {{"null", "nullptr", "none"}, "the pointer to nothing is `nil`"},
       {{"len", "strlen"}, "the length of a string or array is `length(s)`"},
       {{"return"}, "a function gives its result by assigning to its own name, and `exit` leaves a routine"},
       {{"pow"}, "a square is `sqr(x)`, and other powers are `Power(x, y)` from the unit Math"},
       {{"log"}, "the natural logarithm is `ln(x)`"},
       {{"rand", "randint"}, "`random(n)` gives a random number from 0 to n - 1"},
       {{"toupper", "upper"}, "`upcase` makes capital letters"},
       {{"tolower", "lower"}, "`lowercase` makes small letters"},
       {{"substr", "substring"}, "a part of a string is `copy(s, start, count)`"},
       {{"atoi", "parseint"}, "`Val(text, number, code)` reads a number from a string"},
       {{"malloc"}, "`new(p)` makes a variable for a pointer to point to"},
       {{"free"}, "`dispose(p)` gives back what `new(p)` made"},
       {{"float"}, "an integer becomes a `real` by itself wherever one is needed"}});
}

}  // namespace

bool explainForeignName(Diagnostic& error, Name name, Wanted wanted) {
  const llvm::StringRef advice = (wanted == Wanted::Type ? adviceOnType : adviceOnOperand)(name->getKey());
  if (!advice.empty()) error.help(Diag::ForeignName, advice);
  return !advice.empty();
}

}  // namespace pasc
