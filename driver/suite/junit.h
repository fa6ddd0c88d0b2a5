// A suite's results in the XML that CI servers read.
#pragma once

#include <llvm/ADT/ArrayRef.h>

#include <string>

#include "driver/suite/test_run.h"

namespace pasc::suite {

std::string junitXml(llvm::ArrayRef<TestResult> results);

}  // namespace pasc::suite
