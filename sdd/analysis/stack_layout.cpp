#include "sdd/analysis/stack_layout.h"

namespace pasc::sdd {

// Each use of a symbol offers a location for what it inherits, and the nearest becomes its home. Markers
// offer first: they cannot give way.
StackLayout::StackLayout(const Definition& definition, const std::set<Site>& sites)
    : definition(&definition) {
  for (const Site site : sites) addMarker(site);
  for (const std::vector<AttributeInfo>& attributes : definition.attributes)
    homes.emplace_back(attributes.size());
  offerAll(/*fromMarkers=*/true);
  do misfitSites.clear();
  while (offerAll(/*fromMarkers=*/false));
}

void StackLayout::addMarker(Site site) {
  const Alternative& alternative = definition->alternatives[site.production];
  Marker marker{static_cast<SymbolId>(definition->grammar.symbols.size() + markerAt.size()),
                definition->inheritedRefs(alternative, site.place + 1)};
  for (const Rule& rule : alternative.rulesAt(site.place))
    if (rule.target && !llvm::is_contained(marker.fields, rule.target->ref))
      marker.fields.push_back(rule.target->ref);
  markerAt[site] = std::move(marker);
}

int StackLayout::entriesBefore(Site site) const {
  return site.place + std::distance(markerAt.lower_bound({site.production, 0}), markerAt.lower_bound(site));
}

StackLocation StackLayout::inMarker(Site site, Ref ref) const {
  const Marker& marker = markerAt.at(site);
  return {entriesBefore(site), {{marker.symbol, llvm::find(marker.fields, ref) - marker.fields.begin()}}};
}

StackLocation StackLayout::locate(ProductionId production, Ref ref) const {
  const Alternative& alternative = definition->alternatives[production];
  if (const Rule* rule = alternative.ruleSetting(ref)) {
    const Site site{production, rule->place};
    // Where there is no marker there are only copies, which are never run.
    return markerAt.contains(site) ? inMarker(site, ref) : locate(production, rule->reads[0]);
  }
  const SymbolId symbol = alternative.occurrences[ref.occurrence].symbol;
  if (ref.occurrence == 0) return home(symbol, ref.attribute);
  return {entriesBefore({production, ref.occurrence}) - 1, {{symbol, ref.attribute}}};
}

bool StackLayout::offerAll(bool fromMarkers) {
  bool changed = false;
  for (const auto& [production, alternative] : llvm::enumerate(definition->alternatives))
    for (uint32_t place = 0; place < alternative.length(); ++place) {
      const Site site{static_cast<ProductionId>(production), place};
      if (markerAt.contains(site) != fromMarkers) continue;
      for (const Ref ref : definition->inheritedRefs(alternative, place + 1)) changed |= offer(site, ref);
    }
  return changed;
}

// Says whether the home changed.
bool StackLayout::offer(Site site, Ref ref) {
  StackLocation offered = markerAt.contains(site) ? inMarker(site, ref) : locate(site.production, ref);
  if (offered.fields.empty()) return false;
  offered.offset -= entriesBefore({site.production, ref.occurrence}) - 1;
  const SymbolId heir = definition->alternatives[site.production].occurrences[ref.occurrence].symbol;
  StackLocation& known = homes[heir][ref.attribute];
  if (known.fields.empty() || offered.offset > known.offset) {
    known = std::move(offered);
    return true;
  }
  const size_t before = known.fields.size();
  const bool fits = offered.offset == known.offset && llvm::all_of(offered.fields, [&](const auto& field) {
                      return known.fields.insert(field).first->second == field.second;
                    });
  if (!fits) misfitSites.insert(site);
  return known.fields.size() != before;
}

}  // namespace pasc::sdd
