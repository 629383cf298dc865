#pragma once
// Draws a solid into a depth buffer, and lights it.

#include "gpu/accumulator.h"
#include "gpu/solid/ray_caster.h"

namespace gasket {

/// A depth buffer of a pane at some fineness, and the picture lit from it. There are two steps for each tile:
/// first all the depths are found, by rays on the GPU or by the processor's rasteriser, and then they are
/// lit.
class LitDepthBuffer {
public:
    /// Samples a side. A tile fits a core's cache, and few pieces straddle two.
    static constexpr int tileSide = 160;
    /// A sample takes about as long to find and light as this many points do to plot.
    static constexpr int64_t pointsPerSample = 8;
    static constexpr int64_t pointsPerStep = pointsPerSample * tileSide * tileSide / 2;
    /// In pixels: how far the shadow in a hollow may reach.
    static constexpr double longestShadow = 120;

    /// The pane must stay as it is until the next start. With no pairs of taps, the picture is only what is
    /// covered.
    void start(const Pane& pane, const Box& window, double fineness, int pairs, bool isCounted);
    int64_t stepCount() const { return 2 * tileCount(); }
    int64_t steps() const { return steps_; }
    void advance(int64_t count, Programs& programs);

    /// Whether nothing shows, once all the steps are done.
    bool isEmpty();
    const Target& picture() const { return isCounted_ ? covered_ : lit_; }
    /// These pixels, in the picture's samples.
    Box partFor(const Box& pixels) const {
        return {pixels.low * fineness_ - Point(origin_), pixels.high * fineness_ - Point(origin_)};
    }

private:
    enum class Shows { Unknown, Nothing, Something };

    const Solid& solid() const { return std::get<Solid>(pane_->picture.body); }
    int64_t tileCount() const { return int64_t{tiles_.x} * tiles_.y; }
    Box tileAt(int64_t index) const;
    /// The tiles from `first` up to `end`, as few rectangles.
    std::vector<Box> rectanglesOf(int64_t first, int64_t end) const;

    void begin();
    void cast(const RayScene& rays, int64_t first, int64_t end, Programs& programs);
    void rasterise(int64_t first, int64_t end);
    void light(const Box& part, Programs& programs);

    const Pane* pane_ = nullptr;
    double fineness_ = 1;
    int pairs_ = 0;
    bool isCounted_ = false;
    glm::ivec2 origin_{0}, tiles_{0};
    Size size_;
    int64_t steps_ = 0;
    Shows shows_ = Shows::Unknown;
    std::optional<RayScene> rays_; ///< none if the processor finds the depths
    RayCaster caster_;
    Target depths_{"a depth buffer", GL_RG32UI};
    Target lit_{"a lit depth buffer", GL_RGBA8, GL_LINEAR}, covered_{"what a solid covers", sumFormat()};
};

} // namespace gasket
