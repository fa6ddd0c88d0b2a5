// The real pasc, run from a shell in an empty folder, as a user would.
#pragma once

#include <gmock/gmock.h>
#include <llvm/Support/Program.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace pasc {

namespace fs = std::filesystem;

constexpr const char* hello = "program hello(output);\nbegin\n  writeln('hello')\nend.\n";
constexpr const char* wrong = "program wrong(output);\nbegin\n  writeln(missing)\nend.\n";

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

class Pasc : public testing::Test {
protected:
  void SetUp() override {
    root = testing::TempDir() + "pasc-test-XXXXXX";
    ASSERT_NE(mkdtemp(root.data()), nullptr);
    fs::create_directory(at(""));
    write("hello.pas", hello);
    write("wrong.pas", wrong);
  }
  void TearDown() override { fs::remove_all(root); }

  fs::path at(const std::string& name) const { return root + "/work/" + name; }
  void write(const std::string& name, const std::string& text) const { std::ofstream(at(name)) << text; }

  std::string read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(at(name)).rdbuf();
    return text.str();
  }

  std::vector<std::string> files() const {
    std::vector<std::string> names;
    for (const auto& entry : fs::directory_iterator(at(""))) names.push_back(entry.path().filename());
    return names;
  }

  // Temporary files go to the same folder, so that files() shows any that are left behind.
  Outcome shell(const std::string& script) const {
    const std::string command = "cd '" + at("").string() + "' && export TMPDIR=\"$PWD\" && " +
                                "pasc() { '" PASC_PATH "' \"$@\"; } && (" + script +
                                ") </dev/null >../out 2>../err";
    const int status = llvm::sys::ExecuteAndWait("/bin/sh", {"sh", "-c", command});
    return {status, read("../out"), read("../err")};
  }

  std::string outputOf(const std::string& script) const {
    const Outcome outcome = shell(script);
    EXPECT_EQ(outcome.status, 0) << script << "\n" << outcome.err;
    return outcome.out;
  }

  void expectFailure(const std::string& script, int status, const std::string& message) const {
    const Outcome outcome = shell(script);
    EXPECT_EQ(outcome.status, status) << script;
    EXPECT_THAT(outcome.err, testing::HasSubstr(message)) << script;
    EXPECT_EQ(outcome.out, "") << script;
  }

private:
  std::string root;
};

}  // namespace pasc
