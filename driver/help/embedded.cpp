#include "driver/help/embedded.h"

asm(".pushsection .rodata\npascPagesBegin:\n.incbin \"" PASC_PAGES "\"\npascPagesEnd:\n.popsection\n");
extern "C" const char pascPagesBegin[], pascPagesEnd[];

namespace pasc {

std::string_view embeddedPages() { return {pascPagesBegin, pascPagesEnd}; }

}  // namespace pasc
