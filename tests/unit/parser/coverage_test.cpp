// Every message and every refusal of an extension is provoked by some program in tests/diagnostics.
#include <gtest/gtest.h>

#include <filesystem>
#include <set>

#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;

class Coverage : public testing::Test {
protected:
  void SetUp() override {
    compileFolder(PASC_SOURCE_DIR "/tests/diagnostics");
    // These would not be readable as files.
    compile("");
    compile("\177ELF\0\0\1"s);
    compile("begin writeln" + std::string(5000, '('));
    compile("uses Locked; begin end.", {{"locked.pas", std::nullopt}});
  }

  // The front end accepts a unit: it is the driver that refuses to run or build one.
  std::set<Diag> provoked{Diag::NotAProgram};
  std::string refusals;

private:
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
      provoked.insert(diagnostic.id);
      for (const Message& note : diagnostic.notes) provoked.insert(note.id);
      if (diagnostic.id == Diag::Extension) refusals += diagnostic.text + '\n';
    }
  }
};

TEST_F(Coverage, EveryMessageIsProvoked) {
  const std::pair<Diag, const char*> messages[] = {
#define DIAGNOSTIC(id, severity, code, text) {Diag::id, #id},
#include "source/diagnostics.def"
  };
  for (const auto& [id, name] : messages) EXPECT_TRUE(provoked.contains(id)) << "nothing provokes " << name;
}

TEST_F(Coverage, EveryExtensionIsRefused) {
  const char* const descriptions[] = {
#define FEATURE(id, description) description,
#include "lexer/features.def"
  };
  for (const char* description : descriptions)
    EXPECT_TRUE(llvm::StringRef(refusals).contains(description)) << "nothing uses " << description;
}

}  // namespace
}  // namespace pasc
