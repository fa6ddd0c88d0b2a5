// The table that describes a class or an object type. The addresses of its virtual methods follow it.
// library/system/object_types.inc declares the same as TVmt.
#pragma once

#include <cstdint>
#include <string_view>

namespace pasc::runtime {

struct Layout;
struct MemberEntry;

struct ClassTable {
  int64_t instanceSize;
  int64_t negatedSize;
  const ClassTable* parent;
  const char* name;  // A short string.
  const MemberEntry* messages;
  const MemberEntry* publishedMethods;
  const MemberEntry* publishedFields;
  const void* typeInformation;
  const Layout* layout;
  const char* unitName;
  const MemberEntry* interfaces;  // With those that it inherits.
  int64_t isBare;                 // It descends from a class of the library, and adds no member.
};

constexpr int64_t wordsBeforeMethods = 12;
static_assert(sizeof(ClassTable) == wordsBeforeMethods * sizeof(int64_t));

// An interface points to the address of this. Its other methods follow.
struct InterfaceTable {
  void* queryInterface;
  int32_t (*addReference)(void* instance);
  int32_t (*release)(void* instance);

  // How far into its instance the interface points.
  int64_t offset() const { return reinterpret_cast<const int64_t*>(this)[-1]; }
};

inline const ClassTable* tableOf(const void* instance) {
  return *static_cast<const ClassTable* const*>(instance);
}
inline std::string_view textOfShortString(const char* string) {
  return {string + 1, static_cast<uint8_t>(string[0])};
}

}  // namespace pasc::runtime
