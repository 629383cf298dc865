#include "figures/curved/disc_clusters.h"

#include <numeric>

namespace gasket {
namespace {

/// One cluster for all these discs, with no halves yet.
DiscCluster clusterAround(std::span<const BoundingDisc> discs, std::span<const size_t> members) {
    Box box;
    for (const size_t member : members) {
        const Disc& disc = discs[member].disc;
        box.add(pointOf(disc.centre) - disc.radius);
        box.add(pointOf(disc.centre) + disc.radius);
    }
    const Complex centre = members.size() == 1 ? discs[members[0]].disc.centre : complexOf(box.centre());
    const auto distanceTo = [&](size_t member) { return (discs[member].disc.centre - centre).modulus(); };
    const size_t middlemost = std::ranges::min(members, {}, distanceTo);
    DiscCluster cluster{.disc = {centre, 0}, .point = discs[middlemost].disc.centre, .part = middlemost};
    for (const size_t member : members)
        cluster.disc.radius = std::max(cluster.disc.radius, distanceTo(member) + discs[member].disc.radius);
    return cluster;
}

void addClusters(std::span<const BoundingDisc> discs, std::span<size_t> members,
                 std::vector<DiscCluster>& clusters) {
    const size_t own = clusters.size();
    clusters.push_back(clusterAround(discs, members));
    if (members.size() == 1)
        return;
    const auto centreOf = [&](size_t member) { return pointOf(discs[member].disc.centre); };
    Box box;
    for (const size_t member : members)
        box.add(centreOf(member));
    // By place and not by number, since discs crowd towards a pole.
    const int axis = box.size().x > box.size().y ? 0 : 1;
    const auto isLow = [&](size_t member) { return centreOf(member)[axis] < box.centre()[axis]; };
    const auto lowCount =
        static_cast<size_t>(std::stable_partition(members.begin(), members.end(), isLow) - members.begin());
    const size_t firstCount = lowCount == 0 || lowCount == members.size() ? members.size() / 2 : lowCount;
    addClusters(discs, members.first(firstCount), clusters);
    clusters[own].secondHalf = clusters.size();
    addClusters(discs, members.subspan(firstCount), clusters);
}

} // namespace

std::vector<DiscCluster> clustersOf(std::span<const BoundingDisc> discs) {
    std::vector<size_t> members(discs.size());
    std::iota(members.begin(), members.end(), 0);
    std::vector<DiscCluster> clusters;
    if (!discs.empty())
        addClusters(discs, members, clusters);
    return clusters;
}

} // namespace gasket
