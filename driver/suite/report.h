// What `pasc test` prints as it goes.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/raw_ostream.h>

#include "driver/suite/test_run.h"

namespace pasc::suite {

class Report {
public:
  // Progress is shown only if `out` is a terminal.
  Report(llvm::raw_ostream& out, bool color) : out(out), color(color) {}

  void showProgress(size_t finished, size_t total);
  void clearProgress();
  void showResult(const TestResult& result);
  void showTotals(llvm::ArrayRef<TestResult> results);

private:
  void paint(llvm::StringRef style, llvm::StringRef text);

  llvm::raw_ostream& out;
  bool color;
};

size_t countFailures(llvm::ArrayRef<TestResult> results);

}  // namespace pasc::suite
