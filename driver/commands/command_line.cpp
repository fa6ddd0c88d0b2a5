// The grammar of the command line. No other file includes CLI11, which is slow to compile.
#include "driver/commands/command_line.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/Support/FileSystem.h>
#include <CLI/CLI.hpp>

#include "backend/processor.h"
#include "driver/commands/fpc_options.h"

namespace pasc {
namespace {

using Arguments = std::vector<std::string>;

constexpr const char* commonGroup = "Common options";
constexpr const char* overview = R"(Examples:
  pasc run hello.pas           compile and run
  pasc hello.pas               the same as 'pasc build hello.pas': makes ./hello
  pasc check --std=iso7185 *.pas

'pasc COMMAND --help' lists the options of a command, and 'pasc help CODE' explains a message.
Exit status: 0 fine, 1 the input has errors, 2 wrong use or a missing file or tool.)";

// An option whose value is one of a few words. If it is repeated, the last one counts.
template <typename Value, typename Target>
CLI::Option* addChoice(CLI::App& command, const std::string& name, Target& target,
                       const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
  const std::string words = llvm::join(llvm::make_first_range(choices), "|");
  auto choose = [name, choices, words, &target](const std::string& word) {
    const auto found = llvm::find_if(choices, [&](const auto& choice) { return choice.first == word; });
    if (found == choices.end()) throw CLI::ValidationError(name, "'" + word + "' is not one of " + words);
    target = found->second;
  };
  return command.add_option_function<std::string>(name, choose, help)->type_name(words)->take_last();
}

// Like addChoice, but it may be repeated, or list several words with commas.
template <typename Value>
void addChoices(CLI::App& command, const std::string& name, std::set<Value>& target,
                const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
  const std::string words = llvm::join(llvm::make_first_range(choices), "|");
  auto choose = [name, choices, words, &target](const std::vector<std::string>& given) {
    for (const std::string& word : given) {
      const auto found = llvm::find_if(choices, [&](const auto& choice) { return choice.first == word; });
      if (found == choices.end()) throw CLI::ValidationError(name, "'" + word + "' is not one of " + words);
      target.insert(found->second);
    }
  };
  command.add_option_function<std::vector<std::string>>(name, choose, help)
      ->type_name(words)
      ->delimiter(',')
      ->allow_extra_args(false);
}

void applyWarningOption(llvm::StringRef value, WarningOptions& warnings) {
  if (value == "error")
    warnings.asErrors = true;
  else if (!value.consume_front("no-"))
    throw CLI::ValidationError("expected -Werror or -Wno-CODE");
  else if (!isWarningCode(value))
    throw CLI::ValidationError("no warning has the code '" + value.str() + "'");
  else
    warnings.disabled.push_back(value.str());
}

void addWarningOption(CLI::App& command, WarningOptions& warnings) {
  command.add_option("-W", "-Werror makes warnings errors; -Wno-CODE turns one off")
      ->type_name("error|no-CODE")
      ->take_all()
      ->each([&warnings](const std::string& value) { applyWarningOption(value, warnings); });
}

// An option that may be repeated, and takes one value each time.
CLI::Option* addList(CLI::App& command, const std::string& name, Arguments& values, const std::string& help) {
  return command.add_option(name)->description(help)->take_all()->each(
      [&values](const std::string& value) { values.push_back(value); });
}

std::string requireName(const std::string& text) {
  return isDefinableName(text) ? "" : "'" + text + "' is not a name";
}

std::string requireProcessor(const std::string& name) {
  return isProcessorName(name) ? ""
                               : "'" + name + "' is no processor that LLVM knows; try native or x86-64-v3";
}

void addColorOption(CLI::App& command, ColorMode& color) {
  addChoice<ColorMode>(
      command, "--color", color,
      {{"auto", ColorMode::Auto}, {"always", ColorMode::Always}, {"never", ColorMode::Never}},
      "Colour (default: on a terminal, unless NO_COLOR is set)");
}

void addTreeFormat(CLI::App& command, TreeFormat& format) {
  addChoice<TreeFormat>(command, "--format", format,
                        {{"text", TreeFormat::Text},
                         {"json", TreeFormat::Json},
                         {"dot", TreeFormat::Dot},
                         {"svg", TreeFormat::Svg}},
                        "How to show it (default: text); svg needs Graphviz");
}

void addFpcOptions(CLI::App& command, CommonOptions& options) {
  for (const FpcOption& option : fpcOptions()) {
    auto apply = [&option, &options](const std::string& value) {
      if (llvm::Error error = option.apply(value, options.compile))
        throw CLI::ValidationError(option.name, llvm::toString(std::move(error)));
      options.fpcFlags.push_back(option.name + value);
    };
    command.add_option_function<std::string>(option.name, apply, option.help)
        ->type_name(option.valueName)
        ->group("Options of Free Pascal")
        ->trigger_on_parse();
  }
}

void requireDirectivesToCount(const CompileOptions& options) {
  if (options.standard == Standard::Iso7185 && !options.prelude.empty())
    throw CLI::ValidationError(
        "-M, -S, -d and -u belong to Free Pascal, and cannot be used with --std=iso7185");
}

void addCommonOptions(CLI::App& command, CommonOptions& options) {
  command.option_defaults()->group(commonGroup);
  addChoice<Standard>(command, "--std", options.compile.standard,
                      {{"fpc", Standard::Fpc}, {"iso7185", Standard::Iso7185}}, "The dialect (default: fpc)");
  addChoice<CheckLevel>(command, "--checks", options.compile.checks,
                        {{"none", CheckLevel::None}, {"safe", CheckLevel::Safe}, {"all", CheckLevel::All}},
                        "Run-time checks (default: safe; all under iso7185)");
  addChoice<OptLevel>(command, "-O", options.optLevel,
                      {{"0", OptLevel::O0}, {"1", OptLevel::O1}, {"2", OptLevel::O2}, {"3", OptLevel::O3}},
                      "Optimisation (default: -O2, but -O0 to run what has no loops or is large)");
  command
      .add_option_function<std::string>("--cpu", [&options](const std::string& name) { options.cpu = name; })
      ->description("The processor to compile for (default: x86-64; native to run with -O1 or more)")
      ->check(requireProcessor)
      ->type_name("NAME|native")
      ->take_last();
  addChoice<bool>(command, "--layout", options.compile.keepsReleasedLayout, {{"fpc", false}, {"0.1", true}},
                  "Lay data out as Free Pascal does (default), or as pasc 0.1 did");
  addList(command, "-I", options.compile.folders.forBoth, "Also look here for units and include files")
      ->type_name("DIR");
  addList(command, "-D", options.compile.defines, "Define a name for {$ifdef}")
      ->check(requireName)
      ->type_name("NAME");
  addWarningOption(command, options.compile.warnings);
  addColorOption(command, options.color);
  addFpcOptions(command, options);
}

void addLeaksOption(CLI::App& command, CompileOptions& options) {
  command.add_flag("--leaks", options.listsLeaks,
                   "At the end, list what was never disposed of; implies --checks=all");
}

void applyLeaksOption(CompileOptions& options) {
  if (!options.listsLeaks) return;
  if (options.checks.value_or(CheckLevel::All) != CheckLevel::All)
    throw CLI::ValidationError("--leaks needs --checks=all");
  options.checks = CheckLevel::All;
}

// A CLI11 validator returns its error message. CLI11's own test for a positive number is not used, because
// its message prints all 309 digits of the largest double.
std::string requirePositive(const std::string& text) {
  double number = 0;
  return llvm::to_float(text, number) && number > 0 ? "" : "'" + text + "' is not a positive number";
}

template <typename Target>
void addSource(CLI::App& command, Target& target) {
  command.add_option("FILE", target, "Pascal source; - is standard input")->type_name("")->required();
}

// Returns the common options that were given, as arguments for a child pasc. --color is left out, because the
// child's output is parsed.
Arguments forwardedOptions(const CLI::App& command) {
  Arguments flags;
  for (const CLI::Option* option : command.get_options()) {
    const std::string name = option->get_name();
    if (option->get_group() != commonGroup || name == "--color") continue;
    const std::string prefix = name.starts_with("--") ? name + "=" : name;
    for (const std::string& value : option->results()) flags.push_back(prefix + value);
  }
  return flags;
}

// Removes "--" and returns what follows it, untouched: CLI11 would split "[a,b]" in two.
Arguments takeProgramArguments(Arguments& arguments) {
  const auto dashes = llvm::find(arguments, "--");
  if (dashes == arguments.end()) return {};
  Arguments rest(dashes + 1, arguments.end());
  arguments.erase(dashes, arguments.end());
  return rest;
}

class CommandLine {
public:
  CommandLine();
  Command parse(Arguments arguments);

private:
  void addRun();
  void addBuild();
  void addCheck();
  void addTest();
  void addExplain();
  void addSdd();
  void addHelp();
  CLI::App& addSddVerb(CLI::App& parent, SddOptions::Verb verb, const std::string& name,
                       const std::string& help);
  bool namesCommand(const std::string& word) const;
  void supplyDefaultCommand(Arguments& arguments) const;
  void redirectHelpOnCommand(Arguments& arguments) const;

  CLI::App app{"pasc, a Pascal compiler", "pasc"};
  RunOptions run;
  Arguments afterDashes;
  BuildOptions build;
  CheckOptions check;
  TestOptions test;
  CommonOptions testCommon;
  ExplainOptions explain;
  SddOptions grammar;
  HelpOptions topic;
  Command chosen;
};

CommandLine::CommandLine() {
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "pasc " PASC_VERSION " (LLVM " LLVM_VERSION_STRING ")",
                       "Print the version");
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.group("Commands");
  app.require_subcommand(1);
  addRun();
  addBuild();
  addCheck();
  addTest();
  addExplain();
  addSdd();
  addHelp();
  app.footer(overview);  // This comes last, or the commands would inherit the footer.
}

void CommandLine::addRun() {
  CLI::App& command = *app.add_subcommand("run", "Compile a program and run it, leaving no files");
  addSource(command, run.file);
  command.add_option("ARGS", run.arguments, "The program's arguments; pasc reads none after --")
      ->type_name("");
  command.add_flag("-g")->description("Has no effect: to debug a program, build it");
  addLeaksOption(command, run.common.compile);
  addCommonOptions(command, run.common);
  command.footer("Once the program runs, the exit status is its own.");
  command.callback([this] {
    llvm::append_range(run.arguments, afterDashes);
    applyLeaksOption(run.common.compile);
    chosen = run;
  });
}

void CommandLine::addBuild() {
  CLI::App& command = *app.add_subcommand("build", "Compile a program to an executable or another file");
  addSource(command, build.file);
  command.add_option("-o", build.output, "The output (default: the source's stem); - is standard output")
      ->type_name("OUT");
  addChoice<OutputFormat>(command, "--emit", build.format,
                          {{"exe", OutputFormat::Executable},
                           {"llvm", OutputFormat::Llvm},
                           {"bc", OutputFormat::Bitcode},
                           {"asm", OutputFormat::Assembly},
                           {"obj", OutputFormat::Object}},
                          "What to make (default: exe)");
  command.add_flag("-g", build.common.compile.hasDebugInfo,
                   "Describe the program for gdb; -O0 becomes the default");
  command.add_option("--depfile", build.depfile, "Also list the source files, as a rule for make or Ninja")
      ->type_name("FILE");
  addLeaksOption(command, build.common.compile);
  addCommonOptions(command, build.common);
  command.callback([this] {
    applyLeaksOption(build.common.compile);
    chosen = build;
  });
}

void CommandLine::addCheck() {
  CLI::App& command = *app.add_subcommand("check", "Report the mistakes in programs, and make nothing");
  addSource(command, check.files);
  addChoice<DiagnosticFormat>(command, "--format", check.format,
                              {{"text", DiagnosticFormat::Text},
                               {"json", DiagnosticFormat::Json},
                               {"sarif", DiagnosticFormat::Sarif}},
                              "Text on standard error (default), or JSON or SARIF on standard output");
  command.add_flag("--fix", check.fixes, "Make the fixes that are surely right, and report what is left");
  addCommonOptions(command, check.common);
  command.callback([this] { chosen = check; });
}

void CommandLine::addTest() {
  CLI::App& command = *app.add_subcommand("test", "Run programs and compare them with what they expect");
  command.add_option("PATH", test.paths, "Tests, or folders to search for them")->type_name("")->required();
  command.add_option("-j,--jobs", test.jobs, "Tests to run at once (default: one per core)")->type_name("N");
  command.add_option("--filter", test.filter, "Run only the tests whose paths match")->type_name("REGEX");
  command.add_option("--timeout", test.timeoutSeconds, "The limit for each test (default: 10)")
      ->check(requirePositive)
      ->type_name("SECONDS");
  command.add_flag("--update", test.update, "Rewrite the .out files with what the tests print");
  command.add_option("--junit", test.junitFile, "Also write the results as JUnit XML")->type_name("FILE");
  command.add_flag("--executable", test.executable, "Build each test and run that, instead of the JIT");
  command.add_flag("--strict-warnings", test.strictWarnings,
                   "Fail a test that gets a warning it does not expect");
  addCommonOptions(command, testCommon);
  command.footer("A test is NAME.pas, with NAME.in as its input and NAME.out as its expected output.");
  command.callback([this, &command] {
    test.compilerFlags = forwardedOptions(command);
    llvm::append_range(test.compilerFlags, testCommon.fpcFlags);
    test.color = usesColor(testCommon.color, llvm::outs());
    test.compilerPath = llvm::sys::fs::getMainExecutable("pasc", nullptr);
    chosen = test;
  });
}

void CommandLine::addExplain() {
  using View = ExplainOptions::View;
  CLI::App& command =
      *app.add_subcommand("explain", "Show what the compiler makes of a program, step by step");
  addSource(command, explain.file);
  addChoice<View>(command, "--show", explain.view,
                  {{"tokens", View::Tokens},
                   {"tree", View::Tree},
                   {"symbols", View::Symbols},
                   {"attributes", View::Attributes},
                   {"dependencies", View::Dependencies},
                   {"ir", View::Ir}},
                  "What to show (default: attributes)");
  command.add_option("--line", explain.line, "Show only the construct on this line")
      ->check(requirePositive)
      ->type_name("N");
  command.add_flag("--full", explain.isFull, "Keep the chains of copies and the empty tails");
  addTreeFormat(command, explain.format);
  addCommonOptions(command, explain.common);
  command.callback([this] { chosen = explain; });
}

CLI::App& CommandLine::addSddVerb(CLI::App& parent, SddOptions::Verb verb, const std::string& name,
                                  const std::string& help) {
  CLI::App& command = *parent.add_subcommand(name, help);
  command.add_option("FILE", grammar.file, "An .sdd file")->type_name("")->required();
  addColorOption(command, grammar.color);
  command.callback([this, verb] {
    grammar.verb = verb;
    chosen = grammar;
  });
  return command;
}

void CommandLine::addSdd() {
  using sdd::Form, sdd::ParserTable, sdd::Strategy;
  using Verb = SddOptions::Verb;
  using View = SddOptions::View;
  CLI::App& group =
      *app.add_subcommand("sdd", "Check, run and convert attribute grammars")->require_subcommand(1);
  CLI::App& check =
      addSddVerb(group, Verb::Check, "check", "Classify a definition, and say which parsers can evaluate it");
  addChoices<ParserTable>(check, "--show", grammar.tables,
                          {{"first", ParserTable::First},
                           {"follow", ParserTable::Follow},
                           {"ll", ParserTable::Ll},
                           {"lr", ParserTable::Lr}},
                          "Print FIRST, FOLLOW, the LL(1) table or the LALR(1) table; may be repeated");

  CLI::App& evaluate = addSddVerb(group, Verb::Run, "run", "Evaluate the attributes for one sentence");
  evaluate.add_option("INPUT", grammar.input, "The sentence; - is standard input")->type_name("")->required();
  addChoice<Strategy>(evaluate, "--strategy", grammar.strategy,
                      {{"graph", Strategy::Graph},
                       {"dfs", Strategy::Dfs},
                       {"descent", Strategy::Descent},
                       {"ll", Strategy::Ll},
                       {"lr", Strategy::Lr}},
                      "How to evaluate (default: graph)");
  evaluate.add_flag("--trace", grammar.traces, "Show each step");
  addChoice<View>(evaluate, "--show", grammar.view,
                  {{"tree", View::Tree}, {"dependencies", View::Dependencies}},
                  "Draw the annotated parse tree, or the dependency graph");
  addTreeFormat(evaluate, grammar.format);

  CLI::App& convert = addSddVerb(group, Verb::Convert, "convert", "Print a definition in another form");
  addChoice<Form>(convert, "--to", grammar.form,
                  {{"scheme", Form::Scheme},
                   {"markers", Form::Markers},
                   {"stack", Form::Stack},
                   {"descent", Form::Descent}},
                  "A translation scheme, one with markers, code on the LR stack, or a Pascal program")
      ->required();
}

void CommandLine::addHelp() {
  CLI::App& command = *app.add_subcommand("help", "Explain a message by its code, or list the codes");
  command.add_option("CODE", topic.code, "The word in brackets at the end of a message, or a command")
      ->type_name("");
  command.callback([this] { chosen = topic; });
}

bool CommandLine::namesCommand(const std::string& word) const {
  return !app.get_subcommands([&](const CLI::App* command) { return command->check_name(word); }).empty();
}

// `pasc FILE` is short for `pasc build FILE`, but a misspelt command should not be taken for a file.
void CommandLine::supplyDefaultCommand(Arguments& arguments) const {
  if (arguments.empty()) throw CLI::ValidationError("name a command or a file, as in 'pasc run hello.pas'");
  const std::string& first = arguments.front();
  if (namesCommand(first) || llvm::is_contained({"-h", "--help", "--version"}, first)) return;
  if (llvm::all_of(first, llvm::isAlpha) && !llvm::sys::fs::is_regular_file(first))
    throw CLI::ValidationError("'" + first + "' is neither a command nor a file");
  arguments.insert(arguments.begin(), "build");
}

// `pasc help COMMAND` is `pasc COMMAND --help`.
void CommandLine::redirectHelpOnCommand(Arguments& arguments) const {
  if (arguments.size() < 2 || arguments[0] != "help" || !namesCommand(arguments[1])) return;
  arguments.erase(arguments.begin());
  arguments.emplace_back("--help");
}

Command CommandLine::parse(Arguments arguments) {
  try {
    supplyDefaultCommand(arguments);
    redirectHelpOnCommand(arguments);
    if (arguments.front() == "run") afterDashes = takeProgramArguments(arguments);
    app.parse(Arguments(arguments.rbegin(), arguments.rend()));  // CLI11 takes them from the back.
    for (const CommonOptions* common :
         {&run.common, &build.common, &check.common, &testCommon, &explain.common})
      requireDirectivesToCount(common->compile);
    return chosen;
  } catch (const CLI::Success& helpOrVersion) {
    std::ostringstream text;
    app.exit(helpOrVersion, text);
    llvm::outs() << text.str();
    return Finished{exitSuccess};
  } catch (const CLI::ParseError& wrongUse) {
    const std::string command = app.get_subcommands().empty() ? "" : arguments.front() + " ";
    return Finished{reportFailure(
        llvm::createStringError(llvm::Twine(wrongUse.what()) + "\nSee 'pasc " + command + "--help'."))};
  }
}

}  // namespace

Command parseCommandLine(Arguments arguments) { return CommandLine().parse(std::move(arguments)); }

}  // namespace pasc
