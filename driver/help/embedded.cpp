#include "driver/help/embedded.h"

asm(".pushsection .rodata\npasc_pages_begin:\n.incbin \"" PASC_PAGES "\"\npasc_pages_end:\n.popsection\n");
extern "C" const char pasc_pages_begin[], pasc_pages_end[];

namespace pasc {

std::string_view embeddedPages() { return {pasc_pages_begin, pasc_pages_end}; }

}  // namespace pasc
