#pragma once
// The order, groups and descriptions of the presets in the Gallery.

#include <span>
#include <string>
#include <string_view>

namespace gasket {

/// A preset's place in the Gallery, and the reason that it is there.
struct Exhibit {
    std::string_view group, name, reason;
};

/// The presets in the order in which they are shown, as assets/presets/gallery.txt has them.
std::span<const Exhibit> exhibits();

/// The preset's name, group, reason, title and construction, for a search.
const std::string& searchableTextOf(const Exhibit& exhibit);

} // namespace gasket
