// The programs in tests/diagnostics provoke every message and refusal, and try every fix.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <regex>
#include <set>

#include "source/fixes.h"
#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;

size_t countLike(const Diagnostics& diagnostics, const Diagnostic& model) {
  return std::ranges::count_if(diagnostics.all(), [&](const Diagnostic& other) {
    return other.id == model.id && other.text == model.text;
  });
}

// What the compiler says of all the programs.
class Survey {
public:
  Survey() {
    compileFolder(PASC_SOURCE_DIR "/tests/diagnostics");
    // These would not be readable as files.
    compile("");
    compile("\177ELF\0\0\1"s);
    compile("begin writeln" + std::string(5000, '('));
    compile("uses Locked; begin end.", {{"locked.pas", std::nullopt}});
    addMessagesOfDriver();
  }

  std::set<Diag> provoked;
  std::set<std::string> refusedFeatures;
  std::vector<std::string> failedFixes;
  size_t fixCount = 0;

private:
  // The driver reports these two after the front end has finished. tests/language and tests/unit/driver check
  // that it does; here they are only counted.
  void addMessagesOfDriver() {
    TestProgram tools("unit Tools;\ninterface\nimplementation\nend.");
    const Unit* unit = tools.program->units.back();
    record(tools.diagnostics.report(Diag::NotAProgram, unit->declaration, unit));
    TestProgram flags(textOf(PASC_SOURCE_DIR "/tests/language/fpc/types/bit_field_address.pas"));
    record(flags.diagnostics.report(Diag::BitPackedAddress, flags.program->needsByteLayout));
  }

  // As for `pasc test`, a folder with main.pas is one program.
  void compileFolder(const fs::path& folder) {
    Files files;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
      if (entry.is_directory())
        compileFolder(entry.path());
      else
        files[entry.path().filename().string()] = textOf(entry.path());
    }
    if (files.contains("main.pas")) return compile(textOf(folder / "main.pas"), files);
    for (const auto& [name, text] : files)
      if (text && name.ends_with(".pas")) compile(*text);
  }

  void compile(llvm::StringRef text, const Files& others = {}) {
    const TestProgram compiled(text, {standardOf(text)}, others);
    for (const Diagnostic& diagnostic : compiled.diagnostics.all()) {
      record(diagnostic);
      tryFix(diagnostic, compiled, others);
    }
  }

  void record(const Diagnostic& diagnostic) {
    provoked.insert(diagnostic.id);
    for (const Message& note : diagnostic.notes) provoked.insert(note.id);
    if (diagnostic.id == Diag::Extension) refusedFeatures.insert(diagnostic.arguments.front());
  }

  // Made alone, a fix must cure its own complaint.
  void tryFix(const Diagnostic& diagnostic, const TestProgram& before, const Files& others) {
    const std::optional<std::string> text = applyFixes(before.file, &diagnostic);
    if (!text) return;
    ++fixCount;
    const TestProgram after(*text, {standardOf(*text)}, others);
    if (countLike(after.diagnostics, diagnostic) >= countLike(before.diagnostics, diagnostic))
      failedFixes.push_back(diagnostic.text +
                            " in: " + before.sources.locate(diagnostic.span.begin).lineText.str());
  }
};

const Survey& survey() {
  static const Survey once;
  return once;
}

TEST(Coverage, EveryMessageIsProvoked) {
  const std::pair<Diag, const char*> messages[] = {
#define PASCAL_ONLY
#define DIAGNOSTIC(id, severity, code, text) {Diag::id, #id},
#include "source/diagnostics.def"
  };
  for (const auto& [id, name] : messages)
    EXPECT_TRUE(survey().provoked.contains(id)) << "nothing provokes " << name;
}

TEST(Coverage, EveryFixCuresItsMistake) {
  EXPECT_GT(survey().fixCount, 0U);
  EXPECT_EQ(survey().failedFixes, std::vector<std::string>());
}

struct FeatureRow {
  llvm::StringRef name;
  llvm::StringRef description;
};

constexpr FeatureRow features[] = {
#define FEATURE(id, initially, atMode, description) {#id, description},
#include "lexer/features.def"
};

TEST(Coverage, EveryDescribedFeatureIsRefusedByName) {
  for (const auto& [name, description] : features)
    if (!description.empty())
      EXPECT_TRUE(survey().refusedFeatures.contains(description.str())) << "nothing refuses " << name.str();
}

// The lines of the front end's source that contain `text`, without their comments.
std::vector<std::string> frontEndLinesWith(llvm::StringRef text) {
  std::vector<std::string> lines;
  for (const char* folder : {"lexer", "parser", "sema"})
    for (const auto& entry : fs::recursive_directory_iterator(fs::path(PASC_SOURCE_DIR) / folder)) {
      std::istringstream file(entry.is_regular_file() ? textOf(entry.path()) : "");
      for (std::string line; std::getline(file, line);)
        if (llvm::StringRef(line).contains(text)) lines.push_back(line.substr(0, line.find("//")));
    }
  return lines;
}

// The features that the front end's code passes to `function`.
std::set<std::string> featuresPassedTo(const std::string& function) {
  const std::regex call(R"(\b)" + function + R"(\([^()]*Feature::[^()]*)");
  const std::regex feature(R"(Feature::(\w+))");
  std::set<std::string> names;
  for (const std::string& line : frontEndLinesWith("Feature::"))
    for (std::sregex_iterator found(line.begin(), line.end(), call), end; found != end; ++found)
      for (std::sregex_iterator name((*found)[0].first, (*found)[0].second, feature); name != end; ++name)
        names.insert((*name)[1]);
  return names;
}

// Such a feature has no message that would show it to be in use. This finds one that nothing depends on, and
// one whose refusal would have a gap for its name. What the features mean is tested in tests/language.
TEST(Coverage, EveryOtherFeatureIsAskedAboutAndNeverRefused) {
  const std::set<std::string> asked = featuresPassedTo("has");
  const std::set<std::string> required = featuresPassedTo("require");
  for (const auto& [name, description] : features) {
    if (!description.empty()) continue;
    EXPECT_TRUE(asked.contains(name.str())) << "nothing asks about " << name.str();
    EXPECT_FALSE(required.contains(name.str())) << name.str() << " is refused, but has no description";
  }
}

}  // namespace
}  // namespace pasc
