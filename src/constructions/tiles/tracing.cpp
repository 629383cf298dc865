#include "constructions/tiles/tracing.h"

#include <set>

namespace gasket {
namespace {

/// Which tile each sample of a picture lies in.
class Labels {
public:
    /// A stretch of a tile's outline, with that tile on its left.
    struct Step {
        Point to;
        uint32_t neighbour;
    };

    Labels(const Mosaic& mosaic, Size picture) {
        constexpr double mostSamples = 9e6;
        perPixel_ = std::min(2.0, std::sqrt(mostSamples / static_cast<double>(picture.area())));
        size_ = glm::ceil(perPixel_ * picture.box().high);
        tiles_.resize(size_t(size_.x) * size_.y);
        std::vector<float> depths(tiles_.size(), -Mosaic::overlap);
        for (const Mosaic::Patch& patch : mosaic.patches)
            claim(patch, (*mosaic.rims)[patch.set], depths);
    }

    void dropTilesAtTheBorder() {
        std::set<uint32_t> cut;
        for (int x = 0; x < size_.x; ++x)
            cut.insert({at({x, 0}), at({x, size_.y - 1})});
        for (int y = 0; y < size_.y; ++y)
            cut.insert({at({0, y}), at({size_.x - 1, y})});
        std::ranges::replace_if(
            tiles_, [&](uint32_t tile) { return cut.contains(tile); }, 0);
    }

    /// Calls `use` with each tile and each of its closed outlines, but for specks.
    template <class Use>
    void forEachOutline(const Use& use) const {
        constexpr double speck = 2;                  // samples
        std::vector<bool> isFollowed(tiles_.size()); // of each sample's lower side
        for (int y = 0; y < size_.y; ++y)
            for (int x = 0; x < size_.x; ++x)
                if (at({x, y}) != 0 && at({x, y}) != at({x, y - 1}) && !isFollowed[indexOf({x, y})])
                    if (const std::vector<Step> outline = follow({x, y}, isFollowed);
                        std::abs(signedArea(mapped(outline, &Step::to))) * perPixel_ * perPixel_ > speck)
                        use(at({x, y}), outline);
    }

private:
    size_t indexOf(glm::ivec2 sample) const { return size_t(sample.y) * size_.x + sample.x; }
    uint32_t at(glm::ivec2 sample) const {
        return sample.x < 0 || sample.y < 0 || sample.x >= size_.x || sample.y >= size_.y
                   ? 0
                   : tiles_[indexOf(sample)];
    }

    /// Each sample goes to the patch that it is deepest in.
    void claim(const Mosaic::Patch& patch, const Rim& rim, std::vector<float>& depths) {
        const Affine toSamples = scaling(perPixel_, Point(0)) * patch.toPixels;
        const Affine toCells = scaling(rim.side, Point(0)) * toSamples.inverse();
        const double pixelsAcross = std::sqrt(std::abs(patch.toPixels.determinant()));
        const Box box = Parallelogram(toSamples, rim.extent)
                            .bound()
                            .grown(perPixel_)
                            .intersection({Point(0), Point(size_ - 1)});
        for (glm::ivec2 sample = box.low; !box.empty() && sample.y <= box.high.y; ++sample.y)
            for (sample.x = static_cast<int>(box.low.x); sample.x <= box.high.x; ++sample.x) {
                // The mean of four places, since a rim has detail that is finer than a pixel.
                double depth = 0;
                for (const Point place : Box::around(Point(sample) + 0.5, 0.5 * perPixel_).corners()) {
                    const glm::ivec2 cell = glm::clamp(toCells(place), 0.0, rim.side - 1.0);
                    depth += pixelsAcross * rim.distances[cell.y * rim.side + cell.x] / 4;
                }
                if (depth <= depths[indexOf(sample)])
                    continue;
                depths[indexOf(sample)] = static_cast<float>(depth);
                tiles_[indexOf(sample)] = patch.tile;
            }
    }

    /// Goes along the cracks between samples, from the lower side of this one. It passes through their
    /// middles, which smooths the steps, and through any corner at which three tiles meet.
    std::vector<Step> follow(glm::ivec2 start, std::vector<bool>& isFollowed) const {
        const uint32_t tile = at(start);
        std::vector<Step> steps;
        glm::ivec2 sample = start;
        glm::ivec2 way(1, 0);
        do {
            if (way == glm::ivec2(1, 0))
                isFollowed[indexOf(sample)] = true;
            const glm::ivec2 right(way.y, -way.x);
            const uint32_t neighbour = at(sample + right);
            const Point middle = Point(sample) + 0.5 + 0.5 * Point(right);
            steps.push_back({middle / perPixel_, neighbour});
            const std::array ahead{at(sample + way), at(sample + way + right)};
            if (std::ranges::any_of(ahead,
                                    [&](uint32_t other) { return other != tile && other != neighbour; }))
                steps.push_back({(middle + 0.5 * Point(way)) / perPixel_, neighbour});
            if (ahead[0] != tile) {
                way = -right;
            } else if (ahead[1] != tile) {
                sample += way;
            } else {
                sample += way + right;
                way = right;
            }
        } while (sample != start || way != glm::ivec2(1, 0));
        return withoutStraightOnes(steps);
    }

    static std::vector<Step> withoutStraightOnes(const std::vector<Step>& steps) {
        std::vector<Step> kept;
        for (size_t i = 0; i < steps.size(); ++i) {
            const Step& next = steps[(i + 1) % steps.size()];
            const Point before = steps[(i + steps.size() - 1) % steps.size()].to;
            if (std::abs(cross(steps[i].to - before, next.to - steps[i].to)) > 1e-6 ||
                next.neighbour != steps[i].neighbour)
                kept.push_back(steps[i]);
        }
        return kept;
    }

    double perPixel_;
    glm::ivec2 size_;
    std::vector<uint32_t> tiles_;
};

float lineBetween(const std::vector<TileNode>& nodes, uint32_t first, uint32_t second) {
    while (first != second) {
        uint32_t& later = first > second ? first : second;
        later = nodes[later].parent;
    }
    return nodes[first].line;
}

} // namespace

Picture tracedTiles(const Mosaic& mosaic, Size size, Colour edgeColour) {
    std::vector<uint32_t> nodeOfTile(mosaic.nodes.size() + 1);
    for (const Mosaic::Patch& patch : mosaic.patches) {
        nodeOfTile.resize(std::max<size_t>(nodeOfTile.size(), patch.tile + 1));
        nodeOfTile[patch.tile] = patch.node;
    }
    Picture picture;
    Drawing& fills = picture.geometry().drawing;
    Labels(mosaic, size).forEachOutline([&](uint32_t tile, const std::vector<Labels::Step>& outline) {
        const std::vector<Point> corners = mapped(outline, &Labels::Step::to);
        // A tile in a hole is found later, and is drawn over this one. An empty hole gets the background.
        if (signedArea(corners) > 0)
            fills.fill(corners, {mosaic.nodes[nodeOfTile[tile]].colour}, size.box().grown(1));
        else if (std::ranges::all_of(outline, [](const Labels::Step& step) { return step.neighbour == 0; }))
            fills.fill(corners, {edgeColour}, size.box().grown(1));
        Point from = outline.back().to;
        for (const auto& [to, neighbour] : outline) {
            if (const float line = lineBetween(mosaic.nodes, nodeOfTile[tile], nodeOfTile[neighbour]);
                neighbour > tile && line > 0)
                picture.marks.strokes.push_back({from, to, line, {edgeColour}});
            from = to;
        }
    });
    return picture;
}

Drawing cutsOfTracedTiles(const Mosaic& mosaic, Size size) {
    Labels labels(mosaic, size);
    labels.dropTilesAtTheBorder();
    Drawing cuts;
    labels.forEachOutline([&](uint32_t tile, const std::vector<Labels::Step>& outline) {
        Point from = outline.back().to;
        for (const auto& [to, neighbour] : outline) {
            if (neighbour < tile)
                cuts.strokes.push_back({.from = from, .to = to});
            from = to;
        }
    });
    return cuts;
}

} // namespace gasket
