// The repairs that are worth trying for an error at the token `at`. Each function appends its candidates, the
// likeliest first.
#pragma once

#include "parser/repair/token_list.h"

namespace pasc {

// foreign_phrases.cpp
bool passesForName(const Token& word);
void rewriteForeignPhrases(const TokenList& tokens, int at, Repairs& repairs);

// local_repairs.cpp
void respellKeyword(const TokenList& tokens, int at, Repairs& repairs);
void removeDoubledTokens(const TokenList& tokens, int at, Repairs& repairs);
void parenthesizeComparisons(const TokenList& tokens, int at, Repairs& repairs);
void readLabelAsSlip(const TokenList& tokens, int at, Repairs& repairs);
void changePunctuation(const TokenList& tokens, int at, Repairs& repairs);
void changeAnyToken(const TokenList& tokens, int at, Repairs& repairs);

// layout_repairs.cpp
void balanceByIndentation(const TokenList& tokens, int at, Repairs& repairs);
void groupStatements(const TokenList& tokens, int at, Repairs& repairs);

// missing_bodies.cpp
void supplyBodies(const TokenList& tokens, const Reading& reading, const Diagnostic& error, Repairs& repairs);

// neighbours.cpp: whether a repair leaves tokens side by side that can be so. This spares most trials.
bool looksViable(const TokenList& tokens, int at, const Repair& repair);

// stray_text.cpp: the message for text at `at` that is not meant as Pascal, and so has no repair.
std::optional<Diagnostic> recognizeStrayText(const TokenList& tokens, int at);

}  // namespace pasc
