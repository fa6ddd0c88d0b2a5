#include "sema/flow/variables.h"

#include "sema/flow/conditions.h"
#include "symtab/management.h"

namespace pasc {
namespace {

bool isWorthFollowing(const Variable* variable) {
  const bool isOwn = variable->role == Role::Declared || variable->role == Role::ValueParameter;
  return isOwn && !variable->overlay && !variable->type->holdsFile && variable->type->size != 0;
}

bool isProduct(const Expr* value) {
  const auto* operation = dyn_cast<BinaryExpr>(withoutConversions(value));
  return operation && operation->op == BinaryOp::Multiply;
}

}  // namespace

FlowVariables::FlowVariables(Context& context, llvm::ArrayRef<Symbol*> symbols) : context(context) {
  if (const Variable* variable = context.routine->result;
      variable && context.routine->form != RoutineForm::Constructor) {
    follow(variable);
    result = bitOf(variable);
  }
  for (const Symbol* symbol : symbols)
    if (const auto* variable = dyn_cast<Variable>(symbol);
        variable && variable->owner == context.routine && isWorthFollowing(variable))
      follow(variable);
}

void FlowVariables::follow(const Variable* variable) {
  if (followed.size() == std::numeric_limits<VariableSet>::digits) return;
  const VariableSet bit = bits[variable] = VariableSet{1} << followed.size();
  followed.push_back({variable});
  if (variable->isCaptured) captured |= bit;
  if (variable->role == Role::ValueParameter || hasManagementOperators(variable->type)) paths.setOnAll |= bit;
}

bool FlowVariables::startsEmpty(const Variable* variable) const {
  return variable->type->isManaged || (context.routine->isOutermost() && context.has(Feature::Initializers));
}

void FlowVariables::read(VariableSet variable, Span place) {
  readForValue |= variable;
  unsettledReads |= variable;
  if (!(variable & ~(paths.setOnAll | released | readEarly))) return;
  readEarly |= variable;
  const Followed& facts = factsOf(variable);
  const Span gap = paths.setOnSome & variable ? facts.gap : Span{};
  const bool reliesOnZero = loops > 0 || guards > 0 || !facts.variable->type->isNumber();
  earlyReads.push_back({variable, place, loops > 0 ? outermostLoop : Span{}, gap, guards, reliesOnZero});
}

void FlowVariables::pass(VariableSet variable, Span place) {
  if (variable && startsEmpty(factsOf(variable).variable)) readEarly |= variable;
  read(variable, place);
}

void FlowVariables::settleReads() {
  working |= unread & unsettledReads;
  unread &= ~unsettledReads;
  readInLoop |= std::exchange(unsettledReads, 0);
}

void FlowVariables::beginAssignment() {
  settleReads();
  readForValue = 0;
}

void FlowVariables::assign(VariableSet variable, const AssignStmt* assignment) {
  if (!variable) return;
  unsettledReads &= ~variable;
  if (!(unread & variable)) factsOf(variable).unreadStore = assignment->span;
  unread |= variable;
  everSet |= variable;
  if (readForValue & variable) {  // A value computed from the old one is only set if the old one was.
    for (EarlyRead& read : earlyReads)
      if (read.variable == variable && read.place.begin >= assignment->span.begin)
        read.reliesOnZero = !isProduct(assignment->value);
    return;
  }
  paths.setOnSome |= variable;
  paths.setOnAll |= variable;
}

void FlowVariables::release(VariableSet variables) {
  released |= variables;
  everSet |= variables;
}

void FlowVariables::noteGaps(Span statement) {
  for (VariableSet rest = paths.setOnSome & ~paths.setOnAll; rest; rest &= rest - 1)
    if (Span& gap = factsOf(rest).gap; gap.begin < statement.begin) gap = statement;
}

FlowVariables::LoopEntry FlowVariables::enterLoop(Span loop) {
  settleReads();
  if (loops++ == 0) outermostLoop = loop;
  paths.trustPartlySet();
  return {earlyReads.size(), guards, std::exchange(readInLoop, 0)};
}

// A guarded read is excused if the loop sets the variable, since it may happen only in a later iteration.
// After the loop, whatever it may set is assumed to be set, since a loop usually runs and finds what it looks
// for.
void FlowVariables::leaveLoop(const LoopEntry& entry) {
  --loops;
  const auto isExcused = [&](const EarlyRead& read) {
    return read.guards > entry.guards && (read.variable & (paths.setOnSome | released));
  };
  earlyReads.erase(std::remove_if(earlyReads.begin() + entry.earlyReads, earlyReads.end(), isExcused),
                   earlyReads.end());
  paths.trustPartlySet();
  unsettledReads |= readInLoop;  // The next iteration repeats these reads.
  settleReads();
  readInLoop |= entry.read;
}

// `exit` is empty at the end of the block.
void FlowVariables::leaveRoutine(Span exit) {
  if (!paths.exist || paths.setOnAll == allVariables) return;
  returns = true;
  if (returnsUnset || !(result & ~paths.setOnAll)) return;
  returnsUnset = true;
  unsetExit = exit;
  if (!exit) unsetGap = factsOf(result).gap;
}

void FlowVariables::report() {
  settleReads();
  reportResult();
  for (const EarlyRead& read : earlyReads) reportEarlyRead(read);
  reportLostAssignments();
}

void FlowVariables::reportEarlyRead(const EarlyRead& read) {
  const Variable* variable = factsOf(read.variable).variable;
  const bool isEverSet = read.variable & (everSet | captured);
  if (startsEmpty(variable) && (read.gap || (isEverSet && read.reliesOnZero))) return;
  const llvm::StringRef name = read.variable == result ? context.routine->spelling : variable->spelling;
  if (read.gap)
    context.report(Diag::MaybeReadBeforeSet, read.place, name).note(Diag::PathWithoutValue, read.gap, name);
  else
    context.report(Diag::ReadBeforeSet, read.place, name)
        .note(Diag::SetItBefore, read.loop ? read.loop : read.place, name);
}

void FlowVariables::reportResult() {
  const Routine* function = context.routine;
  if (!result || !returns || (result & (captured | released))) return;
  if (!(result & everSet)) {
    if (context.has(Feature::UnassignedResults))  // Otherwise it is an error.
      context.report(Diag::ResultNotSet, function->declaration, function).help(Diag::SetResult, function);
  } else if (returnsUnset && !startsEmpty(function->result) && !(result & readEarly)) {
    context.report(Diag::ResultMaybeNotSet, function->declaration, function)
        .note(Diag::LeavesWithoutResult, unsetExit)
        .note(Diag::PathWithoutValue, unsetGap, function);
  }
}

// Warns about a value parameter that is assigned and then never read, as if the caller were to see it. One
// whose new value has been read elsewhere is just being used as a local variable.
void FlowVariables::reportLostAssignments() {
  if (!context.routine->block->labels.empty()) return;
  for (VariableSet rest = unread & ~(released | captured | working); rest; rest &= rest - 1)
    if (const Followed& facts = factsOf(rest); facts.variable->role == Role::ValueParameter)
      context.report(Diag::ParameterSetInVain, facts.unreadStore, facts.variable)
          .note(Diag::MakeVarParameter, facts.variable->declaration, facts.variable);
}

}  // namespace pasc
