// What a test asks for: its .out file, and the annotations in its comments.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <optional>
#include <string>
#include <vector>

#include "driver/suite/discovery.h"
#include "driver/suite/messages.h"

namespace pasc::suite {

struct Expectations {
  std::vector<std::string> flags;
  std::vector<ExpectedMessage> diagnostics;
  std::vector<ExpectedMessage> runtimeErrors;
  std::optional<int> exitStatus;
  std::optional<std::string> output;

  bool isEmpty() const { return diagnostics.empty() && runtimeErrors.empty() && !exitStatus && !output; }
  bool expectsRefusal() const;
};

// Adds the annotations of one source text. Fails at the first that cannot be read.
llvm::Error readAnnotations(llvm::StringRef fileName, llvm::StringRef source, Expectations& expectations);

llvm::Expected<Expectations> readExpectations(const TestCase& test);

}  // namespace pasc::suite
