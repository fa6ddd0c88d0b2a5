// The back end by itself, fed with IR written by hand.
#include "backend/machine.h"

#include <gmock/gmock.h>
#include <llvm/AsmParser/Parser.h>
#include <llvm/BinaryFormat/Magic.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/SourceMgr.h>
#include <sys/resource.h>

#include "backend/c_libraries.h"
#include "backend/jit.h"
#include "backend/linker.h"
#include "backend/processor.h"
#include "backend/scratch_file.h"

namespace pasc {
namespace {

using testing::HasSubstr;

constexpr const char* answerInMemory = R"(
  define i32 @main(i32 %argc, ptr %argv) {
    %answer = alloca i32
    store i32 42, ptr %answer
    %status = load i32, ptr %answer
    ret i32 %status
  })";

// Returns sin(argc) times its argument, and needs the run-time library, libm and libc.
constexpr const char* usesLibraries = R"(
  declare ptr @pas_new(i64)
  declare double @sin(double)
  declare i32 @atoi(ptr)
  define i32 @main(i32 %argc, ptr %argv) {
    %second = getelementptr ptr, ptr %argv, i64 1
    %text = load ptr, ptr %second
    %factor = call i32 @atoi(ptr %text)
    %scale = sitofp i32 %factor to double
    %angle = sitofp i32 %argc to double
    %sine = call double @sin(double %angle)
    %product = fmul double %sine, %scale
    %cell = call ptr @pas_new(i64 8)
    store volatile double %product, ptr %cell
    %status = fptosi double %product to i32
    ret i32 %status
  })";

constexpr const char* hugeArray = R"(
  @array = internal global [1073741824 x i8] zeroinitializer
  define i32 @main(i32 %argc, ptr %argv) {
    %last = getelementptr i8, ptr @array, i64 1073741823
    %before = load volatile i8, ptr %last
    %after = add i8 %before, 7
    store volatile i8 %after, ptr %last
    %status = zext i8 %after to i32
    ret i32 %status
  })";

constexpr const char* callsNothingKnown = R"(
  declare i32 @defined_nowhere()
  define i32 @main(i32 %argc, ptr %argv) {
    %status = call i32 @defined_nowhere()
    ret i32 %status
  })";

constexpr const char* addsExitHandler = R"(
  declare i32 @atexit(ptr)
  declare void @_exit(i32)
  define void @handler() {
    call void @_exit(i32 5)
    ret void
  }
  define i32 @main(i32 %argc, ptr %argv) {
    %status = call i32 @atexit(ptr @handler)
    ret i32 %status
  })";

constexpr const char* multipliesAndAdds = R"(
  define double @f(double %a, double %b, double %c) {
    %product = fmul double %a, %b
    %sum = fadd double %product, %c
    ret double %sum
  })";

// Returns 3, with the help of libresolv (which comes with libc) and of libm's long doubles.
std::string withLibrary(const std::string& name) {
  return R"(
    @bytes = constant [2 x i8] [i8 0, i8 27]
    declare i32 @ns_get16(ptr)
    declare x86_fp80 @cbrtl(x86_fp80)
    define i32 @main(i32 %argc, ptr %argv) {
      %number = call i32 @ns_get16(ptr @bytes)
      %cube = sitofp i32 %number to x86_fp80
      %root = call x86_fp80 @cbrtl(x86_fp80 %cube)
      %status = fptosi x86_fp80 %root to i32
      ret i32 %status
    }
    !pasc.libraries = !{!0, !1}
    !0 = !{!"m"}
    !1 = !{!")" +
         name + "\"}";
}

template <typename Value>
Value valueOf(llvm::Expected<Value> result) {
  if (!result) throw std::runtime_error(llvm::toString(result.takeError()));
  return std::move(*result);
}

std::unique_ptr<OwnedModule> parse(llvm::StringRef text, const Machine& machine) {
  std::unique_ptr<OwnedModule> module = machine.newModule(OutputFormat::Llvm);
  llvm::SMDiagnostic problem;
  if (llvm::parseAssemblyInto({text, "test"}, &module->ir(), nullptr, problem))
    throw std::runtime_error(problem.getMessage().str());
  return module;
}

std::string emit(llvm::StringRef text, OutputFormat format, const MachineOptions& options = {}) {
  Machine machine = valueOf(Machine::create(options));
  return valueOf(machine.compile(parse(text, machine)->ir(), format))->getBuffer().str();
}

ObjectCode compile(llvm::StringRef text, OptLevel level = OptLevel::O0) {
  Machine machine = valueOf(Machine::create({level}));
  const std::unique_ptr<OwnedModule> module = parse(text, machine);
  ObjectCode code{{}, librariesOf(module->ir())};
  code.objects.push_back(valueOf(machine.compile(module->ir(), OutputFormat::Object)));
  return code;
}

std::string link(llvm::StringRef text, OptLevel level = OptLevel::O0) {
  return valueOf(linkExecutable(compile(text, level)))->getBuffer().str();
}

int execute(llvm::StringRef executable, llvm::StringRef argument = "") {
  ScratchFile file(testing::TempDir(), "");
  EXPECT_FALSE(file.create(executable));
  return llvm::sys::ExecuteAndWait(file.path(), {file.path(), argument});
}

long peakKilobytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

TEST(Machine, DescribesTheHost) {
  EXPECT_THAT(emit("", OutputFormat::Llvm),
              testing::AllOf(HasSubstr("target datalayout = "), HasSubstr("target triple = ")));
}

TEST(Machine, BlamesInvalidCodeOnPasc) {
  const char* useBeforeDefinition = "define i32 @f() { %a = add i32 %b, 1  %b = add i32 1, 1  ret i32 %a }";
  EXPECT_THAT(llvm::toString(parse(useBeforeDefinition, valueOf(Machine::create({})))->verify()),
              testing::AllOf(HasSubstr("a fault of pasc"), HasSubstr("does not dominate")));
}

TEST(Machine, OptimisesAtEveryLevelButO0) {
  EXPECT_THAT(emit(answerInMemory, OutputFormat::Llvm), HasSubstr("%answer = alloca"));
  for (OptLevel level : {OptLevel::O1, OptLevel::O2, OptLevel::O3})
    EXPECT_THAT(emit(answerInMemory, OutputFormat::Llvm, {level}), HasSubstr("ret i32 42"));
}

TEST(Machine, WritesEachFormat) {
  EXPECT_EQ(llvm::identify_magic(emit(answerInMemory, OutputFormat::Bitcode)), llvm::file_magic::bitcode);
  EXPECT_EQ(llvm::identify_magic(emit(answerInMemory, OutputFormat::Object)),
            llvm::file_magic::elf_relocatable);
  EXPECT_THAT(emit(answerInMemory, OutputFormat::Assembly), HasSubstr("main:"));
}

TEST(Machine, UsesTheProcessorNamedButNeverFusesRealOperations) {
  EXPECT_THAT(emit(multipliesAndAdds, OutputFormat::Assembly, {OptLevel::O2}), HasSubstr("\tmulsd"));
  EXPECT_THAT(emit(multipliesAndAdds, OutputFormat::Assembly, {OptLevel::O2, "x86-64-v3"}),
              HasSubstr("\tvmulsd"));
}

TEST(Processor, MustBeKnownAndHave64Bits) {
  for (const char* name : {"native", "x86-64", "x86-64-v3", "znver3"})
    EXPECT_TRUE(isProcessorName(name)) << name;
  for (const char* name : {"", "i386", "z80"}) EXPECT_FALSE(isProcessorName(name)) << name;
}

TEST(Jit, FindsTheLibrariesAndPassesArguments) {
  for (OptLevel level : {OptLevel::O0, OptLevel::O2})
    EXPECT_EQ(valueOf(runInProcess(compile(usesLibraries, level), {"test", "100"})), 90);
}

TEST(Jit, LeavesAHugeArrayUntouched) {
  const long before = peakKilobytes();
  EXPECT_EQ(valueOf(runInProcess(compile(hugeArray), {"test"})), 7);
  EXPECT_LT(peakKilobytes() - before, 100'000);
}

TEST(Jit, NamesAMissingSymbol) {
  EXPECT_THAT(llvm::toString(runInProcess(compile(callsNothingKnown), {"test"}).takeError()),
              HasSubstr("no library defines the external 'defined_nowhere'"));
}

TEST(Jit, LoadsTheLibrariesNamed) {
  for (const char* name : {"resolv", "libresolv.so", "libresolv.so.2"})
    EXPECT_EQ(valueOf(runInProcess(compile(withLibrary(name)), {"test"})), 3) << name;
  EXPECT_THAT(llvm::toString(runInProcess(compile(withLibrary("absent")), {"test"}).takeError()),
              HasSubstr("cannot load the C library 'absent'"));
}

TEST(Jit, RunsExitHandlersBeforeItUnloadsThem) {
  EXPECT_EXIT(std::ignore = runInProcess(compile(addsExitHandler), {"test"}), testing::ExitedWithCode(5), "");
}

TEST(Linker, LinksTheLibrariesNamed) {
  for (const char* name : {"resolv", "libresolv.so.2"})
    EXPECT_EQ(execute(link(withLibrary(name))), 3) << name;
}

TEST(Linker, LinksTheLibraries) { EXPECT_EQ(execute(link(usesLibraries, OptLevel::O2), "100"), 90); }

TEST(Linker, KeepsAHugeArrayOutOfTheFile) {
  const std::string executable = link(hugeArray);
  EXPECT_LT(executable.size(), 1'000'000U);
  EXPECT_EQ(execute(executable), 7);
}

TEST(Linker, NamesAMissingSymbol) {
  testing::internal::CaptureStderr();
  auto executable = linkExecutable(compile(callsNothingKnown));
  EXPECT_THAT(testing::internal::GetCapturedStderr(), HasSubstr("defined_nowhere"));
  EXPECT_THAT(llvm::toString(executable.takeError()), HasSubstr("linking with"));
}

TEST(ScratchFile, VanishesWithItsOwner) {
  std::string path;
  {
    ScratchFile file(testing::TempDir(), ".o");
    ASSERT_FALSE(file.create("contents"));
    path = file.path();
    EXPECT_TRUE(llvm::sys::fs::exists(path));
  }
  EXPECT_FALSE(llvm::sys::fs::exists(path));
}

}  // namespace
}  // namespace pasc
