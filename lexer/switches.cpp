#include "lexer/switches.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace pasc {
namespace {

// These switches have no effect, but {$ifopt} must report them as they were set. Letters that mean nothing to
// Free Pascal are always off.
constexpr llvm::StringRef notedLetters = "dgmsvwx";

// The one-letter switch that a long directive stands for, or 0.
char letterNamed(llvm::StringRef name) {
  return llvm::StringSwitch<char>(name)
      .Case("booleval", 'b')
      .Case("assertions", 'c')
      .Case("debuginfo", 'd')
      .Case("longstrings", 'h')
      .Case("iochecks", 'i')
      .Case("writeableconst", 'j')
      .Case("typeinfo", 'm')
      .Case("openstrings", 'p')
      .Case("overflowchecks", 'q')
      .Case("rangechecks", 'r')
      .Case("typedaddress", 't')
      .Case("varstringchecks", 'v')
      .Case("stackframes", 'w')
      .Case("extendedsyntax", 'x')
      .Default(0);
}

std::optional<Feature> featureNamed(llvm::StringRef name) {
  return llvm::StringSwitch<std::optional<Feature>>(name)
      .Case("bitpacking", Feature::BitPacking)
      .Case("excessprecision", Feature::ExcessPrecision)
      .Case("scopedenums", Feature::ScopedEnumerations)
      .Default(std::nullopt);
}

struct ModeSwitch {
  llvm::StringRef name;
  Feature feature;
  bool isInverted = false;
};

// Other mode switches are ignored: pasc either allows their feature in every mode, or does not have it.
constexpr ModeSwitch modeSwitches[] = {{"advancedrecords", Feature::MethodsInRecords},
                                       {"ansistrings", Feature::LongStrings},
                                       {"autoderef", Feature::ImplicitDereference},
                                       {"classicprocvars", Feature::ImplicitCalls},
                                       {"isoio", Feature::FreePascalFiles, true},
                                       {"isomod", Feature::SignedMod, true},
                                       {"isounaryminus", Feature::TightSigns, true},
                                       {"nestedcomments", Feature::NestedComments},
                                       {"result", Feature::ResultVariable},
                                       {"unicodestrings", Feature::WideStrings}};

std::optional<bool> stateIn(llvm::StringRef text) {
  const std::string word = leadingWord(text).lower();
  if (text.starts_with("+") || word == "on") return true;
  if (text.starts_with("-") || word == "off") return false;
  return std::nullopt;
}

bool namesUtf8(llvm::StringRef codePage) {
  return llvm::is_contained<llvm::StringRef>({"utf8", "utf-8", "cp65001"}, codePage.trim(" '").lower());
}

}  // namespace

Switches::Switches(Dialect& dialect, Checks initial, Diagnostics& diagnostics)
    : dialect(dialect), diagnostics(diagnostics), current(initial) {
  setLetter('g', true);
  setLetter('x', true);
}

void Switches::obey(const Directive& directive) {
  const std::string& name = directive.name;
  const llvm::StringRef argument = directive.argument;
  if (name.size() == 1 && (argument.starts_with("+") || argument.starts_with("-")))
    return setLetters(directive);
  if (const char letter = letterNamed(name)) return setLetter(letter, turnsOn(directive));
  if (const std::optional<Feature> feature = featureNamed(name))
    return dialect.set(*feature, turnsOn(directive));
  if (name == "mode") return setMode(directive);
  if (name == "modeswitch") return setModeSwitch(directive);
  if (name == "push") return pushed.push_back({dialect, current, noted});
  if (name == "pop") return pop(directive);
  if (name == "interfaces") dialect.set(Feature::RawInterfaces, directive.word() == "corba");
  if (name == "codepage") dialect.set(Feature::WideLetters, namesUtf8(argument));
  if (name == "macro") macrosAreOn = turnsOn(directive);
  if (name == "minfpconstprec") dialect.set(Feature::DoubleConstants, sizeIn(directive, {32, 64}, 32) == 64);
  setLayout(directive);
}

bool Switches::holds(const Directive& directive) const {
  const std::string letter = directive.word();
  const std::optional<bool> state = stateIn(directive.afterWord());
  if (letter.empty() || !state) directive.warnThatItLacks("a letter and `+` or `-`", diagnostics);
  return !letter.empty() && isOn(letter.front()) == state.value_or(false);
}

void Switches::setMode(const Directive& directive) {
  const std::string mode = directive.word();
  if (!dialect.setMode(mode)) diagnostics.report(Diag::UnknownMode, directive.span, directive.argument);
  // These modes start with {$V+}, which {$ifopt} must show. pasc enforces it only if the program itself says
  // {$V+}.
  if (mode == "tp" || mode.starts_with("delphi")) noted.set('v' - 'a');
}

void Switches::setModeSwitch(const Directive& directive) {
  const bool isOn = stateIn(directive.afterWord()).value_or(true);
  const std::string word = directive.word();
  for (const auto& [name, feature, isInverted] : modeSwitches)
    if (name == word) dialect.set(feature, isOn != isInverted);
}

void Switches::setLayout(const Directive& directive) {
  const std::string& name = directive.name;
  const std::optional<bool> state = stateIn(directive.argument);
  if ((name == "align" || name == "packrecords") && state) {
    setLetter('a', *state);
  } else if (name == "packrecords" || name == "align") {
    const uint8_t alignment = sizeIn(directive, {1, 2, 4, 8, 16, 32}, Dialect::naturalAlignment);
    dialect.fieldAlignment = std::min(alignment, Dialect::naturalAlignment);
  } else if (name == "packenum" || name == "minenumsize") {
    dialect.enumerationSize = sizeIn(directive, {1, 2, 4}, Dialect::usualEnumerationSize);
    dialect.hadSmallEnumerations = directive.argument == "1";
  } else if (name == "packset") {
    dialect.setPacking = sizeIn(directive, {0, 1, 2, 4, 8}, 0);
  } else if (name == "z1" || name == "z2" || name == "z4") {
    dialect.enumerationSize = name[1] - '0';
    if (name != "z2") dialect.hadSmallEnumerations = name == "z1";
  } else if (name == "a1" || name == "a2" || name == "a4" || name == "a8") {
    if (!dialect.keepsReleasedLayout) dialect.fieldAlignment = name[1] - '0';
  } else if (name == "codealign") {
    setRecordAlignment(directive);
  }
}

// Of a directive such as {$codealign proc=16,recordmin=8}, only `recordmin` matters.
void Switches::setRecordAlignment(const Directive& directive) {
  for (const llvm::StringRef item : llvm::split(directive.argument, ',')) {
    const auto [key, value] = item.split('=');
    uint8_t alignment = 0;
    if (key.trim().equals_insensitive("recordmin") && !value.trim().getAsInteger(10, alignment))
      dialect.leastRecordAlignment = llvm::isPowerOf2_32(alignment) ? alignment : 1;
  }
}

// Handles a list of one-letter switches, such as {$R+,Q-}.
void Switches::setLetters(const Directive& directive) {
  for (llvm::StringRef item : llvm::split(directive.text, ',')) {
    item = item.ltrim();
    if (item.size() >= 2 && (item[1] == '+' || item[1] == '-'))
      setLetter(llvm::toLower(item[0]), item[1] == '+');
  }
}

void Switches::setLetter(char letter, bool isOn) {
  if (notedLetters.contains(letter)) noted[letter - 'a'] = isOn;
  switch (letter) {
    case 'a': dialect.fieldAlignment = isOn ? 4 : 1; return;
    case 'b': return dialect.set(Feature::CompleteEvaluation, isOn);
    case 'c': current.assertions = isOn; return;
    case 'h': return dialect.set(Feature::LongStrings, isOn);
    case 'i': current.io = isOn; return;
    case 'j': return dialect.set(Feature::ReadOnlyConstants, !isOn);
    case 'm': return dialect.set(Feature::PublishedMembers, isOn);
    case 'p': return dialect.set(Feature::OpenStrings, isOn);
    case 'q': current.overflow = isOn; return;
    case 'r': current.range = current.index = isOn; return;
    case 't': return dialect.set(Feature::TypedAddresses, isOn);
    case 'v': return dialect.set(Feature::StrictVarStrings, isOn);
    case 'z': dialect.enumerationSize = isOn ? Dialect::usualEnumerationSize : 1; return;
    default: return;
  }
}

bool Switches::isOn(char letter) const {
  switch (letter) {
    case 'b': return dialect.has(Feature::CompleteEvaluation);
    case 'c': return current.assertions;
    case 'h': return dialect.has(Feature::LongStrings);
    case 'i': return current.io;
    case 'j': return !dialect.has(Feature::ReadOnlyConstants);
    case 'm': return dialect.has(Feature::PublishedMembers);
    case 'p': return dialect.has(Feature::OpenStrings);
    case 'q': return current.overflow;
    case 'r': return current.range;
    case 't': return dialect.has(Feature::TypedAddresses);
    case 'z': return dialect.enumerationSize == Dialect::usualEnumerationSize;
    default: return notedLetters.contains(letter) && noted[letter - 'a'];
  }
}

void Switches::pop(const Directive& directive) {
  if (pushed.empty()) return directive.warnThatItLacks("a `{$push}` before it", diagnostics);
  const Saved saved = pushed.pop_back_val();
  dialect = saved.dialect;
  current = saved.checks;
  noted = saved.noted;
}

bool Switches::turnsOn(const Directive& directive) const {
  const std::optional<bool> state = stateIn(directive.argument);
  if (!state) directive.warnThatItLacks("`on` or `off`", diagnostics);
  return state.value_or(true);
}

uint8_t Switches::sizeIn(const Directive& directive, llvm::ArrayRef<uint8_t> sizes, uint8_t usual) const {
  const std::string word = directive.word();
  if (llvm::is_contained({"default", "normal", "fixed", "c"}, word)) return usual;
  llvm::SmallVector<std::string> spellings;
  for (const uint8_t size : sizes)
    if (spellings.emplace_back(std::to_string(size)) == word) return size;
  directive.warnThatItLacks(llvm::join(spellings, ", ") + " or `default`", diagnostics);
  return usual;
}

}  // namespace pasc
