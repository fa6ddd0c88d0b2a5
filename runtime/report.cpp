// Prints a run-time error with its source line, and stops the program.
#include "runtime/report.h"

#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cstdio>
#include <cstring>

#include "runtime/enumeration.h"
#include "runtime/exception.h"
#include "runtime/fault.h"
#include "runtime/file.h"
#include "runtime/number_format.h"
#include "runtime/program.h"

namespace pasc::runtime {
namespace {

template <typename... Texts>
void print(Texts... texts) {
  (writeFully(STDERR_FILENO, texts), ...);
}

// As a Pascal constant: 'a', '''' or chr(10).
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

// `directive` follows a percent sign. Returns the address of its last character.
const char* appendValue(TextBuffer& out, const char* directive, int64_t value) {
  switch (*directive) {
    case 'u': out.append(IntegerText(static_cast<uint64_t>(value)).text()); break;
    case 'c': appendCharacter(out, value); break;
    case 'g': appendReal(out, std::bit_cast<double>(value)); break;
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
void printCaret(std::string_view sourceLine, uint32_t column) {
  for (char byte : sourceLine) {
    bool continuesCharacter = (byte & 0xC0) == 0x80;
    if (continuesCharacter) continue;
    if (column-- <= 1) break;
    print(byte == '\t' ? "\t" : " ");
  }
  print("^\n");
}

void printExcerpt(const Site& site) {
  std::string_view sourceLine = program.strings + site.sourceLine;
  IntegerText line(uint64_t{site.line});
  char storage[16];
  TextBuffer margin(storage);
  margin.repeat(' ', line.text().size());
  print(" ", line.text(), " | ", sourceLine, "\n ", margin.text(), " | ");
  printCaret(sourceLine, site.column);
}

void printPosition(const Site& site) {
  print(program.strings + site.fileName, ":", IntegerText(uint64_t{site.line}).text(), ":",
        IntegerText(uint64_t{site.column}).text(), ": ");
}

// A run of calls from one place, as in recursion, is one line.
void printCalls() {
  constexpr int mostLines = 20;
  const Call* call = pas_newest_call;
  for (int line = 0; call != nullptr && line < mostLines; ++line) {
    const int32_t site = call->site;
    uint64_t count = 0;
    for (; call != nullptr && call->site == site; call = call->caller) ++count;
    printPosition(program.sites[site]);
    print("note: `", program.strings + program.sites[site].message, "` was called here");
    if (count > 1) print(", ", IntegerText(count).text(), " times over");
    print("\n");
  }
  if (call != nullptr) print("note: earlier calls are not shown\n");
}

}  // namespace

int32_t pas_call_site = callersSite;
const Call* pas_newest_call = nullptr;

const Site* siteAt(int32_t site) {
  int32_t index = resolveSite(site);
  return index != callersSite ? &program.sites[index] : nullptr;
}

// _exit, because under the JIT the exit handlers are the compiler's.
void stopAt(int32_t site, std::string_view message, int status) {
  runAtExit();
  flushAllFiles();
  const Site* place = siteAt(site);
  if (place != nullptr) printPosition(*place);
  print("runtime error: ", message, "\n");
  if (place != nullptr) printExcerpt(*place);
  printCalls();
  _exit(status);
}

int reportPendingFault() {
  int status = faultStatus();
  print("runtime error: ", faultMessage(), "\n");
  clearFault();
  return status;
}

void stopWithPendingFault() {
  runAtExit();
  flushAllFiles();
  _exit(reportPendingFault());
}

void pas_fail(int32_t site, int64_t first, int64_t second, int64_t third) {
  const Site& place = *siteAt(site);
  const int64_t values[] = {first, second, third};
  char storage[longestMessage];
  TextBuffer message(storage);
  expandTemplate(message, program.strings + place.message, values);
  failAt(site, message.text(), static_cast<int>(place.status));
}

void pas_check(int32_t site) {
  // A person at a terminal sees each item as it is written.
  if (pas_output->flushesLines) pas_output->stream.flush();
  if (!faultIsPending()) return;
  failAt(site, faultMessage(), faultStatus());
  clearFault();
}

}  // namespace pasc::runtime
