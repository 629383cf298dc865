#pragma once
// Draws tiles with fractal rims.

#include "figures/picture/mosaic.h"
#include "gpu/device/program.h"
#include "scene/scene.h"

namespace gasket {

/// First each patch claims its pixels. Then each pixel is coloured, by its own claim and its neighbour's.
class MosaicPainter {
public:
    enum class Output { Picture, Draft, Cover };

    explicit MosaicPainter(Programs& programs) : programs_(programs) {}

    /// For the pixels of `window`, in a picture that is `coarseness` times smaller than the mosaic's.
    void claim(const Mosaic& mosaic, const Look& look, const Box& window, double coarseness = 1);
    /// Colours the window that was last claimed.
    void colour(const Destination& destination, const Look& look, Output output);

private:
    /// As patch.vert takes it.
    struct Record {
        glm::vec4 sides;
        glm::vec2 corner;
        int node;
    };

    void setReach(const Program& program) const;

    Programs& programs_;
    std::shared_ptr<const std::vector<Rim>> rims_;
    std::vector<std::vector<Texture>> rimLevels_;
    Texture nodes_;
    Instances patches_{"patches of tiles", &Record::sides, &Record::corner, &Record::node};
    Target claims_{"the patch in each pixel", GL_RGBA8};
    double farthest_ = 0; ///< from a rim, that a line reaches
    int apron_ = 0;
};

} // namespace gasket
