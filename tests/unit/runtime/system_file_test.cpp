// Files as Turbo and Free Pascal programs use them. The expected texts and statuses are Free Pascal's.
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>

#include "runtime/core/exception.h"
#include "runtime/core/program.h"
#include "runtime/io/file.h"
#include "runtime/memory/counted_references.h"
#include "runtime/numbers/conversion.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

class SystemFile : public testing::Test {
protected:
  SystemFile() {
    program = {};
    openStandardFiles();
    assign(&file);
  }

  ~SystemFile() override {
    releaseAllFiles();
    clearFault();
    pas_file_mode = 2;
    std::filesystem::remove(path);
  }

  void assign(File** variable) { pas_file_assign(variable, path.data(), std::ssize(path)); }

  void given(std::string_view bytes, int64_t recordSize) {
    std::ofstream(path) << bytes;
    pas_file_reset(&file, recordSize);
  }

  std::string contents() {
    std::ifstream stream(path);
    return {std::istreambuf_iterator<char>(stream), {}};
  }

  static std::string_view currency(long double value, int32_t width, int32_t digits) {
    pas_write_currency(&pas_scratch, value, width, digits);
    return textOf(pas_scratch_take(0));
  }

  std::string path = testing::TempDir() + "pasc-system-" + std::to_string(getpid());
  File* file = nullptr;
};

TEST_F(SystemFile, TheStandardFilesCanBeRedirected) {
  assign(&pas_output);
  pas_file_rewrite(&pas_output, 0);
  pas_write_unsigned(&pas_output, UINT64_MAX, 21);
  pas_file_close(&pas_output);
  pas_file_append(&pas_output);
  pas_write_string(&pas_output, " Blue", 5, unspecified);
  pas_file_close(&pas_output);
  assign(&pas_input);
  pas_file_reset(&pas_input, 0);
  EXPECT_EQ(pas_read_unsigned(&pas_input), UINT64_MAX);
  EXPECT_EQ(pas_read_enumeration(&pas_input, "red,blue"), 1);
  EXPECT_EQ(pas_io_result(), 0);
}

TEST_F(SystemFile, ReadsStringsUpToTheLineEnd) {
  given(" ab" + std::string(200'000, 'c') + " \r\n \t\n", 0);
  EXPECT_FALSE(pas_seek_eoln(&file));
  EXPECT_EQ(textOf(pas_read_string(&file, 2)), "ab");
  EXPECT_EQ(pas_read_string(&file, INT64_MAX).length, 200'001);
  EXPECT_EQ(pas_read_string(&file, INT64_MAX).length, 0);
  EXPECT_TRUE(pas_seek_eof(&file));
}

TEST_F(SystemFile, SeeksBetweenReadsAndWrites) {
  given("aabbccdde", 2);
  EXPECT_EQ(pas_file_size(&file), 4);
  char record[2];
  for (int64_t position : {3, 0, 1}) {
    pas_file_seek(&file, position);
    pas_file_read(&file, record);
    EXPECT_EQ(record[1], 'a' + position);
  }
  pas_file_write(&file, "XX");
  EXPECT_EQ(pas_file_position(&file), 3);
  pas_file_truncate(&file);
  pas_file_seek(&file, 0);
  pas_block_write(&file, "YY", 1);
  pas_file_close(&file);
  EXPECT_EQ(contents(), "YYbbXX");
}

TEST_F(SystemFile, AShortBlockIsCountedOrIsAFault) {
  given("abcde", 2);
  char block[8];
  int16_t done = 0;
  pas_block_read_16(&file, block, 4, &done);
  EXPECT_EQ(done, 2);
  EXPECT_EQ(pas_io_result(), 0);
  pas_block_read(&file, block, 1);
  EXPECT_EQ(pas_io_result(), 100);
}

TEST_F(SystemFile, MistakesHaveTheirStatuses) {
  pas_file_close(&file);
  EXPECT_EQ(pas_io_result(), 103);
  pas_file_append(&file);
  EXPECT_EQ(pas_io_result(), 2);
  pas_folder_enter(path.data(), std::ssize(path));
  EXPECT_EQ(pas_io_result(), 3);
  pas_file_mode = 0;
  given("a", 1);
  pas_file_write(&file, "b");
  EXPECT_EQ(pas_io_result(), 105);
  pas_file_seek(&file, -1);
  EXPECT_EQ(pas_io_result(), 218);
  pas_file_erase(&file);
  EXPECT_EQ(pas_io_result(), 102);
}

TEST_F(SystemFile, TheVariableFollowsARenamedFile) {
  std::ofstream(path) << "kept";
  path += "-renamed";
  pas_file_rename(&file, path.data(), std::ssize(path));
  EXPECT_EQ(contents(), "kept");
  pas_file_erase(&file);
  EXPECT_FALSE(std::filesystem::exists(path));
}

TEST_F(SystemFile, AFaultInATryBecomesAnException) {
  pas_file_reset(&file, 0);
  pas_handlers = 1;
  pas_check(callersSite);
  pas_handlers = 0;
  Raised* caught = pas_take_exception(1);
  EXPECT_STREQ(caught->faultMessage, "File not found");
  EXPECT_EQ(caught->faultStatus, 2);
  EXPECT_FALSE(faultIsPending());
  EXPECT_EQ(pas_end_handling(caught), nullptr);
}

TEST_F(SystemFile, TheScratchFileNestsAndIgnoresFaults) {
  pas_file_close(&file);
  pas_write_enumeration(&pas_scratch, 6, "red,green=5,blue", 6);
  int64_t mark = pas_scratch_mark();
  pas_write_char(&pas_scratch, 'x', 3'000'000);
  EXPECT_EQ(pas_scratch_take(mark).length, 3'000'000);
  EXPECT_EQ(textOf(pas_scratch_take(0)), "blue  ");
  EXPECT_EQ(pas_io_result(), 103);
}

TEST_F(SystemFile, WritesCurrency) {
  EXPECT_EQ(currency(1234.5678L, unspecified, unspecified), " 1.234567800000000000E+03");
  EXPECT_EQ(currency(1234.5678L, 12, unspecified), " 1.23457E+03");
  EXPECT_EQ(currency(0, 0, unspecified), " 0.0E+00");
  EXPECT_EQ(currency(0, 5, 2), " 0.00");
  EXPECT_EQ(currency(-0.005L, 0, 2), "-0.01");
  EXPECT_EQ(currency(INT64_MAX / 10'000.0L, 0, 5), "922337203685477.58070");
}

}  // namespace
}  // namespace pasc::runtime
