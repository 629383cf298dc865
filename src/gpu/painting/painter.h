#pragma once
// The passes that draw shapes, and tone sums into a picture.

#include "figures/picture/picture.h"
#include "gpu/device/context.h"
#include "gpu/device/program.h"
#include "gpu/painting/lit_tiles.h"
#include "gpu/painting/shape_records.h"
#include "scene/scene.h"

namespace gasket {

/// The background, premultiplied.
glm::vec4 backdropOf(const Look& look);

/// The drawing passes. Each draws into the bound target's viewport, which shows the pixels of `window`.
class Painter {
public:
    struct Tone {
        bool density = false; ///< the sums count points; otherwise they are coverage
        double gain = 1;
        double contrast = 1;
        double smoothing = 0; ///< of the edges of bright parts, from 0 to 1
        int apron = 0;        ///< pixels of the sums beyond each side of the viewport
    };

    /// Pixels to the farthest that the smoothing of an edge looks at.
    static constexpr int edgeReach = 2;

    explicit Painter(Programs& programs);

    /// `corner` is the viewport's, in the target. `drawn`, if given, gains the tiles that they reach.
    void shapes(const Drawing& drawing, const Box& window, bool plain, Blend blend, Point corner = Point(0),
                LitTiles* drawn = nullptr);
    /// Widens each of `points`, which holds `windowToSpread`, into a disc in `sums`, which holds `window`.
    void spread(const Target& points, const Target& sums, const Box& window, double width, double dimension);
    static Box windowToSpread(const Box& window, double width);
    /// Turns sums of colour into a picture. They are empty outside `lit`.
    void tone(const Target& sums, const Look& look, const Tone& tone,
              const std::optional<LitTiles>& lit = std::nullopt);
    /// Tones as `tone` does, but into a VideoTarget's viewport.
    void toneAsVideo(const Target& sums, const Look& look, const Tone& tone,
                     const std::optional<LitTiles>& lit);
    /// Lays a layer over a VideoTarget's viewport. The layer is clear outside `drawn`.
    void layOverVideo(const Target& layer, const LitTiles& drawn);
    /// Lays a picture over the backdrop, smoothly scaled. `part` is that of its pixels which fills
    /// `size`.
    void resample(const Target& picture, const Box& part, const Destination& destination, Size size,
                  const Look& look);
    /// Replaces `share` of what is there with the picture.
    void dissolve(const Target& picture, const Destination& destination, float share);

private:
    /// Tiles outside `lit`, if that is given, are only filled with the background.
    void toneWith(const std::string& shaders, const std::string& defines, const Target& sums,
                  const Look& look, const Tone& tone, const LitTiles* lit);
    /// `use` starts the program that has these defines.
    void strokes(const std::vector<Stroke>& all, Blend blend,
                 const std::function<const Program&(const std::string&)>& use);
    void uploadRamp(const Look& look, double whiteOverToe);
    void drawParts(const std::vector<Box>& parts, Size whole, Blend blend);

    Programs& programs_;
    Instances triangles_, evenStrokes_, strokes_;
    Instances parts_{"parts of a picture", sizeof(glm::vec4), {{4, GL_FLOAT, 0}}};
    Target blocks_{"blocks of points", totalFormat()};
    Texture ramp_;
    // What the ramp was last made for.
    std::optional<Look> rampLook_;
    double rampWhite_ = 0;
};

} // namespace gasket
