// The functions and variables that compiled programs use. Only pointers, 32- and 64-bit integers and reals
// cross this boundary. A name starts with `pas_hook_` if the library may call the program's own routines
// through it. This header covers the program's start, its checks and its files. The rest is in system.h and
// in the headers of core/, memory/ and numbers/.
#pragma once

#include <cstdint>
#include <string_view>

namespace pasc::runtime {

struct File;

// A view of elements that it does not own. The length counts elements, not bytes.
struct Slice {
  const char* data;
  int64_t length;

  bool operator==(const Slice&) const = default;
};

inline Slice sliceOf(std::string_view text) { return {text.data(), static_cast<int64_t>(text.size())}; }
inline std::string_view textOf(Slice span) { return {span.data, static_cast<size_t>(span.length)}; }

// A place in the source where a check can fail. The texts are offsets into the program's string table. A site
// with line 0 lies in a library unit, so its errors are reported at the user's call, pas_call_site.
struct Site {
  uint32_t fileName;
  uint32_t line;
  uint32_t column;
  uint32_t sourceLine;
  uint32_t message;  // A template for pas_fail.
  uint32_t status;   // Free Pascal's number for the error.
};

// One entry in the chain of active calls. The `message` of its site is the name of the called routine.
struct Call {
  const Call* caller;
  int32_t site;
};

// Says which rules text files follow where ISO 7185 and Free Pascal disagree. LenientIso is Free Pascal's ISO
// mode, which reads more forms of number than the standard does.
enum class Conventions : int32_t { FreePascal, Iso, LenientIso };

// Stands for a field width or a count of digits that the program did not give.
constexpr int32_t unspecified = INT32_MIN;

// The size of an extended real, as `realSize` gives it.
constexpr int32_t extendedSize = 10;

// A check inside a library unit passes this as its site, so that the error is reported at pas_call_site.
constexpr int32_t callersSite = -1;

extern "C" {

// Runs `body` on a stack of its own, flushes all files, and returns the exit status.
// `finalize`, unless it is null, runs once: after the body, on Halt, or after an error.
int pas_main(int argc, char** argv, void (*body)(), const Site* sites, const char* strings,
             Conventions conventions, void (*finalize)());

// Routines that may recurse compare their stack pointer with this, after they have made their frame.
extern char* pas_stack_limit;
extern char* pas_stack_base;  // The lowest address of the program's stack.

// Becomes 1 once Read or Val has given the program an infinity or a NaN.
extern uint8_t pas_saw_infinity;
// The floating-point exception mask: a set bit means that the fault does not stop the program. From bit 0,
// the faults are invalid operation, denormal, division by zero, overflow, underflow and lost precision.
extern uint8_t pas_real_mask;

// The head of the chain of active calls, or null if the program does not keep that chain.
extern const Call* pas_newest_call;

// The site at which the user's code last called a library routine that is written in Pascal.
extern int32_t pas_call_site;

// Reports the site's message and exits, or raises an exception if a `try` is active. The message is a
// template. Each of %d (integer), %u (unsigned), %c (character), %g (the bits of a double) and %(names) (see
// enumeration.h) takes the next value. %n is the size of the range that the previous two values bound, and %%
// is a percent sign.
void pas_fail(int32_t site, int64_t first, int64_t second, int64_t third);

// Calls the program's AssertErrorProc, and returns whether it has one.
int32_t pas_assertion_is_handled(int32_t site, const char* message, int64_t length);

// The functions below never stop the program. One that fails leaves a pending fault, and the file
// functions do nothing while one is pending. This treats the pending fault, if any, as pas_fail does.
void pas_check(int32_t site);

void* pas_new(int64_t size);       // Zeroed; null, with a pending fault, when memory is exhausted.
void pas_dispose(void* variable);  // Also takes what malloc gave.
// A program that calls C calls this before it allocates anything. All memory then comes from malloc, so that
// C may free it, and files buffer no more than in Free Pascal, so that C sees the same data.
void pas_use_c_heap();

// A file variable is one pointer, null until it is first used. Copies of it share the file.
// A component size of 0 means a text file.
extern File* pas_input;
extern File* pas_output;
extern File* pas_error;
// Binds a file of the program heading to argument `position` (from 1), or else to the file `name`.
void pas_file_bind(File** variable, int32_t position, const char* name);
void pas_file_release(File** variable);  // Call it when the variable's lifetime ends.
void pas_file_reset(File** variable, int64_t componentSize);
void pas_file_rewrite(File** variable, int64_t componentSize);
void* pas_file_buffer(File** variable, int64_t componentSize);  // The address of f^; never null.
void pas_file_get(File** variable);
void pas_file_put(File** variable);
void pas_file_read(File** variable, void* component);
// For --checks=all, after a read: fails if what is left of a typed file on disk is only part of a component.
void pas_file_require_whole(File** variable);
void pas_file_write(File** variable, const void* component);
int32_t pas_file_eof(File** variable);

int32_t pas_text_eoln(File** variable);
void pas_text_page(File** variable);
void pas_read_line_end(File** variable);
int32_t pas_read_char(File** variable);
int64_t pas_read_integer(File** variable);
uint64_t pas_read_unsigned(File** variable);
long double pas_read_real(File** variable, int32_t realSize);  // realSize: 4, 8 or 10 bytes.
Slice pas_read_string(File** variable, int64_t most);          // Valid until the next read.
int64_t pas_read_enumeration(File** variable, const char* names);
void pas_write_line_end(File** variable);
// Ends a Write statement on a file that may have a text-file driver.
void pas_write_end(File** variable);
void pas_write_char(File** variable, int32_t value, int32_t width);
void pas_write_boolean(File** variable, int32_t value, int32_t width);
void pas_write_integer(File** variable, int64_t value, int32_t width);
void pas_write_unsigned(File** variable, uint64_t value, int32_t width);
void pas_write_enumeration(File** variable, int64_t value, const char* names, int32_t width);
void pas_write_currency(File** variable, long double value, int32_t width, int32_t digits);
void pas_write_real(File** variable, long double value, int32_t realSize, int32_t width, int32_t digits);
void pas_write_string(File** variable, const char* text, int64_t length, int32_t width);

}  // extern "C"

}  // namespace pasc::runtime
