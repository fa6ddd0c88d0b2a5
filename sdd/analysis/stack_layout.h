// Where the attributes of an L-attributed definition lie on an LR stack, given a choice of markers.
#pragma once

#include <map>
#include <set>

#include "sdd/definition.h"

namespace pasc::sdd {

// A place between the symbols of a body, where a marker can stand.
struct Site {
  ProductionId production;
  uint32_t place;

  auto operator<=>(const Site&) const = default;
};

struct Marker {
  SymbolId symbol;
  std::vector<Ref> fields;  // What its rules set, and all that the next symbol inherits.
};

struct StackLocation {
  int offset = 0;  // From the first entry of a body; below 0 is what the head inherits.
  // The field that holds the value, for each symbol that can lie there.
  std::map<SymbolId, uint32_t> fields;
};

class StackLayout {
public:
  // The markers' symbols are numbered after those of the grammar.
  StackLayout(const Definition& definition, const std::set<Site>& sites);

  const std::map<Site, Marker>& markers() const { return markerAt; }
  // The sites without a marker that leave an inherited attribute elsewhere than its symbol looks for it.
  const std::set<Site>& misfits() const { return misfitSites; }

  // How many entries of the body lie before the site; its own marker does not count.
  int entriesBefore(Site site) const;
  // For anything but what the rules at the end of the production set.
  StackLocation locate(ProductionId production, Ref ref) const;
  // Where the productions of a symbol find one of its inherited attributes.
  const StackLocation& home(SymbolId symbol, uint32_t attribute) const { return homes[symbol][attribute]; }

private:
  void addMarker(Site site);
  StackLocation inMarker(Site site, Ref ref) const;
  bool offerAll(bool fromMarkers);
  bool offer(Site site, Ref ref);

  const Definition* definition;
  std::map<Site, Marker> markerAt;
  std::vector<std::vector<StackLocation>> homes;  // Without fields while unknown.
  std::set<Site> misfitSites;
};

}  // namespace pasc::sdd
