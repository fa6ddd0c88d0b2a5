// Labels and `goto`.
//
// A `goto` out of a routine notes its label in the frame of the label's block, sets a flag, and returns.
// Every caller tests the flag and returns in turn, closing its files as usual, until that block is reached.
// This needs no setjmp, keeps variables in registers, and costs nothing in a program without such a `goto`.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

void createJumpTargets(Emitter& emitter);
void emitLabel(Emitter& emitter, const Label* label);
void emitGoto(Emitter& emitter, const Label* label);

// For after each call.
void emitUnwindTest(Emitter& emitter);

// For after the body: the code that takes up a `goto` from a nested routine.
void emitLandingPlace(Emitter& emitter);

}  // namespace pasc
