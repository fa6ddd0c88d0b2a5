// Where in the source text the compiler is at work, in case it should crash there.
#pragma once

#include <llvm/Support/PrettyStackTrace.h>
#include <llvm/Support/raw_ostream.h>

#include "source/source_manager.h"

namespace pasc {

// While it lives it is on LLVM's list of what this thread is doing, which a crash report prints.
class CrashNote final : public llvm::PrettyStackTraceEntry {
public:
  // `place` may move on meanwhile.
  CrashNote(const char* activity, const SourceManager& sources, const Span& place)
      : activity(activity), sources(sources), place(place) {}

  void print(llvm::raw_ostream& out) const override {
    out << activity << ' ';
    if (place) {
      const Location location = sources.locate(place.begin);
      out << location.file->name << ':' << location.line << ':' << location.column;
    }
    out << '\n';
  }

private:
  const char* activity;
  const SourceManager& sources;
  const Span& place;
};

}  // namespace pasc
