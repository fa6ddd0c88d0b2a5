// Every message and every refusal of an extension is provoked by some program in tests/diagnostics.
#include <gtest/gtest.h>
#include <llvm/Support/MemoryBuffer.h>

#include <filesystem>
#include <set>

#include "tests/unit/support/front_end.h"

namespace pasc {
namespace {

using namespace std::string_literals;

class Coverage : public testing::Test {
protected:
  void SetUp() override {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(PASC_SOURCE_DIR "/tests/diagnostics")) {
      if (entry.path().extension() != ".pas") continue;
      const auto file = llvm::MemoryBuffer::getFile(entry.path().string());
      ASSERT_TRUE(file) << entry.path();
      compile((*file)->getBuffer());
    }
    // These would not be readable as files.
    compile("");
    compile("\177ELF\0\0\1"s);
    compile("begin writeln" + std::string(5000, '('));
  }

  std::set<Diag> provoked;
  std::string refusals;

private:
  void compile(llvm::StringRef text) {
    FrontEnd front(text, text.contains("{ flags: --std=iso7185") ? Standard::Iso7185 : Standard::Fpc);
    front.parse();
    for (const Diagnostic& diagnostic : front.diagnostics.all()) {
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
