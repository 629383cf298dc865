#pragma once
// Exploring: surprises, the variations round the figure on the canvas, and the trail of what was seen.

#include "finding/surprise.h"
#include "ui/state/editor.h"

#include <random>

namespace gasket {

class Explorer {
public:
    static constexpr size_t neighbours = 8;
    /// A figure of the trail. Its number is never used again.
    struct Seen {
        size_t number;
        Scene scene;
    };

    explicit Explorer(Editor& editor) : editor_(editor) {}

    std::optional<FigureKind> kind; ///< of the next surprise; none for any
    double amount = 0.4;            ///< how far variations stray
    Held held = Held::Nothing;
    Random seeds{std::random_device()()};

    /// Shows one that is made in another way than the last few were.
    void surprise();
    /// Puts a figure on the canvas, and glides there. The one that was there stays on the trail.
    void show(const Scene& figure);
    /// Puts it on the trail, unless it is there with this view.
    void note(const Scene& scene);
    const std::deque<Seen>& trail() const { return trail_; }

    /// Deals new variations if the figure or the settings have changed.
    void follow();
    void deal();
    /// The number of the deal, which is never used again.
    size_t deals() const { return deals_; }
    const Scene& centre() const { return centre_; }
    bool hasMade(size_t neighbour) const { return made_[neighbour].has_value(); }
    /// It is made when first wanted.
    const Scene& neighbour(size_t index);

private:
    uint64_t nextSeed() { return seeds.below(1U << 30U); }

    Editor& editor_;
    std::deque<Seen> trail_;
    size_t seen_ = 0, deals_ = 0;
    std::deque<std::pair<FigureKind, std::string_view>> lastMade_;
    Theme theme_ = Theme::Dark;
    Scene centre_;
    std::pair<double, Held> dealtWith_;
    uint64_t seed_ = 0;
    std::array<std::optional<Scene>, neighbours> made_;
};

} // namespace gasket
