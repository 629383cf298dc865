#include "slide/description.h"

#include "base/text.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "figures/collage/collage.h"
#include "slide/slide_keys.h"
#include "slide/target.h"
#include "text/tex/speech.h"

#include <fmt/format.h>

namespace gasket {

namespace {

std::string rollOf(const Scene& slide) {
    if (!isShown(keys::showRolls, slide))
        return "";
    const std::vector<Move> moves =
        playClassicGame(slide, Attractor(slide.system), pointsByHand(slide).value_or(1));
    const std::optional<size_t> corner = moves.back().corner;
    return corner ? fmt::format("Roll {}: {} {}.", moves.size() - 1,
                                slide.system.hasCorners() ? "corner" : "map", *corner + 1)
                  : "The starting point.";
}

/// The depth or the number of points, if that is given. Some clicks change nothing else.
std::string detailOf(const Scene& slide) {
    const Detail& detail = *constructionOf(slide).detail;
    Scene automatic = slide;
    detail.makeAutomatic(automatic);
    return automatic == slide ? "" : detail.text(slide, slide.depth.value_or(0)) + ".";
}

} // namespace

std::string titleOf(const Scene& slide) {
    for (const std::string* words : {&slide.headline, &slide.caption, &slide.title})
        if (!words->empty())
            return spoken(*words);
    return constructionOf(slide).title;
}

std::string descriptionOf(const Scene& slide) {
    std::string figure =
        fmt::format("A fractal{}: {}", isInSpace(slide) ? " in space" : "", constructionOf(slide).title);
    if (const std::optional<System> system = systemOf(slide))
        figure += ", with " + counted(system->targetCount(), system->hasCorners() ? "corner" : "map");
    if (!slide.panes.empty())
        figure += fmt::format(", in {} panes", slide.panes.size());
    std::vector<std::string> parts{spoken(slide.headline), figure + ".", detailOf(slide), rollOf(slide)};
    if (isShown(keys::showCollage, slide))
        parts.push_back(collageReportOf(slide));
    if (isShown(keys::showTarget, slide))
        parts.push_back(fmt::format("The lit piece is {}. {}", slide.show.target, targetReportOf(slide)));
    for (const Mark& mark : slide.marks)
        parts.push_back(mark.file ? "A picture: " + mark.file.name() : spoken(mark.text));
    parts.push_back(spoken(slide.caption));
    std::erase(parts, "");
    return joined(parts, "\n");
}

std::string collageReportOf(const Scene& scene) {
    const auto own = ownMapsOf(scene.system, 64);
    const std::vector<Affine> maps = mapped(own, [](const auto& map) { return approximate(map.second); });
    const Collage::Fit fit = collageOf(scene.picture)->fitOf(maps);
    double largest = Collage::largestMap;
    for (const Map& hidden : scene.picture.maps)
        largest = std::max(largest, largestScale(affineOf(hidden)) + 0.01);
    const bool areSmall =
        std::ranges::all_of(maps, [&](const Affine& map) { return largestScale(map) <= largest; });
    constexpr double nearlyAll = 0.97; // true maps fall a little short, by the picture's pixels
    const bool isMatch = areSmall && fit.covered > nearlyAll && fit.spilled < 1 - nearlyAll;
    return fmt::format("{:.0f}% covered\n{:.0f}% outside{}", 100 * fit.covered, 100 * fit.spilled,
                       isMatch ? "\nA match!" : "");
}

} // namespace gasket
