#pragma once
// The interface through which the renderer draws each kind of picture, a batch of work at a time.

#include "compose/layout.h"
#include "gpu/device/video_target.h"
#include "gpu/flat/walkers.h"
#include "gpu/painting/overlay_painter.h"
#include "gpu/painting/painter.h"

namespace gasket {

/// Points for each lit pixel, when the scene leaves the number open.
constexpr double stillSamples = 600;
constexpr double filmSamples = 80;

struct Request {
    Size size;
    Box tile = size.box();
    double samples = stillSamples;
    Purpose purpose;           ///< the shot says how much it is moving
    bool omitsOverlay = false; ///< for a file that draws it as shapes
};

/// What all of a renderer's accumulators share.
struct Tools {
    Programs programs;
    std::unique_ptr<Walkers> walkers = makeWalkers(programs);
    Painter painter{programs};
    SpritePainter sprites{programs};
    OverlayPainter overlays{programs, sprites};
};

/// What one pane has gathered so far. Each kind of picture has its own. Work is counted in points, or in what
/// takes about as long.
class Accumulator {
public:
    virtual ~Accumulator() = default;

    /// The pane must stay as it is until the next start.
    virtual void start(const Pane& pane, const Request& request) = 0;
    /// From here on, the picture is to depend on nothing that came before, and is not looked at until it is
    /// done.
    virtual void goStraightToEnd() {}
    // A picture that is made all at once has no work to count.
    virtual int64_t work() const { return 0; }
    virtual int64_t done() const { return 0; }
    double workLeft() const { return static_cast<double>(work() - done()); }
    /// The least that a first batch should have, for a moving picture to be worth seeing.
    virtual double leastWork() const { return 0; }
    /// Does about this much, and returns how much it did. A first batch may go on a coarse preview.
    virtual int64_t advance(int64_t /*amount*/) { return 0; }
    /// Replaces the pane's part of the picture, and leaves that part bound. It is cheap if nothing is new.
    virtual void show(const Destination& destination) = 0;
    /// Draws a finished picture straight into a frame of video, which it fills. False, with nothing drawn, if
    /// the only way there is through RGBA.
    virtual bool showAsVideo(const VideoTarget& /*video*/) { return false; }
    /// Whether it has been found that nothing of the figure is in view, where its picture could not tell.
    virtual bool isEmpty() { return false; }
    /// A target whose last channel is the points in each pixel, or the share of it that is covered. Unless
    /// the request counts, it may have an apron of equal width on all sides.
    virtual const Target& linear() = 0;
};

using MakeAccumulator = std::unique_ptr<Accumulator> (*)(Tools& tools);

/// Draws shapes, cells and the points of an affine game.
std::unique_ptr<Accumulator> makeFlatAccumulator(Tools& tools);
/// Draws only the points of an affine game. Where pieces lie many deep and the device is slow, a moving
/// picture is drawn coarsely.
std::unique_ptr<Accumulator> makeLayeredAccumulator(Tools& tools);
std::unique_ptr<Accumulator> makeSplatAccumulator(Tools& tools);
std::unique_ptr<Accumulator> makeMosaicAccumulator(Tools& tools);
std::unique_ptr<Accumulator> makeSolidAccumulator(Tools& tools);
std::unique_ptr<Accumulator> makeFlameAccumulator(Tools& tools);

inline Size sizeOf(const Box& box) {
    return {static_cast<int>(box.size().x), static_cast<int>(box.size().y)};
}

} // namespace gasket
