#pragma once
// Builds the shader and the tables of numbers with which walkers play a flame.

#include "figures/picture/flame.h"
#include "gpu/device/program.h"
#include "gpu/flame/flame_source.h"
#include "gpu/flame/flame_tone_mapper.h"

namespace gasket {

/// A flame as step.glsl takes it: a shader for the variations that it names, and a table of all its numbers.
/// So a change of number compiles nothing.
class FlameShader {
public:
    void load(const FlameGame& flame);

    /// Whether the flame is small enough for seats, and has maps that differ in their variations.
    bool gainsBySeats() const { return !generatedSeated_.empty(); }
    struct Kernel {
        const char* files;
        /// Whether walkers that take one map sit in neighbouring lanes, and work out only that map. Otherwise
        /// each works out every variation of the flame.
        bool isSeated = false;
        std::string defines = {};
        std::span<const char* const> captured = {};
    };

    /// The kernel's program for the flame, set to plot into a grid of cells.
    const Program& use(const Kernel& kernel, const FlameGrid& grid);

    /// The palette's colours, as many as a shader tells apart.
    const std::vector<Colour>& inks() const { return inks_; }

    /// How many programs have been compiled in all.
    static inline int compilations = 0;

private:
    /// `definitions` is the GLSL of all its variations.
    void loadSeated(const FlameGame& flame, const std::string& definitions);
    void loadPieces(const std::vector<FlameGame::Piece>& pieces);

    std::string generated_, defines_;
    std::string generatedSeated_; ///< empty unless it gains by seats
    size_t seatedColumns_ = 0;
    Buffer seatedRows_{"a flame's maps"};
    int mapCount_ = 0, choiceColumn_ = 0;
    double finalShare_ = 1;
    Affine toPixels_; ///< from where a point is once it has been through its piece, if there are pieces
    Texture table_, pieces_;
    std::vector<Colour> inks_;
    std::map<std::string, Program> programs_;
};

} // namespace gasket
