// PASC_CHECK_HEAP=1 reports the strings and dynamic arrays that generated code has not released.
#include "tests/unit/driver/pasc_fixture.h"

namespace pasc {
namespace {

constexpr int leakStatus = 240;
constexpr const char* checkedRun = "export PASC_CHECK_HEAP=1; pasc run p.pas";

// Overwriting the variable loses its reference, just as a missing release would.
constexpr const char* leakOfText = "s := 'lost' + Chr(33 + ParamCount); FillChar(s, SizeOf(s), 0)";

std::string programThatDoes(const std::string& statements) {
  return R"({$mode objfpc}{$H+}
    type Node = packed record tag: Byte; names: array of string end;
    var s: string; p: ^Node; i: Integer; back: jmp_buf;
    procedure Leave(byJump: Boolean);
    var held: string;
    begin
      held := StringOfChar('x', 9);
      if byJump then LongJmp(back, Length(held)) else Halt(Length(held) - 9)
    end;
    begin )" +
         statements + " end.";
}

using LeakCheck = Pasc;

TEST_F(LeakCheck, APlantedLeakFailsOnlyWhenTheCheckIsOn) {
  write("p.pas", programThatDoes(leakOfText));
  EXPECT_EQ(outputOf("unset PASC_CHECK_HEAP; pasc run p.pas"), "");
  const std::string report =
      "heap check: 1 string or dynamic array was never released\n"
      "  length 5, reference count 1: 'lost!'\n";
  expectFailure(checkedRun, leakStatus, report);
  expectFailure("pasc build p.pas && PASC_CHECK_HEAP=1 ./p", leakStatus, report);
}

TEST_F(LeakCheck, UndisposedVariablesNeitherLeakNorHideALeak) {
  const std::string fillsHeap =
      "for i := 1 to 1000 do begin New(p); SetLength(p^.names, 2); p^.names[1] := StringOfChar('x', i);"
      "SetLength(p^.names, 50); if Odd(i) then Dispose(p) end;";
  write("p.pas", programThatDoes(fillsHeap));
  EXPECT_EQ(outputOf(checkedRun), "");
  write("p.pas", programThatDoes(fillsHeap + leakOfText));
  expectFailure(checkedRun, leakStatus, "heap check: 1 string");
}

TEST_F(LeakCheck, WhatHaltOrLongJmpLeavesBehindIsNoLeak) {
  for (const char* statements : {"Leave(False)", "if SetJmp(back) = 0 then Leave(True)"}) {
    write("p.pas", programThatDoes(statements));
    EXPECT_EQ(outputOf(checkedRun), "");
  }
}

}  // namespace
}  // namespace pasc
