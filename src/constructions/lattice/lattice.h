#pragma once

#include "figures/construction.h"
#include "figures/figure.h"

// The base of the figures that are rows of cells: cellular automata and Pascal's triangle.

namespace gasket {

enum class CellLayout { Triangle, Square };

/// How many rows a lattice may have, and how the depth sets their number.
struct RowRules {
    int factor = 2; ///< by which each step of depth multiplies them
    /// The most rows. None if any row can be computed without those above it.
    std::optional<int> limit;
    const char* limitReason = "";

    /// The rows that the scene asks for, by `rows` or by `depth`; none if they follow the zoom.
    std::optional<Integer> fixedBy(const Scene& scene) const;
    /// Throws InputError.
    void check(const Scene& scene) const;
};

/// A figure made of rows of cells. This works out which cells are in view; a subclass says what they hold.
class Lattice : public Figure {
public:
    Picture draw(const Scene& scene, const View& view, Purpose purpose) override;
    SelfSimilar* copies() override { return copies_ ? &*copies_ : nullptr; }

protected:
    /// A rectangle of blocks, each `stride` by `stride` cells. Column 0 starts at the middle of the figure.
    struct Window {
        Integer firstRow, firstColumn; ///< in cells
        int rows = 0, columns = 0;     ///< in blocks
        int stride = 1;
    };
    struct Arrangement {
        CellLayout cells;
        double columnShift; ///< column 0 starts this many columns left of the middle
        int defaultRows;    ///< when they cannot follow the zoom
    };

    Lattice(Arrangement arrangement, RowRules rows) : arrangement_(arrangement), rowRules_(rows) {}

    const RowRules& rowRules() const { return rowRules_; }

    /// Fills in the grid's cells, which start out empty.
    virtual void fill(const Scene& scene, const Window& window, CellGrid& grid) = 0;
    /// May redraw cells that are large enough to carry more than a colour.
    virtual void decorate(const Scene& /*scene*/, const View& /*view*/, const Window& /*window*/,
                          Picture& /*picture*/) {}

    /// Declares that the figure's limit is this system's.
    void repeatsAs(const System& system) { copies_.emplace(Attractor(system).graph, 0, Maps::OfLimit); }

    static glm::u8vec4 cellOf(Colour colour, float share = 1);
    /// The colour of a live cell when there is only one kind.
    static Colour liveColour(const Look& look);

private:
    void addGrid(const Scene& scene, const View& view, const Integer& rows, float weight, Picture& picture);

    Arrangement arrangement_;
    RowRules rowRules_;
    std::optional<SelfAffine<Plane>> copies_;
};

} // namespace gasket
