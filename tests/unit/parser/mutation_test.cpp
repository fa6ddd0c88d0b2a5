// One mistake, one message: the samples with one token deleted, doubled or swapped with the next.
#include <gtest/gtest.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MemoryBuffer.h>

#include <filesystem>
#include <random>
#include <set>

#include "parser/repair/token_list.h"
#include "source/fixes.h"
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

std::string withMistakes(std::string text, int count, std::mt19937& random) {
  for (; count > 0; --count) {
    const TestSource source(text);
    const TokenList tokens(source.file, standardOf(text));
    const auto index = static_cast<int>(random() % (tokens.last() - 1));
    text = mutated(source.file, tokens, index, static_cast<Mutation>(random() % 3));
  }
  return text;
}

// The literals of a text in order, with "name" for each name, since a fix may correct its spelling.
std::vector<std::string> namesAndLiterals(llvm::StringRef text) {
  const TestSource source(text);
  const TokenList tokens(source.file, standardOf(text));
  std::vector<std::string> found;
  for (int index = 0; index < tokens.last(); ++index) {
    if (tokens.is(index, Tok::Identifier)) found.emplace_back("name");
    if (tokens.is(index, Tok::Integer | Tok::Real | Tok::String)) found.push_back(tokens[index].text.str());
  }
  return found;
}

Findings check(llvm::StringRef text) {
  const TestProgram program(text, {standardOf(text)});
  for (const Diagnostic& error : program.diagnostics.all()) {
    if (!llvm::is_contained({Diag::Expected, Diag::WrongToken, Diag::Misfit}, error.id)) continue;
    const llvm::StringRef quoted = llvm::StringRef(error.arguments.back()).trim('`');
    EXPECT_TRUE(program.sources.text(error.span).starts_with_insensitive(quoted.take_front(20)))
        << error.text;
  }
  return {program.file, program.diagnostics};
}

TEST(Mutants, FixesDropNothingAndAddNoErrors) {
  constexpr int mutantsOfEachSample = 6;
  // NOLINTNEXTLINE(bugprone-random-generator-seed): each run must try the same mutants.
  std::mt19937 random(13);
  int fixedCount = 0;
  for (const std::filesystem::path& path : samplePaths()) {
    const auto buffer = llvm::MemoryBuffer::getFile(path.string());
    ASSERT_TRUE(buffer);
    for (int count = 0; count < mutantsOfEachSample; ++count) {
      const std::string text = withMistakes((*buffer)->getBuffer().str(), 1 + count % 3, random);
      const Findings before = check(text);
      const std::optional<std::string> fixed = applyHelpfulFixes(before, check);
      if (!fixed) continue;
      ++fixedCount;
      EXPECT_LE(check(*fixed).errors, before.errors) << text;
      EXPECT_EQ(namesAndLiterals(*fixed), namesAndLiterals(text)) << text;
    }
  }
  EXPECT_GT(fixedCount, 20);
}

}  // namespace
}  // namespace pasc
