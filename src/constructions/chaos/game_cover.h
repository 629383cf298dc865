#pragma once
// Chooses the pieces through which the chaos game is plotted in a view.

#include "figures/figure.h"
#include "figures/ifs/cover.h"

#include <optional>

namespace gasket {

/// The pieces through which the chaos game is plotted.
///
/// Small pieces are the fastest. But where the maps overlap, small pieces may be too many to keep, and a
/// sample of them is blotchy. There the pieces are left large. docs/zoom.md has the method.
class GameCover {
public:
    struct Use {
        Purpose purpose;
        bool trimsEdges = false; ///< which one tile of a picture need not
        bool isStamped = false;  ///< if its pieces are small enough; then layers cost far less than points
    };

    GameCover(Cover start, const Graph& graph, const Goal& goal, const Use& use);

    const Cover& plotted() const { return plotted_; }
    /// The cover that the light meter reads. Unless it is a draft, its pieces are small, though perhaps only
    /// a sample.
    const Cover& metered() const { return sample_ ? *sample_ : plotted_; }
    /// log of the share of all points that fall in the window, a little overstated.
    double logInView() const { return logInView_; }
    bool isDraft() const { return isDraft_; }
    /// As in Measure.
    bool allowsCoarseBlur() const { return allowsCoarseBlur_; }
    /// The radius of the largest piece, if they lie too deep to be split to the goal or plotted one by one.
    std::optional<double> hazeRadius() const { return hazeRadius_; }
    /// Whether even the haze's pieces are only a sample.
    bool isSampledHaze() const { return hazeRadius_ && plotted_.thinned; }

private:
    void finish(const Graph& graph, const Goal& goal, bool trimsEdges);
    void coverWithLargeStamps(const Graph& graph, const Goal& goal, const Use& use);
    void coverPile(const Graph& graph, const Goal& goal, const Use& use);
    bool stopEarly(const Graph& graph, const Goal& goal, bool isInteractive);

    Cover plotted_;
    std::optional<Cover> sample_;
    double logInView_ = 0;
    std::optional<double> hazeRadius_;
    bool isDraft_ = false;
    bool allowsCoarseBlur_ = false;
};

} // namespace gasket
