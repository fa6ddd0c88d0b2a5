// Whole runs in a process of their own: the stack, flushing, reports and exit statuses.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <bit>
#include <csignal>
#include <cstdio>
#include <regex>
#include <string>

#include "runtime/core/class_table.h"
#include "runtime/core/exception.h"
#include "runtime/core/jumps.h"
#include "runtime/core/program.h"
#include "runtime/memory/counted_references.h"
#include "runtime/memory/shadow_memory.h"
#include "runtime/runtime.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

struct Outcome {
  int status;
  std::string text;  // Standard output and standard error, in the order written.
};

// The program has one site, whose column is that of the `x`.
Outcome run(void (*body)(), const std::string& message = "", void (*finalize)() = nullptr) {
  std::string strings = std::string("a.pas") + '\0' + "\t{é} x := 1" + '\0';
  Site site = {0, 12, 6, 6, static_cast<uint32_t>(strings.size()), 201};
  strings += message;
  int capture = memfd_create("capture", 0);
  std::fflush(stdout);  // Or else Halt would write it into the capture.
  pid_t child = fork();
  if (child == 0) {
    dup2(capture, STDOUT_FILENO);
    dup2(capture, STDERR_FILENO);
    _exit(pas_main(0, nullptr, body, &site, strings.c_str(), Conventions::FreePascal, finalize));
  }
  int status = 0;
  waitpid(child, &status, 0);
  std::string text(lseek(capture, 0, SEEK_END), '?');
  text.resize(pread(capture, text.data(), text.size(), 0));
  close(capture);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, text};
}

void say(const std::string& text) {
  pas_write_string(&pas_output, text.data(), std::ssize(text), unspecified);
}

std::string reportOf(const std::string& message) {
  return "a.pas:12:6: runtime error: " + message + "\n 12 | \t{é} x := 1\n    | \t    ^\n";
}

TEST(Program, FlushesOutputAtTheEnd) {
  auto [status, text] = run([] {
    say("no line end");
    pas_check(0);
  });
  EXPECT_EQ(status, 0);
  EXPECT_EQ(text, "no line end");
}

TEST(Program, AFailedCheckFollowsTheOutput) {
  auto [status, text] = run(
      [] {
        say("before ");
        pas_fail(0, -1, -1, std::bit_cast<int64_t>(0.1));
      },
      "%d %u 100%% %g");
  EXPECT_EQ(status, 201);
  EXPECT_EQ(text, "before " + reportOf("-1 18446744073709551615 100% 0.1"));
}

TEST(Program, ShowsCharactersAndEnumerators) {
  EXPECT_EQ(run([] { pas_fail(0, 'a', '\'', 10); }, "%c %c %c").text, reportOf("'a' '''' chr(10)"));
  EXPECT_EQ(run([] { pas_fail(0, 1, 2, -1); }, "%(red,green) %(red,green) %(red).").text,
            reportOf("green 2 -1."));
}

TEST(Program, ReportsAPendingFaultAtTheSite) {
  auto [status, text] = run([] {
    if (pas_new(INT64_MAX) == nullptr) pas_check(0);
  });
  EXPECT_EQ(status, 203);
  const std::regex sanitizerWarning("^==[0-9]+==WARNING: AddressSanitizer failed to allocate .*\n");
  EXPECT_EQ(std::regex_replace(text, sanitizerWarning, ""),
            reportOf("out of memory: cannot allocate 9223372036854775807 bytes"));
}

TEST(Program, ReportsAFailedFinalFlush) {
  auto [status, text] = run([] {
    dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO);
    say("lost");
  });
  EXPECT_EQ(status, 101);
  EXPECT_EQ(text, "runtime error: cannot write to standard output: no space left on device\n");
}

TEST(Program, ReadsOnlyWhenAskedAndAfterThePrompt) {
  auto [status, text] = run([] {
    int ends[2];
    if (pipe(ends) != 0 || write(ends[1], "7\n", 2) != 2) return;
    dup2(ends[0], STDIN_FILENO);
    alarm(10);  // Reading ahead in this pipe would wait for ever.
    say("number? ");
    int64_t number = pas_read_integer(&pas_input);
    pas_read_line_end(&pas_input);
    pas_check(0);
    _exit(static_cast<int>(number));
  });
  EXPECT_EQ(status, 7);
  EXPECT_EQ(text, "number? ");
}

TEST(Program, TheStackHasRoomAboveAndBelowItsLimit) {
  auto [status, text] = run([] {
    if (static_cast<char*>(__builtin_frame_address(0)) - pas_stack_limit > 255 << 20) say("deep");
    pas_stack_limit[-(int64_t{3} << 30)] = 1;
  });
  EXPECT_EQ(status, 0);
  EXPECT_EQ(text, "deep");
}

TEST(Program, ACrashIsReportedAfterTheOutput) {
  auto [status, text] = run([] {
    say("before ");
    *static_cast<volatile char*>(mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) = 1;
  });
  EXPECT_EQ(status, 216);
  EXPECT_EQ(text, "before runtime error: invalid memory access\n");
  EXPECT_EQ(run([] { raise(SIGFPE); }).status, 200);
}

TEST(Program, FinalizesOnceAfterTheBodyOrOnHalt) {
  auto finalize = [] {
    say("final " + std::to_string(pas_exit_code));
    pas_halt(pas_exit_code + 1);
  };
  auto [status, text] = run([] { pas_exit_code = 3; }, "", finalize);
  EXPECT_EQ(status, 4);
  EXPECT_EQ(text, "final 3");
  auto halt = [] {
    pas_hook_exit = [] { say("exit "); };
    pas_halt(300);
  };
  EXPECT_EQ(run(halt, "", finalize).text, "exit final 255");
}

TEST(Program, RunsTheHookOnEveryWayOut) {
  static void (*leave)() = nullptr;
  for (void (*way)() : {+[] {}, +[] { pas_halt(1); }, +[] { pas_run_error(9); },
                        +[] { pas_fail(0, 0, 0, 0); }, +[] { raise(SIGSEGV); }}) {
    leave = way;
    Outcome outcome = run([] {
      program.atExit = [] { say("hook"); };
      leave();
    });
    EXPECT_TRUE(outcome.text.starts_with("hook")) << outcome.text;
  }
}

TEST(Program, FinalizesAfterAnErrorAndThenReportsIt) {
  auto finalize = [] {
    say(std::to_string(pas_exit_code) + " " + std::to_string(pas_error_code) + " ");
    pas_exit_code = 9;
  };
  auto [status, text] = run([] { pas_fail(0, 0, 0, 0); }, "bad", finalize);
  EXPECT_EQ(status, 9);
  EXPECT_EQ(text, "201 201 " + reportOf("bad"));
}

TEST(Program, ReportsAnErrorInAnExitProcedureAfterTheFirst) {
  auto [status, text] = run([] { pas_fail(0, 1, 0, 0); }, "%d", [] { raise(SIGSEGV); });
  EXPECT_EQ(status, 216);
  EXPECT_EQ(text, reportOf("1") + "runtime error: invalid memory access\n");
}

TEST(Program, GoesOnAfterAJumpOutOfAnExitProcedure) {
  static JumpBuffer resume;
  auto [status, text] = run([] {
    pas_hook_exit = [] {
      pas_error_address = nullptr;
      pas_exit_code = 0;
      pas_long_jump(&resume, 0);
    };
    pas_handlers = 2;
    pas_note_jump(&resume);
    if (_setjmp(resume.registers) == 0) pas_fill_8(nullptr, 1, 0);
    say("handlers " + std::to_string(pas_handlers));
  });
  EXPECT_EQ(status, 0);
  EXPECT_EQ(text, "handlers 2");
}

TEST(Program, OnlyAnExceptionJumpsOverTheFramesOfC) {
  static JumpBuffer call;
  Outcome outcome = run([] {
    if (_setjmp(call.registers) != 0) return say(pas_swap_c_call(nullptr) == &call ? "jumped" : "lost");
    pas_leave_callback(&call);
    say("returned ");
    pas_unwinding = 1;
    pas_leave_callback(&call);
  });
  EXPECT_EQ(outcome.text, "returned jumped");
}

TEST(Program, LetsTheProgramHandleAnAssertion) {
  Outcome outcome = run([] {
    say(std::to_string(pas_assertion_is_handled(0, "why", 3)));
    pas_hook_assert = [](const char* message, const char* fileName, int32_t line, void*) {
      say(std::string(message) + fileName + std::to_string(line));
    };
    say(" " + std::to_string(pas_assertion_is_handled(0, "why", 3)));
  });
  EXPECT_EQ(outcome.text, "0\3why\5a.pas12 1");
}

TEST(Program, ReportsASiteInALibraryUnitAtTheUsersCall) {
  auto [status, text] = run(
      [] {
        static const Site sites[] = {program.sites[0], {.message = program.sites[0].message, .status = 207}};
        program.sites = sites;
        pas_call_site = 0;
        pas_fail(1, 0, 0, 0);
      },
      "bad");
  EXPECT_EQ(status, 207);
  EXPECT_EQ(text, reportOf("bad"));
}

TEST(Program, SaysWhenThereIsNoRoomToTrackVariables) {
  auto [status, text] = run([] {
    const rlimit limit = {.rlim_cur = 1 << 30, .rlim_max = RLIM_INFINITY};
    setrlimit(RLIMIT_AS, &limit);
    pas_track_start();
    _exit(0);
  });
  EXPECT_EQ(status, 0);
  EXPECT_TRUE(text.starts_with("warning: --checks=all cannot see disposed or undefined variables")) << text;
}

TEST(Program, StopsWhenAStringCannotBeAllocated) {
  EXPECT_EQ(run([] {
              void* array = nullptr;
              pas_resize(&array, INT64_MAX / 2, 8, nullptr);
            }).status,
            203);
}

// Raises an instance of EConvertError, whose ancestor is the class Exception of this unit.
void raiseDescendantOfException(const char* unitName) {
  ClassTable ancestor{};
  ancestor.name = "\011Exception";
  ancestor.unitName = unitName;
  ClassTable table{};
  table.name = "\015EConvertError";
  table.parent = &ancestor;
  void* instance[] = {&table, newAnsiString("bad")};
  pas_call_site = 0;
  pas_raise(static_cast<void*>(instance), nullptr, callersSite);
}

TEST(Exceptions, AnUnhandledOneIsReportedAtTheUsersCall) {
  auto [status, text] = run([] { raiseDescendantOfException("\010SysUtils"); });
  EXPECT_EQ(status, 217);
  EXPECT_EQ(text, reportOf("unhandled exception EConvertError: bad"));
}

TEST(Exceptions, OnlyThoseOfSysUtilsHaveAMessage) {
  EXPECT_EQ(run([] { raiseDescendantOfException("\004Mine"); }).text,
            reportOf("unhandled exception EConvertError"));
}

TEST(Exceptions, AFailedCastNamesBothClasses) {
  auto [status, text] = run([] {
    pas_call_site = 0;
    pas_fail_cast("\004TCat", "\004TDog", 0);
  });
  EXPECT_EQ(status, 219);
  EXPECT_EQ(text, reportOf("`as` fails: the instance is a `TCat`, which is not a `TDog`"));
}

TEST(Exceptions, AFaultIsCaughtWithItsMessageAndKeepsItsReport) {
  auto [status, text] = run(
      [] {
        pas_handlers = 1;
        pas_fail(0, 6, 0, 0);
        if (pas_unwinding == 0) return;
        Raised* caught = pas_take_exception(1);
        say(caught->faultMessage);
        pas_handlers = 0;
        pas_resume(caught);
      },
      "%(red,green=5,blue)");
  EXPECT_EQ(status, 201);
  EXPECT_EQ(text, "Range check error" + reportOf("blue"));
}

TEST(Heap, NewVariablesAreZeroAndDistinct) {
  auto* number = static_cast<int64_t*>(pas_new(8));
  void* empty = pas_new(0);
  EXPECT_EQ(*number, 0);
  EXPECT_NE(empty, nullptr);
  EXPECT_NE(empty, number);
  pas_dispose(number);
  pas_dispose(empty);
}

}  // namespace
}  // namespace pasc::runtime
