// Phrases that beginners bring from other languages, each with the Pascal that they mean. A match is only a
// candidate: it is adopted if the program reads better with it. pattern.h explains the notation.
#include <llvm/ADT/STLExtras.h>

#include "parser/repair/candidates.h"
#include "parser/repair/pattern.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

struct ForeignPhrase {
  llvm::StringRef written;
  llvm::StringRef meant;
  // The message gets both phrases as arguments. With the default one, the rewriting is also offered as a fix.
  Diag message = Diag::ForeignSpelling;
};

// clang-format off
constexpr ForeignPhrase anywhere[] = {
    {": =", ":="},
    {"= :", ":="},
    {"< >", "<>"},
    {"< =", "<="},
    {"> =", ">="},
    {". .", ".."},
    {".. .", ".."},
    {"down to", "downto"},
    {"go to", "goto"},
    {"- > NAME", "^ . NAME"},
    {"* NAME :=", "NAME ^ :="},
    {":=|(|, * NAME", ":=|(|, NAME ^", Diag::PrefixStar},
    {"switch", "case"},
    {"= struct", "= record"},
    {"import|using NAME", "uses NAME"},
    {"dim NAME as ...", "var NAME : ... ;"},
    {"let|set NAME :=", "NAME :="},
    {"default|else|otherwise :", "else"},
    {"case ... :", "... :"},
    {"end if|for|while|case", "end"},
    {"endif|endfor|endwhile|endcase", "end"},
    {"else ... then", "else if ... then"},
    {"for ( ... ) do", "for ... do"},
    {"until ... do", "until ..."},
    {"in ( ... )", "in [ ... ]"},
    {"in ... .. ...", "in [ ... .. ... ]"},
    {"NAME not in ...", "not ( NAME in ... )"},
    {"NAME is not nil", "NAME <> nil"},
    {"string ( ... )", "string [ ... ]"},
    {"array ... of", "array [ ... ] of"},
    {"] [", ","},
    {"write|read ln", "write|read", Diag::SplitName},
    {"write|writeln|read|readln !( ...", "write|writeln|read|readln ( ... )"},
    {"def|void|sub NAME", "procedure NAME"},
    {"; do|then|of", "do|then|of", Diag::SemicolonInHeading},
    {"endif|endfor|endwhile|wend|fi|done", "", Diag::NeedlessCloser},
    {"next NAME", "", Diag::NeedlessCloser},
    {"and NAME (|:=", "; NAME (|:=", Diag::JoinedStatements},
    {"NAME [ ~ : ~ ]", "NAME", Diag::ForeignSlice},
    {"( integer|int|real|float|char ) NAME", "?", Diag::ForeignCast},
    {"for ( ~ ; ~ ; ~ ) do", "while ? do", Diag::ForeignLoop},
    {"for ( ~ ; ~ ; ~ )", "while ? do", Diag::ForeignLoop},
    {"for NAME in range ( ~ ) do|:", "while ? do", Diag::ForeignLoop},
    {"step|by ~ do", "do", Diag::LoopWithStep},
    {"do STATEMENTS while", "repeat STATEMENTS until", Diag::TestAfterBody},
    {"repeat STATEMENTS end", "begin STATEMENTS end", Diag::RepeatWithEnd},
    {"NUMBER (", "NUMBER * (", Diag::ImpliedProduct},
    {"NUMBER NAME", "NUMBER * NAME", Diag::ImpliedProduct},
    {"NUMBER , NUMBER", "NUMBER", Diag::DecimalComma},
    {". NUMBER", "NUMBER", Diag::LeadingPoint},
    {":= ~ :=", ":=", Diag::SeveralTargets},
    {"NAME , ~ := ~", "NAME := ?", Diag::SeveralTargets},
    {"NUMBER :=", "? :=", Diag::TargetOnTheRight},
    {"NAME +|-|*|/|div|mod ~ :=", "? :=", Diag::TargetOnTheRight},
    {"NAME <|<=|>|>=|=|<> ~ :", "? :", Diag::ConditionAsLabel},
    {"<|<=|>|>= ~ :", "? :", Diag::ConditionAsLabel},
    {"array [ NUMBER ]", "array [ ? ]", Diag::CountForRange},
    {"NAME [ ~ ] : NAME", "NAME : ?", Diag::ForeignArray},
    {":= new ~", ":= ?", Diag::NewAsOperator},
    {", NAME : NAME =|:= ~", ", NAME : NAME", Diag::SharedInitialValue},
    {"( var NAME", "( NAME", Diag::VarInCall},
    {", var NAME", ", NAME", Diag::VarInCall},
    {"^ array [ ~ ] of NAME", "?", Diag::PointerToUnnamedType},
    {"^ array|set of NAME", "?", Diag::PointerToUnnamedType},
    {"^ record STATEMENTS end", "?", Diag::PointerToUnnamedType},
    {"program NAME ~ ;", "program NAME ;", Diag::ProgramNameInPieces},
};

// This one must start exactly at the error. Otherwise it would match a well-placed definition with a mistake
// in it.
constexpr ForeignPhrase startingAtTheError{"const|type NAME = ~ ;", "", Diag::DefinitionInBody};

constexpr ForeignPhrase inRoutineHeadings[] = {
    {": array [ ~ ] of NAME", ": ?", Diag::TypeWithoutName},
    {": array|set|file of NAME", ": ?", Diag::TypeWithoutName},
    {": string [ ~ ]", ": ?", Diag::TypeWithoutName},
    {": ^ NAME", ": ?", Diag::TypeWithoutName},
    {": NUMBER|NAME .. NUMBER|NAME", ": ?", Diag::TypeWithoutName},
    {"integer|int|real|float|char|string|boolean NAME", "NAME : ?", Diag::TypeBeforeParameter},
    {"NAME )", "NAME : ? )", Diag::ParameterWithoutType},
};
// clang-format on

// A phrase may begin at most this many tokens before the error.
constexpr int reach = 60;

bool isInRoutineHeading(const TokenList& tokens, int at) {
  int index = at;
  while (index > std::max(0, at - reach) && !tokens.is(index, routineStart)) --index;
  if (!tokens.is(index, routineStart)) return false;
  for (int depth = 0; index < at; ++index) {
    if (tokens.is(index, Tok::LeftParen)) ++depth;
    if (tokens.is(index, Tok::RightParen)) --depth;
    if (tokens.is(index, Tok::Semicolon) && depth == 0) return false;
  }
  return true;
}

Repair repairFor(const TokenList& tokens, const ForeignPhrase& phrase, const Match& match) {
  const PlacedToken& first = tokens[match.begin()];
  const PlacedToken& last = tokens[match.end() - 1];
  const Span span = first.line == last.line ? first.span.to(last.span) : first.span;
  const llvm::StringRef written = tokens.text(match.begin(), match.end());
  const Rewriting meant = rewrite(tokens, match, phrase.meant);
  Repair repair{meant.edits, draft(phrase.message, span, written, meant.text), Repair::ForeignPhrase};
  const bool holdsComment = written.contains('{') || written.contains("(*");
  if (phrase.message == Diag::ForeignSpelling && !holdsComment) repair.message->fix(span, meant.text);
  if (phrase.message == Diag::SemicolonInHeading) repair.message->fix(first.span, " ");

  return repair;
}

void tryPhrases(const TokenList& tokens, int at, llvm::ArrayRef<ForeignPhrase> phrases, Repairs& repairs) {
  for (const ForeignPhrase& phrase : phrases) {
    for (int first = std::min(at + 1, tokens.last()); first >= std::max(0, at - reach); --first) {
      const std::optional<Match> match = matchPhrase(tokens, first, phrase.written);
      if (match && match->end() >= at) repairs.push_back(repairFor(tokens, phrase, *match));
    }
  }
}

}  // namespace

// A phrase with one of these words is valid syntax, so the error to repair is about an undeclared name.
bool passesForName(const Token& word) { return word.isWord("default") || word.isWord("range"); }

void rewriteForeignPhrases(const TokenList& tokens, int at, Repairs& repairs) {
  if (isInRoutineHeading(tokens, at)) tryPhrases(tokens, at, inRoutineHeadings, repairs);
  if (tokens.is(at - 1, Tok::Begin) && tokens.is(at, Tok::Var))
    repairs.push_back({{tokens.edit(Edit::Remove, at - 1)},
                       draft(Diag::BeginBeforeDeclarations, tokens[at - 1].span),
                       Repair::ForeignPhrase});
  tryPhrases(tokens, at, anywhere, repairs);
  if (const std::optional<Match> match = matchPhrase(tokens, at, startingAtTheError.written)) {
    repairs.push_back(repairFor(tokens, startingAtTheError, *match));
    repairs.back().lostName = tokens[at + 1].text;
  }
}

}  // namespace pasc
