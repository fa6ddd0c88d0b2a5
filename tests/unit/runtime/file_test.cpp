// Text and typed files under both conventions.
#include "runtime/io/file.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "runtime/core/program.h"

namespace pasc::runtime {
namespace {

template <Conventions conventions>
class FileTest : public testing::Test {
protected:
  FileTest() {
    program = {.conventions = conventions};
    openStandardFiles();
  }

  ~FileTest() override {
    releaseAllFiles();
    clearFault();
    std::filesystem::remove(path);
  }

  void bind() { pas_file_bind(&file, 1, path.c_str()); }

  // Opens a text file that holds exactly these bytes.
  void given(std::string_view bytes) {
    std::ofstream(path) << bytes;
    bind();
    pas_file_reset(&file, 0);
  }

  void startWriting() {
    bind();
    pas_file_rewrite(&file, 0);
  }

  std::string bytesWritten() {
    pas_file_release(&file);
    std::ifstream stream(path);
    return {std::istreambuf_iterator<char>(stream), {}};
  }

  // Shows `|` before each character at which eoln holds.
  std::string readAll() {
    std::string text;
    while (pas_file_eof(&file) == 0) {
      if (pas_text_eoln(&file) != 0) text += '|';
      text += static_cast<char>(pas_read_char(&file));
    }
    return text;
  }

  char& character() { return *static_cast<char*>(pas_file_buffer(&file, 0)); }
  int32_t& integer() { return *static_cast<int32_t*>(pas_file_buffer(&file, sizeof(int32_t))); }

  void writeIntegers(int32_t count) {
    pas_file_rewrite(&file, sizeof count);
    for (int32_t value = 0; value < count; ++value) pas_file_write(&file, &value);
  }

  int32_t readInteger() {
    int32_t value = -1;
    pas_file_read(&file, &value);
    return value;
  }

  static std::string takeFault() {
    std::string text = std::to_string(faultStatus()) + " " + std::string(faultMessage());
    clearFault();
    return text;
  }

  std::string path = testing::TempDir() + "pasc_file_test_" + std::to_string(getpid());
  std::string label = "file '" + path + "'";
  File* file = nullptr;
};

using IsoFile = FileTest<Conventions::Iso>;
using LenientIsoFile = FileTest<Conventions::LenientIso>;
using FreePascalFile = FileTest<Conventions::FreePascal>;

TEST_F(LenientIsoFile, ReadsOtherRadixesAndShortReals) {
  given("0x1F$AB%1012-&17 7.-.5.25e1");
  for (int64_t expected : {31, 171, 5, 2, -15}) EXPECT_EQ(pas_read_integer(&file), expected);
  for (double expected : {7.0, -0.5, 2.5}) EXPECT_EQ(pas_read_real(&file, 8), expected);
  EXPECT_FALSE(faultIsPending());
}

TEST_F(FreePascalFile, AnUnsignedNumberHasNoMinusSign) {
  given("18446744073709551615 -0 ");
  EXPECT_EQ(pas_read_unsigned(&file), UINT64_MAX);
  pas_read_unsigned(&file);
  EXPECT_EQ(faultStatus(), 106);
}

TEST_F(IsoFile, EveryLineEndIsOneSpace) {
  given("a\nb\r\nc\r\rd");
  EXPECT_EQ(readAll(), "a| b| c| | d| ");
  given("");
  EXPECT_EQ(readAll(), "");
  EXPECT_FALSE(faultIsPending());
}

TEST_F(IsoFile, ResetCompletesTheLastLine) {
  startWriting();
  character() = 'x';
  pas_file_put(&file);
  pas_file_reset(&file, 0);
  EXPECT_EQ(bytesWritten(), "x\n");
}

TEST_F(IsoFile, ReadGivesWhatWasAssignedToTheBuffer) {
  given("ab");
  character() = 'z';
  EXPECT_EQ(readAll(), "zb| ");
  pas_file_release(&file);
  writeIntegers(2);
  pas_file_reset(&file, 4);
  integer() = 7;
  EXPECT_EQ(readInteger(), 7);
  EXPECT_EQ(integer(), 1);
}

TEST_F(IsoFile, ReadsTheLongestNumber) {
  given(" \n\t-12,+1.5e2x3..4e");
  EXPECT_EQ(pas_read_integer(&file), -12);
  EXPECT_EQ(pas_read_char(&file), ',');
  EXPECT_EQ(pas_read_real(&file, 8), 150);
  EXPECT_EQ(pas_read_char(&file), 'x');
  EXPECT_EQ(pas_read_real(&file, 8), 3);
  EXPECT_EQ(readAll(), "..4e| ");
}

TEST_F(IsoFile, ReadsANumberLongerThanItsBuffer) {
  given(std::string(200000, '0') + "42");
  EXPECT_EQ(pas_read_integer(&file), 42);
}

TEST_F(IsoFile, RefusesBadNumbers) {
  given("$ff 1");
  pas_read_integer(&file);
  EXPECT_EQ(takeFault(), "106 expected an integer in " + label + ", found '$ff'");
  given(".5");
  pas_read_real(&file, 8);
  EXPECT_EQ(takeFault(), "106 expected a number in " + label + ", found '.5'");
  given("2147483648 1e400");
  pas_read_integer(&file);
  EXPECT_EQ(takeFault(), "106 the number 2147483648 in " + label + " is out of range");
  pas_read_real(&file, 8);
  EXPECT_EQ(takeFault(), "106 the number 1e400 in " + label + " is out of range");
}

TEST_F(IsoFile, NothingCanBeReadAtTheEnd) {
  given(" ");
  pas_read_integer(&file);
  EXPECT_EQ(takeFault(), "100 read past the end of " + label);
  for (auto operation : {pas_file_get, pas_read_line_end}) {
    operation(&file);
    EXPECT_EQ(takeFault(), "100 read past the end of " + label);
  }
  pas_text_eoln(&file);
  EXPECT_EQ(takeFault(), "100 eoln is undefined at the end of " + label);
}

TEST_F(IsoFile, EachOperationNeedsItsMode) {
  pas_file_eof(&file);
  EXPECT_EQ(takeFault(), "103 an unnamed file is not open: reset or rewrite it first");
  pas_file_reset(&file, 4);
  EXPECT_EQ(takeFault(), "102 cannot reset an unnamed file, which has never been written");
  writeIntegers(1);
  EXPECT_TRUE(pas_file_eof(&file));
  pas_file_get(&file);
  EXPECT_EQ(takeFault(), "104 an unnamed file is open for writing, not for reading: reset it first");
  pas_file_reset(&file, 4);
  pas_file_put(&file);
  EXPECT_EQ(takeFault(),
            "105 an unnamed file is open for reading, not for writing: open it with rewrite or append");
}

TEST_F(IsoFile, PutNeedsAFreshValue) {
  pas_file_rewrite(&file, 4);
  integer() = 1;
  pas_file_put(&file);
  EXPECT_FALSE(faultIsPending());
  pas_file_put(&file);
  EXPECT_EQ(takeFault(), "101 put on an unnamed file, whose buffer variable has no value");
}

TEST_F(IsoFile, WritesFields) {
  startWriting();
  pas_write_integer(&file, -5, unspecified);
  pas_write_integer(&file, 123, 1);
  pas_write_boolean(&file, 1, unspecified);
  pas_write_boolean(&file, 0, 1);
  pas_write_string(&file, "hello", 5, 2);
  pas_write_char(&file, 'c', 2);
  pas_write_real(&file, 0.5, 8, 304, 300);
  EXPECT_EQ(bytesWritten(), "         -5123 truefhe c  0.5" + std::string(299, '0'));
}

TEST_F(IsoFile, WidthsAndDigitsArePositive) {
  startWriting();
  pas_write_char(&file, 'c', 0);
  EXPECT_EQ(takeFault(), "201 field width 0 is less than 1");
  pas_write_real(&file, 1, 8, 5, -1);
  EXPECT_EQ(takeFault(), "201 number of fraction digits -1 is less than 1");
  EXPECT_EQ(bytesWritten(), "");
}

TEST_F(IsoFile, PageEndsAPartialLine) {
  startWriting();
  pas_text_page(&file);
  pas_write_char(&file, 'a', unspecified);
  pas_text_page(&file);
  EXPECT_EQ(bytesWritten(), "\fa\n\f");
}

TEST_F(IsoFile, ATemporaryFileOutgrowsMemoryAndIsReadTwice) {
  constexpr int32_t count = 600000;
  writeIntegers(count);
  for (int pass = 0; pass < 2; ++pass) {
    pas_file_reset(&file, 4);
    int32_t matched = 0;
    while (pas_file_eof(&file) == 0 && readInteger() == matched) ++matched;
    EXPECT_EQ(matched, count);
  }
  writeIntegers(0);
  pas_file_reset(&file, 4);
  readInteger();
  EXPECT_EQ(takeFault(), "100 read past the end of an unnamed file");
}

TEST_F(IsoFile, ThousandsOfTemporaryFilesExistAtOnce) {
  std::vector<File*> files(5000);
  for (File*& each : files) {
    pas_file_rewrite(&each, 0);
    pas_write_integer(&each, &each - files.data(), 1);
  }
  for (File*& each : files) {
    pas_file_reset(&each, 0);
    ASSERT_EQ(pas_read_integer(&each), &each - files.data());
    pas_file_release(&each);
  }
}

TEST_F(IsoFile, StandardFilesKeepTheirDirection) {
  pas_file_reset(&pas_input, 0);
  pas_file_rewrite(&pas_output, 0);
  EXPECT_FALSE(faultIsPending());
  pas_file_rewrite(&pas_input, 0);
  EXPECT_EQ(takeFault(),
            "105 standard input is open for reading, not for writing: open it with rewrite or append");
}

TEST_F(FreePascalFile, ReadsLineEndsAsTheyAreAndGoesOnPastTheEnd) {
  given("a\r\nb");
  EXPECT_EQ(readAll(), "a|\r|\nb");
  EXPECT_EQ(pas_read_char(&file), 26);
  EXPECT_EQ(pas_read_integer(&file), 0);
  EXPECT_TRUE(pas_text_eoln(&file));
  pas_read_line_end(&file);
  EXPECT_FALSE(faultIsPending());
}

TEST_F(FreePascalFile, TheBufferVariableFollowsIso) {
  given("\r\na");
  EXPECT_EQ(character(), ' ');
  pas_file_get(&file);
  EXPECT_EQ(character(), 'a');
}

TEST_F(FreePascalFile, ANumberIsAWholeWord) {
  given("$ff 12,3 1e400\n");
  EXPECT_EQ(pas_read_integer(&file), 255);
  pas_read_integer(&file);
  EXPECT_EQ(takeFault(),
            "106 expected an integer in " + label +
                ", found '12,3'; only spaces and line ends separate numbers, and no comma stands within one");
  pas_read_real(&file, 8);
  EXPECT_EQ(takeFault(), "205 the number 1e400 in " + label + " is too large for its variable");
  EXPECT_EQ(pas_read_real(&file, 8), 0);
  EXPECT_FALSE(faultIsPending());
  pas_read_real(&file, 8);
  EXPECT_EQ(takeFault(), "106 expected a number, found the end of " + label);
}

TEST_F(FreePascalFile, FieldsAreNeverCut) {
  startWriting();
  pas_write_integer(&file, 1, unspecified);
  pas_write_integer(&file, 2, -5);
  pas_write_boolean(&file, 1, 2);
  pas_write_string(&file, "abc", 3, 0);
  pas_write_real(&file, 1.5, 8, 5, 1);
  EXPECT_EQ(bytesWritten(), "12TRUEabc  1.5");
}

TEST_F(FreePascalFile, ATypedFileIsRawAndGoesBothWays) {
  bind();
  writeIntegers(3);
  pas_file_reset(&file, 4);
  EXPECT_EQ(readInteger(), 0);
  pas_file_write(&file, "abcd");
  EXPECT_EQ(readInteger(), 2);
  EXPECT_EQ(bytesWritten(), std::string("\0\0\0\0abcd\2\0\0\0", 12));
}

TEST_F(FreePascalFile, APendingFaultStopsAllOperations) {
  given("1 2");
  pas_write_line_end(&file);
  EXPECT_EQ(pas_read_integer(&file), 0);
  EXPECT_TRUE(pas_file_eof(&file));
  EXPECT_EQ(faultStatus(), 105);
  clearFault();
  EXPECT_EQ(pas_read_integer(&file), 1);
}

TEST_F(FreePascalFile, GivesTheSystemsReason) {
  bind();
  pas_file_reset(&file, 0);
  EXPECT_EQ(takeFault(), "2 cannot open " + label + ": no such file or directory");
  std::filesystem::create_directory(path);
  pas_file_rewrite(&file, 0);
  EXPECT_EQ(takeFault(), "5 cannot open " + label + ": is a directory");
  pas_file_reset(&file, 0);
  pas_file_eof(&file);
  EXPECT_EQ(takeFault(), "5 cannot read " + label + ": is a directory");
}

TEST_F(FreePascalFile, AnArgumentOverridesTheName) {
  char* arguments[] = {nullptr, path.data()};
  program.arguments = arguments;
  pas_file_bind(&file, 1, "unused");
  pas_file_rewrite(&file, 0);
  pas_write_line_end(&file);
  EXPECT_EQ(bytesWritten(), "\n");
}

}  // namespace
}  // namespace pasc::runtime
