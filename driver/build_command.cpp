// Names the output, makes sure that it is no source file, and writes it.
#include "driver/build_command.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include "backend/linker.h"
#include "driver/output_file.h"
#include "driver/pipeline.h"
#include "driver/translation.h"

namespace pasc {
namespace {

namespace fs = llvm::sys::fs;

llvm::StringRef extensionOf(OutputFormat format) {
  switch (format) {
    case OutputFormat::Executable: return "";
    case OutputFormat::Llvm: return ".ll";
    case OutputFormat::Bitcode: return ".bc";
    case OutputFormat::Assembly: return ".s";
    case OutputFormat::Object: return ".o";
  }
  llvm_unreachable("unknown output format");
}

std::string outputPath(const BuildOptions& options) {
  if (!options.output.empty()) return options.output;
  const llvm::StringRef stem = options.file == "-" ? "program" : llvm::sys::path::stem(options.file);
  return (stem + extensionOf(options.format)).str();
}

// Other Pascal files are spared too, since `-o` with its value forgotten takes the next name.
bool isSourceFile(llvm::StringRef output, llvm::StringRef source) {
  if (output == "-" || !fs::is_regular_file(output)) return false;
  const std::string extension = llvm::sys::path::extension(output).lower();
  return llvm::is_contained({".pas", ".pp", ".dpr"}, extension) ||
         fs::equivalent(output, source == "-" ? "/dev/stdin" : source);
}

llvm::Expected<Bytes> translate(const Compilation& compilation, const BuildOptions& options) {
  const MachineOptions machine{options.common.optLevel.value_or(OptLevel::O2),
                               options.common.cpu.value_or("")};
  if (options.format != OutputFormat::Executable) return translateWhole(compilation, machine, options.format);
  auto code = translateInParts(compilation, machine);
  if (!code) return code.takeError();
  return linkExecutable(*code);
}

llvm::Error build(const Compilation& compilation, const BuildOptions& options, llvm::StringRef path) {
  auto bytes = translate(compilation, options);
  if (!bytes) return bytes.takeError();
  const fs::perms permissions =
      options.format == OutputFormat::Executable ? fs::all_all : fs::all_read | fs::all_write;
  return writeOutput(path, (*bytes)->getBuffer(), permissions);
}

}  // namespace

int buildCommand(const BuildOptions& options) {
  const std::string output = outputPath(options);
  if (isSourceFile(output, options.file)) {
    return reportFailure(llvm::createStringError("the output would overwrite the source file '" + output +
                                                 "'; choose another name with -o"));
  }
  return withCheckedProgram(options.file, options.common, [&](const Compilation& compilation) {
    llvm::Error error = build(compilation, options, output);
    return error ? reportFailure(std::move(error)) : exitSuccess;
  });
}

}  // namespace pasc
