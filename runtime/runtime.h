// What compiled programs call. Code generation names these functions as text, so a change here needs
// its twin in codegen/. Only pointers, 32- and 64-bit integers and reals cross the boundary.
#pragma once

#include <cstdint>

namespace pasc::runtime {

struct File;

// A place where a check can fail. The texts are offsets into the program's string table.
struct Site {
  uint32_t fileName;
  uint32_t line;
  uint32_t column;
  uint32_t sourceLine;
  uint32_t message;  // A template for pas_fail.
  uint32_t status;   // Free Pascal's number for the error.
};

// Whose rules text files follow where ISO 7185 and Free Pascal disagree.
enum class Conventions : int32_t { FreePascal, Iso };

// Stands for a field width or a count of digits that the program did not give.
constexpr int32_t unspecified = INT32_MIN;

extern "C" {

// Runs `body` on a stack of its own, closes all files, and returns the exit status.
int pas_main(int argc, char** argv, void (*body)(), const Site* sites, const char* strings,
             Conventions conventions);

// Routines that may recurse compare their stack pointer with this, after they have made their frame.
extern char* pas_stack_limit;

// Reports the site's message and exits. Each of %d (integer), %u (unsigned), %c (character), %g (the bits
// of a double) and %(name,name,...) (enumeration) takes the next value; %% is a percent sign.
void pas_fail(int32_t site, int64_t first, int64_t second, int64_t third);

// The functions below never stop the program. One that fails leaves a pending fault, and the file
// functions do nothing while one is pending. This reports the pending fault, if any, and exits.
void pas_check(int32_t site);

void* pas_new(int64_t size);  // Zeroed; null, with a pending fault, when memory is exhausted.
void pas_dispose(void* variable);

// A file variable is one pointer, null until it is first used. A component size of 0 means a text file.
extern File* pas_input;
extern File* pas_output;
// Binds a file of the program heading to argument `position` (from 1), or else to the file `name`.
void pas_file_bind(File** variable, int32_t position, const char* name);
void pas_file_release(File** variable);  // The variable ceases to exist.
void pas_file_reset(File** variable, int64_t componentSize);
void pas_file_rewrite(File** variable, int64_t componentSize);
void* pas_file_buffer(File** variable, int64_t componentSize);  // The address of f^; never null.
void pas_file_get(File** variable);
void pas_file_put(File** variable);
void pas_file_read(File** variable, void* component);
void pas_file_write(File** variable, const void* component);
int32_t pas_file_eof(File** variable);

int32_t pas_text_eoln(File** variable);
void pas_text_page(File** variable);
void pas_read_line_end(File** variable);
int32_t pas_read_char(File** variable);
int64_t pas_read_integer(File** variable);
long double pas_read_real(File** variable, int32_t realSize);  // realSize: 4, 8 or 10 bytes.
void pas_write_line_end(File** variable);
void pas_write_char(File** variable, int32_t value, int32_t width);
void pas_write_boolean(File** variable, int32_t value, int32_t width);
void pas_write_integer(File** variable, int64_t value, int32_t width);
void pas_write_real(File** variable, long double value, int32_t realSize, int32_t width, int32_t digits);
void pas_write_string(File** variable, const char* text, int64_t length, int32_t width);

}  // extern "C"

}  // namespace pasc::runtime
