// The parser itself, with each call and return of a nonterminal reported to a Recorder.
#pragma once

#include <memory>

#include "parser/parser.h"
#include "parser/recording/recorder.h"

namespace pasc {

std::unique_ptr<Parser> makeRecordingParser(Recorder& recorder, EditedTokens& tokens, Sema& sema,
                                            UnitLoader& loader, const Dialect& dialect,
                                            Diagnostics& diagnostics);

}  // namespace pasc
