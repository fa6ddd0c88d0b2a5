// Strings, dynamic arrays and exceptions, and the conversions and System routines that work on them.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "runtime/core/exception.h"
#include "runtime/io/file.h"
#include "runtime/memory/counted_references.h"
#include "runtime/memory/slices.h"
#include "runtime/numbers/conversion.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

constexpr Layout referenceLayout = {Layout::Kind::Reference, sizeof(void*), 0};

struct Owned {
  void* reference = nullptr;

  ~Owned() { pas_release(reference); }
  std::string_view text() const { return textOf(elementsOf(reference)); }
  int64_t owners() const { return headerOf(reference).references; }
  void assign(std::vector<Slice> parts) {
    pas_concat(&reference, parts.data(), std::ssize(parts), 1, nullptr);
  }
};

TEST(References, ConcatenationMayReadItsTarget) {
  Owned string = {newAnsiString("ab")};
  string.assign({elementsOf(string.reference), sliceOf("-"), elementsOf(string.reference)});
  string.assign({sliceOf("<"), elementsOf(string.reference)});
  EXPECT_STREQ(static_cast<char*>(string.reference), "<ab-ab");
  string.assign({});
  EXPECT_EQ(string.reference, nullptr);
}

TEST(References, GrowthSeldomMoves) {
  Owned string;
  int moves = 0;
  for (int count = 0; count < 100'000; ++count) {
    Slice before = elementsOf(string.reference);
    string.assign({before, sliceOf("x")});
    moves += string.reference != before.data;
  }
  EXPECT_LT(moves, 30);
  EXPECT_EQ(string.text(), std::string(100'000, 'x'));
}

TEST(References, SharedAndConstantValuesAreCopiedBeforeAChange) {
  static constexpr struct {
    Header header = {nullptr, 2, Header::constant, 2};
    char text[3] = "ab";
  } literal;
  Owned first = {const_cast<char*>(literal.text)};
  pas_retain(first.reference);
  pas_unique(&first.reference)[0] = 'x';
  Owned second = {first.reference};
  pas_retain(second.reference);
  second.assign({elementsOf(second.reference), sliceOf("y")});
  EXPECT_EQ(first.text(), "xb");
  EXPECT_EQ(second.text(), "xby");
}

TEST(References, ElementsThatComeBackAreZero) {
  Owned string = {newAnsiString("abcd")};
  pas_resize(&string.reference, 1, 1, nullptr);
  pas_resize(&string.reference, 3, 1, nullptr);
  EXPECT_EQ(string.text(), std::string_view("a\0\0", 3));
}

TEST(References, AnArrayOwnsItsElements) {
  Owned string = {newAnsiString("element")};
  Owned array;
  for (int count = 0; count < 20; ++count)
    pas_splice(&array.reference, count / 2, 0, reinterpret_cast<char*>(&string.reference), 1, 8,
               &referenceLayout);
  EXPECT_EQ(string.owners(), 21);
  pas_splice(&array.reference, 1, 5, nullptr, 0, 8, &referenceLayout);
  EXPECT_EQ(string.owners(), 16);
  pas_resize(&array.reference, 2, 8, &referenceLayout);
  EXPECT_EQ(string.owners(), 3);
  pas_resize(&array.reference, 0, 8, &referenceLayout);
  EXPECT_EQ(string.owners(), 1);
}

TEST(References, ACopiedRecordSharesItsStringsAndItsFile) {
  struct Record {
    File* file;
    void* names[2];
  };
  static constexpr Layout fileLayout = {Layout::Kind::File, sizeof(void*), 0};
  static constexpr struct {
    Layout whole = {Layout::Kind::Composite, sizeof(Record), 2};
    Layout::Part parts[2] = {{0, 1, &fileLayout}, {8, 2, &referenceLayout}};
  } layout;
  Record records[2] = {{nullptr, {nullptr, newAnsiString("name")}}};
  pas_file_rewrite(&records[0].file, 0);
  records[1] = records[0];
  pas_retain_parts(&records[1], 1, &layout.whole);
  EXPECT_EQ(records[1].file, records[0].file);
  EXPECT_EQ(headerOf(records[1].names[1]).references, 2);
  pas_release_parts(records, 2, &layout.whole);
  EXPECT_EQ(records[0].file, nullptr);
  EXPECT_EQ(records[1].names[1], nullptr);
}

TEST(Slices, InsertDeleteAndCopyTakeAnyStart) {
  std::string results;
  for (int64_t start : {-1, 0, 2, 4}) {
    Owned inserted = {newAnsiString("abc")};
    Owned deleted = {newAnsiString("abc")};
    pas_splice(&inserted.reference, start, 0, "X", 1, 1, nullptr);
    pas_splice(&deleted.reference, start, 2, nullptr, 0, 1, nullptr);
    for (auto text : {inserted.text(), deleted.text(), textOf(pas_slice("abc", 3, start, 2, 1))})
      results.append(text).append(",");
  }
  EXPECT_EQ(results, "Xabc,abc,ab,Xabc,c,ab,abXc,ab,c,abcX,abc,,");
}

TEST(Slices, FixedStringsAreCutOrPadded) {
  uint8_t string[7] = "\4abcd";
  pas_splice_short(string, 5, 1, 0, reinterpret_cast<char*>(string + 2), 3);
  EXPECT_STREQ(reinterpret_cast<char*>(string), "\5abcdb");
  std::string array(300, 'a');
  const Slice parts[] = {sliceOf("b"), {array.data(), 2}};
  pas_concat_chars(array.data(), 300, parts, 2);
  EXPECT_EQ(array, "baa" + std::string(297, '\0'));
}

TEST(Slices, CompareAsUnsignedBytes) {
  EXPECT_EQ(pas_compare_text("\xff", 1, "ab", 2), 1);
  EXPECT_EQ(pas_compare_text("ab", 1, "ab", 2), -1);
  EXPECT_EQ(pas_compare_text(nullptr, 0, "", 0), 0);
  EXPECT_EQ(pas_text_length("abc", 2), 2);
}

// The expectations below are Free Pascal's results, as "value/code".
TEST(Val, ReadsIntegers) {
  auto val = [](std::string_view text, int32_t size, bool isSigned) {
    int64_t code = -1;
    int64_t value = pas_val_integer(text.data(), static_cast<int64_t>(text.size()), size, isSigned, &code);
    return std::to_string(value) + "/" + std::to_string(code);
  };
  EXPECT_EQ(val({}, 4, true), "0/1");
  EXPECT_EQ(val(" \t-12", 4, true), "-12/0");
  EXPECT_EQ(val("1 ", 4, true), "0/2");
  EXPECT_EQ(val("200", 1, true), "-56/0");
  EXPECT_EQ(val("-$80", 1, false), "0/3");
  EXPECT_EQ(val("9223372036854775808", 8, true), "0/19");
  EXPECT_EQ(val("18446744073709551615", 8, false), "-1/0");
}

TEST(Val, ReadsRealsAndNames) {
  int64_t code = -1;
  EXPECT_EQ(pas_val_real(" 2.5e1", 6, &code), 25);
  EXPECT_EQ(code, 0);
  for (auto [text, place] : {std::pair("1e", 3), {"1.2.3", 4}, {"infx", 1}, {"--1", 2}}) {
    EXPECT_EQ(pas_val_real(text, pas_text_length(text, 9), &code), 0);
    EXPECT_EQ(code, place) << text;
  }
  EXPECT_EQ(pas_val_enumeration(" BLUE", 5, "red,green=-5,blue", &code), -4);
  EXPECT_EQ(pas_val_enumeration("gre", 3, "red,green", &code), 0);
  EXPECT_EQ(code, 4);
}

Raised* raiseAndCatch(void* instance, int32_t site = 0) {
  pas_handlers = 1;
  pas_raise(instance, nullptr, site);
  pas_handlers = 0;
  EXPECT_EQ(pas_unwinding, 1);
  return pas_take_exception(1);
}

TEST(Exceptions, PassFromRaiseToHandler) {
  int instance = 0;
  Raised* caught = raiseAndCatch(&instance, 7);
  EXPECT_EQ(pas_unwinding, 0);
  EXPECT_EQ(pas_handled, caught);
  EXPECT_EQ(caught->site, 7);
  EXPECT_EQ(pas_end_handling(caught), &instance);
  EXPECT_EQ(pas_handled, nullptr);
}

TEST(Exceptions, OneThatIsRaisedAgainKeepsItsSiteAndIsFreedByItsLastHandler) {
  int instance = 0;
  Raised* outer = raiseAndCatch(&instance, 7);
  Raised* inner = raiseAndCatch(&instance, 8);
  EXPECT_EQ(inner->site, 7);
  EXPECT_EQ(pas_end_handling(inner), nullptr);
  EXPECT_EQ(pas_end_handling(outer), &instance);
}

TEST(Exceptions, AHandlerSparesAnInstanceThatIsClaimedOrAlreadyFreed) {
  int instance = 0;
  Raised* claimed = raiseAndCatch(&instance);
  ++claimed->claims;
  EXPECT_EQ(pas_end_handling(claimed), nullptr);
  Raised* freed = raiseAndCatch(&instance);
  pas_forget_exception(&instance);
  EXPECT_EQ(pas_end_handling(freed), nullptr);
}

TEST(Exceptions, AGotoUnwindsWithoutOne) {
  pas_resume(nullptr);
  EXPECT_EQ(pas_unwinding, 1);
  EXPECT_EQ(pas_take_exception(0), nullptr);
  EXPECT_EQ(pas_unwinding, 0);
}

TEST(System, RandomGivesFreePascalsSequence) {
  for (int round = 0; round < 2; ++round) {
    pas_rand_seed = 42;
    EXPECT_EQ(pas_random_32(1000), 374);
    EXPECT_EQ(pas_random_32(1'000'000'000), 796542984);
    EXPECT_EQ(pas_random_real(), 4083286876 * 0x1p-32L);
    EXPECT_EQ(pas_random_64(1'000'000'000'000), 807823660302);
    EXPECT_EQ(pas_random_32(0), 0);
    EXPECT_EQ(pas_random_32(-1000), -599);
  }
}

TEST(System, SearchesAndConvertsText) {
  EXPECT_EQ(pas_position("a", 1, "aba", 3, 2), 3);
  EXPECT_EQ(pas_position("a", 1, "aba", 3, 0), 0);
  EXPECT_EQ(pas_position("", 0, "aba", 3, 1), 0);
  EXPECT_EQ(Owned{pas_to_upper("a{Z", 3)}.text(), "A{Z");
  EXPECT_EQ(Owned{pas_low_digits(0x1ab, 2, 4)}.text(), "AB");
  EXPECT_EQ(pas_compare_8("a1", "a9", 2), -8);
  EXPECT_EQ(pas_index_8("abc", -1, 'c'), 2);
}

}  // namespace
}  // namespace pasc::runtime
