#include "codegen/control/statements.h"

#include "codegen/checks/active_variants.h"
#include "codegen/checks/checks.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/control/jumps.h"
#include "codegen/control/loops.h"
#include "codegen/debug/locals.h"
#include "codegen/expressions/bit_fields.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/order.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/sequences.h"
#include "codegen/memory/alias_scopes.h"
#include "codegen/memory/lifetime.h"
#include "codegen/memory/temporaries.h"

namespace pasc {
namespace {

// The value comes first: computing it may move the target, if that is in a dynamic array.
void emitAssignment(Emitter& emitter, const AssignStmt* assignment) {
  const Type* type = assignment->target->type;
  const auto target = [&] { return emitAddress(emitter, assignment->target); };
  orderAssignment(emitter, assignment);
  if (const auto* joined = dyn_cast<ConcatExpr>(assignment->value))
    return emitConcat(emitter, joined, target);
  const bool isMoved = type->isManaged && yieldsTemporary(assignment->value);
  llvm::Value* value =
      isMoved ? emitTemporary(emitter, assignment->value) : emitValue(emitter, assignment->value);
  checkAssignedReal(emitter, value, assignment);
  if (bitFieldWidth(assignment->target) != 0) return storeBitField(emitter, value, assignment->target);
  llvm::Value* address = target();
  checkIsWhole(emitter, address, assignment->target);
  noteTagChange(emitter, address, assignment->target, value);
  if (isMoved) return move(emitter, value, address, type);
  const bool isConformant = isa<ArrayType>(type) && cast<ArrayType>(type)->isConformant();
  if (type->isManaged && !isConformant) return copy(emitter, value, address, type);
  if (!isConformant) return emitter.store(value, address, type, aliasScopeOf(emitter, assignment));
  llvm::Value* size = emitSize(emitter, type);
  emitter.CreateMemMove(address, llvm::Align(1), value, llvm::Align(1), size);
  mark(emitter, address, size, Mark::Defined);
}

// A result that nothing takes is released at once.
void emitCallStatement(Emitter& emitter, const Expr* call) {
  if (call->type->is(TypeKind::Interface) && yieldsTemporary(call))
    release(emitter, emitTemporary(emitter, call), call->type);
  else
    emitValue(emitter, call);
}

void emitIf(Emitter& emitter, const IfStmt* statement) {
  llvm::BasicBlock* done = emitter.newBlock("if.end");
  for (const Branch& branch : statement->branches) {
    const bool isLast = &branch == &statement->branches.back() && !statement->otherwise;
    llvm::BasicBlock* taken = emitter.newBlock("then");
    llvm::BasicBlock* next = isLast ? done : emitter.newBlock("else");
    setSourcePosition(emitter, branch.condition->span.begin);
    emitBranch(emitter, branch.condition, taken, next);
    emitter.enter(taken);
    emitStatement(emitter, branch.body);
    emitter.CreateBr(done);
    if (!isLast) emitter.enter(next);
  }
  if (statement->otherwise) emitStatement(emitter, statement->otherwise);
  emitter.enter(done);
}

// Single values and short ranges go into a switch. Long ranges are tested after it, one by one.
void emitDispatch(Emitter& emitter, const CaseStmt* statement, llvm::Value* selector,
                  llvm::ArrayRef<llvm::BasicBlock*> bodies) {
  constexpr Ordinal longestExpanded = 64;
  llvm::BasicBlock* unlisted = emitter.newBlock("case.other");
  llvm::SwitchInst* dispatch = emitter.CreateSwitch(selector, unlisted);
  emitter.enter(unlisted);
  for (const auto [arm, body] : llvm::zip_equal(statement->arms, bodies))
    for (const Interval label : arm.labels) {
      if (label.count() <= longestExpanded) {
        for (Ordinal value = label.low; value <= label.high; ++value)
          dispatch->addCase(emitter.wide(value), body);
      } else {
        llvm::BasicBlock* next = emitter.newBlock("case.other");
        emitter.CreateCondBr(emitter.isWithin(selector, label), body, next);
        emitter.enter(next);
      }
    }
}

void emitCase(Emitter& emitter, const CaseStmt* statement) {
  llvm::Value* selector = emitWide(emitter, statement->selector);
  llvm::SmallVector<llvm::BasicBlock*> bodies(statement->arms.size());
  for (llvm::BasicBlock*& body : bodies) body = emitter.newBlock("case.arm");
  llvm::BasicBlock* done = emitter.newBlock("case.end");
  emitDispatch(emitter, statement, selector, bodies);
  if (statement->otherwise)
    emitStatement(emitter, statement->otherwise);
  else if (emitter.checksAt(statement->span.begin).range)
    emitFailure(emitter, {Fault::NoCaseLabel,
                          statement->selector->span.begin,
                          placeholderFor(cast<OrdinalType>(statement->selector->type)),
                          "",
                          {selector}});
  for (const auto [arm, body] : llvm::zip_equal(statement->arms, bodies)) {
    if (!emitter.GetInsertBlock()->getTerminator()) emitter.CreateBr(done);
    emitter.enter(body);
    emitStatement(emitter, arm.body);
  }
  emitter.enter(done);
}

void emitWith(Emitter& emitter, const WithStmt* with) {
  llvm::Value* slot = emitter.allocate(emitter.getPtrTy(), with->alias->spelling);
  llvm::Value* address = emitAddress(emitter, with->target);
  emitter.CreateStore(address, slot);
  const PinScope pins(emitter);
  pin(emitter, address, with->target);
  emitter.slots[with->alias] = slot;

  emitter.scopesOfWithTargets[with->alias] = aliasScopeOf(emitter, with->target);
  emitStatement(emitter, with->body);
}

void emitByKind(Emitter& emitter, const Stmt* statement) {
  switch (statement->kind) {
    case StmtKind::Sequence:
      return forEachChild(statement, [&](const Stmt* child) { emitStatement(emitter, child); });
    case StmtKind::Assign:
      emitAssignment(emitter, cast<AssignStmt>(statement));
      if (cast<AssignStmt>(statement)->target->type->is(TypeKind::Interface))
        emitUnwindTest(emitter);  // A destructor may have run.
      return;
    case StmtKind::Call: return emitCallStatement(emitter, cast<CallStmt>(statement)->call);
    case StmtKind::If: return emitIf(emitter, cast<IfStmt>(statement));
    case StmtKind::Case: return emitCase(emitter, cast<CaseStmt>(statement));
    case StmtKind::While:
      return emitWithDeferredChecks(emitter, statement,
                                    [&] { emitWhile(emitter, cast<WhileStmt>(statement)); });
    case StmtKind::Repeat:
      return emitWithDeferredChecks(emitter, statement,
                                    [&] { emitRepeat(emitter, cast<RepeatStmt>(statement)); });
    case StmtKind::For:
      return emitWithDeferredChecks(emitter, statement, [&] { emitFor(emitter, cast<ForStmt>(statement)); });
    case StmtKind::With: return emitWith(emitter, cast<WithStmt>(statement));
    case StmtKind::Goto: return emitGoto(emitter, cast<GotoStmt>(statement)->label);
    case StmtKind::Jump: return emitJump(emitter, cast<JumpStmt>(statement)->jump);
    case StmtKind::Try: return emitTry(emitter, cast<TryStmt>(statement));
    case StmtKind::Raise: return emitRaise(emitter, cast<RaiseStmt>(statement));
    case StmtKind::Labelled:
      emitLabel(emitter, cast<LabelledStmt>(statement)->label);
      return emitStatement(emitter, cast<LabelledStmt>(statement)->body);
  }
}

}  // namespace

// The jumps between statements get no source position, or a debugger would stop at lines that did not run.
void emitStatement(Emitter& emitter, const Stmt* statement) {
  setSourcePosition(emitter, statement->span.begin);
  withTemporaries(emitter, statement, [&] { emitByKind(emitter, statement); });
  setSourcePosition(emitter, 0);
}

}  // namespace pasc
