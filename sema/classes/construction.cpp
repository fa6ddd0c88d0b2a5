#include "sema/classes/construction.h"

#include "sema/builtins/builtins.h"
#include "sema/classes/methods.h"
#include "sema/classes/selection.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// The hidden parameter of a class's constructor or destructor.
enum class Duty : uint8_t {
  BodyOnly,    // It is called by another of the same instance.
  Whole,       // It makes the instance from the class that `Self` is, or frees it.
  Again,       // A constructor runs on an instance that exists.
  Unfinished,  // A destructor frees an instance whose constructor has failed.
};

Expr* constantFor(Context& context, Duty duty, Span span) {
  return context.constant(span, context.types.integer, Ordinal{static_cast<int>(duty)});
}

Expr* nil(Context& context, Span span) { return context.constant(span, context.types.nil, Ordinal{0}); }

Stmt* ifThen(Context& context, Expr* condition, Stmt* body, Stmt* otherwise = nullptr) {
  return context.stmt<IfStmt>(body->span, context.arena.copy(llvm::ArrayRef(Branch{condition, body})),
                              otherwise);
}

const RoutineExpr* calleeOf(const Expr* operand) {
  if (const auto* procedure = dyn_cast<StatementExpr>(operand);
      procedure && isa<CallStmt>(procedure->statement))
    operand = cast<CallStmt>(procedure->statement)->call;
  return isa<CallExpr>(operand) ? dyn_cast<RoutineExpr>(cast<CallExpr>(operand)->callee) : nullptr;
}

bool isSelf(const Context& context, const Expr* value) {
  const Routine* method = currentMethod(context);
  return method && isa<VariableExpr>(value) &&
         cast<VariableExpr>(value)->variable == method->signature().self;
}

// Whether a constructor or destructor is called from within another one of the same instance.
bool continuesChain(Context& context, const RoutineExpr* callee) {
  if (!isSelf(context, callee->self) || isa<MetaclassType>(callee->self->type)) return false;
  Routine* caller = currentMethod(context);
  const bool isSameForm = caller->form == callee->routine->form;
  if (isSameForm) caller->method.callsInherited = true;
  return isSameForm || (callee->routine->form == RoutineForm::Constructor && callee->isDirect);
}

void warnIfAbstract(Context& context, const Expr* table, Span span) {
  if (!isa<TableExpr>(table)) return;
  const OwnerType* type = cast<TableExpr>(table)->owner;
  const auto* missing =
      llvm::find_if(type->virtuals, [](const Routine* method) { return method->method.isAbstract; });
  if (missing != type->virtuals.end())
    context.report(Diag::AbstractInstance, span, type, *missing).help(Diag::OverrideAbstract, *missing, type);
}

llvm::SmallVector<Expr*, 2> hiddenArguments(Context& context, const RoutineExpr* callee, Span span) {
  const Expr* self = callee->self;
  const bool isInner = continuesChain(context, callee);
  const bool isConstructor = callee->routine->form == RoutineForm::Constructor;
  if (self->type->refersToObject()) {
    const bool isAgain = isConstructor && !isa<MetaclassType>(self->type);
    return {constantFor(context, isInner ? Duty::BodyOnly : isAgain ? Duty::Again : Duty::Whole, span)};
  }
  if (!isConstructor || !isObject(self->type)) return {};
  const bool isNew = isa<DereferenceExpr>(self) && isa<IntrinsicExpr>(cast<DereferenceExpr>(self)->pointer);
  return {isInner || isSelf(context, self) ? nil(context, span)
                                           : tableOf(context, cast<RecordType>(self->type), span),
          context.constant(span, context.types.boolean, Ordinal{isNew})};
}

// Builds what goes around the body of the current routine.
class Frame {
public:
  explicit Frame(Context& context) : context(context), routine(*context.routine), span(routine.block->end) {}

  Stmt* ofClassConstructor(Stmt* body) {
    Expr* ownClass = context.expr<ReinterpretExpr>(span, cast<ClassType>(self()->type)->metaclass, self());
    const Receiver receiver{ownClass, ownClass->type};
    Expr* made = callRoutine(
        context, useRoutine(context, methodOfRoot(library::newInstance), &receiver, span), {}, span);
    Stmt* create = context.stmt<AssignStmt>(span, self(), made);
    // After `Fail` the instance is only freed. After an exception, even in AfterConstruction, it is
    // destroyed.
    Stmt* finish =
        ifThen(context, isNotNil(result()),
               ifThen(context, dutyIs(Duty::BodyOnly, Tok::NotEqual), call(library::afterConstruction)),
               ifThen(context, dutyIs(Duty::Whole), call(library::freeInstance)));
    Stmt* finished = withCleanUp(context, body, [&](Expr* exception) {
      return ifThen(context, isNotNil(exception), context.sequence(span), finish);
    });
    Stmt* guarded = withCleanUp(context, finished, [&](Expr* exception) {
      return ifThen(context, applyBinary(context, Tok::And, isNotNil(exception), dutyIs(Duty::Whole)),
                    destroyUnfinished());
    });
    return context.sequence(span, {ifThen(context, dutyIs(Duty::Whole), create),
                                   context.stmt<AssignStmt>(span, result(), self()), guarded});
  }

  Stmt* ofClassDestructor(Stmt* body) {
    Stmt* guarded = withCleanUp(context, body, [&](Expr* exception) {
      Expr* frees = applyBinary(context, Tok::And, dutyIs(Duty::BodyOnly, Tok::NotEqual),
                                applyBinary(context, Tok::Equal, exception, nil(context, span)));
      return ifThen(context, frees, call(library::freeInstance));
    });
    return context.sequence(
        span, {ifThen(context, dutyIs(Duty::Whole), call(library::beforeDestruction)), guarded});
  }

  // The result is the object's address, taken as a Boolean, so that `if` and `New` can both use it.
  Stmt* ofObjectConstructor(Stmt* body) {
    const Type* pointer = context.types.pointer(self()->type);
    const Field* field = cast<RecordType>(self()->type)->tableField;
    Expr* table = hidden(1);
    Expr* address = context.expr<AddressExpr>(span, pointer, self());
    Stmt* guarded = withCleanUp(context, body, [&](Expr* exception) {
      Expr* made = context.expr<ReinterpretExpr>(span, context.types.untypedPointer, result());
      Expr* hasFailed = applyBinary(context, Tok::Or, isNotNil(exception),
                                    applyBinary(context, Tok::Equal, made, nil(context, span)));
      return ifThen(context, applyBinary(context, Tok::And, hidden(0), hasFailed),
                    context.perform(span, Intrinsic::Dispose, address));
    });
    Stmt* setTable = field ? context.stmt<AssignStmt>(
                                 span, context.expr<FieldExpr>(span, field->type, self(), field), table)
                           : context.sequence(span);
    return context.sequence(
        span, {ifThen(context, isNotNil(table), setTable),
               context.stmt<AssignStmt>(span, result(),
                                        context.expr<ReinterpretExpr>(span, result()->type, address)),
               guarded});
  }

  Stmt* ofRecordConstructor(Stmt* body) {
    return withCleanUp(context, body,
                       [&](Expr*) { return context.stmt<AssignStmt>(span, result(), self()); });
  }

private:
  Expr* self() { return selfHere(context, span); }
  Expr* result() { return useVariable(context, routine.result, span); }
  Expr* hidden(size_t fromLast) {
    return useVariable(context, routine.signature().bounds.rbegin()[fromLast], span);
  }
  Expr* dutyIs(Duty duty, Tok relation = Tok::Equal) {
    return applyBinary(context, relation, hidden(0), constantFor(context, duty, span));
  }
  Expr* isNotNil(Expr* pointer) { return applyBinary(context, Tok::NotEqual, pointer, nil(context, span)); }

  // The methods of TObject are meant, even if a descendant has hidden their names.
  Routine* methodOfRoot(llvm::StringRef name) {
    const OwnerType* root = cast<ClassType>(self()->type);
    while (root->parent) root = root->parent;
    return llvm::dyn_cast_if_present<Routine>(root->scope->findHere(context.symbols.madeUp(name).name));
  }

  Stmt* call(llvm::StringRef name, llvm::ArrayRef<Expr*> arguments = {}) {
    const Receiver receiver{self(), self()->type};
    Expr* callee = useRoutine(context, methodOfRoot(name), &receiver, span);
    return context.stmt<CallStmt>(
        span, context.expr<CallExpr>(span, context.types.none, callee, context.arena.copy(arguments)));
  }

  Stmt* destroyUnfinished() { return call(library::destroy, constantFor(context, Duty::Unfinished, span)); }

  Context& context;
  const Routine& routine;
  Span span;
};

// Skipping the inherited one matters most where that looks after fields that are instances themselves.
void warnIfInheritedIsMissing(Context& context, const Routine* method) {
  const OwnerType* parent = method->memberOf->parent;
  if (method->method.callsInherited || !isa<ClassType>(method->memberOf) || !parent || !method->name) return;
  const auto* inherited =
      llvm::dyn_cast_if_present<Routine>(findInherited(method->memberOf, method->name, *context.scope));
  if (!inherited || inherited->form != method->form || inherited->method.isAbstract ||
      context.sources.isInLibrary(inherited->declaration.begin))
    return;
  const bool isDestructor = method->form == RoutineForm::Destructor;
  const auto holdsInstance = [](const Symbol* member) {
    return isa<Field>(member) && isa<ClassType>(member->type);
  };
  if (isDestructor || llvm::any_of(inherited->memberOf->scope->symbols(), holdsInstance))
    context
        .report(Diag::MissingInherited, method->block->end, isDestructor ? "destructor" : "constructor",
                inherited->memberOf)
        .help(Diag::CallInherited, inherited);
}

}  // namespace

void addHiddenParameters(Context& context, RoutineType& signature, RoutineForm form) {
  if (form != RoutineForm::Constructor && form != RoutineForm::Destructor) return;
  const TypeFactory& types = context.types;
  const Type* subject = signature.self->type;
  llvm::SmallVector<Variable*> hidden(signature.bounds);
  const auto add = [&](llvm::StringRef name, const Type* type) {
    hidden.push_back(context.hiddenVariable(name, type, Role::Bound));
  };
  if (isa<ClassType>(subject)) add("duty", types.integer);
  if (form == RoutineForm::Constructor && isObject(subject)) {
    add("table", types.untypedPointer);
    add("is.new", types.boolean);
  }
  signature.bounds = context.arena.copy(hidden);
  if (form == RoutineForm::Constructor)
    signature.result = isObject(subject) ? types.addressAsBoolean : subject;
}

void completeCall(Context& context, CallExpr* call) {
  const auto* callee = dyn_cast<RoutineExpr>(call->callee);
  if (!callee || !callee->self ||
      (callee->routine->form != RoutineForm::Constructor && callee->routine->form != RoutineForm::Destructor))
    return;
  llvm::SmallVector<Expr*> arguments(call->arguments);
  llvm::append_range(arguments, hiddenArguments(context, callee, call->span));
  call->arguments = context.arena.copy(arguments);
  const Type* subject = callee->self->type;
  if (callee->routine->form == RoutineForm::Destructor || !subject->refersToObject()) return;
  call->type = isa<MetaclassType>(subject) ? cast<MetaclassType>(subject)->target : subject;
  warnIfAbstract(context, callee->self, call->span);
}

void completeBody(Context& context) {
  Routine* routine = context.routine;
  const Variable* self = routine->signature().self;
  const bool isConstructor = routine->form == RoutineForm::Constructor;
  if (!self || (!isConstructor && routine->form != RoutineForm::Destructor)) return;
  warnIfInheritedIsMissing(context, routine);
  if (context.isOutlining || context.diagnostics.hasErrors()) return;
  auto* block = context.arena.make<Block>(*routine->block);
  auto* body = const_cast<Stmt*>(block->body);
  Frame frame(context);
  if (isa<ClassType>(self->type))
    block->body = isConstructor ? frame.ofClassConstructor(body) : frame.ofClassDestructor(body);
  else if (isConstructor)
    block->body = isObject(self->type) ? frame.ofObjectConstructor(body) : frame.ofRecordConstructor(body);
  const_cast<Stmt*>(block->body)->span = body->span;
  routine->block = block;
}

void warnIfCreatesNothing(Context& context, const Expr* call) {
  const RoutineExpr* callee = calleeOf(call);
  if (!callee || callee->routine->form != RoutineForm::Constructor || !callee->self ||
      !isa<ClassType>(callee->self->type))
    return;
  if (isSelf(context, callee->self) || !isVariable(callee->self) ||
      context.sources.fileAt(call->span.begin).text.contains_insensitive(library::newInstance))
    return;
  const llvm::StringRef variable = context.text(callee->self);
  context.report(Diag::CreateOnVariable, call->span, callee->routine, variable)
      .help(Diag::AssignNewInstance, variable, callee->self->type,
            context.text(call).drop_front(variable.size()).ltrim(" ."));
}

Expr* Sema::methodOfPointer(const Expr* callee, Expr*& pointer, const Token& name) {
  const auto* builtin = named<Builtin>(callee);
  if (!builtin || (builtin->id != BuiltinId::New && builtin->id != BuiltinId::Dispose)) return nullptr;
  const bool isNew = builtin->id == BuiltinId::New;
  pointer = isNew ? asResult(context, pointer, Use::Changed) : valueOf(context, pointer);
  const Type* type = named<TypeName>(pointer) ? named<TypeName>(pointer)->type : pointer->type;
  if (type->isInvalid() || (domainOf(type) && domainOf(type)->isInvalid())) return invalid(name.span);
  if (!domainOf(type) || !isObject(domainOf(type))) return nullptr;
  Expr* address = isNew ? context.intrinsic(pointer->span, type, Intrinsic::New, {})
                        : useVariable(context, context.hiddenVariable("disposed", type), pointer->span);
  return selectNamed(context, context.expr<DereferenceExpr>(pointer->span, domainOf(type), address), name,
                     name.span);
}

Expr* newObject(Context& context, Expr* pointer, Expr* method, Span span) {
  const Type* type = named<TypeName>(pointer) ? named<TypeName>(pointer)->type : pointer->type;
  if (!domainOf(type) || !isObject(domainOf(type))) return nullptr;
  Expr* call = isa<NameExpr>(method) ? checkCall(context, method, {}, method->span) : method;
  if (isInvalid(call)) return context.invalid(span);
  if (!calleeOf(call) || calleeOf(call)->routine->form != RoutineForm::Constructor)
    return context.reject(Diag::BadArgument, method->span, "New", "a constructor",
                          "`" + context.text(method).str() + "`");
  Expr* made = asValue(context.expr<ReinterpretExpr>(span, type, call), span);
  return named<TypeName>(pointer) ? made : context.asExpr(assign(context, pointer, made));
}

// The object may be of a descendant type, whose further fields only its class table knows.
Expr* disposeOfObject(Context& context, Expr* pointer, Expr* method, Span span) {
  if (!domainOf(pointer->type) || !isObject(domainOf(pointer->type))) return nullptr;
  Expr* call = isa<NameExpr>(method) ? checkCall(context, method, {}, method->span) : method;
  if (isInvalid(call)) return context.invalid(span);
  const RoutineExpr* callee = calleeOf(call);
  if (!callee || callee->routine->form != RoutineForm::Destructor || !isa<DereferenceExpr>(callee->self))
    return context.reject(Diag::BadArgument, method->span, "Dispose", "a destructor",
                          "`" + context.text(method).str() + "`");
  Expr* kept = cast<DereferenceExpr>(callee->self)->pointer;
  Expr* table = context.intrinsic(span, context.types.untypedPointer, Intrinsic::TableOf, callee->self);
  return context.asExpr(context.sequence(
      span, {context.stmt<AssignStmt>(span, kept, pointer), cast<StatementExpr>(call)->statement,
             statementFromUnit(context, library::releaseObject, {kept, table}, span),
             context.perform(span, Intrinsic::Dispose, kept)}));
}

Stmt* withCleanUp(Context& context, Stmt* body, llvm::function_ref<Stmt*(Expr*)> cleanUp) {
  Variable* exception = context.hiddenVariable("exception", context.types.untypedPointer);
  return context.stmt<TryStmt>(body->span, body, cleanUp(useVariable(context, exception, body->span)),
                               exception, true, true);
}

Expr* checkFail(Context& context, const BuiltinCall& call) {
  Variable* result = context.routine->result;
  if (context.routine->form != RoutineForm::Constructor || !result)
    return context.reject(Diag::MisplacedStatement, call.span, call.builtin, "a constructor");
  Stmt* forget = context.stmt<AssignStmt>(call.span, useVariable(context, result, call.span),
                                          context.intrinsic(call.span, result->type, Intrinsic::Zero, {}));
  return context.asExpr(context.sequence(call.span, {forget, context.stmt<JumpStmt>(call.span, Jump::Exit)}));
}

Expr* checkTypeOf(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  const Type* pointer = context.types.untypedPointer;
  if (isa<MetaclassType>(type)) return convertUnchecked(context, argument, pointer);
  if (!isa<ClassType>(type) && !(isObject(type) && cast<RecordType>(type)->tableField))
    return rejectArgument(context, call, argument, "an object with a constructor or a virtual method");
  return isa<NameExpr>(argument)
             ? convertUnchecked(context, tableOf(context, cast<OwnerType>(type), call.span), pointer)
             : context.intrinsic(call.span, pointer, Intrinsic::TableOf, argument);
}

}  // namespace pasc
