#include "codegen/expressions/files.h"

#include "codegen/checks/checks.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/sequences.h"
#include "codegen/memory/frames.h"
#include "runtime/runtime.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

// Stands for a real's size where the real is a `comp`.
constexpr uint64_t compSize = 0;

// Text has size 0, so an empty component counts as one byte.
uint64_t componentSize(const FileType* type) {
  return type->isText ? 0 : std::max<uint64_t>(type->component->size, 1);
}

// One operation on one file.
class FileOperation {
public:
  FileOperation(Emitter& emitter, const IntrinsicExpr* call)
      : emitter(emitter),
        call(call),
        type(cast<FileType>(call->arguments[0]->type)),
        file(emitAddress(emitter, call->arguments[0])) {}

  llvm::Value* emit() {
    const bool onlyAsks = call->intrinsic == Intrinsic::Eof || call->intrinsic == Intrinsic::Eoln;
    if (!onlyAsks) checkBufferNotPinned(emitter, file, call);
    switch (call->intrinsic) {
      case Intrinsic::Reset: return perform(Runtime::pas_file_reset, recordSize());
      case Intrinsic::Rewrite: return perform(Runtime::pas_file_rewrite, recordSize());
      case Intrinsic::Get: return perform(Runtime::pas_file_get);
      case Intrinsic::Put: return perform(Runtime::pas_file_put);
      case Intrinsic::Page: return perform(Runtime::pas_text_page);
      case Intrinsic::Eof: return emitter.CreateIsNotNull(perform(Runtime::pas_file_eof));
      case Intrinsic::Eoln: return emitter.CreateIsNotNull(perform(Runtime::pas_text_eoln));
      case Intrinsic::ReadLineEnd: return perform(Runtime::pas_read_line_end);
      case Intrinsic::WriteLineEnd: return perform(Runtime::pas_write_line_end);
      case Intrinsic::Read: return type->isText ? readText() : readComponent();
      case Intrinsic::Write: return type->isText ? writeText() : writeComponent(call->arguments[1]);
      default: llvm_unreachable("not an operation on a file");
    }
  }

  // A text file's driver is told when a statement has written all that it had.
  void endWrite() {
    if (call->endsWrite && emitter.state.program.hooksRuntime) perform(Runtime::pas_write_end);
  }

private:
  llvm::Value* recordSize() {
    return call->arguments.size() > 1 ? emitValue(emitter, call->arguments[1])
                                      : emitter.wide(componentSize(type));
  }
  llvm::Value* namesOf(const Type* enumeration) {
    return emitter.state.constants.characters(listEnumerators(cast<OrdinalType>(enumeration)));
  }

  llvm::Value* readComponent() {
    llvm::Value* component =
        emitter.allocate(llvm::ArrayType::get(emitter.getInt8Ty(), componentSize(type)), "component");
    perform(Runtime::pas_file_read, component);
    if (requiresWholeComponents()) perform(Runtime::pas_file_require_whole);
    return emitter.load(component, type->component);
  }

  llvm::Value* writeComponent(const Expr* value) {
    llvm::Value* address = emitAddress(emitter, value);
    checkDefined(emitter, address, value);
    return perform(Runtime::pas_file_write, address);
  }

  llvm::Value* readText() {
    llvm::Type* result = emitter.typeOf(call->type);
    if (call->type->is(TypeKind::Char)) return emitter.CreateTrunc(perform(Runtime::pas_read_char), result);
    if (call->type->is(TypeKind::OpenArray))
      return perform(Runtime::pas_read_string, emitValue(emitter, call->arguments[1]));
    if (call->type->is(TypeKind::Enumeration))
      return emitter.CreateTrunc(perform(Runtime::pas_read_enumeration, namesOf(call->type)), result);
    if (call->type->is(TypeKind::Integer))
      return perform(cast<OrdinalType>(call->type)->isSigned() ? Runtime::pas_read_integer
                                                               : Runtime::pas_read_unsigned);
    return emitter.CreateFPCast(
        perform(Runtime::pas_read_real, emitter.getInt32(cast<RealType>(call->type)->computedSize())),
        result);
  }

  llvm::Value* writeText() {
    const Type* item = call->arguments[1]->type;
    if (item->is(TypeKind::OpenArray)) {
      const auto [data, length] = emitElements(emitter, call->arguments[1]);
      return perform(Runtime::pas_write_string, {data, length, optionalArgument(2)});
    }
    llvm::Value* value = emitValue(emitter, call->arguments[1]);
    llvm::Value* width = optionalArgument(2);
    switch (item->kind) {
      case TypeKind::Char:
        return perform(Runtime::pas_write_char, {emitter.CreateZExt(value, emitter.getInt32Ty()), width});
      case TypeKind::Boolean:
        return perform(Runtime::pas_write_boolean,
                       {emitter.CreateZExt(emitter.truthOf(value), emitter.getInt32Ty()), width});
      case TypeKind::Integer:
        return perform(cast<OrdinalType>(item)->range.high > INT64_MAX ? Runtime::pas_write_unsigned
                                                                       : Runtime::pas_write_integer,
                       {emitter.widen(value, item), width});
      case TypeKind::Enumeration:
        return perform(Runtime::pas_write_enumeration, {emitter.widen(value, item), namesOf(item), width});
      default: return writeReal(value, cast<RealType>(item), width);
    }
  }

  llvm::Value* writeReal(llvm::Value* value, const RealType* real, llvm::Value* width) {
    checkWrittenReal(emitter, value, call->span.begin);
    value = isCurrency(real) ? emitter.CreateSIToFP(emitter.roundToInteger(value), widestReal())
                             : emitter.CreateFPCast(value, widestReal());
    if (isCurrency(real))
      return perform(Runtime::pas_write_currency,
                     {emitter.CreateFDiv(value, llvm::ConstantFP::get(widestReal(), real->scale)), width,
                      optionalArgument(3)});
    return perform(Runtime::pas_write_real,
                   {value, emitter.getInt32(real->isFixedPoint() ? compSize : real->computedSize()), width,
                    optionalArgument(3)});
  }

  // `str` writes to a scratch file that cannot fail, and leaves the faults of other files pending.
  bool isChecked() const {
    const auto* entire = dyn_cast<VariableExpr>(call->arguments[0]);
    return emitter.checksAt(call->span.begin).io &&
           !(entire && entire->variable->externalName == nameOf(Runtime::pas_scratch));
  }

  // Free Pascal ignores a part of a component at the end of a file. So does ISO 7185, whose default is to
  // check all.
  bool requiresWholeComponents() const {
    return isChecked() && emitter.checksAt(call->span.begin).bookkeeping && !emitter.state.program.isStandard;
  }

  llvm::Value* optionalArgument(size_t index) {
    return index < call->arguments.size()
               ? emitValue(emitter, call->arguments[index])
               : llvm::ConstantInt::getSigned(emitter.getInt32Ty(), runtime::unspecified);
  }

  llvm::Type* widestReal() {
    return realType(emitter.getContext(), emitter.state.program.target.extended.format);
  }

  llvm::Value* perform(Runtime routine, llvm::ArrayRef<llvm::Value*> more = {}) {
    llvm::SmallVector<llvm::Value*, 6> arguments{file};
    llvm::append_range(arguments, more);
    llvm::Value* answer = emitter.callRuntime(routine, arguments);
    if (isChecked()) checkPendingFault(emitter, call->span.begin);
    return answer;
  }

  Emitter& emitter;
  const IntrinsicExpr* call;
  const FileType* type;
  llvm::Value* file;
};

}  // namespace

llvm::Value* emitFileIntrinsic(Emitter& emitter, const IntrinsicExpr* call) {
  FileOperation operation(emitter, call);
  llvm::Value* result = operation.emit();
  operation.endWrite();
  return result;
}

llvm::Value* emitFileBuffer(Emitter& emitter, const FileBufferExpr* expr) {
  llvm::Value* size = emitter.wide(componentSize(cast<FileType>(expr->file->type)));
  llvm::Value* buffer =
      emitter.callRuntime(Runtime::pas_file_buffer, {emitAddress(emitter, expr->file), size});
  if (emitter.checksAt(expr->span.begin).io) checkPendingFault(emitter, expr->span.begin);
  return buffer;
}

void bindExternalFiles(Emitter& emitter) {
  for (const auto [index, file] : llvm::enumerate(emitter.state.program.externalFiles))
    emitter.callRuntime(Runtime::pas_file_bind, {addressOf(emitter, file), emitter.getInt32(index + 1),
                                                 emitter.state.constants.characters(file->spelling)});
}

}  // namespace pasc
