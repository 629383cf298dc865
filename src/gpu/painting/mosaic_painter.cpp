#include "gpu/painting/mosaic_painter.h"

#include "figures/picture/inks.h"
#include "gpu/painting/painter.h"

#include <map>

namespace gasket {
namespace {

/// A texel's byte spans this many texels, to each side of the rim.
constexpr double rimReach = 12;

/// The distances, in ever coarser textures of bytes. A software renderer reads those far faster than mipmaps
/// of floats.
std::vector<Texture> levelsOf(const Rim& rim) {
    constexpr int smallest = 4;
    std::vector<Texture> levels;
    std::vector<float> distances = rim.distances;
    for (int side = rim.side; side >= smallest; side /= 2) {
        const std::vector<uint8_t> bytes = mapped(distances, [&](float distance) {
            return static_cast<uint8_t>(std::clamp(128 + 127.5 * distance * side / rimReach, 0.0, 255.0));
        });
        levels.push_back(makeTexture("a rim", GL_R8, {side, side}, GL_LINEAR));
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RED, GL_UNSIGNED_BYTE, bytes.data());
        std::vector<float> halved(distances.size() / 4);
        for (int y = 0; y < side; ++y)
            for (int x = 0; x < side; ++x)
                halved[y / 2 * (side / 2) + x / 2] += distances[y * side + x] / 4;
        distances = std::move(halved);
    }
    return levels;
}

/// As mosaic.frag reads it: for each node its colour, and then its parent and its line.
Texture tableOf(const std::vector<TileNode>& nodes, double coarseness) {
    constexpr int columns = 2048;
    constexpr float stepsPerPixel = 64;
    std::vector<glm::u8vec4> texels;
    for (const TileNode& node : nodes) {
        const uint32_t links =
            node.parent | static_cast<uint32_t>(std::lround(node.line / coarseness * stepsPerPixel)) << 19U;
        texels.emplace_back(255.0F * glm::clamp(node.colour, 0.0F, 1.0F) + 0.5F, 255);
        texels.emplace_back(links, links >> 8U, links >> 16U, links >> 24U);
    }
    const Size size{columns, static_cast<int>(texels.size() / columns) + 1};
    texels.resize(size.area());
    Texture table = makeTexture("tiles", GL_RGBA8, size, GL_NEAREST);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE,
                    texels.data());
    return table;
}

} // namespace

void MosaicPainter::setReach(const Program& program) const {
    program.set("overlap", Mosaic::overlap);
    program.set("farthest", farthest_);
}

void MosaicPainter::claim(const Mosaic& mosaic, const Look& look, const Box& window, double coarseness) {
    if (mosaic.rims != rims_)
        rimLevels_ = mapped(*mosaic.rims, levelsOf);
    rims_ = mosaic.rims;
    nodes_ = tableOf(mosaic.nodes, coarseness);
    farthest_ = mosaic.nodes[0].line / coarseness / 2 + 0.5;
    apron_ = static_cast<int>(std::ceil(farthest_ + 3 * Mosaic::overlap));

    // A rim has no finer detail than its line can show.
    const double texelPixels = std::clamp(look.edges / coarseness / 2, 1.0, 3.0);
    std::map<std::pair<int, int>, std::vector<Record>> batches; // by set and level
    for (const Mosaic::Patch& patch : mosaic.patches) {
        const Affine map = scaling(1 / coarseness, Point(0)) * patch.toPixels;
        const double level = std::round(
            std::log2(texelPixels * (*rims_)[patch.set].side / std::sqrt(std::abs(map.determinant()))));
        const auto coarsest = static_cast<double>(rimLevels_[patch.set].size() - 1);
        batches[{patch.set, static_cast<int>(std::clamp(level, 0.0, coarsest))}].push_back(
            {columnsOf(map), map(Point(0)), static_cast<int>(patch.node)});
    }
    const Box wider = window.grown(apron_);
    claims_.reset({static_cast<int>(wider.size().x), static_cast<int>(wider.size().y)});
    const Program& program = programs_.use("patch.vert patch.frag", coarseness > 1 ? "DRAFT" : "");
    setReach(program);
    program.set("origin", wider.low);
    program.set("targetSize", wider.size());
    for (const auto& [key, records] : batches) {
        const auto [set, level] = key;
        const Rim& rim = (*rims_)[set];
        program.set("extent", glm::vec4(rim.extent.low, rim.extent.high));
        program.set("rimReach", rimReach / (rim.side >> level));
        bindTexture(0, rimLevels_[set][level]);
        patches_.draw(records, Blend::Replace);
    }
}

void MosaicPainter::colour(const Destination& destination, const Look& look, Output output) {
    constexpr std::array defines{"", "DRAFT", "COVER"}; // as in Output
    destination.bind({claims_.size().width - 2 * apron_, claims_.size().height - 2 * apron_});
    const Program& program = programs_.usePass("mosaic.frag", std::string(look.plain ? "PLAIN " : "") +
                                                                  defines[static_cast<size_t>(output)]);
    setReach(program);
    program.set("nodes", 1);
    program.set("shift", apron_ - destination.corner);
    program.set("background", output == Output::Cover ? glm::vec4(0) : backdropOf(look));
    program.set("edgeColour", glm::vec4(backgroundOf(look), 1));
    bindTexture(1, nodes_);
    programs_.drawPass(claims_.texture());
}

} // namespace gasket
