// A suite's results in the XML that CI servers read.
#include "driver/suite/junit.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FormatVariadic.h>

#include "driver/suite/report.h"
#include "driver/suite/text.h"

namespace pasc::suite {
namespace {

constexpr const char* documentFormat = R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites {0}>
  <testsuite name="pasc" {0}>
{1}  </testsuite>
</testsuites>
)";

std::string escaped(llvm::StringRef text) {
  std::string result;
  llvm::raw_string_ostream out(result);
  llvm::printHTMLEscaped(printable(text), out);
  return result;
}

std::string testCaseXml(const TestResult& result) {
  std::string opening = llvm::formatv(R"(    <testcase classname="pasc" name="{0}" time="{1:F3}")",
                                      escaped(result.name), result.duration.count());
  if (result.passed()) return opening + "/>\n";
  llvm::StringRef firstLine = llvm::StringRef(result.failure).split('\n').first;
  return llvm::formatv("{0}>\n      <failure message=\"{1}\">{2}</failure>\n    </testcase>\n", opening,
                       escaped(firstLine), escaped(result.failure));
}

}  // namespace

std::string junitXml(llvm::ArrayRef<TestResult> results) {
  std::string cases;
  Seconds duration{};
  for (const TestResult& result : results) {
    cases += testCaseXml(result);
    duration += result.duration;
  }
  std::string totals = llvm::formatv(R"(tests="{0}" failures="{1}" errors="0" time="{2:F3}")", results.size(),
                                     countFailures(results), duration.count());
  return llvm::formatv(documentFormat, totals, cases);
}

}  // namespace pasc::suite
