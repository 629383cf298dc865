#pragma once
// Alias tables, with which a shader picks a map, or a word of several, in constant time.

#include "figures/picture/picture.h"
#include "gpu/device/gl.h"

namespace gasket {

/// Walker's alias method: a choice is picked evenly, and then either kept, with this chance, or swapped for
/// another.
struct Alias {
    double keep;
    size_t other;
};
/// The shares add up to 1.
std::vector<Alias> aliasesOf(std::span<const double> shares);

/// The table from which words.glsl makes several of the game's choices at once.
class WordTable {
public:
    /// Binds the table to the first texture unit. It is made again only when the game changes.
    void bind(const Game& game);

private:
    Game game_;
    Texture texture_;
};

} // namespace gasket
