// One mistake, one message: the samples with one token deleted, doubled or swapped with the next.
#include <gtest/gtest.h>
#include <llvm/Support/MemoryBuffer.h>

#include <filesystem>
#include <random>
#include <set>

#include "parser/repair/token_list.h"
#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

enum class Mutation : uint8_t { Delete, Double, Swap };

struct Tally {
  int refused = 0;
  int pinpointed = 0;
  std::string misses;
};

std::set<std::filesystem::path> samplePaths() {
  std::set<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(PASC_SOURCE_DIR "/samples"))
    if (entry.path().extension() == ".pas") paths.insert(entry.path());
  return paths;
}

std::string mutated(const SourceFile& file, const TokenList& tokens, int index, Mutation mutation) {
  const Token& token = tokens[index];
  const Token& last = tokens[mutation == Mutation::Swap ? index + 1 : index];
  std::string replacement = " ";
  if (mutation == Mutation::Double) replacement += token.text.str() + " " + token.text.str() + " ";
  if (mutation == Mutation::Swap)
    replacement += last.text.str() + " " + tokens.gapBefore(index + 1).str() + token.text.str() + " ";
  // The layout stays as it was.
  if (tokens.startsLine(index)) replacement.erase(0, 1);
  return std::string(file.text).replace(token.span.begin - file.start, last.span.end - token.span.begin,
                                        replacement);
}

void judge(const std::string& text, int firstLine, int lastLine, const std::string& name, Tally& tally) {
  const TestProgram mutant(text, {standardOf(text)});
  if (!mutant.diagnostics.hasErrors()) return;
  std::vector<int> lines;
  std::string said;
  for (const Diagnostic& diagnostic : mutant.diagnostics.all()) {
    if (diagnostic.severity != Severity::Error) continue;
    lines.push_back(static_cast<int>(mutant.sources.locate(diagnostic.span.begin).line));
    said += " | " + std::to_string(lines.back()) + ": " + diagnostic.text;
  }
  ++tally.refused;
  if (lines.size() == 1 && lines[0] >= firstLine - 1 && lines[0] <= lastLine + 1)
    ++tally.pinpointed;
  else
    tally.misses += name + ":" + std::to_string(firstLine) + said + "\n";
}

TEST(Mutants, NineInTenGetOneErrorWithinALineOfTheChange) {
  constexpr int mutantsOfEachSample = 90;
  // NOLINTNEXTLINE(bugprone-random-generator-seed): each run must try the same mutants.
  std::mt19937 random(7185);
  Tally tally;
  for (const std::filesystem::path& path : samplePaths()) {
    const auto buffer = llvm::MemoryBuffer::getFile(path.string());
    ASSERT_TRUE(buffer);
    const CheckedProgram sample((*buffer)->getBuffer(), {standardOf((*buffer)->getBuffer())});
    const TokenList tokens(sample.file, standardOf(sample.file.text));
    for (int count = 0; count < mutantsOfEachSample; ++count) {
      const auto index = static_cast<int>(random() % (tokens.last() - 1));
      const auto mutation = static_cast<Mutation>(count % 3);
      judge(mutated(sample.file, tokens, index, mutation), tokens[index].line,
            tokens[mutation == Mutation::Swap ? index + 1 : index].line, path.filename().string(), tally);
    }
  }
  RecordProperty("refused", tally.refused);
  RecordProperty("pinpointed", tally.pinpointed);
  EXPECT_GT(tally.refused, 2000);
  EXPECT_GE(tally.pinpointed * 10, tally.refused * 9) << tally.misses;
}

}  // namespace
}  // namespace pasc
