#include "runtime/core/unseen_characters.h"

#include <algorithm>

namespace pasc::runtime {
namespace {

using namespace std::string_view_literals;

struct Invisible {
  std::string_view bytes;
  std::string_view shown;
  std::string_view meaning;
  // In a one-byte code page these bytes may be letters, so they count only where they open a quotation.
  bool mustComeFirst = false;
};

constexpr std::string_view utf16Mark =
    "the byte-order mark of UTF-16: save the input as UTF-8, without a byte-order mark (BOM)";
constexpr std::string_view unbreakableSpace = "a non-breaking space, not a plain one";
constexpr std::string_view zeroWidth = "an invisible character, which comes from pasted text";

constexpr Invisible invisibles[] = {
    {"\xEF\xBB\xBF", "<U+FEFF>",
     "a byte-order mark (BOM), which some editors put at the start of a file: save the input without it"},
    {"\xFF\xFE", "<FF FE>", utf16Mark, true},
    {"\xFE\xFF", "<FE FF>", utf16Mark, true},
    {"\xC2\xA0", "<U+00A0>", unbreakableSpace},
    {"\xE2\x80\x87", "<U+2007>", unbreakableSpace},
    {"\xE2\x80\xAF", "<U+202F>", unbreakableSpace},
    {"\xE2\x80\x89", "<U+2009>", "a thin space, not a plain one"},
    {"\xE3\x80\x80", "<U+3000>", "a full-width space, not a plain one"},
    {"\xC2\xAD", "<U+00AD>", zeroWidth},
    {"\xE2\x80\x8B", "<U+200B>", zeroWidth},
    {"\xE2\x80\x8E", "<U+200E>", zeroWidth},
    {"\xE2\x80\x8F", "<U+200F>", zeroWidth},
    {"\xE2\x81\xA0", "<U+2060>", zeroWidth},
    {"\0"sv, "<NUL>", "a zero byte, as in a binary file or in text saved as UTF-16"},
    {"\x1A", "<Ctrl-Z>", "the mark with which DOS ended a text file"},
    {"\x7F", "<DEL>", "a control character"},
};

const Invisible* invisibleAt(std::string_view rest, bool opensQuotation) {
  const auto* found = std::ranges::find_if(invisibles, [&](const Invisible& invisible) {
    return rest.starts_with(invisible.bytes) && (opensQuotation || !invisible.mustComeFirst);
  });
  return found != std::end(invisibles) ? found : nullptr;
}

struct LookAlike {
  std::string_view bytes;
  std::string_view meaning;
};

constexpr LookAlike lookAlikes[] = {
    {"−", "'−' is a typographic minus sign (U+2212): write '-'"},
    {"–", "'–' is a dash (U+2013), not a minus sign: write '-'"},
    {"—", "'—' is a dash (U+2014), not a minus sign: write '-'"},
    {"‐", "'‐' is a typographic hyphen (U+2010), not a minus sign: write '-'"},
    {"‑", "'‑' is a typographic hyphen (U+2011), not a minus sign: write '-'"},
    {"\xEF\xBC", "it has full-width characters: write plain ones"},
};

}  // namespace

void appendRevealed(TextBuffer& out, std::string_view message) {
  const Invisible* first = nullptr;
  for (bool opensQuotation = false; !message.empty();) {
    const Invisible* invisible = invisibleAt(message, opensQuotation);
    opensQuotation = message.front() == '\'' || message.front() == '"';
    if (invisible != nullptr)
      out.append(invisible->shown);
    else
      out.append(message.front());
    message.remove_prefix(invisible != nullptr ? invisible->bytes.size() : 1);
    if (first == nullptr) first = invisible;
  }
  if (first != nullptr) out.append({"; ", first->shown, " is ", first->meaning});
}

std::string_view lookAlikeIn(std::string_view word) {
  for (const auto& [bytes, meaning] : lookAlikes)
    if (word.find(bytes) != std::string_view::npos) return meaning;
  // Windows' code pages have a non-breaking space of one byte, which in UTF-8 could not follow a plain
  // character.
  const size_t space = word.find('\xA0');
  if (space != std::string_view::npos && (space == 0 || static_cast<unsigned char>(word[space - 1]) < 0x80))
    return "it has the byte $A0, a non-breaking space";
  return {};
}

}  // namespace pasc::runtime
