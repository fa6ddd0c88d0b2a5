#include "source/diagnostic_json.h"

#include "source/encoding.h"

namespace pasc {
namespace {

llvm::json::Object toJson(const Message& message, const SourceManager& sources) {
  llvm::json::Object object{{"severity", severityName(message.severity)}, {"message", message.text}};
  if (!message.span) return object;
  const Location begin = sources.locate(message.span.begin);
  const Location end = sources.locate(message.span.end);
  object["file"] = printable(begin.file->name);
  object["line"] = begin.line;
  object["column"] = begin.column;
  object["endLine"] = end.line;
  object["endColumn"] = end.column;
  return object;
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
    object["fixes"] = llvm::json::Array();
    list.push_back(std::move(object));
  }
}

}  // namespace pasc
