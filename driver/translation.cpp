// Parts are generated one after another, which keeps them the same from run to run. Optimising them and
// making machine code takes far longer, and is done side by side.
#include "driver/translation.h"

#include <deque>
#include <mutex>
#include <optional>

#include "backend/c_libraries.h"
#include "backend/machine.h"
#include "driver/large_stack.h"

namespace pasc {
namespace {

// In instructions. The optimiser does best with the whole program, so it gets any of ordinary size in one
// part.
constexpr size_t partSize = 12'000;
constexpr size_t firstOptimizedPartSize = 50'000;

// Code reaches its data by 32-bit offsets, and needs some of that room itself.
constexpr uint64_t mebibyte = uint64_t{1} << 20;
constexpr uint64_t roomForGlobals = 2000 * mebibyte;

#ifdef NDEBUG
constexpr bool verifiesEveryPart = false;
#else
constexpr bool verifiesEveryPart = true;
#endif

llvm::Error checkRoomForGlobals(const CodeGenerator& generator) {
  if (generator.sizeOfGlobals() <= roomForGlobals) return llvm::Error::success();
  return llvm::createStringError("the global variables take " +
                                 llvm::Twine(llvm::divideCeil(generator.sizeOfGlobals(), mebibyte)) +
                                 " MiB, but there is room for " + llvm::Twine(roomForGlobals / mebibyte) +
                                 "; make the largest with `new`, or as dynamic arrays");
}

class PartCompiler {
public:
  PartCompiler(const Compilation& compilation, const Machine& host)
      : host(host), isOptimized(host.isOptimizing()), generator(compilation.codeGenerator({isOptimized})) {}

  llvm::Expected<ObjectCode> run(unsigned threads);

private:
  struct Part {
    std::unique_ptr<OwnedModule> module;
    size_t index = 0;
    bool needsVerifying = false;
  };

  llvm::Error compileParts();
  std::optional<Part> takePart();
  void generateParts();

  const Machine& host;
  const bool isOptimized;

  std::mutex mutex;  // Guards all below.
  CodeGenerator generator;
  std::deque<Part> ready;
  ObjectCode code;
};

// A program of one part, as most are, starts no thread.
llvm::Expected<ObjectCode> PartCompiler::run(unsigned threads) {
  generateParts();
  const size_t useful = generator.isDone() ? std::min<size_t>(threads, ready.size()) : threads;

  llvm::Error errors = llvm::Error::success();
  runWithHelpers(useful - 1, [&] {
    llvm::Error error = compileParts();
    const std::scoped_lock lock(mutex);
    errors = llvm::joinErrors(std::move(errors), std::move(error));
  });
  if (llvm::Error error = llvm::joinErrors(std::move(errors), checkRoomForGlobals(generator))) return error;
  return std::move(code);
}

llvm::Error PartCompiler::compileParts() {
  Machine machine = host;
  while (const std::optional<Part> part = takePart()) {
    if (part->needsVerifying)
      if (llvm::Error error = part->module->verify()) return error;
    auto object = machine.compile(part->module->ir(), OutputFormat::Object);
    if (!object) return object.takeError();
    const std::scoped_lock lock(mutex);
    code.objects[part->index] = std::move(*object);
  }
  return llvm::Error::success();
}

std::optional<PartCompiler::Part> PartCompiler::takePart() {
  const std::scoped_lock lock(mutex);
  if (ready.empty() && !generator.isDone()) generateParts();
  if (ready.empty()) return std::nullopt;
  Part part = std::move(ready.front());
  ready.pop_front();
  return part;
}

// The optimiser gains from internal linkage, and must wait for the last part to know what can have it.
// Otherwise one part at a time keeps memory small, and verifying all would take a tenth of the time.
void PartCompiler::generateParts() {
  do {
    const size_t index = code.objects.size();
    code.objects.emplace_back();
    std::unique_ptr<OwnedModule> module = host.newModule(OutputFormat::Object);
    generator.generatePart(module->ir(), isOptimized && index == 0 ? firstOptimizedPartSize : partSize);
    ready.push_back({std::move(module), index, verifiesEveryPart || isOptimized || index == 0});
  } while (isOptimized && !generator.isDone());
  if (!generator.isDone()) return;
  for (const Part& part : ready) generator.internalize(part.module->ir());
  code.libraries = librariesOf(ready.back().module->ir());
}

}  // namespace

llvm::Expected<Bytes> translateWhole(const Compilation& compilation, const MachineOptions& options,
                                     OutputFormat format) {
  auto machine = Machine::create(options);
  if (!machine) return machine.takeError();
  const std::unique_ptr<OwnedModule> module = machine->newModule(format);
  CodeGenerator generator = compilation.codeGenerator({machine->isOptimizing()});
  generator.generatePart(module->ir());
  generator.internalize(module->ir());
  if (llvm::Error error = module->verify()) return error;
  return machine->compile(module->ir(), format);
}

llvm::Expected<ObjectCode> translateInParts(const Compilation& compilation, const MachineOptions& options,
                                            unsigned threads) {
  auto host = Machine::create(options);
  if (!host) return host.takeError();
  return PartCompiler(compilation, *host).run(threads);
}

}  // namespace pasc
