// Puts a run-time error into words, with its source line.
#include "runtime/core/report.h"

#include <algorithm>
#include <bit>
#include <cstdio>
#include <cstring>

#include "runtime/core/exception.h"
#include "runtime/core/fault.h"
#include "runtime/core/program.h"
#include "runtime/core/unseen_characters.h"
#include "runtime/io/advice.h"
#include "runtime/io/file.h"
#include "runtime/numbers/enumeration.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

template <typename... Texts>
void print(TextBuffer& out, Texts... texts) {
  out.append({std::string_view(texts)...});
}

// Writes the character as a Pascal constant: 'a', '''' or chr(10).
void appendCharacter(TextBuffer& out, int64_t code) {
  bool printable = code >= ' ' && code <= '~';
  out.append(printable ? "'" : "chr(");
  if (printable)
    out.repeat(static_cast<char>(code), code == '\'' ? 2 : 1);
  else
    out.append(IntegerText(code).text());
  out.append(printable ? '\'' : ')');
}

void appendReal(TextBuffer& out, double value) {
  char text[32];
  std::snprintf(text, sizeof text, "%.15g", value);
  out.append(text);
}

// A value that has no name appears as its number.
void appendEnumerator(TextBuffer& out, std::string_view names, int64_t value) {
  std::string_view name = enumeratorName(names, value);
  out.append(name.empty() ? IntegerText(value).text() : name);
}

// Formats one value. `directive` points just after the percent sign; the result points at the directive's
// last character.
const char* appendValue(TextBuffer& out, const char* directive, int64_t value) {
  switch (*directive) {
    case 'u': out.append(IntegerText(static_cast<uint64_t>(value)).text()); break;
    case 'c': appendCharacter(out, value); break;
    case 'g': appendReal(out, std::bit_cast<double>(value)); break;
    case 'f': program.describeFreed(out, std::bit_cast<const void*>(value)); break;
    case '(': {
      const char* close = std::strchr(directive, ')');
      appendEnumerator(out, {directive + 1, close}, value);
      return close;
    }
    default: out.append(IntegerText(value).text());
  }
  return directive;
}

void expandTemplate(TextBuffer& out, const char* pattern, const int64_t* values) {
  for (; *pattern != '\0'; ++pattern) {
    bool followsPercent = *pattern == '%';
    if (followsPercent) ++pattern;
    if (followsPercent && *pattern == 'n')
      out.append(IntegerText(values[-1] - values[-2] + 1).text());
    else if (followsPercent && *pattern != '%')
      pattern = appendValue(out, pattern, *values++);
    else
      out.append(*pattern);
  }
}

// Tabs are repeated in the caret's line, so that it lines up however wide they are shown.
void printCaret(TextBuffer& out, std::string_view sourceLine, uint32_t column) {
  for (char byte : sourceLine) {
    bool continuesCharacter = (byte & 0xC0) == 0x80;
    if (continuesCharacter) continue;
    if (column-- <= 1) break;
    print(out, byte == '\t' ? "\t" : " ");
  }
  print(out, "^\n");
}

// Consecutive calls from the same site, as in recursion, share one line.
void printCalls(TextBuffer& out) {
  constexpr int mostLines = 20;
  const Call* call = pas_newest_call;
  for (int line = 0; call != nullptr && line < mostLines; ++line) {
    const int32_t site = call->site;
    uint64_t count = 0;
    for (; call != nullptr && call->site == site; call = call->caller) ++count;
    if (program.sites[site].line == 0) continue;
    appendPosition(out, program.sites[site]);
    print(out, "note: `", program.strings + program.sites[site].message, "` was called here");
    if (count > 1) print(out, ", ", IntegerText(count).text(), " times over");
    print(out, "\n");
  }
  if (call != nullptr) print(out, "note: earlier calls are not shown\n");
}

}  // namespace

int32_t pas_call_site = callersSite;
const Call* pas_newest_call = nullptr;

int32_t resolveSite(int32_t site) {
  const bool isInLibrary = site == callersSite || (program.sites != nullptr && program.sites[site].line == 0);
  return isInLibrary ? pas_call_site : site;
}

const Site* siteAt(int32_t site) {
  int32_t index = resolveSite(site);
  return index != callersSite ? &program.sites[index] : nullptr;
}

void appendExcerpt(TextBuffer& out, const Site& site) {
  std::string_view sourceLine = program.strings + site.sourceLine;
  IntegerText line(uint64_t{site.line});
  char storage[16];
  TextBuffer margin(storage);
  margin.repeat(' ', line.text().size());
  print(out, " ", line.text(), " | ", sourceLine, "\n ", margin.text(), " | ");
  printCaret(out, sourceLine, site.column);
}

void appendPosition(TextBuffer& out, const Site& site) {
  print(out, program.strings + site.fileName, ":", IntegerText(uint64_t{site.line}).text(), ":",
        IntegerText(uint64_t{site.column}).text(), ": ");
}

void appendReport(TextBuffer& out, const Site* place, std::string_view message) {
  if (place != nullptr) appendPosition(out, *place);
  print(out, "runtime error: ");
  appendRevealed(out, message);
  print(out, "\n");
  if (place == nullptr) return;
  appendExcerpt(out, *place);
  printCalls(out);
  appendNotesOnFiles(out);
}

void pas_fail(int32_t site, int64_t first, int64_t second, int64_t third) {
  const Site& place = program.sites[site == callersSite ? pas_call_site : site];
  const int64_t values[] = {first, second, third};
  char storage[longestMessage];
  TextBuffer message(storage);
  expandTemplate(message, program.strings + place.message, values);
  failAt(site, message.text(), static_cast<int>(place.status));
}

void pas_check(int32_t site) {
  // On a terminal, each item must appear as soon as it is written.
  if (pas_output != nullptr && pas_output->flushesLines) pas_output->stream.flush();
  if (!faultIsPending()) return;
  failAt(site, faultMessage(), faultStatus());
  clearFault();
}

}  // namespace pasc::runtime
