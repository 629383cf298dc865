#include "formats/gallery.h"

#include "base/embedded.h"
#include "base/text.h"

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

} // namespace gasket
