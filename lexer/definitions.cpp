#include "lexer/definitions.h"

#include <llvm/ADT/StringExtras.h>

namespace pasc {
namespace {

// The names that Free Pascal predefines, as far as they also hold for pasc.
constexpr llvm::StringRef predefinedNames =
    "pasc fpc ver3 ver3_2 ver3_2_2 unix hasunix linux console "
    "cpu64 cpuint64 cpux86_64 cpuamd64 cpux64 cpuathlon64 fpusse64 cpux86_has_cmov cpux86_has_sseunit "
    "cpux86_has_sse2 endian_little fpc_little_endian fpc_abi_default "
    "fpc_has_type_single fpc_has_type_double fpc_has_type_extended fpc_has_cextended fpc_has_constref "
    "fpc_has_internal_abs_long fpc_has_internal_abs_int64 fpc_has_internal_rox fpc_has_internal_sar "
    "fpc_has_internal_bsf fpc_has_internal_bsr "
    "fpc_has_feature_support fpc_has_feature_heap fpc_has_feature_initfinal fpc_has_feature_exceptions "
    "fpc_has_feature_exitcode fpc_has_feature_ansistrings fpc_has_feature_textio fpc_has_feature_consoleio "
    "fpc_has_feature_fileio fpc_has_feature_random fpc_has_feature_dynarrays fpc_has_feature_commandargs "
    "fpc_has_feature_processes fpc_has_feature_stackcheck fpc_has_feature_widestrings fpc_has_unicodestring "
    "fpc_widestring_equal_unicodestring";

constexpr std::pair<llvm::StringRef, llvm::StringRef> predefinedMacros[] = {{"fpc_version", "3"},
                                                                            {"fpc_release", "2"},
                                                                            {"fpc_patch", "2"},
                                                                            {"fpc_fullversion", "30202"},
                                                                            {"fpc_stackalignment", "16"}};

}  // namespace

Definitions::Definitions() {
  for (const llvm::StringRef name : llvm::split(predefinedNames, ' ')) define(name);
  for (const auto& [name, value] : predefinedMacros) define(name, value, 0, /*isMacro=*/true);
  nameMode("objfpc");
}

void Definitions::define(llvm::StringRef name, llvm::StringRef value, Position start, bool isMacro) {
  SourceFile& file = values.emplace_back();
  file.text = texts.emplace_back(value);
  file.start = start;
  byName[name] = {&file, isMacro};
}

void Definitions::nameMode(llvm::StringRef mode) {
  undefine(modeName);
  modeName = "fpc_" + (mode == "delphiunicode" ? "delphi" : mode.str());
  if (mode != "fpc" && mode != "default") define(modeName);
}

}  // namespace pasc
