#include "slide/slide_warnings.h"

#include "base/text.h"
#include "constructions/list.h"
#include "figures/ifs/address.h"
#include "text/paragraph.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string whyNoPiece(const Mark& mark, Figure& figure) {
    SelfSimilar* copies = figure.copies();
    if (copies == nullptr)
        return "this figure is not made of pieces, so none is lit";
    if (!copies->hullOf(addressFrom(mark.address, copies->mapCount()), 64).empty())
        return "";
    return fmt::format("no piece has the address {}; the choices are from 1 to {}{}", quote(mark.address),
                       copies->mapCount(), copies->mapCount() > 9 ? ", with spaces between them" : "");
}

bool hasDepth(const Mark& mark) {
    const auto* place = std::get_if<Place>(&mark.at);
    return mark.to.z || (place != nullptr && place->z);
}

} // namespace

std::vector<std::string> slideWarnings(const Scene& scene, const std::function<Figure&()>& figure) {
    std::vector<std::string> warnings;
    const auto checkWords = [&](std::string_view place, const std::string& text) {
        const std::shared_ptr<const Paragraph> paragraph = paragraphOf(text);
        for (const std::string& warning : paragraph->warnings)
            warnings.push_back(fmt::format("{}: {}", place, warning));
    };
    checkWords("headline", scene.headline);
    checkWords("caption", scene.caption);
    for (size_t i = 0; i < scene.marks.size(); ++i) {
        const Mark& mark = scene.marks[i];
        const std::string place = fmt::format("mark {}", i + 1);
        checkWords(place, mark.text);
        if (const std::string why = mark.kind == Mark::Kind::Piece ? whyNoPiece(mark, figure()) : "";
            !why.empty())
            warnings.push_back(fmt::format("{}: {}", place, why));
        if (hasDepth(mark) && !isInSpace(scene))
            warnings.push_back(place + ": the figure is flat, so its third coordinate has no effect");
    }
    return warnings;
}

} // namespace gasket
