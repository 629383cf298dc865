#include "slide/description.h"

#include "base/text.h"
#include "constructions/list.h"

#include <fmt/format.h>

namespace gasket {

std::string titleOf(const Scene& slide) {
    for (const std::string* words : {&slide.headline, &slide.caption, &slide.title})
        if (!words->empty())
            return replaced(*words, "\n", " ");
    return constructionOf(slide).title;
}

std::string descriptionOf(const Scene& slide) {
    std::string figure =
        fmt::format("A fractal{}: {}", isInSpace(slide) ? " in space" : "", constructionOf(slide).title);
    if (const std::optional<System> system = systemOf(slide))
        figure += ", with " + counted(system->targetCount(), system->maps.empty() ? "corner" : "map");
    if (!slide.panes.empty())
        figure += fmt::format(", in {} panes", slide.panes.size());
    std::vector<std::string> parts{slide.headline, figure + "."};
    for (const Mark& mark : slide.marks)
        parts.push_back(mark.text);
    parts.push_back(slide.caption);
    std::erase(parts, "");
    return joined(parts, "\n");
}

} // namespace gasket
