#include "sema/foreign_names.h"

#include <llvm/ADT/StringSwitch.h>

namespace pasc {
namespace {

llvm::StringRef adviceOnType(llvm::StringRef name) {
  return llvm::StringSwitch<llvm::StringRef>(name)
      .Cases({"int", "long", "short", "number", "unsigned"}, "the type of whole numbers is `integer`")
      .Cases({"float", "decimal"}, "the type of numbers with a fraction is `real`")
      .Cases({"bool", "logical"}, "the type of `true` and `false` is `boolean`")
      .Case("str", "the type of text is `string`")
      .Cases({"character", "chr"}, "the type of one character is `char`")
      .Case("void", "a routine without a result is a `procedure`")
      .Case("struct", "fields are gathered by `record ... end`")
      .Cases({"list", "vector"}, "a row of values is an array, such as `array [1..10] of integer`")
      .Default("");
}

llvm::StringRef adviceOnOperand(llvm::StringRef name) {
  return llvm::StringSwitch<llvm::StringRef>(name)
      .Cases({"print", "println", "printf", "puts", "cout", "echo", "console", "writeline"},
             "output is written with `write` and `writeln`")
      .Cases({"scanf", "cin", "gets", "getchar", "readline"}, "input is read with `read` and `readln`")
      .Cases({"null", "nullptr", "none"}, "the pointer to nothing is `nil`")
      .Cases({"len", "strlen"}, "the length of a string or array is `length(s)`")
      .Case("return", "a function gives its result by assigning to its own name, and `exit` leaves a routine")
      .Case("pow", "a square is `sqr(x)`, and other powers are `Power(x, y)` from the unit Math")
      .Case("log", "the natural logarithm is `ln(x)`")
      .Cases({"rand", "randint"}, "`random(n)` gives a random number from 0 to n - 1")
      .Cases({"toupper", "upper"}, "`upcase` makes capital letters")
      .Cases({"tolower", "lower"}, "`lowercase` makes small letters")
      .Cases({"substr", "substring"}, "a part of a string is `copy(s, start, count)`")
      .Cases({"atoi", "parseint"}, "`Val(text, number, code)` reads a number from a string")
      .Case("malloc", "`new(p)` makes a variable for a pointer to point to")
      .Case("free", "`dispose(p)` gives back what `new(p)` made")
      .Case("float", "an integer becomes a `real` by itself wherever one is needed")
      .Default("");
}

}  // namespace

bool explainForeignName(Diagnostic& error, Name name, Wanted wanted) {
  const llvm::StringRef advice = (wanted == Wanted::Type ? adviceOnType : adviceOnOperand)(name->getKey());
  if (!advice.empty()) error.help(Diag::ForeignName, advice);
  return !advice.empty();
}

}  // namespace pasc
