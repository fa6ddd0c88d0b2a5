#include "codegen/files.h"

#include "codegen/checks.h"
#include "codegen/expressions.h"
#include "codegen/frames.h"
#include "codegen/places.h"

namespace pasc {
namespace {

constexpr int32_t unspecified = INT32_MIN;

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
    switch (call->intrinsic) {
      case Intrinsic::Reset: return perform("pas_file_reset", emitter.wide(componentSize(type)));
      case Intrinsic::Rewrite: return perform("pas_file_rewrite", emitter.wide(componentSize(type)));
      case Intrinsic::Get: return perform("pas_file_get");
      case Intrinsic::Put: return perform("pas_file_put");
      case Intrinsic::Page: return perform("pas_text_page");
      case Intrinsic::Eof: return emitter.CreateIsNotNull(ask("pas_file_eof", emitter.getInt32Ty()));
      case Intrinsic::Eoln: return emitter.CreateIsNotNull(ask("pas_text_eoln", emitter.getInt32Ty()));
      case Intrinsic::ReadLineEnd: return perform("pas_read_line_end");
      case Intrinsic::WriteLineEnd: return perform("pas_write_line_end");
      case Intrinsic::Read: return type->isText ? readText() : readComponent();
      case Intrinsic::Write:
        return type->isText ? writeText()
                            : perform("pas_file_write", emitAddress(emitter, call->arguments[1]));
      default: llvm_unreachable("not an operation on a file");
    }
  }

private:
  llvm::Value* readComponent() {
    llvm::Value* component =
        emitter.allocate(llvm::ArrayType::get(emitter.getInt8Ty(), componentSize(type)), "component");
    perform("pas_file_read", component);
    return emitter.load(component, type->component);
  }

  llvm::Value* readText() {
    llvm::Type* result = emitter.typeOf(call->type);
    if (call->type->is(TypeKind::Char))
      return emitter.CreateTrunc(ask("pas_read_char", emitter.getInt32Ty()), result);
    if (call->type->is(TypeKind::Integer)) return ask("pas_read_integer", result);
    return emitter.CreateFPCast(ask("pas_read_real", widestReal(), emitter.getInt32(call->type->size)),
                                result);
  }

  llvm::Value* writeText() {
    const Type* item = call->arguments[1]->type;
    llvm::Value* value = emitValue(emitter, call->arguments[1]);
    llvm::Value* width = optionalArgument(2);
    switch (item->kind) {
      case TypeKind::Char:
        return perform("pas_write_char", {emitter.CreateZExt(value, emitter.getInt32Ty()), width});
      case TypeKind::Boolean:
        return perform("pas_write_boolean", {emitter.CreateZExt(value, emitter.getInt32Ty()), width});
      case TypeKind::Integer: return perform("pas_write_integer", {emitter.widen(value, item), width});
      case TypeKind::Real:
        return perform("pas_write_real", {emitter.CreateFPCast(value, widestReal()),
                                          emitter.getInt32(item->size), width, optionalArgument(3)});
      default: return perform("pas_write_string", {value, emitter.wide(item->size), width});
    }
  }

  llvm::Value* optionalArgument(size_t index) {
    return index < call->arguments.size() ? emitValue(emitter, call->arguments[index])
                                          : llvm::ConstantInt::getSigned(emitter.getInt32Ty(), unspecified);
  }

  llvm::Type* widestReal() { return llvm::Type::getX86_FP80Ty(emitter.getContext()); }

  llvm::Value* perform(llvm::StringRef name, llvm::ArrayRef<llvm::Value*> more = {}) {
    return ask(name, emitter.getVoidTy(), more);
  }

  llvm::Value* ask(llvm::StringRef name, llvm::Type* result, llvm::ArrayRef<llvm::Value*> more = {}) {
    llvm::SmallVector<llvm::Value*, 6> arguments{file};
    llvm::append_range(arguments, more);
    llvm::Value* answer = emitter.callExternal(name, result, arguments);
    if (emitter.state.checks.io) checkPendingFault(emitter, call->span.begin);
    return answer;
  }

  Emitter& emitter;
  const IntrinsicExpr* call;
  const FileType* type;
  llvm::Value* file;
};

}  // namespace

llvm::Value* emitFileIntrinsic(Emitter& emitter, const IntrinsicExpr* call) {
  return FileOperation(emitter, call).emit();
}

llvm::Value* emitFileBuffer(Emitter& emitter, const FileBufferExpr* expr) {
  llvm::Value* size = emitter.wide(componentSize(cast<FileType>(expr->file->type)));
  llvm::Value* buffer =
      emitter.callExternal("pas_file_buffer", emitter.getPtrTy(), {emitAddress(emitter, expr->file), size});
  if (emitter.state.checks.io) checkPendingFault(emitter, expr->span.begin);
  return buffer;
}

void bindExternalFiles(Emitter& emitter) {
  for (const auto [index, file] : llvm::enumerate(emitter.state.program.externalFiles))
    emitter.callExternal(
        "pas_file_bind", emitter.getVoidTy(),
        {addressOf(emitter, file), emitter.getInt32(index + 1), emitter.state.stringOf(file->spelling)});
}

}  // namespace pasc
