#include "formats/gallery.h"

#include "base/embedded.h"
#include "base/text.h"
#include "constructions/list.h"
#include "formats/catalogue.h"

#include <fmt/format.h>

#include <map>

namespace gasket {

std::span<const EmbeddedFile> galleryFiles();

std::span<const Exhibit> exhibits() {
    static const std::vector<Exhibit> all = [] {
        std::vector<Exhibit> list;
        std::string_view group;
        for (const std::string_view line : wordsOf(galleryFiles()[0].text, "\r\n")) {
            if (line.starts_with('['))
                group = line.substr(1, line.size() - 2);
            else
                list.push_back(
                    {group, line.substr(0, line.find(':')), trimmed(line.substr(line.find(':') + 1))});
        }
        return list;
    }();
    return all;
}

const std::string& searchableTextOf(const Exhibit& exhibit) {
    static std::map<std::string_view, std::string> known;
    std::string& text = known[exhibit.name];
    if (!text.empty())
        return text;
    const Scene scene = Catalogue::ofPreset(std::string(exhibit.name)).uncheckedScene(0);
    text = fmt::format("{} {} {} {} {} {}", exhibit.name, exhibit.group, exhibit.reason, scene.title,
                       scene.mode, constructionOf(scene).title);
    return text;
}

} // namespace gasket
