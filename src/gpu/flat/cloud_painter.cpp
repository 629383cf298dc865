#include "gpu/flat/cloud_painter.h"

#include <bit>
#include <map>

namespace gasket {
namespace {

/// The pieces of one draw all have this many vertices, which is under 1.5 times as many as they need.
int verticesFor(int splats) {
    const auto power = static_cast<int>(std::bit_ceil(static_cast<unsigned>(splats)));
    return splats <= 3 * power / 4 ? 3 * power / 4 : power;
}

} // namespace

void CloudPainter::load(const std::shared_ptr<const std::vector<CloudSplat>>& splats) {
    if (!loaded_)
        splats_ = makeLongTable("clouds of splats", GL_RGBA16F, Clouds::mostSplats);
    const size_t first = splats == loaded_ ? loadedCount_ : 0;
    fillLongTable(splats_, first, std::span(*splats).subspan(first));
    loaded_ = splats;
    loadedCount_ = splats->size();
}

void CloudPainter::draw(const Clouds& clouds, const SplattedMeasure& measure, const Box& window,
                        Programs& programs) {
    load(clouds.splats);
    std::map<int, std::vector<CloudPiece>> byVertices;
    for (const CloudPiece& piece : clouds.pieces)
        byVertices[verticesFor(piece.count)].push_back(piece);

    const Program& program = programs.use("cloud.vert cloud.frag", measure.pointsPerWeight ? "COUNTED" : "");
    program.set("origin", window.low);
    program.set("targetSize", window.size());
    program.set("dimension", measure.dimension);
    program.set("pointsPerWeight", measure.pointsPerWeight.value_or(1));
    program.set("seed", static_cast<uint32_t>(measure.seed));
    bindTexture(0, splats_);
    for (const auto& [vertices, pieces] : byVertices) {
        upload(pieces_.buffer(), std::span(pieces));
        pieces_.draw(pieces.size(), Blend::Add, GL_POINTS, vertices);
    }
}

} // namespace gasket
