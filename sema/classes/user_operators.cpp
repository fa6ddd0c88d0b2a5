#include "sema/classes/user_operators.h"

#include "sema/advice/wording.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/overloads.h"
#include "sema/sema.h"
#include "sema/types/assignability.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "source/word_table.h"

namespace pasc {
namespace {

struct Definable {
  llvm::StringRef symbol;
  llvm::StringRef word;  // Delphi's name for it.
  Tok token;             // For a binary operator that the language has too.
  size_t leastOperands;
  size_t mostOperands;
  bool hasResult = true;
};

constexpr Tok noToken = Tok::EndOfFile;

constexpr Definable definables[] = {{"+", "add", Tok::Plus, 1, 2},
                                    {"+", "positive", Tok::Plus, 1, 1},
                                    {"-", "subtract", Tok::Minus, 1, 2},
                                    {"-", "negative", Tok::Minus, 1, 1},
                                    {"*", "multiply", Tok::Star, 2, 2},
                                    {"/", "divide", Tok::Slash, 2, 2},
                                    {"div", "intdivide", Tok::Div, 2, 2},
                                    {"mod", "modulus", Tok::Mod, 2, 2},
                                    {"shl", "leftshift", Tok::Shl, 2, 2},
                                    {"shr", "rightshift", Tok::Shr, 2, 2},
                                    {"and", "logicaland", Tok::And, 2, 2},
                                    {"bitwiseand", "bitwiseand", Tok::And, 2, 2},
                                    {"or", "logicalor", Tok::Or, 2, 2},
                                    {"bitwiseor", "bitwiseor", Tok::Or, 2, 2},
                                    {"xor", "logicalxor", Tok::Xor, 2, 2},
                                    {"bitwisexor", "bitwisexor", Tok::Xor, 2, 2},
                                    {"not", "logicalnot", noToken, 1, 1},
                                    {"=", "equal", Tok::Equal, 2, 2},
                                    {"<>", "notequal", Tok::NotEqual, 2, 2},
                                    {"<", "lessthan", Tok::Less, 2, 2},
                                    {"<=", "lessthanorequal", Tok::LessEqual, 2, 2},
                                    {">", "greaterthan", Tok::Greater, 2, 2},
                                    {">=", "greaterthanorequal", Tok::GreaterEqual, 2, 2},
                                    {"in", "in", Tok::In, 2, 2},
                                    {"**", "**", noToken, 2, 2},
                                    {"><", "><", Tok::GreaterLess, 2, 2},
                                    {":=", "implicit", noToken, 1, 1},
                                    {"explicit", "explicit", noToken, 1, 1},
                                    {"inc", "inc", noToken, 1, 1},
                                    {"dec", "dec", noToken, 1, 1},
                                    {"enumerator", "enumerator", noToken, 1, 1},
                                    {"initialize", "initialize", noToken, 1, 1, false},
                                    {"finalize", "finalize", noToken, 1, 1, false},
                                    {"addref", "addref", noToken, 1, 1, false},
                                    {"copy", "copy", noToken, 2, 2, false}};

Name nameOf(Context& context, llvm::StringRef symbol) {
  return context.symbols.madeUp("operator " + symbol.lower()).name;
}

// Whether the language gives the operator a meaning for these parameters, which a program cannot change.
bool hasOwnMeaning(Context& context, const Definable& definable, const RoutineType& signature) {
  const llvm::ArrayRef<Variable*> parameters = signature.parameters;
  const Type* first = parameters.front()->type;
  if (llvm::any_of(parameters, [](const Variable* each) {
        return each->type->isInvalid() || each->type->is(TypeKind::DynamicArray);
      }))
    return false;
  if (definable.symbol == ":=")
    return first == signature.result || (first->is(TypeKind::Integer) && signature.result->isNumber());
  if (parameters.size() == 1)
    return definable.symbol == "not" ? first->isAnyOf(TypeKind::Integer, TypeKind::Boolean)
                                     : definable.token != noToken && first->isNumber();
  const auto operand = [&](Variable* parameter) {
    return context.expr<VariableExpr>(parameter->declaration, parameter->type, parameter);
  };
  return definable.token != noToken &&
         hasBuiltInOperator(context, definable.token, operand(parameters[0]), operand(parameters[1]));
}

llvm::StringRef objectionTo(Context& context, const Heading& heading, const Definable& definable,
                            const RoutineType& signature) {
  const size_t count = signature.parameters.size();
  if (count < definable.leastOperands || count > definable.mostOperands)
    return count < definable.leastOperands ? "it has too few parameters" : "it has too many parameters";
  if (definable.hasResult != (signature.result != nullptr))
    return definable.hasResult ? "it needs a result" : "it can have no result";
  if (!definable.hasResult && !heading.owner) return "only a record can declare it";
  const auto isOwner = [&](const Variable* parameter) {
    return areSame(context.dialect, parameter->type, heading.owner);
  };
  if (heading.owner && llvm::none_of(signature.parameters, isOwner) &&
      !areSame(context.dialect, signature.result, heading.owner))
    return "an operand or the result must be of the type that declares it";
  return !heading.owner && hasOwnMeaning(context, definable, signature)
             ? "it already has a meaning for these types"
             : "";
}

// Those that the types declare, and those that are in sight.
llvm::SmallVector<Routine*> candidatesFor(Context& context, llvm::StringRef symbol,
                                          llvm::ArrayRef<const Type*> types) {
  const Name name = nameOf(context, symbol);
  llvm::SmallVector<Routine*> all;
  const auto add = [&](Symbol* first) {
    for (auto* routine = llvm::dyn_cast_if_present<Routine>(first); routine; routine = routine->nextOverload)
      if (!llvm::is_contained(all, routine)) all.push_back(routine);
  };
  for (const Type* type : types)
    if (type->hasOperators) add(cast<OwnerType>(type)->scope->findHere(name));
  if (context.registry.hasGlobalOperators) context.scope->forEachNamed(name, add);
  return all;
}

UserConversion bestConversion(Context& context, llvm::StringRef symbol, const Expr* value, const Type* to) {
  constexpr int otherString = 10;
  UserConversion best;
  for (Routine* routine : candidatesFor(context, symbol, {value->type, to})) {
    const RoutineType& signature = routine->signature();
    if (signature.parameters.size() != 1 || !signature.result) continue;
    const bool isExact = areSame(context.dialect, signature.result, to);
    if (!isExact && !(signature.result->isString() && signature.result->kind == to->kind)) continue;
    const Cost cost = builtInConversionCost(context, value, signature.parameters.front()->type);
    const int total = cost.value_or(0) + (isExact ? 0 : otherString);
    if (cost && (!best.routine || total < best.cost)) best = {routine, total};
  }
  return best;
}

}  // namespace

Heading withOperatorName(Context& context, const Heading& heading, const RoutineType* signature) {
  if (heading.form != RoutineForm::Operator) return heading;
  const llvm::StringRef written =
      heading.name.kind == Tok::Identifier ? heading.name.text : spellingOf(heading.name.kind);
  const auto* definable = llvm::find_if(definables, [&](const Definable& each) {
    return written.equals_insensitive(each.symbol) || written.equals_insensitive(each.word);
  });
  const bool isKnown = definable != std::end(definables);
  const bool isRepeated = heading.owner && !heading.modifiers.isForward;
  const llvm::StringRef objection = !isKnown ? "there is no such operator"
                                    : signature && !isRepeated
                                        ? objectionTo(context, heading, *definable, *signature)
                                        : "";
  if (!objection.empty()) context.report(Diag::BadOperator, heading.name.span, heading.name, objection);
  Heading named = heading;
  named.name.name = nameOf(context, isKnown ? definable->symbol : written);
  context.registry.hasGlobalOperators = context.registry.hasGlobalOperators || !heading.owner;
  return named;
}

bool mayOverload(const Context& context, const Type* type) {
  return type->hasOperators || context.registry.hasGlobalOperators;
}

Expr* applyUserOperator(Context& context, llvm::StringRef name, llvm::ArrayRef<Expr*> operands, Span span) {
  if (llvm::none_of(operands, [&](const Expr* operand) { return mayOverload(context, operand->type); }))
    return nullptr;
  const llvm::SmallVector<const Type*> types(llvm::map_range(operands, std::mem_fn(&Expr::type)));
  const auto arguments =
      llvm::to_vector(llvm::map_range(operands, [](Expr* value) { return Argument{value}; }));
  Routine* best = cheapestOverload(context, candidatesFor(context, name, types), arguments);
  // Delphi has two operators for `and`, `or` and `xor`, of which the logical one comes first.
  if (!best)
    best = cheapestOverload(context, candidatesFor(context, "bitwise" + name.str(), types), arguments);
  return best ? callRoutine(context, useRoutine(context, best, nullptr, span), arguments, span) : nullptr;
}

UserConversion findConversion(Context& context, const Expr* value, const Type* to, bool isCast) {
  if (!mayOverload(context, value->type) && !to->hasOperators) return {};
  const UserConversion explicitOne =
      isCast ? bestConversion(context, "explicit", value, to) : UserConversion();
  return explicitOne.routine ? explicitOne : bestConversion(context, ":=", value, to);
}

Expr* applyConversion(Context& context, Routine* conversion, Expr* value, const Type* to) {
  return convert(context,
                 callRoutine(context, useRoutine(context, conversion, nullptr, value->span), Argument{value},
                             value->span),
                 to);
}

bool Sema::startsOperator(const Token& word) const {
  llvm::StringRef rest = textAfter(context, word.span);
  if (!rest.consume_front("=") || !rest.ltrim().starts_with("(")) return false;
  const llvm::StringRef inside = rest.take_until([](char letter) { return letter == ')'; });
  return inside.contains(':') && !inside.split(':').second.starts_with("=");
}

}  // namespace pasc
