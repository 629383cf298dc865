#pragma once

#include "math/camera.h"
#include "math/number.h"
#include "scene/colour.h"
#include "scene/place.h"
#include "scene/sections.h"
#include "scene/value.h"

#include <array>
#include <optional>

// Plain data. scene/keys.cpp gives each member its key, range and description.
// The defaults are part of the file format: a file that leaves a key out means the value here.
namespace gasket {

/// Which corners may not be chosen, given those before. Any of them can be combined.
struct Restriction {
    enum : unsigned {
        None = 0,
        NotSame = 1,
        NotNeighbour = 2,
        NotNext = 4,
        NotOpposite = 8,
        NotTwoBack = 16,
        NotNeighbourOfRepeat = 32
    };
};

enum class Theme { Dark, Light };
enum class Colouring { Corner, Density, Ink };
enum class Easing { Smooth, Linear, Hold };

/// A matrix by rows, a translation and a weight: seven numbers in the plane, and thirteen in space.
struct MapRow : std::vector<Number> {
    using vector::vector;
    MapRow() : vector(7) {}

    const Number& weight() const { return back(); }
    /// Where an entry of the map stands, its last column being the translation.
    static size_t placeOf(int row, int column, int dimension) {
        return column < dimension ? row * dimension + column : dimension * dimension + row;
    }
};

struct Framing {
    std::optional<Place> centre; ///< none: the middle of the figure
    std::optional<Number> span;  ///< none: the span that fits the figure, divided by `zoom`
    Number zoom{1};
    double turn = 0;
    Place orbit{Number(24), Number(16)}; ///< in space, as in Bearing
    bool operator==(const Framing&) const = default;
};

/// An iterated function system: `maps` if there are any, or else jumps towards corners.
struct System {
    int sides = 3;
    std::vector<Place> vertices; ///< none: the regular polygon on the side from (0, 0) to (1, 0)
    Number jump{"1/2"};
    std::vector<Number> weights;
    unsigned restriction = Restriction::None;
    std::vector<MapRow> maps;
    bool midpoints = false, centre = false; ///< whether they are targets too
    /// Whether each target may be chosen: a row for each last choice, or for each pair of the last two.
    std::vector<std::vector<int>> allowed;

    bool isInSpace() const {
        return maps.empty() ? !vertices.empty() && vertices[0].dimension() == 3 : maps[0].size() == 13;
    }
    bool hasTriangle() const { return vertices.size() == 3 && vertices[0].dimension() == 2; }
    int cornerCount() const { return vertices.empty() ? sides : static_cast<int>(vertices.size()); }
    /// The corners, then the middles of the sides, then the centre; or else the maps.
    int targetCount() const {
        return maps.empty() ? cornerCount() * (midpoints ? 2 : 1) + (centre ? 1 : 0)
                            : static_cast<int>(maps.size());
    }
    bool operator==(const System&) const = default;
};

struct Look {
    Theme theme = Theme::Dark;
    Colouring colouring = Colouring::Corner;
    Palette palette = builtInPalettes().front();
    std::optional<Colour> ink, background; ///< none: the theme's
    double exposure = 0;
    double gamma = 1;
    std::optional<double> pointSize;
    double lineWidth = 1.5;
    bool markers = true;
    bool transparent = false;
    bool plain = false;
    bool perspective = true, xray = false;
    bool operator==(const Look&) const = default;
};

struct Keyframe;

/// Everything that decides a picture or a film.
struct Scene {
    std::string mode = "chaos"; ///< the name of a construction
    std::string title, caption;
    Size size{1920, 1080};
    int64_t seed = 1;
    std::optional<int> depth; ///< none: follow the zoom
    std::optional<Number> rows;
    double replay = 1;
    Framing view;
    System system;
    Sections sections;
    Look look;
    std::vector<Settings> panes; ///< each is this scene with some keys changed
    std::vector<Keyframe> keyframes;

    /// The keys that are one construction's own.
    template <class Section>
    Section& of() {
        return sections.get<Section>();
    }
    template <class Section>
    const Section& of() const {
        return sections.get<Section>();
    }

    bool operator==(const Scene& other) const;
};

struct Keyframe {
    double travel = 2; ///< seconds on the way from the keyframe before
    double hold = 2;   ///< seconds at rest on arrival
    Easing easing = Easing::Smooth;
    Scene scene; ///< has no keyframes of its own
    bool operator==(const Keyframe& other) const;
};

/// The scene as a keyframe holds it.
Scene withoutKeyframes(Scene scene);

/// The camera that a framing means, given the one that fits the figure.
Camera cameraOf(const Framing& framing, Camera fitted);
/// The framing that means `camera`, with as many digits as its depth needs.
Framing framingOf(const Camera& camera);
Number spanNumber(const Real& span);

} // namespace gasket
