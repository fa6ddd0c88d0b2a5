#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLExtras.h>

#include "codegen/types.h"
#include "driver/explain/views.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

std::string kindOf(const Symbol* symbol) {
  const auto* variable = dyn_cast<Variable>(symbol);
  return (variable ? describeRole(variable->role) : describeKind(symbol).split(' ').second).str();
}

std::string typeOf(const Symbol* symbol, const Recording& recording) {
  if (isa<Label, Generic>(symbol)) return "";
  if (symbol->type->isInvalid()) return recording.wordForUnknown.str();
  if (const auto* constant = dyn_cast<Constant>(symbol))
    return toText(symbol->type) + " = " + describeValue(constant->value, symbol->type);
  return isa<TypeName>(symbol) && symbol->type->name == symbol->spelling ? describeStructure(symbol->type)
                                                                         : toText(symbol->type);
}

// What a routine's slot for the variable holds, where that is not simply the value.
std::string contentsOfSlot(const Variable* variable) {
  const bool isValue = variable->role == Role::ValueParameter;
  const bool isFromC = variable->owner->signature().isCdecl;
  if (variable->type->is(TypeKind::OpenArray))
    return isValue && !isFromC ? ", address and length of a copy" : ", address and length";
  if (!isIndirect(variable)) return "";
  const bool isCopiedByC = isFromC && variable->role == Role::ConstParameter &&
                           isa<RecordType>(variable->type) && !variable->type->holdsFile;
  return isValue || isCopiedByC ? ", address of a copy" : ", by reference";
}

// Says where the symbol is stored at run time, in the terms of docs/architecture.md.
std::string storageOf(const Symbol* symbol) {
  if (const auto* field = dyn_cast<Field>(symbol)) return "offset " + std::to_string(field->offset);
  if (const auto* routine = dyn_cast<Routine>(symbol)) return routine->isExternal() ? "external" : "code";
  const auto* variable = dyn_cast<Variable>(symbol);
  if (!variable) return "";
  if (variable->overlay) return "shared";
  if (!variable->externalName.empty()) return "external";
  if (!variable->owner || variable->owner->isOutermost()) return "global";
  return (variable->isCaptured ? "frame" : "stack") + contentsOfSlot(variable);
}

std::string sizeOf(const Symbol* symbol) {
  const auto* array = dyn_cast<ArrayType>(symbol->type);
  const bool varies = symbol->type->is(TypeKind::OpenArray) || (array && array->isConformant());
  return isa<Variable, Field, TypeName>(symbol) && !varies ? std::to_string(symbol->type->size) : "";
}

std::string hiddenBy(const Declaration& declaration, const SourceManager& sources) {
  const Symbol* hidden = declaration.hidden;
  if (!hidden || isa<Unit>(hidden)) return "";
  const std::string what = kindOf(hidden) + " " + toText(hidden);
  return isPredeclared(hidden, sources) ? what + ", predeclared"
                                        : what + " at " + placeOf(hidden->declaration.begin, sources);
}

// The parameters of a heading are declared again for the routine's block, and are shown there.
bool isShown(const RecordedScope& scope, const Recording& recording, std::optional<TokenRange> focus) {
  if (scope.kind == ScopeKind::Heading) return false;
  if (scope.kind == ScopeKind::Members && scope.declarations.empty()) return false;
  // A `with` is open on the line of its heading, too.
  if (scope.kind == ScopeKind::With && focus)
    return scope.tokens.begin <= focus->end && focus->begin < scope.tokens.end;
  const auto isInFocus = [&](const Declaration& each) {
    return recording.isInFocus(each.symbol->declaration);
  };
  return !recording.focus || scope.kind == ScopeKind::Program || (focus && scope.tokens.contains(*focus)) ||
         llvm::any_of(scope.declarations, isInFocus);
}

// A `with` declares nothing, but makes the fields of its record visible.
std::vector<Declaration> namesOf(const RecordedScope& recorded) {
  if (recorded.kind != ScopeKind::With) return recorded.declarations;
  const Scope& scope = *recorded.scope;
  std::vector<Declaration> fields;
  for (const Symbol* symbol : scope.visibleSymbols())
    if (scope.findHere(symbol->name) == symbol)
      fields.push_back({symbol, scope.parent()->lookUp(symbol->name).symbol});
  return fields;
}

// A record is named after the first type or variable that has it.
llvm::DenseMap<const Scope*, llvm::StringRef> recordNames(const Recording& recording) {
  llvm::DenseMap<const Scope*, llvm::StringRef> names;
  for (const RecordedScope& scope : recording.scopes)
    for (const Declaration& each : scope.declarations)
      if (const auto* record = dyn_cast<RecordType>(each.symbol->type))
        names.try_emplace(record->scope, each.symbol->spelling);
  return names;
}

}  // namespace

AnnotatedTree symbolView(const Recording& recording, const SourceManager& sources) {
  AnnotatedTree tree;
  const std::optional<TokenRange> focus = recording.tokensInFocus();
  const auto names = recordNames(recording);
  // For each open scope this holds its node, or that of the nearest enclosing scope that is shown.
  std::vector<NodeId> open{tree.addNode("symbols")};
  for (const RecordedScope& scope : recording.scopes) {
    open.resize(scope.depth + 1);
    open.push_back(open.back());
    if (!isShown(scope, recording, focus)) continue;
    const std::string title = "scope " + scope.fullTitle() + " " + names.lookup(scope.scope).str();
    open.back() = addChild(tree, open.back(), llvm::StringRef(title).rtrim().str());
    for (const Declaration& each : namesOf(scope)) {
      const Symbol* symbol = each.symbol;
      addChild(tree, open.back(), toText(symbol),
               {{"kind", kindOf(symbol)},
                {"type", typeOf(symbol, recording)},
                {"storage", storageOf(symbol)},
                {"size", sizeOf(symbol)},
                {"declared", symbol->declaration ? placeOf(symbol->declaration.begin, sources) : ""},
                {"hides", hiddenBy(each, sources)}});
    }
  }
  if (tree.nodes.size() > 1) tree.root = 1;
  return tree;
}

}  // namespace pasc
