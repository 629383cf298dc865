#include "ui/toolkit/probe.h"

#include "ui/toolkit/theme.h"

namespace gasket {

std::map<std::string, Box>& probedItems() {
    static std::map<std::string, Box> items;
    return items;
}

void probe(std::string_view name) {
    if (ImGui::IsItemVisible())
        probedItems()[std::string(name)] = {pointOf(ImGui::GetItemRectMin()),
                                            pointOf(ImGui::GetItemRectMax())};
}

} // namespace gasket
