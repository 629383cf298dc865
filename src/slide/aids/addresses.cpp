#include "figures/ifs/address.h"
#include "slide/aids.h"

namespace gasket {

void drawAddresses(const Stage& stage) {
    SelfSimilar* copies = stage.figure.copies();
    if (copies == nullptr)
        return;
    const int depth = stage.scene.show.addresses;
    const double leastRadius = 0.6 * stage.unit; // a smaller piece has no room for a label
    std::vector<Sighting> pieces = copies->piecesIn(stage.projector.view(), leastRadius, depth);
    std::erase_if(pieces, [&](const Sighting& piece) { return std::ssize(piece.address) != depth; });

    // Where labels would overlap, the nearest piece has its own, or in the plane the largest.
    const bool inSpace = stage.projector.view().camera.space.has_value();
    std::ranges::stable_sort(pieces, std::greater(),
                             [&](const Sighting& piece) { return inSpace ? piece.middle.z : piece.radius; });
    std::vector<Box> taken;
    for (const Sighting& piece : pieces) {
        constexpr size_t mostChoices = 6;
        const std::shared_ptr<const Paragraph> words = paragraphOf(
            shortAddressText(piece.address, copies->mapCount(), 0, mostChoices), {.cut = Cut::Bold});
        const double fitting = 0.6 * piece.radius * emsPerHeight / words->size.x;
        const double height =
            std::round(std::clamp(std::min(fitting, 0.4 * piece.radius), 0.4 * stage.unit, 1.5 * stage.unit));
        const Writing label =
            writingAt(stage.projector.pixelOf(piece.middle), Point(0.5), words, height, {stage.textColour()});
        const Box box = label.box();
        const auto overlaps = [&](const Box& other) { return !box.intersection(other).empty(); };
        if (!overlaps(stage.size().box()) || std::ranges::any_of(taken, overlaps))
            continue;
        taken.push_back(box);
        stage.overlay.writeOn(stage.background(), {0.1, -0.2}, label);
    }
}

} // namespace gasket
