#include "sema/classes/owners.h"

#include "sema/advice/wording.h"
#include "sema/classes/interfaces.h"
#include "sema/classes/virtuals.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/declarations/type_denoters.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

Field* hiddenField(Context& context, llvm::StringRef spelling, const Type* type) {
  return context.symbols.make<Field>({.text = spelling}, type);
}

// The class or interface that `T = class;` has announced under this name, if any.
OwnerType* takeAnnounced(Context& context, Scope* scope, const Token& name, TypeKind kind) {
  Symbol* earlier = scope && name.name ? scope->findHere(name.name) : nullptr;
  std::vector<const OwnerType*>& announced = context.registry.announcedTypes;
  if (!earlier || !earlier->type->is(kind) || !llvm::is_contained(announced, earlier->type)) return nullptr;
  llvm::erase(announced, earlier->type);
  earlier->declaration = name.span;
  return const_cast<OwnerType*>(cast<OwnerType>(earlier->type));
}

// Why `type` cannot descend from `parent`. Empty if it can.
llvm::StringRef objectionTo(const OwnerType* type, const Type* parent) {
  if (parent->kind != type->kind || isObject(parent) != isObject(type)) return describeOwner(parent);
  if (!cast<OwnerType>(parent)->isComplete) return "not yet complete";
  return cast<OwnerType>(parent)->isSealed ? "sealed" : "";
}

void setParent(Context& context, OwnerType* type, TypeUse parent) {
  const llvm::StringRef objection = parent.type->isInvalid() ? "" : objectionTo(type, parent.type);
  if (!objection.empty())
    context.report(Diag::BadAncestor, parent.span, describeOwner(type), parent.type, objection);
  if (!parent.type->isInvalid() && objection.empty()) type->parent = cast<OwnerType>(parent.type);
  type->hasUnknownMembers = !type->parent || type->parent->hasUnknownMembers;
}

const OwnerType* rootFor(Context& context, const OwnerType* type) {
  const bool isCounted = isa<InterfaceType>(type) && !context.has(Feature::RawInterfaces);
  if (!isa<ClassType>(type) && !isCounted) return nullptr;
  const OwnerType* root = systemType(context, isCounted ? library::rootInterface : library::rootClass);
  return root != type ? root : nullptr;
}

bool suits(const Token& keyword, const Type* extended) {
  if (extended->is(TypeKind::Helper) || extended->is(TypeKind::Untyped) ||
      isa<FileType, RoutineType>(extended))
    return false;
  if (keyword.kind == Tok::Class) return isa<ClassType>(extended);
  return keyword.kind == Tok::Type || (!extended->refersToObject() && !isObject(extended));
}

bool needsTableField(const OwnerType* object) {
  return llvm::any_of(object->scope->symbols(), [](const Symbol* member) {
    const auto* method = dyn_cast<Routine>(member);
    return method && (method->method.isVirtual || method->form == RoutineForm::Constructor ||
                      method->form == RoutineForm::Destructor);
  });
}

void layOutObject(Context& context, OpenType& owner) {
  auto* object = cast<RecordType>(owner.type);
  if (const auto* parent = llvm::cast_if_present<RecordType>(object->parent)) {
    owner.fields.insert(owner.fields.begin(), hiddenField(context, parent->name, parent));
    object->tableField = parent->tableField;
  }
  if (!object->tableField && needsTableField(object)) {
    owner.fields.push_back(hiddenField(context, "table", context.types.untypedPointer));
    object->tableField = owner.fields.back();
  }
  layOutFields(context, owner, *object);
}

// An instance begins with what it inherits, and at the root that is the address of the class table.
void layOutInstance(Context& context, OpenType& owner) {
  auto* type = cast<ClassType>(owner.type);
  const auto* parent = llvm::cast_if_present<ClassType>(type->parent);
  owner.fields.insert(owner.fields.begin(),
                      parent ? hiddenField(context, parent->name, parent->instance)
                             : hiddenField(context, "table", context.types.untypedPointer));
  llvm::SmallVector<Implementation> interfaces = implementInterfaces(context, owner);
  for (Implementation& each : interfaces)
    if (!each.delegate)
      each.field =
          owner.fields.emplace_back(hiddenField(context, each.type->name, context.types.untypedPointer));
  type->interfaces = context.arena.copy(interfaces);
  RecordType& instance = *const_cast<RecordType*>(type->instance);
  instance.name = type->name;
  layOutFields(context, owner, instance);
  limitSize(context, &instance, owner.keyword);
}

}  // namespace

void nameType(Context& context, const Scope& scope, const Token& name, const Type* type) {
  if (!type->name.empty()) return;
  const Specialization* made =
      context.specialization && context.specialization->scope == &scope ? context.specialization : nullptr;
  type->name = made ? made->name : name.text;
  auto* owner = const_cast<OwnerType*>(dyn_cast<OwnerType>(type));
  if (!owner) return;
  owner->runTimeName = made ? made->runTimeName : name.text;
  if (owner->outer)
    owner->runTimeName = context.arena.copyText((owner->outer->runTimeName + "." + owner->runTimeName).str());
}

void declareEarly(Context& context, OpenType& owner) {
  Scope* home = std::exchange(owner.home, nullptr);
  if (!home || !owner.name.name || home->findHere(owner.name.name)) return;  // A duplicate is reported later.
  nameType(context, *home, owner.name, owner.type);
  declare<TypeName>(context, *home, owner.name, owner.type);
}

const Type* completeType(Context& context, TypeUse type) {
  if (isa<HelperType>(type.type)) {
    context.report(Diag::WrongKindOfName, type.span, type.type, "a helper", "a type that has values");
    return context.types.invalid;
  }
  if (!isa<RecordType>(type.type) || cast<RecordType>(type.type)->isComplete) return type.type;
  context.report(Diag::IncompleteType, type.span, type.type).help(Diag::PointToItself, type.type);
  return context.types.invalid;
}

void warnIfHidesMember(Context& context, const OwnerType* owner, const Symbol* symbol) {
  if (!owner || !symbol->name || (!isa<ClassType>(owner) && !isObject(owner)) ||
      context.has(Feature::DelphiLiberties))
    return;
  const Symbol* member = findMember(owner, symbol->name, *context.scope).visible;
  if (!isa_and_present<Field, Property>(member) || isPredeclared(context, member)) return;
  noteDeclaration(
      context,
      context.report(Diag::HidesMember, symbol->declaration, symbol, describeKind(member), member->memberOf),
      member);
}

void layOutFields(Context& context, const OpenType& owner, RecordType& record) {
  const Dialect& dialect = context.dialect;
  TypeFactory::complete(
      record, {context.arena.copy(owner.fields), owner.variants}, owner.packing,
      {dialect.fieldAlignment, dialect.keepsReleasedLayout ? uint8_t{1} : dialect.leastRecordAlignment});
}

const OwnerType* systemType(Context& context, llvm::StringRef name) {
  const Scope& scope = context.system ? *context.system->exports : *context.unitScope;
  const Symbol* symbol = scope.findHere(context.symbols.madeUp(name).name);
  return symbol ? dyn_cast<OwnerType>(symbol->type) : nullptr;
}

OpenType Sema::openType(TypeKind kind, Packing packing, Span keyword) {
  const auto [home, name] = std::exchange(definition, {});
  OwnerType* type = kind != TypeKind::Record ? takeAnnounced(context, home, name, kind) : nullptr;
  if (!type) type = context.types.owner(kind, context.symbols.newScope(nullptr));
  type->outer = context.scope->enclosingType;
  type->unit = context.unit;
  type->declaration = name.name ? name.span : keyword;
  return {type, keyword, packing, name, home, context.scope};
}

const Type* Sema::announceType(TypeKind kind, Span keyword) {
  const OpenType owner = beginType(kind, Packing::None, keyword);
  --openTypes;
  context.registry.announcedTypes.push_back(owner.type);
  return owner.type;
}

OpenType Sema::beginType(TypeKind kind, Packing packing, Span keyword) {
  OpenType owner = openType(kind, packing, keyword);
  OwnerType* type = owner.type;
  if (auto* object = dyn_cast<RecordType>(type)) object->isObject = true;
  if (!isObject(type) && (!owner.name.name || !context.routine->isOutermost()))
    context.report(Diag::UnnamedOwner, keyword, describeOwner(type));
  if (auto* fresh = dyn_cast<ClassType>(type); fresh && !fresh->instance)
    fresh->instance =
        cast<RecordType>(context.types.owner(TypeKind::Record, context.symbols.newScope(nullptr)));
  if (!type->metaclass) type->metaclass = context.types.metaclass(type);
  type->isManaged = kind == TypeKind::Interface && !context.has(Feature::RawInterfaces);
  declareEarly(context, owner);
  ++openTypes;
  return owner;
}

void Sema::restrictDescent(OpenType& owner, const Token& word) {
  owner.type->isSealed = owner.type->isSealed || word.isWord("sealed");
}

// A class may leave out its ancestor, and list only interfaces.
void Sema::inherit(OpenType& owner, llvm::ArrayRef<TypeUse> ancestors) {
  OwnerType* type = owner.type;
  const bool isClass = isa<ClassType>(type);
  if (!ancestors.empty() && !(isClass && isa<InterfaceType>(ancestors.front().type))) {
    setParent(context, type, ancestors.front());
    ancestors = ancestors.drop_front();
  }
  if (!type->parent) type->parent = rootFor(context, type);
  if (isa<InterfaceType>(type) && type->parent) type->isManaged = type->parent->isManaged;
  if (!isClass && !ancestors.empty())
    context.report(Diag::MisplacedMember, ancestors.front().span, describeOwner(type),
                   "more than one ancestor");
  else
    owner.interfaces.append(ancestors.begin(), ancestors.end());
  if (type->parent) type->defaultProperty = type->parent->defaultProperty;
  const bool inheritsPublishing = type->parent && type->parent->publishes;
  type->publishes = isClass && (context.has(Feature::PublishedMembers) || inheritsPublishing);
  type->scope->visibility = type->publishes ? Visibility::Published : Visibility::Public;
}

void Sema::extend(OpenType& helper, const Token& keyword, TypeUse extended) {
  auto* type = cast<HelperType>(helper.type);
  const auto* parent = llvm::cast_if_present<HelperType>(type->parent);
  const bool fitsParent =
      !parent || parent->extended == extended.type || descendsFrom(extended.type, parent->extended);
  if (!extended.type->isInvalid() && (!suits(keyword, extended.type) || !fitsParent))
    context.report(Diag::BadHelperTarget, extended.span, extended.type);
  type->extended = extended.type;

  type->hasUnknownMembers = type->hasUnknownMembers || hasUnknownMembers(extended.type);
  extended.type->hasHelpers = true;
}

Scope& Sema::beginComponents(OpenType& owner) {
  if (isa<RecordType>(owner.type) && !isObject(owner.type)) {
    ++openTypes;
    declareEarly(context, owner);
    for (SequenceType* array : std::exchange(pendingArrays, {})) array->element = owner.type;
  }
  context.openScope(ScopeKind::Members, owner.type).enclosingType = owner.type;
  return *owner.type->scope;
}

void Sema::setVisibility(OpenType& owner, Visibility visibility, Span span) {
  const bool isRecord = isa<RecordType>(owner.type) && !isObject(owner.type);
  const bool isForHeirs = visibility == Visibility::Protected || visibility == Visibility::StrictProtected;
  if (isa<InterfaceType>(owner.type) || (isRecord && (isForHeirs || visibility == Visibility::Published)))
    context.report(Diag::MisplacedMember, span, describeOwner(owner.type),
                   "a `" + context.sources.text(span).lower() + "` part");
  owner.type->scope->visibility = visibility;
}

void Sema::addFields(OpenType& owner, const NameList& names, TypeUse type, bool areStatic) {
  if (isa<InterfaceType>(owner.type) || (isa<HelperType>(owner.type) && !areStatic))
    context.report(Diag::MisplacedMember, names.front().span, describeOwner(owner.type), "fields");
  for (const Token& name : names) {
    if (areStatic) {
      addType(*owner.type->scope, name, type.type);
      continue;
    }
    owner.fields.push_back(addField(*owner.type->scope, name, type.type));
    warnIfHidesMember(context, owner.type->parent, owner.fields.back());
  }
}

const Type* Sema::endType(OpenType& owner) {
  assignSlots(context, owner.type);
  if (isObject(owner.type)) layOutObject(context, owner);
  if (isa<ClassType>(owner.type)) layOutInstance(context, owner);
  owner.type->isComplete = true;
  --openTypes;
  returnTo(*owner.outside);
  return limitSize(context, owner.type, owner.keyword);
}

}  // namespace pasc
