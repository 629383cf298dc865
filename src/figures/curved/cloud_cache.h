#pragma once
// Keeps the splats of each cluster of discs, so that a frame need only say where the clusters lie.

#include "figures/curved/splats.h"

#include <unordered_map>

namespace gasket {

/// A cloud depends only on its cluster, its bend and its fineness, so a picture does not depend on those
/// before it.
class CloudCache {
public:
    explicit CloudCache(std::shared_ptr<const LimitSet> limit) : limit_(std::move(limit)) {}

    /// The splats that `Splats::forEach` gives, or others about as large. None if they would take too much
    /// memory.
    std::optional<Clouds> cloudsOf(const Splats& splats, const Box& window, double radius);

private:
    struct Span {
        int first, count;
    };

    /// None if the cache fills up.
    std::optional<Clouds> gather(const Splats& splats, const Box& window, double radius);
    /// Under a map that bends in this direction, its splats are 2^-halvings of the cluster's radius.
    Span cloudOf(const SeenDisc& seen, int direction, int halvings);

    std::shared_ptr<const LimitSet> limit_;
    std::shared_ptr<std::vector<CloudSplat>> splats_ = std::make_shared<std::vector<CloudSplat>>();
    std::unordered_map<uint64_t, Span> clouds_;
};

} // namespace gasket
