// Scopes, and the sizes, layout and descriptions of types.
#include <gtest/gtest.h>

#include "symtab/symbol_table.h"
#include "tests/unit/support/test_program.h"

namespace pasc {
namespace {

class Scopes : public testing::Test {
protected:
  Variable* declare(Scope& scope, llvm::StringRef spelling) {
    return symbols.addType(scope, symbols.madeUp(spelling), symbols.types.integer, nullptr);
  }
  Symbol* find(const Scope& scope, llvm::StringRef spelling) {
    return scope.lookUp(names.intern(spelling)).symbol;
  }

  Arena arena;
  NameTable names;
  SymbolTable symbols{arena, names};
  Scope& outer = symbols.newScope(&symbols.extensions);
  Scope& inner = symbols.newScope(&outer);
};

TEST_F(Scopes, LookUpGoesOutwardOnly) {
  const Variable* global = declare(outer, "Global");
  declare(inner, "local");
  EXPECT_EQ(find(inner, "GLOBAL"), global);
  EXPECT_EQ(inner.findHere(global->name), nullptr);
  EXPECT_EQ(find(outer, "local"), nullptr);
}

TEST_F(Scopes, AnInnerNameHidesEvenAPredeclaredOne) {
  const Variable* hiding = declare(inner, "integer");
  EXPECT_EQ(find(inner, "integer"), hiding);
  EXPECT_TRUE(isa<TypeName>(find(outer, "integer")));
}

TEST_F(Scopes, SymbolsKeepTheOrderOfDeclaration) {
  const std::vector<Symbol*> declared{declare(inner, "z"), declare(inner, "a"), declare(inner, "m")};
  EXPECT_EQ(inner.symbols().vec(), declared);
}

CheckedProgram declaring(const std::string& type) {
  return CheckedProgram("var v: " + type + "; begin end.");
}

// The offsets of the fields in the order of the text, and then the size.
std::vector<uint64_t> layout(const std::string& type) {
  const CheckedProgram checked = declaring(type);
  const auto* record = cast<RecordType>(checked.variable(0)->type);
  std::vector<uint64_t> result;
  for (const Symbol* field : record->scope->symbols()) result.push_back(cast<Field>(field)->offset);
  result.push_back(record->size);
  return result;
}

TEST(Types, HaveTheSizesOfFreePascal) {
  const std::pair<const char*, uint64_t> sizes[] = {{"boolean", 1},
                                                    {"integer", 4},
                                                    {"real", 8},
                                                    {"^char", 8},
                                                    {"(red, green)", 4},
                                                    {"0..255", 1},
                                                    {"-1..255", 2},
                                                    {"0..65536", 4},
                                                    {"set of 0..31", 4},
                                                    {"set of char", 32},
                                                    {"array [1..3, boolean] of real", 48}};
  for (const auto& [type, size] : sizes) EXPECT_EQ(declaring(type).variable(0)->type->size, size) << type;
}

TEST(Types, FieldsAreAlignedUnlessPacked) {
  EXPECT_EQ(layout("record a: char; b: real; c: char end"), (std::vector<uint64_t>{0, 8, 16, 24}));
  EXPECT_EQ(layout("packed record a: char; b: real; c: char end"), (std::vector<uint64_t>{0, 1, 9, 10}));
}

TEST(Types, VariantsShareTheirPlace) {
  EXPECT_EQ(layout("record case tag: boolean of true: (a, b: integer); false: (c: integer) end"),
            (std::vector<uint64_t>{0, 4, 8, 4, 12}));
}

TEST(Types, ASizeThatOverflowsIsStillTooLarge) {
  Arena arena;
  TypeFactory types(arena, amd64Target);
  const Type* square = types.array(types.integer, types.array(types.integer, types.real, false), false);
  EXPECT_GT(square->size, TypeFactory::sizeLimit);
}

TEST(Types, FollowTheDescriptionOfTheTarget) {
  Target narrow = amd64Target;
  narrow.pointerSize = narrow.pointerAlignment = narrow.int64Alignment = 4;
  narrow.extended = narrow.real;
  Arena arena;
  NameTable names;
  SymbolTable symbols(arena, names, narrow);
  TypeFactory& types = symbols.types;
  EXPECT_EQ(types.pchar->size, 4U);
  EXPECT_EQ(types.ansiString->size, 4U);
  EXPECT_EQ(types.textSpan->size, 8U);
  EXPECT_EQ(types.closure(*types.routine({}, nullptr))->size, 8U);
  EXPECT_EQ(types.int64->alignment, 4U);
  EXPECT_EQ(types.extended->size, 8U);
  EXPECT_EQ(types.paddedExtended()->size, 8U);
  EXPECT_EQ(types.currency->format, RealFormat::IeeeDouble);
  EXPECT_EQ(types.metaclass(types.invalid)->size, 4U);
}

TEST(Reals, AreComputedInTheirOwnFormat) {
  const auto absorbsOne = [](RealFormat format) {
    const RealValue large = RealValue::parse("1e17", format);
    return large + RealValue::ofInteger(1, format) == large;
  };
  EXPECT_TRUE(absorbsOne(RealFormat::IeeeDouble));
  EXPECT_FALSE(absorbsOne(RealFormat::X87Extended));
  EXPECT_TRUE(RealValue::parse("0.5", RealFormat::X87Extended).isExactIn(RealFormat::IeeeSingle));
  EXPECT_FALSE(RealValue::parse("0.1", RealFormat::X87Extended).isExactIn(RealFormat::IeeeDouble));
}

TEST(Reals, BecomeIntegersOnlyWithin64Bits) {
  const auto rounded = [](llvm::StringRef numeral) {
    return RealValue::parse(numeral, RealFormat::X87Extended)
        .toInteger(llvm::RoundingMode::NearestTiesToEven);
  };
  EXPECT_TRUE(rounded("-2.5") == -2);
  EXPECT_TRUE(rounded("18446744073709551615") == Ordinal{UINT64_MAX});
  EXPECT_FALSE(rounded("18446744073709551616").has_value());
}

TEST(Reals, AreTheSameWithOrWithoutAnExponent) {
  for (const RealFormat format : {RealFormat::IeeeSingle, RealFormat::IeeeDouble, RealFormat::X87Extended})
    for (const std::string numeral :
         {"0.0", "0.1", "16777217.0", "0.00000000000000007", "999999999.999999999"})
      EXPECT_TRUE(RealValue::parse(numeral, format) == RealValue::parse(numeral + "e0", format)) << numeral;
}

TEST(Reals, MayHaveAnyNumberOfDigits) {
  EXPECT_EQ(RealValue::parse("0." + std::string(50000, '9'), RealFormat::IeeeDouble).toHost(), 1);
}

TEST(Types, AreDescribedAsTheyAreWritten) {
  for (const char* type :
       {"integer", "'a'..'z'", "^char", "set of 1..9", "file of real", "packed array [1..3] of char"})
    EXPECT_EQ(toText(declaring(type).variable(0)->type), type);
}

}  // namespace
}  // namespace pasc
