#include "gpu/flat/cloud_painter.h"

#include <bit>
#include <map>

namespace gasket {
namespace {

/// A slow GPU takes about a tenth of a second over so many.
constexpr size_t mostVerticesPerDraw = 1 << 22;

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
        const size_t atOnce = 1 + mostVerticesPerDraw / vertices;
        for (size_t first = 0; first < pieces.size(); first += atOnce) {
            const std::span drawn = std::span(pieces).subspan(first, std::min(atOnce, pieces.size() - first));
            upload(pieces_.buffer(), drawn);
            pieces_.draw(drawn.size(), Blend::Add, GL_POINTS, vertices);
            if (drawn.size() == atOnce)
                glFlush(); // a watchdog times a whole submission
        }
    }
}

} // namespace gasket
