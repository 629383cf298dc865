#pragma once

#include "figures/picture/flame.h"
#include "gpu/device/program.h"
#include "gpu/flame/flame_source.h"

namespace gasket {

/// A flame as step.glsl takes it: a shader for the variations that it names, and a table of all its numbers.
/// So a change of number compiles nothing.
class FlameShader {
public:
    void load(const FlameGame& flame);
    /// How a program's walkers come by their maps.
    enum class Choosing {
        Fetched, ///< each takes its own, from the table, and works out every variation of the flame
        Held,    ///< the same, with a few maps held in variables, which repays a walker that takes many steps
        InRuns,  ///< lanes that run together take one map together, and work out only that
    };

    /// The program of these files for the flame, set to plot through a piece into cells of the target. A
    /// flame that is too large for that way of choosing is fetched.
    const Program& use(const std::string& files, const FlameGame::Piece& piece, const Affine& pixelsToCells,
                       Choosing choosing = Choosing::Fetched);

    /// The palette's colours, as many as a shader tells apart.
    const std::vector<Colour>& inks() const { return inks_; }

    /// How many programs have been compiled in all.
    static int compilations();

private:
    void loadRuns(const FlameGame& flame);

    std::string generated_, defines_;
    std::string generatedForRuns_; ///< empty if the flame is too large
    size_t runColumns_ = 0;
    Buffer runRows_;
    int mapCount_ = 0, choiceColumn_ = 0;
    double finalShare_ = 1;
    Texture table_;
    std::vector<Colour> inks_;
    std::map<std::string, Program> programs_;
};

} // namespace gasket
