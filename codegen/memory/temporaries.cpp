#include "codegen/memory/temporaries.h"

#include "codegen/memory/lifetime.h"

namespace pasc {
namespace {

using Fate = Emitter::Temporary::Fate;

llvm::Value* makeTemporary(Emitter& emitter, const Type* type, const llvm::Twine& name, Fate fate) {
  llvm::Value* address = emitter.allocate(memoryType(emitter.getContext(), type), name);
  if (!type->isManaged) return address;
  emitter.atEntry([&] { initialize(emitter, address, type); });
  emitter.temporaries.push_back({address, type, runsOperators(emitter, type) ? Fate::EndsAtExit : fate});
  return address;
}

bool mayPointIntoTemporary(const Program& program, const Expr* expr) {
  const bool isPointer = isa<PointerType>(expr->type);
  switch (expr->kind) {
    case ExprKind::Address: return true;
    case ExprKind::Convert: return isPointer && isa<SequenceType>(cast<ConvertExpr>(expr)->operand->type);
    case ExprKind::Reinterpret:
      return isPointer && isa<SequenceType>(cast<ReinterpretExpr>(expr)->operand->type);
    case ExprKind::Call: return program.reinterpretsMemory && (isPointer || isa<RecordType>(expr->type));
    default: return false;
  }
}

bool alwaysReachesItsEnd(const Program& program, const Stmt* statement) {
  return isa<AssignStmt, CallStmt>(statement) && !program.unwinds;
}

void endTemporary(Emitter& emitter, Emitter::Temporary& temporary, bool mayBePointedTo) {
  if (temporary.fate == Fate::EndsWithOuterStatement) {
    temporary.fate = mayBePointedTo ? Fate::EndsAtExit : Fate::EndsWithStatement;
  } else if (temporary.fate == Fate::EndsWithStatement) {
    if (!mayBePointedTo) release(emitter, temporary.address, temporary.type);
    temporary.fate = mayBePointedTo ? Fate::EndsAtExit : Fate::Ended;
  }
}

}  // namespace

// Programs count on an interface that a call has yielded to keep its instance alive, as it does in Free
// Pascal.
llvm::Value* ownedTemporary(Emitter& emitter, const Type* type) {
  return makeTemporary(emitter, type, "temporary",
                       type->is(TypeKind::Interface) ? Fate::EndsAtExit : Fate::EndsWithStatement);
}

llvm::Value* hiddenVariable(Emitter& emitter, const Variable* variable) {
  return makeTemporary(emitter, variable->type, variable->spelling, Fate::EndsWithOuterStatement);
}

void move(Emitter& emitter, llvm::Value* temporary, llvm::Value* address, const Type* type) {
  if (runsOperators(emitter, type)) return copy(emitter, temporary, address, type);
  release(emitter, address, type);
  emitter.store(emitter.load(temporary, type), address, type);
  emitter.clear(temporary, type);
  for (Emitter::Temporary& known : llvm::reverse(emitter.temporaries))
    if (known.address == temporary) {
      known.fate = Fate::Ended;
      return;
    }
}

void noteIfPointsIntoTemporary(Emitter& emitter, const Expr* expr) {
  if (mayPointIntoTemporary(emitter.state.program, expr)) ++emitter.pointersIntoTemporaries;
}

void withTemporaries(Emitter& emitter, const Stmt* statement, llvm::function_ref<void()> emit) {
  std::vector<Emitter::Temporary>& all = emitter.temporaries;
  const std::ptrdiff_t first = std::ssize(all);
  const size_t earlierPointers = emitter.pointersIntoTemporaries;
  emit();
  for (Emitter::Temporary& temporary : llvm::drop_begin(all, first))
    endTemporary(emitter, temporary, emitter.pointersIntoTemporaries != earlierPointers);
  if (!alwaysReachesItsEnd(emitter.state.program, statement)) return;
  // The exit need not look at these again.
  const auto hasEnded = [](const Emitter::Temporary& temporary) { return temporary.fate == Fate::Ended; };
  all.erase(std::remove_if(all.begin() + first, all.end(), hasEnded), all.end());
}

void releaseRemainingTemporaries(Emitter& emitter) {
  for (const Emitter::Temporary& temporary : emitter.temporaries)
    release(emitter, temporary.address, temporary.type);
}

}  // namespace pasc
