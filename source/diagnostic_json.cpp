#include "source/diagnostic_json.h"

#include "source/encoding.h"

namespace pasc {
namespace {

llvm::json::Object withPlace(llvm::json::Object object, Span span, const SourceManager& sources) {
  if (!span) return object;
  const Location begin = sources.locate(span.begin);
  const Location end = sources.locate(span.end);
  object["file"] = printable(begin.file->name);
  object["line"] = begin.line;
  object["column"] = begin.column;
  object["endLine"] = end.line;
  object["endColumn"] = end.column;
  return object;
}

llvm::json::Object toJson(const Message& message, const SourceManager& sources) {
  return withPlace(
      llvm::json::Object{{"severity", severityName(message.severity)}, {"message", message.text}},
      message.span, sources);
}

}  // namespace

void appendDiagnostics(llvm::json::Array& list, const Diagnostics& diagnostics,
                       const SourceManager& sources) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    llvm::json::Array notes;
    for (const Message& note : diagnostic.notes) notes.push_back(toJson(note, sources));
    llvm::json::Object object = toJson(diagnostic, sources);
    object["code"] = diagnostic.code();
    object["notes"] = std::move(notes);
    llvm::json::Array fixes;
    for (const Fix& fix : diagnostic.fixes)
      fixes.push_back(withPlace(llvm::json::Object{{"replacement", llvm::json::fixUTF8(fix.replacement)}},
                                fix.span, sources));
    object["fixes"] = std::move(fixes);
    list.push_back(std::move(object));
  }
}

}  // namespace pasc
