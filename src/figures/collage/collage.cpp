#include "figures/collage/collage.h"

#include "base/error.h"
#include "base/random.h"
#include "base/recent_results.h"
#include "figures/collage/original.h"
#include "figures/ifs/system.h"
#include "image/subject.h"

namespace gasket {
namespace {

/// In the subject's pixels. Points that are nearer than this count as being in one place.
constexpr double coverTolerance = 1.5;

/// The least squares solution of map(x) = y. Where the map is flat, that is the x nearest to `middle`.
Affine pseudoInverseOf(const Affine& map, Point middle) {
    constexpr double damping = 1e-4;
    const Affine transposed{map.a, map.c, map.b, map.d, 0, 0};
    Affine gram = transposed * Affine{map.a, map.b, map.c, map.d, 0, 0};
    gram.a += damping * std::abs(gram.d) + 1e-12;
    gram.d += damping * std::abs(gram.a) + 1e-12;
    return scaling(1, middle) * gram.inverse() * transposed * scaling(1, -map(middle));
}

} // namespace

/// Fits an affine map to pairs of points, by weighted least squares.
class Regression {
public:
    void add(Point from, Point to, double weight) {
        const glm::dvec3 row(from, 1);
        gram_ += weight * glm::outerProduct(row, row);
        moments_ += weight * glm::outerProduct(row, to);
    }

    Affine solution() const {
        const glm::dmat2x3 rows = glm::inverse(gram_) * moments_;
        return {rows[0].x, rows[0].y, rows[1].x, rows[1].y, rows[0].z, rows[1].z};
    }

private:
    glm::dmat3 gram_{0};
    glm::dmat2x3 moments_{0};
};

/// Iterated closest points, both ways: each copy is pulled onto the subject, and each part of the subject
/// pulls the copy that is nearest to it. That can stick with a frond on the wrong frond, so it is tried again
/// after random nudges.
class Collage::Search {
public:
    Search(const Collage& collage, const std::vector<Affine>& start)
        : collage_(collage), middle_(Point(collage.size_) / 2.0), start_(start) {}

    /// The mean distance between the subject and its copies, over a fixed sample.
    double errorOf(const std::vector<Affine>& maps) const {
        constexpr size_t count = 3000;
        double total = 0;
        forEachPair(maps, 0, count, [&](size_t map, Point from, Point to, double weight) {
            total += weight * std::max(0.0, glm::distance(maps[map](from), to) - 0.5);
        });
        return total / count;
    }

    void descend(std::vector<Affine>& maps, int steps) {
        constexpr size_t count = 600;
        // A pair that already agrees only holds the map back, so it counts for little.
        constexpr double agreement = 0.7, restingWeight = 0.03;
        for (int step = 0; step < steps; ++step) {
            std::vector<Regression> fits(maps.size());
            forEachPair(maps, random_.below(collage_.points_.size()), count,
                        [&](size_t map, Point from, Point to, double weight) {
                            const Point image = maps[map](from);
                            const bool agrees = glm::distance(image, to) < agreement;
                            fits[map].add(from, agrees ? image : to,
                                          agrees ? restingWeight * weight : weight);
                        });
            for (size_t map = 0; map < maps.size(); ++map) {
                for (const Point corner : Box{{0, 0}, collage_.size_}.corners())
                    fits[map].add(corner, maps[map](corner), restingWeight);
                if (const Affine moved = fits[map].solution(); isAllowed(moved, map))
                    maps[map] = moved;
            }
        }
    }

    void nudge(std::vector<Affine>& maps) {
        constexpr double most = 0.06;
        const size_t map = random_.below(maps.size());
        const double reach = most * random_.unit();
        const auto any = [&] { return random_.between(-reach, reach); };
        const Point centre = maps[map](middle_);
        const Point shift = glm::length(middle_) * Point{any(), any()};
        const Affine moved =
            scaling(1 + any(), centre + shift) * turnBy(2 * any()) * scaling(1, -centre) * maps[map];
        if (isAllowed(moved, map))
            maps[map] = moved;
    }

private:
    bool isAllowed(const Affine& moved, size_t map) const {
        return largestScale(moved) <= std::max(largestMap, largestScale(start_[map]));
    }

    /// Calls `pair` with a map, a point of the subject, where the map ought to take it, and a weight.
    template <class Pair>
    void forEachPair(const std::vector<Affine>& maps, size_t first, size_t count, const Pair& pair) const {
        const std::vector<Affine> inverses =
            mapped(maps, [&](const Affine& map) { return pseudoInverseOf(map, middle_); });
        const std::vector<double> sizes =
            mapped(maps, [](const Affine& map) { return std::pow(meanScale(map), 2); });
        for (size_t i = first; i < first + count; ++i) {
            const Point point = collage_.points_[i % collage_.points_.size()];
            size_t nearestMap = 0;
            Point source(0);
            double least = endlessDistance;
            for (size_t map = 0; map < maps.size(); ++map) {
                pair(map, point, collage_.nearestTo(maps[map](point)), sizes[map]);
                const Point back = collage_.nearestTo(inverses[map](point));
                if (const Point gap = maps[map](back) - point; glm::dot(gap, gap) < least) {
                    least = glm::dot(gap, gap);
                    nearestMap = map;
                    source = back;
                }
            }
            pair(nearestMap, source, point, 1.0);
        }
    }

    static constexpr double endlessDistance = std::numeric_limits<double>::infinity();

    const Collage& collage_;
    Point middle_;
    std::vector<Affine> start_;
    Random random_{1};
};

Collage::Collage(const Bitmap& subject, const Box& box)
    : size_(subject.size.width, subject.size.height), toWorld_{box.size().x / size_.x, 0,         0,
                                                               box.size().y / size_.y, box.low.x, box.low.y},
      nearest_(subject.size, mapped(subject.pixels, [](glm::u8vec4 pixel) { return pixel.a > 0; })) {
    Random random(1);
    for (int y = 0; y < size_.y; ++y)
        for (int x = 0; x < size_.x; ++x) {
            if (subject.at(x, y).a == 0)
                continue;
            points_.emplace_back(x + 0.5, y + 0.5);
            std::swap(points_.back(), points_[random.below(points_.size())]);
        }
}

std::vector<Affine> Collage::inPixels(const std::vector<Affine>& maps) const {
    return mapped(maps, [&](const Affine& map) { return toWorld_.inverse() * map * toWorld_; });
}

std::vector<Affine> Collage::inWorld(const std::vector<Affine>& maps) const {
    return mapped(maps, [&](const Affine& map) { return toWorld_ * map * toWorld_.inverse(); });
}

Collage::Fit Collage::fitOf(const std::vector<Affine>& worldMaps) const {
    constexpr size_t mostTrials = 20'000; // a fraction of a millisecond, and good to a hundredth
    const std::span sample = std::span(points_).first(
        std::min(points_.size(), mostTrials / std::max<size_t>(1, worldMaps.size()) + 100));
    std::vector<bool> isCovered(sample.size());
    double spilled = 0;
    double all = 1e-30;
    for (const Affine& map : inPixels(worldMaps)) {
        const Affine inverse = pseudoInverseOf(map, Point(size_) / 2.0);
        const double size = std::pow(meanScale(map), 2);
        for (size_t i = 0; i < sample.size(); ++i) {
            const Point image = map(sample[i]);
            spilled += glm::distance(image, nearestTo(image)) > coverTolerance ? size : 0;
            all += size;
            if (glm::distance(map(nearestTo(inverse(sample[i]))), sample[i]) <= coverTolerance)
                isCovered[i] = true;
        }
    }
    const auto covered = static_cast<double>(std::count(isCovered.begin(), isCovered.end(), true));
    return {.covered = covered / std::max(1.0, static_cast<double>(sample.size())), .spilled = spilled / all};
}

std::vector<Affine> Collage::improved(const std::vector<Affine>& maps) const {
    // Steps are counted and not timed, so that the result is the same on any machine.
    constexpr int stepsForOneMap = 24'000, stepsPerTry = 40;
    // A nudge must gain more than the noise of the samples.
    constexpr double worthwhile = 0.98;
    std::vector<Affine> best = inPixels(maps);
    Search search(*this, best);
    const double before = search.errorOf(best);
    double least = before;
    // Far from any good cover, a smaller distance may come with a worse one.
    const auto meritOf = [&](const std::vector<Affine>& tried) {
        const Fit fit = fitOf(inWorld(tried));
        return fit.covered - fit.spilled;
    };
    const double meritBefore = meritOf(best);
    const int tries = 1 + stepsForOneMap / stepsPerTry / static_cast<int>(maps.size());
    for (int attempt = 0; attempt < tries; ++attempt) {
        std::vector<Affine> tried = best;
        if (attempt % 4 != 0)
            search.nudge(tried);
        search.descend(tried, stepsPerTry);
        if (const double error = search.errorOf(tried);
            error < worthwhile * least && meritOf(tried) >= meritBefore) {
            least = error;
            best = tried;
        }
    }
    return least == before ? maps : inWorld(best);
}

std::shared_ptr<const Collage> collageOf(const Original& picture) {
    static RecentResults<std::pair<BitmapKey, Box>, Collage> kept(1);
    const std::shared_ptr<const Bitmap> subject = subjectOf(bitmapOf(picture));
    return kept.get({{subject}, boxOf(picture)}, [&] { return Collage(*subject, boxOf(picture)); });
}

void improveCollage(Scene& scene) {
    const std::shared_ptr<const Collage> collage = collageOf(scene.picture);
    if (collage->isEmpty())
        refuse("the picture is all one colour, so there is nothing in it to cover");
    const auto own = ownMapsOf(scene.system, 64);
    const std::vector<Affine> before = mapped(own, [](const auto& map) { return approximate(map.second); });
    const std::vector<Affine> after = collage->improved(before);
    if (after == before)
        refuse("no nearby maps cover the picture better; move one by hand, or add another");
    for (size_t i = 0; i < own.size(); ++i)
        scene.system.maps[own[i].first].coefficients =
            mapped(mapOf(after[i], Number()).coefficients,
                   [](const Number& number) { return rounded(number.value()); });
}

} // namespace gasket
