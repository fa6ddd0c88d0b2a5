// What lies beyond a limit is refused, and what is merely long works.
#include <llvm/Support/JSON.h>

#include "tests/unit/driver/pasc_fixture.h"
#include "tests/unit/support/repeated.h"

namespace pasc {
namespace {

class Limits : public Pasc {
protected:
  void expectPrints(const std::string& program, const std::string& output, const std::string& flags = "") {
    write("long.pas", program);
    EXPECT_EQ(outputOf("pasc run -Wno-unused-name long.pas " + flags), output) << program.substr(0, 60);
  }

  void expectRefused(const std::string& program, const std::string& message) {
    write("long.pas", program);
    expectFailure("pasc check long.pas", 1, message);
  }
};

TEST_F(Limits, LongChainsWork) {
  expectPrints("var a: integer; begin a := 1; writeln(0" + repeated(" + a", 50'000) + ") end.", "50000\n");
  expectPrints("{$H+} begin writeln(length(''" + repeated(" + 'ab'", 50'000) + ")) end.", "100000\n");
  const std::string tests = "var a: integer; begin a := 4999 + paramcount; " +
                            repeated("if a = # then writeln(#) else ", 5'000) + "end.";
  for (const char* level : {"-O0", "-O2"}) expectPrints(tests, "4999\n", level);
}

TEST_F(Limits, AppendingToAFoldedStringLeavesItAsItWas) {
  expectPrints("const A = 'ab' + 'cd'; B = A + 'e'; C = A + 'f'; begin writeln(A, ' ', B, ' ', C) end.",
               "abcd abcde abcdf\n");
}

TEST_F(Limits, LargeRangesArraysAndScopesWork) {
  expectPrints("begin case paramcount + 7 of 0..2000000000: writeln('in') end end.", "in\n");
  expectPrints("var a: array [1..1073741824] of byte; begin a[high(a)] := 7; writeln(a[high(a)]) end.",
               "7\n");
  expectPrints("var " + repeated("v#: integer; ", 100'000) + "begin v99999 := 3; writeln(v99999) end.",
               "3\n");
  expectPrints("const T: array [0..30000] of integer = (" + repeated("#, ", 30'000) +
                   "0); begin writeln(T[29999 - paramcount]) end.",
               "29999\n", "-O2");
}

TEST_F(Limits, TenThousandErrorsAreAllReported) {
  write("long.pas", "var " + repeated("value#: integer; ", 10'000) + "begin\n" +
                        repeated("valux# := 1;\n", 10'000) + "end.");
  const llvm::json::Value errors =
      llvm::cantFail(llvm::json::parse(shell("pasc check --format=json long.pas").out));
  EXPECT_EQ(errors.getAsArray()->size(), 10'000U);
}

TEST_F(Limits, WhatIsTooMuchIsRefused) {
  expectRefused("begin writeln" + repeated("(", 100'000), "[nested-too-deeply]");
  expectRefused("var a: array [int64] of byte; begin end.", "[type-too-large]");
  expectRefused("begin writeln(" + repeated("9", 100'000) + ") end.", "[number-too-large]");
  expectRefused("begin writeln(1e99999999999) end.", "[number-too-large]");
  write("twice.inc", "{$I twice.inc}{$I twice.inc}");
  expectRefused("{$I twice.inc} begin end.", "[include-cycle]");
  expectFailure("truncate -s 3G huge.pas && pasc check huge.pas", 2, "too large");
  expectFailure("yes | pasc check -", 2, "too large");
}

}  // namespace
}  // namespace pasc
