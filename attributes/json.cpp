// The tree as JSON, on one line: indentation would grow as the square of the depth.
#include <llvm/Support/JSON.h>

#include "attributes/formats.h"

namespace pasc::attributes {
namespace {

std::string validUtf8(const std::string& text) {
  return llvm::json::isUTF8(text) ? text : llvm::json::fixUTF8(text);
}

llvm::StringRef nameOf(AttributeKind kind) {
  switch (kind) {
    case AttributeKind::Inherited: return "inherited";
    case AttributeKind::Synthesized: return "synthesized";
    case AttributeKind::Action: return "action";
  }
  llvm_unreachable("every kind is named");
}

class JsonWriter {
public:
  JsonWriter(llvm::raw_ostream& out, const ShownTree& shown) : json(out), shown(shown), tree(shown.tree) {}

  void write() {
    if (shown.nodes.empty()) return json.value(nullptr);
    for (const NodeId node : shown.nodes) {
      closeNodesDownTo(shown.depthOf(node));
      openNode(node);
    }
    closeNodesDownTo(0);
  }

private:
  void openNode(NodeId node) {
    json.objectBegin();
    json.attribute("symbol", validUtf8(tree.nodes[node].symbol));
    writeValues(node, AttributeKind::Inherited);
    writeValues(node, AttributeKind::Synthesized);
    json.attributeArray("actions", [&] {
      for (const AttributeId id : shown.attributesOf(node, AttributeKind::Action))
        json.value(validUtf8(tree.attributes[id].name));
    });
    json.attributeBegin("children");
    json.arrayBegin();
    ++openNodes;
  }

  void closeNodesDownTo(uint32_t depth) {
    for (; openNodes > depth; --openNodes) {
      json.arrayEnd();
      json.attributeEnd();
      if (openNodes == 1 && shown.showsDependencies) writeGraph();
      json.objectEnd();
    }
  }

  void writeValues(NodeId node, AttributeKind kind) {
    json.attributeObject(nameOf(kind), [&] {
      for (const AttributeId id : shown.attributesOf(node, kind))
        json.attribute(validUtf8(tree.attributes[id].name), validUtf8(tree.attributes[id].value));
    });
  }

  void writeGraph() {
    json.attributeArray("attributes", [&] {
      for (const AttributeId id : shown.attributes) json.object([&] { writeFields(id); });
    });
    json.attributeArray("dependencies", [&] {
      for (const Dependency& edge : shown.dependencies) json.object([&] { writeFields(edge); });
    });
  }

  void writeFields(AttributeId id) {
    const Attribute& attribute = tree.attributes[id];
    json.attribute("id", shown.numberOf(id));
    json.attribute("symbol", validUtf8(tree.nodes[attribute.node].symbol));
    json.attribute("name", validUtf8(attribute.name));
    json.attribute("kind", nameOf(attribute.kind));
    json.attribute("value", validUtf8(attribute.value));
    json.attribute("order", attribute.order == 0 ? 0 : shown.numberOf(id));
  }

  void writeFields(const Dependency& edge) {
    json.attribute("from", shown.numberOf(edge.from));
    json.attribute("to", shown.numberOf(edge.to));
    json.attribute("cycle", edge.isOnCycle);
  }

  llvm::json::OStream json;
  const ShownTree& shown;
  const AnnotatedTree& tree;
  uint32_t openNodes = 0;
};

}  // namespace

void writeJson(llvm::raw_ostream& out, const ShownTree& shown) {
  JsonWriter(out, shown).write();
  out << '\n';
}

}  // namespace pasc::attributes
