#pragma once
// The colour of each tile.

#include "constructions/tiles/prototiles.h"

namespace gasket {

enum class TileColouring { Set, Turn, Address };

struct Tiles {
    TileColouring colouring = TileColouring::Set;
    bool operator==(const Tiles&) const = default;
};

/// All that a tile's colour may go by.
struct TileTraits {
    int set = 0;
    std::array<int, 2> lastLetters{}; ///< of its address, the innermost last
    Affine map;                       ///< only its turn and its mirroring count
};

class TileColours {
public:
    TileColours(const Prototiles& prototiles, const Scene& scene, const View& view);

    Colour of(const TileTraits& tile) const;
    /// What very many tiles look like from afar.
    Colour mean() const;

private:
    const Graph& graph_;
    TileColouring colouring_;
    double cameraTurn_;
    size_t letters_;
    bool shadesMirrors_;
    std::vector<Colour> colours_;
};

} // namespace gasket
