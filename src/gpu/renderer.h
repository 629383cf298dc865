#pragma once

#include "compose/layout.h"
#include "gpu/painter.h"
#include "gpu/stamps.h"
#include "gpu/walkers.h"
#include "scene/shot.h"

namespace gasket {

/// Points for each lit pixel, when the scene leaves the number open.
constexpr double stillSamples = 600;
constexpr double filmSamples = 80;

struct Request {
    Size size;
    Box tile = size.box();
    double samples = stillSamples;
    bool counting = false; ///< see Purpose
    bool unhurried = false;
};

/// The one renderer behind the window, stills and films. It needs a current context.
///
/// A picture is made in three steps: `start` draws the geometry, `advance` plots points a batch at a
/// time, and `toneMap` shows what there is so far.
class Renderer {
public:
    /// Throws InputError if the shot cannot be drawn.
    void start(const Shot& shot, const Request& request);
    /// Plots about this many more points, and returns how many it did.
    int64_t advance(int64_t points);
    /// The share of the points plotted so far; 1 when the picture is finished.
    double progress() const;
    /// Leaves the picture bound, for reading.
    const Target& toneMap();

    /// All three steps, with pixels that depend on nothing but the arguments. `keepGoing` hears the
    /// progress, and can abandon the picture; then the result is null.
    const Target* render(const Shot& shot, const Request& request,
                         const std::function<bool(double)>& keepGoing = nullptr);
    /// The tile's linear values, from the bottom row up: points in each pixel, or the share covered.
    std::vector<float> linearValues() const;

    /// The least that a first batch should have, for a moving picture to be as bright as a still one.
    double leastPoints() const;
    double leastRate() const { return walkers_->leastRate(); }
    /// How many are at work in the pane that has fewest.
    int walkers() const;
    const Layout& layout() const { return layers_[0].layout; }
    FigureCache& figures() { return layers_[0].composer.figures(); }

private:
    /// What one pane has gathered.
    struct Exposure {
        Target sums{"the density", sumFormat()};
        Target points{"the density before its points are widened", sumFormat()};
        double pointSize = 1;
        Plot plot;
        std::optional<Stamps> stamps;
        bool isStamped = false;
        bool isEmpty = true; ///< nothing has been stamped on it yet

        const Target& plotted() const { return pointSize > 1 ? points : sums; }
        const Plot& work() const { return isStamped && stamps ? stamps->plot() : plot; }
    };
    /// One of the two scenes of a shot.
    struct Layer {
        Composer composer;
        Layout layout;
        Look look;
        std::deque<Exposure> exposures; ///< for each pane
        Target picture{"the picture", GL_RGBA8};
    };

    void start(Layer& layer, const Scene& scene, Purpose purpose);
    Painter::Tone gather(Exposure& exposure, const Pane& pane);
    void toneMap(Layer& layer);
    int64_t total(int64_t Plot::*count) const;

    Programs programs_;
    std::unique_ptr<Walkers> walkers_ = makeWalkers(programs_);
    Painter painter_{programs_};
    std::array<Layer, 2> layers_;
    Request request_;
    float mix_ = 0, captionOpacity_ = 1;
};

/// The bound target's pixels as RGBA, from the bottom row up.
std::vector<uint8_t> readPixels(Size size);

} // namespace gasket
