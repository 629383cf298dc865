#pragma once

#include "figures/picture/flame.h"
#include "gpu/device/program.h"

namespace gasket {

/// A flame as step.glsl takes it: a shader for the variations that it names, and a table of all its numbers.
/// So a change of number compiles nothing.
class FlameShader {
public:
    void load(const FlameGame& flame);
    /// The program of these files for the flame, set to plot through a piece into cells of the target. One
    /// that takes many
    /// steps is repaid for holding the maps in variables.
    const Program& use(const std::string& files, const FlameGame::Piece& piece, const Affine& pixelsToCells,
                       bool takesManySteps = false);

    /// How many programs have been compiled in all.
    static int compilations();

private:
    std::string generated_, defines_;
    int mapCount_ = 0, choiceColumn_ = 0;
    double finalShare_ = 1;
    Texture table_;
    std::map<std::string, Program> programs_;
};

} // namespace gasket
