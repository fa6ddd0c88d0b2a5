// Parses the productions of an .sdd file.
#pragma once

#include "sdd/definition.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc::sdd {

// Fills in only the alternatives, with their names as written.
Definition parseFile(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace pasc::sdd
