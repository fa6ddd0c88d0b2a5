#include "codegen/regions.h"

#include <llvm/IR/MDBuilder.h>

namespace pasc {
namespace {

constexpr llvm::StringRef regionNames[] = {"memory", "header", "reference", "data", "variable", "element"};

llvm::MDNode* typeNodeOf(llvm::MDBuilder builder, Region region) {
  const llvm::StringRef name = regionNames[static_cast<size_t>(region)];
  if (region == Region::Anywhere) return builder.createTBAARoot(name);
  return builder.createTBAAScalarTypeNode(
      name, typeNodeOf(builder, region > Region::Data ? Region::Data : Region::Anywhere));
}

// Where the whole lies that `place` is a part of.
Region regionOfWhole(const Emitter& emitter, const Expr* place) {
  switch (place->kind) {
    case ExprKind::Field: return regionOfWhole(emitter, cast<FieldExpr>(place)->record);
    case ExprKind::Index: {
      const Expr* array = cast<IndexExpr>(place)->array;
      if (array->type->isReference()) return Region::Element;
      return array->type->is(TypeKind::OpenArray) ? Region::Data : regionOfWhole(emitter, array);
    }
    case ExprKind::Variable: {
      const Variable* variable = cast<VariableExpr>(place)->variable;
      if (variable->role == Role::Alias) return emitter.regionsOfAliases.lookup(variable);
      return isIndirect(variable) ? Region::Data : Region::Variable;
    }
    case ExprKind::Dereference: return Region::Data;
    default: return Region::Anywhere;
  }
}

}  // namespace

Region regionOf(const Emitter& emitter, const Expr* place) {
  if (!emitter.state.options.isOptimized) return Region::Anywhere;
  const Region whole = regionOfWhole(emitter, place);
  if (whole == Region::Anywhere) return whole;
  if (place->type->isReference()) return Region::Reference;
  // A lone word behind an address may be a reference or a length in disguise.
  const bool isLoneWord = !isa<FieldExpr, IndexExpr>(place) && isa<PointerType, OrdinalType>(place->type) &&
                          place->type->size == sizeof(void*);
  return whole == Region::Data && isLoneWord ? Region::Anywhere : whole;
}

llvm::Instruction* placeIn(Emitter& emitter, Region region, llvm::Instruction* access) {
  if (region == Region::Anywhere || !emitter.state.options.isOptimized) return access;
  llvm::MDNode*& tag = emitter.regionTags[static_cast<size_t>(region)];
  if (!tag) {
    llvm::MDBuilder builder(emitter.getContext());
    llvm::MDNode* type = typeNodeOf(builder, region);
    tag = builder.createTBAAStructTagNode(type, type, 0);
  }
  access->setMetadata(llvm::LLVMContext::MD_tbaa, tag);
  return access;
}

}  // namespace pasc
