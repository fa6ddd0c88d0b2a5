// What a test asks for: its .out file, and the annotations in its comments.
#include "driver/suite/expectations.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/StringSaver.h>

#include "driver/suite/comments.h"
#include "driver/suite/text.h"

namespace pasc::suite {
namespace {

void addFlags(llvm::StringRef text, Expectations& expectations) {
  llvm::BumpPtrAllocator allocator;
  llvm::StringSaver saver(allocator);
  llvm::SmallVector<const char*> words;
  llvm::cl::TokenizeGNUCommandLine(text, saver, words);
  llvm::append_range(expectations.flags, words);
}

llvm::Error addExitStatus(llvm::StringRef text, Expectations& expectations) {
  uint8_t status = 0;
  if (!llvm::to_integer(text, status, 10))
    return llvm::createStringError("`exit:` needs a number from 0 to 255, not `" + text + "`");
  if (expectations.exitStatus) return llvm::createStringError("a test can have only one `exit:`");
  expectations.exitStatus = status;
  return llvm::Error::success();
}

llvm::Error addMessage(const Place& place, MessageKind kind, llvm::StringRef text,
                       Expectations& expectations) {
  llvm::Expected<Pattern> pattern = Pattern::compile(text);
  if (!pattern) return pattern.takeError();
  auto& messages = kind == MessageKind::RuntimeError ? expectations.runtimeErrors : expectations.diagnostics;
  messages.push_back({place, kind, *pattern});
  return llvm::Error::success();
}

// `text` follows an opening brace. It is an annotation if it starts with a keyword and a colon.
llvm::Error addAnnotation(const Place& place, llvm::StringRef text, Expectations& expectations) {
  auto [head, tail] = text.split(':');
  llvm::StringRef keyword = head.trim();
  std::optional<MessageKind> kind = messageKindNamed(keyword);
  if (head == text || (!kind && keyword != "flags" && keyword != "exit")) return llvm::Error::success();

  size_t end = tail.find_first_of("}\n");
  if (!tail.substr(end).starts_with("}"))
    return llvm::createStringError("`{ " + keyword + ":` must be closed by `}` on the same line");
  llvm::StringRef value = tail.take_front(end).trim();
  if (kind) return addMessage(place, *kind, value, expectations);
  if (keyword == "exit") return addExitStatus(value, expectations);
  addFlags(value, expectations);
  return llvm::Error::success();
}

llvm::Error readAnnotationsOfFile(const std::string& file, Expectations& expectations) {
  llvm::Expected<std::string> source = readFile(file);
  if (!source) return source.takeError();
  return readAnnotations(llvm::sys::path::filename(file), withoutWindowsMarks(*source), expectations);
}

}  // namespace

bool Expectations::expectsRefusal() const {
  return llvm::any_of(diagnostics, [](const auto& message) { return message.kind == MessageKind::Error; });
}

llvm::Error readAnnotations(llvm::StringRef fileName, llvm::StringRef source, Expectations& expectations) {
  Place place{fileName.str(), 1};
  const char* counted = source.begin();
  for (llvm::StringRef comment : findComments(source)) {
    for (llvm::StringRef text = comment.split('{').second; !text.empty(); text = text.split('{').second) {
      place.line += std::count(counted, text.begin(), '\n');
      counted = text.begin();
      if (llvm::Error error = addAnnotation(place, text, expectations))
        return llvm::createStringError(place.describe() + ": " + llvm::toString(std::move(error)));
    }
  }
  return llvm::Error::success();
}

llvm::Expected<Expectations> readExpectations(const TestCase& test) {
  Expectations expectations;
  if (llvm::Error error = readAnnotationsOfFile(test.program, expectations)) return error;
  for (const std::string& file : test.otherSources)
    if (llvm::Error error = readAnnotationsOfFile(file, expectations)) return error;
  if (llvm::sys::fs::exists(test.outputFile()))
    if (llvm::Error error = readFile(test.outputFile()).moveInto(expectations.output)) return error;
  return expectations;
}

}  // namespace pasc::suite
