#include "sema/flow/pitfalls/sizes.h"

#include <llvm/ADT/StringExtras.h>

#include "sema/flow/conditions.h"
#include "sema/flow/pitfalls/lookahead.h"

namespace pasc {
namespace {

const Type* innermostElement(const Type* type) {
  while (const auto* array = dyn_cast<ArrayType>(type)) type = array->element;
  return type;
}

// Other bytes than 1 are common ways to get 0, -1 or a very large number.
void warnAboutFillValue(Context& context, const Expr* target, const Expr* value) {
  const Type* element = innermostElement(target->type);
  if (!element->is(TypeKind::Integer) || element->size == 1 || ordinalOf(value) != 1) return;
  uint64_t filled = 0;
  for (uint64_t byte = 0; byte < element->size; ++byte) filled = filled << 8 | 1;
  context.report(Diag::FilledByBytes, value->span, element, filled).help(Diag::FillWithLoop);
}

// `SizeOf` has been folded, so only the text still shows its argument.
bool isSizeOf(const Context& context, const Expr* count, const Expr* variable) {
  llvm::StringRef text = context.text(count);
  return text.consume_front_insensitive("sizeof") &&
         text.trim("( )").equals_insensitive(context.text(variable));
}

// The pointer or dynamic array through which `data` is reached, or null.
const Expr* referenceTo(const Expr* data) {
  if (const auto* access = dyn_cast<DereferenceExpr>(data)) return access->pointer;
  const auto* element = dyn_cast<IndexExpr>(data);
  return element && element->array->type->is(TypeKind::DynamicArray) ? element->array : nullptr;
}

void warnAboutPointerSize(Context& context, const Expr* pointer, const Expr* count) {
  const auto* type = dyn_cast<PointerType>(pointer->type);
  if (!isSizeOf(context, count, pointer) || (type && (!type->domain || type->domain->size <= type->size)))
    return;
  context.report(Diag::SizeOfPointer, count->span, context.text(pointer), pointer->type->size)
      .help(type ? Diag::SizeOfTarget : Diag::SizeOfElements, context.text(pointer));
}

void warnAboutBytesOf(Context& context, const Expr* data, const Expr* count) {
  if (data->type->is(TypeKind::DynamicArray))
    context.report(Diag::BytesOfReference, data->span, context.text(data))
        .help(Diag::SizeOfElements, context.text(data));
  else if (const Expr* reference = referenceTo(data))
    warnAboutPointerSize(context, reference, count);
}

const Expr* asWritten(const Expr* argument) {
  argument = withoutConversions(argument);
  return isa<ReinterpretExpr>(argument) && argument->type->is(TypeKind::Untyped)
             ? cast<ReinterpretExpr>(argument)->operand
             : argument;
}

// An expression as the sum of a constant and the rest, which is null if it is all constant.
struct Sum {
  const Expr* rest;
  Ordinal constant;
};

Sum asSum(const Expr* expr) {
  if (const std::optional<Ordinal> value = ordinalOf(expr)) return {nullptr, *value};
  expr = withoutConversions(expr);
  const auto* operation = dyn_cast<BinaryExpr>(expr);
  const std::optional<Ordinal> term = operation ? ordinalOf(operation->right) : std::nullopt;
  if (!term || (operation->op != BinaryOp::Add && operation->op != BinaryOp::Subtract)) return {expr, 0};
  const Sum left = asSum(operation->left);
  return {left.rest, left.constant + (operation->op == BinaryOp::Add ? *term : -*term)};
}

bool countsFromZero(const Type* type) { return type->isAnyOf(TypeKind::DynamicArray, TypeKind::OpenArray); }

bool isOutside(const Expr* array, const Sum& index) {
  if (index.rest) {
    const IntrinsicExpr* length = asIntrinsic(index.rest, Intrinsic::Length);
    return length && countsFromZero(array->type) && index.constant >= 0 &&
           areAlike(length->arguments[0], array);
  }
  if (const auto* type = dyn_cast<ArrayType>(array->type))
    return !type->isConformant() && !isOpenEnded(array) && type->index->range.count() > 1 &&
           !type->index->range.contains(index.constant);
  return index.constant < (array->type->is(TypeKind::AnsiString) ? 1 : 0);
}

// The limit of the loop at which `expr` is an element outside its array, or null.
const Expr* limitOutside(const ForStmt* loop, const Expr* expr) {
  const auto* element = dyn_cast<IndexExpr>(expr);
  if (!element || element->isAddressOnly) return nullptr;
  const Sum index = asSum(element->index);
  if (!index.rest || !areAlike(index.rest, loop->variable)) return nullptr;
  for (const Expr* limit : {loop->first, loop->last})
    if (const Sum value = asSum(limit);
        isOutside(element->array, {value.rest, value.constant + index.constant}))
      return limit;
  return nullptr;
}

void explainIndices(const Context& context, Diagnostic& warning, const Expr* array) {
  const llvm::StringRef name = context.text(array);
  if (const auto* type = dyn_cast<ArrayType>(array->type))
    warning.help(Diag::IndicesOfArray, name, static_cast<int64_t>(type->index->range.low),
                 static_cast<int64_t>(type->index->range.high));
  else if (array->type->isString())
    warning.help(Diag::IndicesOfArray, name, 1, "Length(" + name.str() + ")");
  else
    warning.help(Diag::IndicesOfArray, name, 0, "Length(" + name.str() + ") - 1");
}

bool neverRuns(const ForStmt* loop) {
  const std::optional<Ordinal> first = ordinalOf(loop->first);
  const std::optional<Ordinal> last = ordinalOf(loop->last);
  return first && last && (loop->isDownward ? *first < *last : *first > *last);
}

}  // namespace

void warnAboutLongLiteral(Context& context, const ConcatExpr* copy) {
  const auto* literal = dyn_cast<ConstantExpr>(withoutConversions(copy->left));
  if (!literal || copy->right || !copy->type->is(TypeKind::ShortString) ||
      !std::holds_alternative<llvm::StringRef>(literal->value))
    return;
  const uint64_t capacity = copy->type->size - 1;
  const llvm::StringRef text = literal->string();
  if (text.rtrim(' ').size() <= capacity) return;
  Diagnostic& warning = context.report(Diag::LiteralCut, literal->span, text.size(), capacity);
  if (!llvm::all_of(text, [](char byte) { return llvm::isASCII(byte); }))
    warning.help(Diag::LettersOfSeveralBytes);
}

void warnAboutRawMemory(Context& context, const CallExpr* call) {
  if (call->arguments.size() < 2 || !call->type->is(TypeKind::None)) return;
  const llvm::StringRef name = libraryCallee(context, call);
  const auto argument = [&](size_t index) { return asWritten(call->arguments[index]); };
  if (name == "fillchar" || name == "fillbyte") {
    warnAboutFillValue(context, argument(0), argument(2));
    warnAboutBytesOf(context, argument(0), argument(1));
  } else if (name == "move") {
    warnAboutBytesOf(context, argument(1), argument(2));
  } else if (name == "getmem") {
    const Expr* pointer = argument(0);
    warnAboutPointerSize(context,
                         isa<ReinterpretExpr>(pointer) ? cast<ReinterpretExpr>(pointer)->operand : pointer,
                         argument(1));
  }
}

void warnAboutLoopBounds(Context& context, const ForStmt* loop) {
  lookInto(loop->body, [&](const Step& step) {
    const Expr* found =
        step.isCertain ? step.find([&](const Expr* part) { return limitOutside(loop, part); }) : nullptr;
    if (!found) return !step.find([](const Expr* part) { return asIntrinsic(part, Intrinsic::Resize); });
    if (holdsJump(loop->body) || neverRuns(loop)) return false;
    const Expr* limit = limitOutside(loop, found);
    explainIndices(
        context,
        context.report(Diag::LoopLeavesArray, found->span, context.text(loop->variable), context.text(limit)),
        cast<IndexExpr>(found)->array);
    return false;
  });
}

void warnAboutLengthAsIndex(Context& context, const IndexExpr* element) {
  if (!countsFromZero(element->array->type) || element->isAddressOnly) return;
  if (const Sum index = asSum(element->index); index.rest && isOutside(element->array, index))
    explainIndices(context, context.report(Diag::IndexPastEnd, element->span), element->array);
}

}  // namespace pasc
