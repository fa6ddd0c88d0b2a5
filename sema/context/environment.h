// What the semantic actions of a program and of all its units share.
#pragma once

#include "ast/program.h"
#include "sema/context/registry.h"
#include "source/arena.h"
#include "source/diagnostics.h"
#include "source/file_finder.h"
#include "source/source_manager.h"
#include "symtab/symbol_table.h"

namespace pasc {

struct Environment {
  Arena& arena;
  SymbolTable& symbols;
  const SourceManager& sources;
  Diagnostics& diagnostics;
  Program& program;
  FileFinder& finder;
  Registry& registry;
  Unit* system = nullptr;  // The unit System, once it has been read.
};

}  // namespace pasc
