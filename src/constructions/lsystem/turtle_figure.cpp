// A context-free L-system in the plane, drawn from its expansions at any order and zoom.
#include "constructions/lsystem/limit_curve.h"
#include "constructions/lsystem/turtle_walk.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

/// Up to this order, each frame walks the expansions from the axiom. Past it, the walk starts from the limit
/// curve's pieces that are in view.
constexpr int highestWalkedOrder = 400;
/// The highest order that is drawn of a system whose limit curve was not found.
constexpr int highestOrder = 1000;
/// This precision places a pixel down to a span of about 1e-10 at the probed orders, so most views need no
/// more.
constexpr Bits probeBits = 256;
/// The good order suits a window of this size; a larger one has room for the next.
constexpr Size smallWindow{800, 450};
/// Doublings by which a plain picture is drawn finer, so that its lines are shorter than a pixel.
constexpr double plainDoublings = 2;
/// Lines this many doublings shorter than those of the order that suits the zoom are far below a pixel.
constexpr double invisibleDoublings = 7;
/// Even a thumbnail needs about this many lines to show a figure's character.
constexpr double fewestLines = 200;
/// Parts change colour when they are this share of the figure, so that the first rewriting has settled.
constexpr double tintedShare = 0.7;
/// A piece of the limit is drawn at this order or more, to be indistinguishable from the limit itself.
constexpr int leastPieceOrder = 8;

class TurtleFigure : public Figure {
public:
    TurtleFigure(const LSystem& lsystem, uint64_t seed)
        : lsystem_(lsystem), grammar_(grammarOf(lsystem, seed)), probe_(grammar_, lsystem.angle, probeBits),
          growth_(grammar_, probe_) {}

    Box bound(const Scene& scene) override {
        const int order = std::min(scene.depth.value_or(growth_.goodOrder), growth_.probedOrder);
        const auto [known, isNew] = bounds_.try_emplace(order);
        Box& box = known->second;
        if (isNew) {
            box = boundAt(order);
            // A figure with a ruler keeps one frame at every order.
            if (growth_.rulerIsGiven && growth_.period > 0)
                for (const Point corner : boundAt(growth_.probedOrder).corners())
                    box.add(corner);
            if (box.empty())
                box = {{-1, -1}, {1, 1}};
        }
        return box;
    }

    SelfSimilar* copies() override {
        Limit* limit = limitFor(growth_.goodOrder);
        return limit == nullptr ? nullptr : &limit->copies;
    }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        // The zoom, counted in the orders that it takes to keep the lines the same length on screen.
        const int period = std::max(1, growth_.period);
        const double detailBias = scene.depth ? 0 : purpose.detailBias;
        double level = 0;
        if (growth_.period > 0) {
            const double zoom =
                view.log2Scale() - detailBias - std::log2(radiusWhenFitted(1, bound(Scene{}), smallWindow));
            level = (zoom + (scene.look.plain && growth_.rulerIsGiven ? plainDoublings : 0)) /
                    -std::log2(growth_.shrink) / period;
        }
        const int followed = growth_.goodOrder + period * static_cast<int>(std::floor(level));
        int order = scene.depth.value_or(std::max(followed, lowestAutomaticOrder()));

        Picture picture{.isDraft = detailBias > 0, .depth = order};
        if (growth_.period > 0) { // orders far below a pixel change nothing
            const int finest = std::max(followed, growth_.goodOrder) +
                               static_cast<int>(invisibleDoublings / -std::log2(growth_.shrink));
            constexpr int cycle = 12;
            order -= std::max(0, order - finest) / cycle * cycle;
        }
        const float fade =
            scene.depth || order != followed || growth_.period == 0 ? 0 : fadeAt(glm::fract(level), purpose);
        drawUpToOrder(scene, view, order, 1 - fade, picture);
        if (fade > 0)
            drawUpToOrder(scene, view, order + period, fade, picture);
        if (picture.depth <= growth_.probedOrder)
            if (const Real lines = probe_.of(grammar_.axiom, picture.depth).lines; lines > 0)
                picture.facts = {{"Lines", magnitudeText(log2Of(lines) * std::log10(2.0))}};
        return picture;
    }

private:
    struct Limit {
        SelfAffine<Plane> copies;
        std::vector<size_t> effects;
    };

    int lowestAutomaticOrder() {
        int order = growth_.goodOrder;
        const int period = growth_.period;
        while (period > 0 && order - period >= growth_.firstOrder &&
               probe_.of(grammar_.axiom, order - period).lines > fewestLines)
            order -= period;
        return order;
    }

    ExactComplex headingAt(Bits bits) const {
        const Real angle = mpfr::const_pi(bits) * lsystem_.heading / 180;
        return {mpfr::cos(angle), mpfr::sin(angle)};
    }

    ExactComplex firstStep(Expansions& expansions, const Expansion& whole, int order, bool pinned) const {
        return headingAt(expansions.bits()) *
               growth_.firstStep(expansions, whole, order, pinned || order > growth_.goodOrder);
    }

    Box boundAt(int order) {
        const Expansion whole = probe_.of(grammar_.axiom, order);
        return boundOf(whole, firstStep(probe_, whole, order, false));
    }

    /// Each order can multiply the rounding errors of the one before.
    Expansions& expansionsFor(Bits viewBits, int order) {
        const Bits needed = viewBits + order;
        if (needed <= probeBits)
            return probe_;
        if (!precise_ || precise_->bits() < needed)
            precise_.emplace(grammar_, lsystem_.angle, static_cast<Bits>(std::bit_ceil(size_t(needed))));
        return *precise_;
    }

    Limit* limitFor(int order) {
        const int period = growth_.period > 0 ? turningPeriod(growth_, probe_) : 0;
        if (period == 0)
            return nullptr;
        const auto [known, isNew] = limits_.try_emplace(order % period);
        const auto placement = [this](Bits bits) { return headingAt(bits) * growth_.bearing; };
        if (isNew)
            if (auto curve = limitCurve(grammar_, lsystem_.angle, growth_, probe_, order % period, placement))
                known->second.emplace(Limit{SelfAffine<Plane>(std::move(curve->graph), 0, Maps::OfLimit),
                                            std::move(curve->effects)});
        return known->second ? &*known->second : nullptr;
    }

    TurtleWalk::Pen penFor(const Scene& scene, const View& view, float weight) {
        const double width = scene.look.plain ? 1 : scene.look.lineWidth;
        const Box whole = bound(scene);
        TurtleWalk::Pen pen{.window = (scene.replay < 1 ? view.size.box() : view.clip).grown(width + 1),
                            .width = width,
                            .weight = weight,
                            .tintScale = radiusWhenFitted(tintedShare * whole.radius(), whole, view.size)};
        for (size_t parts = 0; parts <= 16; ++parts)
            pen.byRank.push_back(partColours(scene.look, parts));
        const bool ownColours = grammar_.uses(Command::SetColour) || grammar_.uses(Command::RaiseColour) ||
                                grammar_.uses(Command::LowerColour);
        if (ownColours && !scene.look.plain && scene.look.colouring != Colouring::Ink) {
            // A palette from a file is indexed as Fractint does; ours are gone round and round.
            const Palette& palette = scene.look.palette;
            const std::vector<Colour> round =
                palette.name.empty() ? palette.ramp : partColours(scene.look, 15);
            for (size_t index = 0; index < 256; ++index)
                pen.byIndex.push_back(round[index % round.size()]);
        }
        return pen;
    }

    /// Draws the order asked for or, if that has too many lines in view, a lower one.
    void drawUpToOrder(const Scene& scene, const View& view, int asked, float weight, Picture& picture) {
        const TurtleWalk::Pen pen = penFor(scene, view, weight);
        const size_t first = picture.geometry().drawing.strokes.size();
        int order = asked;
        while (!drawOrder(scene, view, order, pen, picture.geometry().drawing)) {
            picture.geometry().drawing.strokes.resize(first);
            // Near the good order a step at a time; from far above it, most of the way at once.
            order -= std::max(1, (order - growth_.goodOrder) * (order > growth_.goodOrder + 4 ? 2 : 1) / 3);
        }
        picture.geometry().drawing.replay(scene.replay, first);
        if (order != asked)
            picture.notice = fmt::format("Order {} is too much to draw in this view, so this is order {}.",
                                         picture.depth, order);
    }

    /// Lowers `order` if it is out of reach. False if there was too much to draw.
    bool drawOrder(const Scene& scene, const View& view, int& order, const TurtleWalk::Pen& pen,
                   Drawing& drawing) {
        TurtleWalk walk(pen, drawing);
        if (Limit* limit = order > highestWalkedOrder ? limitFor(order) : nullptr) {
            drawFromLimit(*limit, view, order, walk);
            return !walk.gaveUp();
        }
        order = std::min(order, highestOrder);
        Expansions& expansions = expansionsFor(view.camera.bits(), order);
        order = expansions.reach(order);
        const Expansion whole = expansions.of(grammar_.axiom, order);
        const ExactAffine toPixels = view.toPixels();
        const ExactComplex step =
            ExactComplex{toPixels.a, toPixels.c} * firstStep(expansions, whole, order, !scene.depth);
        walk.draw(whole, {{toPixels.e, toPixels.f}, {step, step}});
        return !walk.gaveUp() || order == 0;
    }

    void drawFromLimit(Limit& limit, const View& view, int order, TurtleWalk& walk) {
        const ExactAffine toPixels = view.toPixels();
        const int period = turningPeriod(growth_, probe_);
        for (const Descent::ExactPiece& found : limit.copies.descent.rungFor(view).pieces) {
            // The axiom's parts are at depth 1, and are of the full order.
            int left = order + 1 - found.piece.depth;
            while (left < leastPieceOrder)
                left += period;
            Expansions& expansions = expansionsFor(128, left);
            left = expansions.reach(left);
            const Expansion* drawing = expansions.ofSymbol(limit.effects[found.piece.state], left);
            if (drawing == nullptr)
                continue;
            const ExactAffine map = toPixels * found.toWorld;
            const auto narrowed = [&](const Real& x, const Real& y) {
                return ExactComplex{withBits(x, expansions.bits()), withBits(y, expansions.bits())};
            };
            const ExactComplex step =
                narrowed(map.a, map.c) * reciprocal(expansions.of(growth_.ruler, left).travel);
            walk.draw(*drawing, {narrowed(map.e, map.f), {step, step}});
        }
    }

    LSystem lsystem_;
    Grammar grammar_;
    Expansions probe_;
    Growth growth_;
    std::optional<Expansions> precise_;
    std::map<int, Box> bounds_;
    std::map<int, std::optional<Limit>> limits_;
};

} // namespace

std::unique_ptr<Figure> makeDescendedFigure(const LSystem& lsystem, uint64_t seed) {
    return std::make_unique<TurtleFigure>(lsystem, seed);
}

} // namespace gasket
