// What `pasc test` prints as it goes.
#include "driver/suite/report.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "driver/suite/text.h"

namespace pasc::suite {
namespace {

constexpr llvm::StringRef red = "\033[31m";
constexpr llvm::StringRef green = "\033[32m";
constexpr llvm::StringRef yellow = "\033[33m";
constexpr llvm::StringRef plain = "\033[0m";
constexpr llvm::StringRef eraseLine = "\r\033[K";
constexpr size_t barWidth = 30;

llvm::StringRef styleOfDetail(llvm::StringRef line) {
  if (line.starts_with("-")) return red;
  return line.starts_with("+") ? green : plain;
}

}  // namespace

void Report::showProgress(size_t finished, size_t total) {
  if (!out.is_displayed()) return;
  size_t filled = barWidth * finished / total;
  out << "[" << std::string(filled, '#') << std::string(barWidth - filled, '.') << "] " << finished << "/"
      << total;
  out.flush();
}

void Report::clearProgress() {
  if (out.is_displayed()) out << eraseLine;
  out.flush();
}

void Report::showResult(const TestResult& result) {
  if (result.passed() && !result.newOutput) return;
  paint(result.passed() ? yellow : red, result.passed() ? "UPDATED" : "FAIL");
  out << " " << printable(result.name) << "\n";
  if (result.passed()) return;
  for (llvm::StringRef line : llvm::split(llvm::StringRef(result.failure).rtrim('\n'), '\n')) {
    out << "  ";
    paint(styleOfDetail(line), printable(line));
    out << "\n";
  }
}

void Report::showTotals(llvm::ArrayRef<TestResult> results) {
  size_t failed = countFailures(results);
  paint(failed == 0 ? green : red,
        std::to_string(results.size() - failed) + " passed, " + std::to_string(failed) + " failed");
  out << "\n";
  out.flush();
}

void Report::paint(llvm::StringRef style, llvm::StringRef text) {
  if (color && style != plain)
    out << style << text << plain;
  else
    out << text;
}

size_t countFailures(llvm::ArrayRef<TestResult> results) {
  return llvm::count_if(results, [](const TestResult& result) { return !result.passed(); });
}

}  // namespace pasc::suite
