// The files of pages/, carried inside pasc.
#pragma once

#include <string_view>

namespace pasc {

std::string_view embeddedPages();

}  // namespace pasc
