#include "codegen/expressions/sequences.h"

#include "codegen/checks/checks.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/order.h"
#include "codegen/expressions/places.h"
#include "codegen/memory/counted_references.h"
#include "codegen/memory/frames.h"

namespace pasc {
namespace {

const Type* elementOf(const Type* sequence) { return cast<SequenceType>(sequence)->element; }
int dimensionsOf(const Type* type) { return isa<SequenceType>(type) ? 1 + dimensionsOf(elementOf(type)) : 0; }

Elements unpack(Emitter& emitter, llvm::Value* pair) {
  return {emitter.CreateExtractValue(pair, 0), emitter.CreateExtractValue(pair, 1)};
}

Elements loadPair(Emitter& emitter, llvm::Value* address) {
  llvm::Value* length =
      emitter.CreateInBoundsPtrAdd(address, emitter.wide(emitter.state.program.target.pointerSize));
  return {emitter.CreateLoad(emitter.getPtrTy(), address), emitter.CreateLoad(emitter.getInt64Ty(), length)};
}

Elements upToZero(Emitter& emitter, llvm::Value* characters, llvm::Value* most) {
  return {characters, emitter.callRuntime(Runtime::pas_text_length, {characters, most})};
}

// As text, a pchar and an array that counts from 0 end at their first zero. One value is an array of one.
Elements emitView(Emitter& emitter, const ConvertExpr* view) {
  const Expr* operand = view->operand;
  const bool isText = cast<SequenceType>(view->type)->isText;
  if (isText && isa<PointerType>(operand->type))
    return upToZero(emitter, emitValue(emitter, operand), emitter.wide(INT64_MAX));
  if (dimensionsOf(operand->type) < dimensionsOf(view->type))
    return {emitAddress(emitter, operand), emitter.wide(1)};
  const Elements all = emitElements(emitter, operand);
  const auto* array = dyn_cast<ArrayType>(operand->type);
  return isText && array && !array->isConformant() && array->index->range.low == 0
             ? upToZero(emitter, all.data, all.length)
             : all;
}

// The elements are only borrowed, like the values that they are.
Elements emitList(Emitter& emitter, const ElementsExpr* list) {
  const Type* element = elementOf(list->type);
  llvm::Type* type = memoryType(emitter.getContext(), element);
  llvm::Value* array = emitter.allocate(llvm::ArrayType::get(type, list->elements.size()), "list");
  for (const auto [index, item] : llvm::enumerate(list->elements)) {
    llvm::Value* value = emitValue(emitter, item);
    emitter.store(value, emitter.CreateConstGEP1_64(type, array, index), element);
  }
  return {array, emitter.wide(list->elements.size())};
}

Elements emitOpenArray(Emitter& emitter, const Expr* expr) {
  if (const auto* view = dyn_cast<ConvertExpr>(expr)) return emitView(emitter, view);
  if (const auto* list = dyn_cast<ElementsExpr>(expr)) return emitList(emitter, list);
  if (isa<VariableExpr>(expr)) return loadPair(emitter, emitAddress(emitter, expr));
  const auto* call = dyn_cast<IntrinsicExpr>(expr);
  if (call && call->intrinsic == Intrinsic::Slice) return emitSlice(emitter, call);
  if (call && call->intrinsic == Intrinsic::Section) return emitSection(emitter, call);
  return unpack(emitter, emitValue(emitter, expr));
}

llvm::Value* storeParts(Emitter& emitter, llvm::ArrayRef<Elements> parts) {
  llvm::Type* word = emitter.getInt64Ty();
  llvm::Value* list = emitter.allocate(llvm::ArrayType::get(word, 2 * parts.size()), "parts");
  for (const auto [index, part] : llvm::enumerate(parts)) {
    emitter.CreateStore(part.data, emitter.CreateConstGEP1_64(word, list, 2 * index));
    emitter.CreateStore(part.length, emitter.CreateConstGEP1_64(word, list, 2 * index + 1));
  }
  return list;
}

// For the functions of the run-time library that change a reference, whose last arguments describe its
// elements.
llvm::Value* changeReference(Emitter& emitter, Runtime routine, const Type* type,
                             llvm::SmallVector<llvm::Value*, 8> arguments) {
  arguments.append({emitter.wide(elementOf(type)->size), emitter.state.constants.layoutOf(elementOf(type))});
  return emitter.callRuntime(routine, arguments);
}

// An array of wide characters is filled as twice as many narrow ones.
void join(Emitter& emitter, const Type* type, llvm::Value* address, llvm::SmallVector<Elements> parts) {
  if (const uint64_t size = elementOf(type)->size; isa<ArrayType>(type) && size > 1)
    for (Elements& part : parts) part.length = emitter.CreateMul(part.length, emitter.wide(size));
  llvm::Value* list = storeParts(emitter, parts);
  llvm::Value* count = emitter.wide(parts.size());
  if (type->isCounted())
    changeReference(emitter, Runtime::pas_concat, type, {address, list, count});
  else if (type->is(TypeKind::ShortString))
    emitter.callRuntime(Runtime::pas_concat_short, {address, emitCapacity(emitter, type), list, count});
  else
    emitter.callRuntime(Runtime::pas_concat_chars, {address, emitter.wide(type->size), list, count});
  if (!type->isCounted()) markDefined(emitter, address, type);
}

}  // namespace

Elements emitElements(Emitter& emitter, const Expr* sequence) {
  const Type* type = sequence->type;
  if (type->is(TypeKind::OpenArray)) return emitOpenArray(emitter, sequence);
  llvm::Value* value = emitValue(emitter, sequence);
  if (const auto* array = dyn_cast<ArrayType>(type)) return {value, emitLength(emitter, array)};
  if (type->isCounted()) return {value, emitReferenceLength(emitter, value)};
  llvm::Value* length =
      emitter.CreateZExt(emitter.CreateLoad(emitter.getInt8Ty(), value), emitter.getInt64Ty(), "length");
  return {emitter.CreateInBoundsPtrAdd(value, emitter.wide(1)), length};
}

llvm::Value* emitCapacity(Emitter& emitter, const Type* shortString) {
  const Variable* given = cast<SequenceType>(shortString)->capacity;
  return given ? emitter.widen(valueOf(emitter, given), given->type) : emitter.wide(shortString->size - 1);
}

void emitConcat(Emitter& emitter, const ConcatExpr* expr, llvm::function_ref<llvm::Value*()> target) {
  const llvm::SmallVector<Elements> parts = emitParts(emitter, expr);
  llvm::Value* address = target();
  const bool addsOneCharacter = expr->type->isString() && elementOf(expr->type)->size == 1 &&
                                parts.size() == 2 && parts[1].length == emitter.wide(1);
  if (!addsOneCharacter || !emitter.state.options.isOptimized || usesShadowMemory(emitter))
    return join(emitter, expr->type, address, parts);
  llvm::BasicBlock* done = emitter.newBlock("joined");
  tryAppend(emitter, expr->type, address, parts[0], parts[1].data, done);
  join(emitter, expr->type, address, parts);
  emitter.enter(done);
}

Elements emitSlice(Emitter& emitter, const IntrinsicExpr* call) {
  orderRightToLeft(emitter, call->arguments);
  const auto [data, length] = emitElements(emitter, call->arguments[0]);
  llvm::Value* const arguments[] = {data, length, emitValue(emitter, call->arguments[1]),
                                    emitValue(emitter, call->arguments[2]),
                                    emitter.wide(elementOf(call->type)->size)};
  return unpack(emitter, emitter.callRuntime(Runtime::pas_slice, arguments));
}

Elements emitSection(Emitter& emitter, const IntrinsicExpr* call) {
  const Expr* array = call->arguments[0];
  orderRightToLeft(emitter, call->arguments);
  llvm::Value* first = emitValue(emitter, call->arguments[1]);
  llvm::Value* last = emitValue(emitter, call->arguments[2]);
  const Indexed indexed = emitIndexed(emitter, array, false);
  llvm::Value* hasElements = emitter.CreateICmpSLE(first, last);
  emitter.emitIf(hasElements, "section", [&] {
    checkIndex(emitter, indexed, first, call->arguments[1]->span.begin);
    checkIndex(emitter, indexed, last, call->arguments[2]->span.begin);
  });
  llvm::Value* count = emitter.CreateAdd(emitter.CreateSub(last, first), emitter.wide(1));
  return {elementAddress(emitter, indexed, first), emitter.CreateSelect(hasElements, count, emitter.wide(0))};
}

// Resizing makes a string unique, whatever the size of its characters.
llvm::Value* unshareString(Emitter& emitter, const Type* type, llvm::Value* address) {
  if (elementOf(type)->size == 1) return makeUnique(emitter, address);
  const auto load = [&] { return emitter.CreateAlignedLoad(emitter.getPtrTy(), address, llvm::Align(1)); };
  changeReference(emitter, Runtime::pas_resize, type, {address, emitReferenceLength(emitter, load())});
  return load();
}

llvm::Value* emitResize(Emitter& emitter, const IntrinsicExpr* call) {
  const Type* type = call->arguments[0]->type;
  llvm::Value* length = emitValue(emitter, call->arguments[1]);
  if (type->is(TypeKind::DynamicArray))
    check(emitter, emitter.CreateIsNotNeg(length),
          {Fault::NegativeLength, call->span.begin, "", "", {length}});
  llvm::Value* variable = emitAddress(emitter, call->arguments[0]);
  if (type->isCounted()) return changeReference(emitter, Runtime::pas_resize, type, {variable, length});
  length = emitter.CreateBinaryIntrinsic(llvm::Intrinsic::smax, length, emitter.wide(0));
  length = emitter.CreateBinaryIntrinsic(llvm::Intrinsic::smin, length, emitCapacity(emitter, type));
  return emitter.CreateStore(emitter.CreateTrunc(length, emitter.getInt8Ty()), variable);
}

llvm::Value* emitSplice(Emitter& emitter, const IntrinsicExpr* call) {
  const Type* type = call->arguments[0]->type;
  orderRightToLeft(emitter, call->arguments.take_front(3));
  llvm::Value* start = emitValue(emitter, call->arguments[1]);
  llvm::Value* removed = emitValue(emitter, call->arguments[2]);
  const auto [data, length] = call->arguments.size() > 3 ? emitElements(emitter, call->arguments[3])
                                                         : Elements{emitter.nil(), emitter.wide(0)};
  llvm::Value* variable = emitAddress(emitter, call->arguments[0]);
  if (type->isCounted())
    return changeReference(emitter, Runtime::pas_splice, type, {variable, start, removed, data, length});
  return emitter.callRuntime(Runtime::pas_splice_short,
                             {variable, emitCapacity(emitter, type), start, removed, data, length});
}

}  // namespace pasc
