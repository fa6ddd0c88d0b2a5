#include "parser/recording/recorder.h"

#include <llvm/ADT/STLExtras.h>

#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

std::string membersTitle(const Type* type) {
  return type->name.empty() ? "members" : "members of " + type->name.str();
}

// Retraces findMember, from the type up to the ancestor that has the member. A helper is searched first.
std::vector<std::string> typesSearched(const Type* type, const Symbol* found) {
  const OwnerType* last = found ? found->memberOf : nullptr;
  if (isa_and_present<HelperType>(last)) return {membersTitle(last)};
  std::vector<std::string> titles;
  for (const OwnerType* owner = ownerOf(type); owner; owner = owner == last ? nullptr : owner->parent)
    titles.push_back(membersTitle(owner));
  return titles;
}

std::string scopeTitle(const Scope& scope, ScopeKind kind, const Routine& owner) {
  switch (kind) {
    case ScopeKind::Program: return owner.spelling.empty() ? "the program" : owner.spelling.str();
    case ScopeKind::Routine: return owner.spelling.str();
    case ScopeKind::Heading: return "parameters";
    case ScopeKind::Record: return "record";
    case ScopeKind::With: return "with";
    case ScopeKind::Handler: return "on";
    case ScopeKind::Members: return membersTitle(scope.shownType());
  }
  llvm_unreachable("unknown kind of scope");
}

std::string declarationText(const Symbol& symbol) {
  const std::string name = symbol.spelling.str();
  const std::string typed = "(" + name + ", " + toText(symbol.type) + ")";
  switch (symbol.kind) {
    case SymbolKind::Variable: return "addType" + typed;
    case SymbolKind::Field: return "addField" + typed;
    case SymbolKind::Routine: return "declareRoutine" + typed;
    case SymbolKind::TypeName: return "defineType(" + name + ")";
    case SymbolKind::Property: return "declareProperty" + typed;
    case SymbolKind::Generic: return "declareGeneric(" + name + ")";
    case SymbolKind::Label: return "declareLabel(" + name + ")";
    default: return "defineConstant(" + name + ")";
  }
}

std::string lookUpText(const Token& name, const Symbol* found) {
  const std::string call = "lookUp(" + name.text.str() + ")";
  if (!found) return call + " failed: not found";
  const bool hasType = isa<Variable, Field, Constant>(found);
  return call + " finds " + describeKind(found).str() + (hasType ? " of type " + toText(found->type) : "");
}

// A `with` opens its scope just after the record, which begins after the keyword or a comma of the list.
std::string recordOfWith(llvm::ArrayRef<Token> taken, const SourceManager& sources) {
  Span record;
  int depth = 0;
  for (const Token& token : llvm::reverse(taken)) {
    if (token.kind == Tok::With || (token.kind == Tok::Comma && depth == 0)) break;
    if (token.kind == Tok::RightParen || token.kind == Tok::RightBracket) ++depth;
    if (token.kind == Tok::LeftParen || token.kind == Tok::LeftBracket) --depth;
    if (record && &sources.fileAt(record.begin) != &sources.fileAt(token.span.begin)) break;
    record = record ? token.span.to(record) : token.span;
  }
  return record ? abridge(sources.text(record)) : "";
}

bool followsDot(llvm::ArrayRef<Token> taken, const Token& name) {
  if (!taken.empty() && taken.back().span.begin == name.span.begin) taken = taken.drop_back();
  return !taken.empty() && taken.back().kind == Tok::Dot;
}

}  // namespace

Recorder::Recorder(Recording& recording, const SourceManager& sources, const Diagnostics& diagnostics)
    : recording(recording), sources(sources), diagnostics(diagnostics), tree(recording.tree) {
  recording.ranges.emplace_back();
  frames.push_back({tree.addNode("unit")});
}

// The tokens and errors since the last event belong to the nonterminal that has been running.
void Recorder::catchUp() {
  for (; tokensSeen < recording.tokens.size(); ++tokensSeen) {
    const Token& token = recording.tokens[tokensSeen];
    const bool isInFocus = recording.isInFocus(token.span);
    if (isInFocus) ++tokensInFocus;
    if (isInFocus || token.kind != Tok::Semicolon)
      addChild(token.text.str(), true, {tokensSeen, tokensSeen + 1});
  }
  for (; diagnosticsSeen < diagnostics.all().size(); ++diagnosticsSeen)
    if (const Diagnostic& said = diagnostics.all()[diagnosticsSeen]; said.severity == Severity::Error)
      add(AttributeKind::Action, "error: " + said.text);
}

NodeId Recorder::addChild(std::string symbol, bool isTerminal, TokenRange range) {
  const NodeId node = tree.addNode(std::move(symbol), isTerminal);
  tree.nodes[frames.back().node].children.push_back(node);
  recording.ranges.push_back(range);
  return node;
}

// Attributes are added as the parser computes them, so their order is the order of evaluation.
AttributeId Recorder::add(AttributeKind kind, std::string name, std::string value) {
  const auto order = static_cast<uint32_t>(tree.attributes.size() + 1);
  return tree.addAttribute(frames.back().node, {kind, std::move(name), std::move(value), order});
}

AttributeId Recorder::addAction(std::string text) {
  catchUp();
  return add(AttributeKind::Action, std::move(text));
}

bool Recorder::dependOnLast(Frame& frame, AttributeId target,
                            llvm::function_ref<bool(const Available&)> isSource) {
  const auto source = llvm::find_if(llvm::reverse(frame.available), isSource);
  if (source == frame.available.rend()) return false;
  tree.dependencies.push_back({source->id, target});
  source->isSpent = true;
  return true;
}

bool Recorder::dependOnSame(Frame& frame, AttributeId target, const void* identity) {
  return identity &&
         dependOnLast(frame, target, [&](const Available& each) { return each.identity == identity; });
}

void Recorder::dependOnUnspent(Frame& frame, AttributeId target) {
  for (Available& source : frame.available)
    if (!std::exchange(source.isSpent, true)) tree.dependencies.push_back({source.id, target});
}

void Recorder::connect(Frame& frame, AttributeId target, const Datum& datum) {
  if (!dependOnSame(frame, target, datum.identity) && !datum.isContext) dependOnUnspent(frame, target);
}

void Recorder::call(std::string symbol, bool isConstruct) {
  catchUp();
  frames.push_back({addChild(std::move(symbol), false, {tokensSeen}), tree.attributes.size(),
                    tree.dependencies.size(), tokensInFocus, isConstruct});
}

void Recorder::callAgain() {
  call(tree.nodes[frames.back().node].symbol);
  frames.back().isTail = true;
}

void Recorder::inherit(llvm::StringRef name, const Datum& datum) {
  const AttributeId id = add(AttributeKind::Inherited, name.str(), datum.text);
  connect(frames.rbegin()[1], id, datum);
  frames.back().available.push_back({id, datum.identity, datum.names, datum.isContext});
}

void Recorder::yield(const std::optional<Datum>& synthesized) {
  catchUp();
  while (frames.back().isTail) leave(synthesized);
  leave(synthesized);
}

void Recorder::leave(const std::optional<Datum>& synthesized) {
  std::optional<Available> result;
  if (synthesized) {
    const AttributeId id = add(AttributeKind::Synthesized, synthesized->kind.str(), synthesized->text);
    connect(frames.back(), id, *synthesized);
    result = {id, synthesized->identity, synthesized->names, false};
  }
  const Frame frame = std::move(frames.back());
  frames.pop_back();
  recording.ranges[frame.node].end = tokensSeen;
  if (recording.focus && frame.isConstruct && frame.focusedBefore == tokensInFocus) return drop(frame);
  if (result) frames.back().available.push_back(*result);
}

// Removes a nonterminal from the tree. All that was added since its call is part of it, and goes too.
void Recorder::drop(const Frame& frame) {
  tree.nodes[frames.back().node].children.pop_back();
  tree.nodes.resize(frame.node);
  recording.ranges.resize(frame.node);
  tree.attributes.resize(frame.attributesBefore);
  tree.dependencies.resize(frame.dependenciesBefore);
  while (!recording.lookUps.empty() && recording.lookUps.back().action >= frame.attributesBefore)
    recording.lookUps.pop_back();
}

// A unit's two parts need a root above them, whereas `program` is a root already.
void Recorder::finish() {
  recording.wordForUnknown = wordForUnknown();
  catchUp();
  if (const std::vector<NodeId>& parts = tree.nodes.front().children; parts.size() == 1)
    tree.root = parts.front();
}

// The only scopes of a program that are opened unobserved are those of a generic.
std::string Recorder::titleOf(const Scope& scope) const {
  const auto index = scopeIndex.find(&scope);
  return index != scopeIndex.end() ? recording.scopes[index->second].title : "type parameters";
}

void Recorder::opened(const Scope& scope, ScopeKind kind, const Routine& owner) {
  const std::string title = scopeTitle(scope, kind, owner);
  const AttributeId id = addAction("openScope(" + title + ")");
  frames.back().available.push_back({id, &scope, {}, true});
  scopeIndex[&scope] = recording.scopes.size();
  // A type keeps its members in a scope of its own, which this one shows while they are declared.
  if (const OwnerType* type = kind == ScopeKind::Members ? ownerOf(scope.shownType()) : nullptr)
    scopeIndex.try_emplace(type->scope, recording.scopes.size());
  recording.scopes.push_back({&scope, kind, title, openScopes.size(), {tokensSeen}});
  if (kind == ScopeKind::With) recording.scopes.back().record = recordOfWith(recording.tokens, sources);
  openScopes.push_back(&scope);
}

void Recorder::closed(const Scope& scope) {
  addAction("closeScope(" + titleOf(scope) + ")");
  recording.scopes[scopeIndex.at(&scope)].tokens.end = tokensSeen;
  openScopes.pop_back();
}

void Recorder::declared(const Scope& scope, const Symbol& symbol) {
  const AttributeId id = addAction(declarationText(symbol));
  Frame& frame = frames.back();
  dependOnSame(frame, id, &scope);
  dependOnLast(frame, id,
               [&](const Available& list) { return list.names.contains(symbol.declaration.begin); });
  if (!dependOnSame(frame, id, symbol.type)) dependOnUnspent(frame, id);
  if (!scopeIndex.contains(&scope)) return;
  const Symbol* hidden = scope.parent() ? scope.parent()->lookUp(symbol.name).symbol : nullptr;
  recording.scopes[scopeIndex.at(&scope)].declarations.push_back({&symbol, hidden});
}

void Recorder::lookedUp(const Token& name, const Symbol* found) {
  const AttributeId id = addAction(lookUpText(name, found));
  frames.back().available.push_back({id, nullptr, {}, false});
  recording.lookUps.push_back({id, name.text, found, scopesSearchedFor(name)});
  lastFound = found;
}

void Recorder::lookedUpMember(const Type* type, const Token& name, const Symbol* found) {
  const AttributeId id = addAction(lookUpText(name, found));
  frames.back().available.push_back({id, nullptr, {}, false});
  recording.lookUps.push_back({id, name.text, found, typesSearched(type, found)});
}

// Retraces Scope::lookUp. A record that has no parent stands apart, and look-ups do not pass through it.
std::vector<std::string> Recorder::scopesSearchedFor(const Token& name) const {
  if (isa_and_present<Unit>(lastFound) && followsDot(recording.tokens, name)) return {toText(lastFound)};
  const auto innermost = llvm::find_if(llvm::reverse(openScopes), std::mem_fn(&Scope::parent));
  const auto declaresIt = [&](const Scope* scope) { return scope->findHere(name.name) != nullptr; };
  const auto isInsideProgram = [&](const Scope* scope) {
    while (scope && !scopeIndex.contains(scope)) scope = scope->parent();
    return scope != nullptr;
  };
  std::vector<std::string> titles;
  for (const Scope* scope = innermost == openScopes.rend() ? nullptr : *innermost; scope;
       scope = scope->parent()) {
    if (const auto index = scopeIndex.find(scope); index != scopeIndex.end())
      titles.push_back(recording.scopes[index->second].fullTitle());
    else if (!scope->imported().empty())
      titles.emplace_back("units");
    else if (const char* title = isInsideProgram(scope) ? "type parameters" : "predeclared";
             !llvm::is_contained(titles, title))
      titles.emplace_back(title);
    if (declaresIt(scope) || llvm::any_of(scope->imported(), declaresIt)) break;
  }
  return titles;
}

}  // namespace pasc
