// Tokens that come from other languages or from word processors. Each is reported, and read as what it means.
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "lexer/lexer.h"
#include "source/encoding.h"

namespace pasc {
namespace {

struct ForeignSymbol {
  llvm::StringRef text;
  Tok meaning;
};

constexpr ForeignSymbol foreignSymbols[] = {
    {"==", Tok::Equal},       {"!=", Tok::NotEqual}, {"=<", Tok::LessEqual}, {"=>", Tok::GreaterEqual},
    {"&&", Tok::And},         {"||", Tok::Or},       {"!", Tok::Not},        {"%", Tok::Mod},
    {"–", Tok::Minus},        {"−", Tok::Minus},     {"≠", Tok::NotEqual},   {"≤", Tok::LessEqual},
    {"≥", Tok::GreaterEqual}, {"…", Tok::DotDot}};

constexpr std::pair<char, llvm::StringRef> adviceOnCharacters[] = {
    {'&', "strings are joined with `+`, conditions with `and`, and a `var` parameter needs no `&`"},
    {'|', "conditions are joined with `or`, and an absolute value is `abs(x)`"},
    {'?', "a choice between two values is made with an `if` statement"},
    {'\\', "integers are divided with `div`, and other numbers with `/`"},
    {'~', "negation is `not`"},
    {'}', "`}` only closes a comment, and statements are grouped by `begin` and `end`"}};

constexpr llvm::StringRef unusualSpellingsOfSpace[] = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                                       "\u200B", "\u202F", "\u3000", "\uFEFF", "\xA0"};

constexpr llvm::StringRef singleQuotes[] = {"‘", "’", "´", "`", "'"};
constexpr llvm::StringRef doubleQuotes[] = {"\"", "“", "”", "„"};

// What follows the apostrophe of an English contraction.
constexpr llvm::StringRef contractions[] = {"s", "t", "d", "m", "re", "ll", "ve"};

// The length of the first of `choices` that starts `text`, or 0 if none does.
size_t prefixLength(llvm::StringRef text, llvm::ArrayRef<llvm::StringRef> choices) {
  const auto* found =
      llvm::find_if(choices, [&](llvm::StringRef choice) { return text.starts_with(choice); });
  return found == choices.end() ? 0 : found->size();
}

llvm::StringRef firstLine(llvm::StringRef text) { return text.substr(0, text.find_first_of("\r\n")); }

std::string asPascalString(llvm::StringRef characters) {
  return "'" + llvm::join(llvm::split(characters, '\''), "''") + "'";
}

}  // namespace

bool Lexer::skipUnusualSpace() {
  const char* first = cursor;
  cursor += prefixLength(rest(), unusualSpellingsOfSpace);
  if (cursor == first) return false;
  if (!unusualSpaces) unusualSpaces = &diagnostics.report(Diag::UnusualSpace, spanFrom(first));
  unusualSpaces->fix(spanFrom(first), llvm::StringRef(first, cursor - first) == "\u200B" ? "" : " ");
  return true;
}

bool Lexer::skipForeignComment() {
  const bool isBlock = *cursor == '/' && cursor[1] == '*' && rest().drop_front(2).contains("*/");
  if (!isBlock && (*cursor != '#' || cursor[1] != ' ')) return false;
  const char* first = cursor;
  const llvm::StringRef opening(cursor, isBlock ? 2 : 1);
  cursor += opening.size();
  Diagnostic& error = diagnostics.report(Diag::ForeignComment, spanFrom(first), opening);
  const Span openingSpan = spanFrom(first);
  const llvm::StringRef content = isBlock ? rest().split("*/").first : firstLine(rest());
  cursor = content.end() + (isBlock ? 2 : 0);
  if (content.find_first_of("{}$") == llvm::StringRef::npos)
    error.fix(openingSpan, "{").fix(spanFrom(content.end()), isBlock ? "}" : " }");
  return true;
}

std::optional<Token> Lexer::foreignSymbol() {
  const char* first = cursor;
  const auto* symbol = llvm::find_if(foreignSymbols, [&](const ForeignSymbol& each) {
    return *cursor == each.text.front() && rest().starts_with(each.text);
  });
  if (symbol == std::end(foreignSymbols)) return std::nullopt;
  // `%` means `mod` only after an operand, and `!` means `not` only elsewhere. Without an operand before it,
  // `%` starts a binary number.
  if (symbol->meaning == (followsOperand ? Tok::Not : Tok::Mod)) return std::nullopt;
  cursor += symbol->text.size();
  std::string replacement = spellingOf(symbol->meaning).str();
  Diagnostic& error =
      diagnostics.report(llvm::isASCII(*first) ? Diag::ForeignSpelling : Diag::TypographicSymbol,
                         spanFrom(first), symbol->text, replacement);
  if (llvm::isAlpha(replacement.front())) {
    if (first != file.text.data() && !llvm::isSpace(first[-1]) && first[-1] != '(')
      replacement.insert(0, " ");
    if (!llvm::isSpace(*cursor)) replacement += ' ';
  }
  error.fix(spanFrom(first), replacement);
  return tokenFrom(first, symbol->meaning);
}

std::optional<Token> Lexer::wronglyQuotedString() {
  const llvm::ArrayRef<llvm::StringRef> quotes =
      prefixLength(rest(), doubleQuotes) ? llvm::ArrayRef(doubleQuotes) : llvm::ArrayRef(singleQuotes);
  const llvm::StringRef opening = rest().take_front(prefixLength(rest(), quotes));
  if (opening.empty()) return std::nullopt;
  for (llvm::StringRef line = firstLine(rest()).substr(opening.size()); !line.empty();
       line = line.drop_front()) {
    const size_t closing = prefixLength(line, quotes);
    if (closing == 0 || llvm::is_contained(contractions, line.substr(closing).take_while(llvm::isAlpha)))
      continue;
    cursor = line.data() + closing;
    const Token token = tokenFrom(opening.begin(), Tok::String);
    diagnostics.report(Diag::WrongQuotes, token.span, opening)
        .fix(token.span, asPascalString(betweenQuotes(token.text)));
    return token;
  }
  return std::nullopt;
}

// Recognises the Latin, Greek and Cyrillic letters in UTF-8. The signs × and ÷ lie in the same range.
bool Lexer::atForeignLetter() const {
  const llvm::StringRef character = rest().take_front(atEnd() ? 0 : characterLength(rest()));
  return character.size() == 2 && character >= "À" && character <= "ӿ" && character != "×" &&
         character != "÷";
}

// Recognises C's hexadecimal numbers, such as 0xFF.
bool Lexer::skipForeignHexDigits(const char* first) {
  if (llvm::toLower(*cursor) != 'x' || cursor != first + 1 || *first != '0' || !llvm::isHexDigit(cursor[1]))
    return false;
  const llvm::StringRef digits = rest().drop_front().take_while(llvm::isHexDigit);
  cursor = digits.end();
  const std::string meant = "$" + digits.str();
  diagnostics.report(Diag::ForeignSpelling, spanFrom(first), tokenFrom(first, Tok::Integer), meant)
      .fix(spanFrom(first), meant);
  return isMalformed = true;
}

void Lexer::explainStrayCharacter(Diagnostic& error, char character) {
  for (const auto& [stray, advice] : adviceOnCharacters)
    if (stray == character) error.help(Diag::ForeignName, advice);
}

// Whether digits and letters, as in `2nd`, are meant as a name: they are being declared, or have been.
// Otherwise they are more likely a product, as in `2n`.
bool Lexer::isMeantAsName(const char* first) {
  const llvm::StringRef letters = rest().take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  const llvm::StringRef after = rest().substr(letters.size()).ltrim();
  return foreignNames.contains(names.intern({first, static_cast<size_t>(letters.end() - first)})) ||
         (after.starts_with(":") && names.intern(letters)->getValue() == Tok::Identifier);
}

Token Lexer::foreignWord(const char* first, Diag complaint) {
  while (llvm::isAlnum(*cursor) || *cursor == '_' || atForeignLetter()) cursor += characterLength(rest());
  Token token = tokenFrom(first, Tok::Identifier);
  token.name = names.intern(token.text);
  if (foreignNames.insert(token.name).second) diagnostics.report(complaint, token.span, token);
  return token;
}

// Recognises an apostrophe that should have been doubled, as in 'it's'.
bool Lexer::skipLoneApostrophe() {
  if (*cursor != '\'' || !llvm::isAlpha(cursor[-1]) || !llvm::isAlpha(cursor[1])) return false;
  const llvm::StringRef after = firstLine(rest().drop_front());
  if (!llvm::is_contained(contractions, after.take_while(llvm::isAlnum)) || after.count('\'') % 2 == 0)
    return false;
  const char* first = cursor++;
  const Span apostrophe = spanFrom(first);
  diagnostics.report(Diag::LoneApostrophe, apostrophe).fix(apostrophe, "''");
  return true;
}

// Ends the string before any `);` that closes its line, so that the parser finds the statement complete.
void Lexer::endUnclosedString(const char* first) {
  llvm::StringRef text = llvm::StringRef(first, cursor - first).rtrim();
  text.consume_back(";");
  if (text.count(')') > text.count('(')) text.consume_back(")");
  cursor = text.end();
  reportMalformed(Diag::UnclosedString, spanFrom(first));
}

}  // namespace pasc
