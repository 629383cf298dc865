#include "ui/state/pinning.h"

#include "compose/locate.h"
#include "figures/ifs/address.h"
#include "math/recognition.h"

namespace gasket {

Pinning::Pinning(Editor& editor) : editor_(editor), projector_(projectorOf(editor.scene(), editor.view())) {
    SelfSimilar* copies = editor.figure().copies();
    if (copies == nullptr)
        return;
    // The whole figure's snaps come first, and win where two lie together.
    constexpr size_t mostSnaps = 200; // any more, and there would be no free place between them
    std::vector<Address> pieces{{}};
    const std::vector<Sighting> larger =
        copies->piecesIn(projector_.view(), projector_.view().size.height / 2.0);
    if (larger.size() * copies->mapCount() <= mostSnaps)
        std::ranges::transform(larger, std::back_inserter(pieces), &Sighting::address);
    for (const Address& address : pieces) {
        const std::vector<ExactPoint3> points = copies->fixedPointsOf(address, projector_.bits());
        for (size_t i = 0; i < points.size(); ++i)
            if (const std::optional<Point> pixel = projector_.pixelOf(points[i]);
                pixel && snapNear(*pixel, 1) == nullptr)
                snaps_.push_back({*pixel, address, i});
    }
}

const Pinning::Snap* Pinning::snapNear(Point pixel, double reach) const {
    const auto distanceTo = [&](const Snap& snap) { return glm::distance(snap.pixel, pixel); };
    const auto nearest = std::ranges::min_element(snaps_, {}, distanceTo);
    return nearest != snaps_.end() && distanceTo(*nearest) <= reach ? &*nearest : nullptr;
}

Place Pinning::placeOf(const Snap& snap) const {
    const ExactPoint3 point =
        editor_.figure().copies()->fixedPointsOf(snap.address, recognitionBits()).at(snap.index);
    Place place{numberFor(point.x), numberFor(point.y)};
    if (projector_.view().camera.space)
        place.z = numberFor(point.z);
    return place;
}

Place Pinning::placeAt(Point pixel) const {
    const View& view = projector_.view();
    Point3 offset(view.offsetOf(pixel), 0);
    if (view.camera.space) {
        offset.z = surfaceNear(editor_.figure(), editor_.scene(), view, offset).value_or(Point3(0)).z;
        offset = {Point(offset) / projector_.gainAt(offset.z * view.size.height), offset.z};
    }
    const ExactPoint3 point = view.camera.moved(offset).centreInSpace();
    const long places = 4 + std::max(0L, std::lround(-log2Of(view.camera.span) * std::log10(2.0)));
    Place place{Number(decimalText(point.x, places)), Number(decimalText(point.y, places))};
    if (view.camera.space)
        place.z = Number(decimalText(point.z, places));
    return place;
}

std::optional<Point> Pinning::pixelOf(const Place& place) const {
    return projector_.pixelOf(exactPoint3Of(place, projector_.bits()));
}

std::optional<std::string> Pinning::pieceAt(Point pixel, std::optional<size_t> depth) const {
    SelfSimilar* copies = editor_.figure().copies();
    if (copies == nullptr)
        return std::nullopt;
    const View& view = projector_.view();
    const std::vector<Sighting> pieces = depth ? copies->piecesIn(view, 2, static_cast<int>(*depth))
                                               : copies->piecesIn(view, view.size.height / 3.0);
    // In space, of two that are about as near the pointer, the one in front.
    const auto cost = [&](const Sighting& piece) {
        return glm::distance(projector_.pixelOf(piece.middle), pixel) - 0.3 * piece.middle.z;
    };
    if (pieces.empty())
        return std::nullopt;
    return addressText(std::ranges::min_element(pieces, {}, cost)->address, copies->mapCount());
}

} // namespace gasket
