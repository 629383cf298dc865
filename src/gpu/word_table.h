#pragma once

#include "figures/picture/picture.h"
#include "gpu/gl.h"

namespace gasket {

/// The table from which words.glsl makes several of the game's choices at once.
class WordTable {
public:
    /// To the first texture unit. It is made again only when the game changes.
    void bind(const Game& game);

private:
    Game game_;
    Texture texture_;
};

} // namespace gasket
