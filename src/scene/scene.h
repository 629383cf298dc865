#pragma once
// The scene, as plain data. scene/keys.cpp gives each member its key, range and description.
// The defaults are part of the file format: a file that leaves a key out means the value here.

#include "math/camera.h"
#include "math/number.h"
#include "scene/colour.h"
#include "scene/sections.h"
#include "scene/slide.h"
#include "scene/system.h"
#include "scene/value.h"

#include <array>
#include <optional>

namespace gasket {

enum class Theme { Dark, Light };
enum class Colouring { Corner, Density, Ink };
enum class Easing { Smooth, Linear, Hold };

struct Framing {
    std::optional<Place> centre; ///< none: the middle of the figure
    std::optional<Number> span;  ///< none: the span that fits the figure, divided by `zoom`
    Number zoom{1};
    double turn = 0;
    Place orbit{Number(24), Number(16)}; ///< in space, as in Bearing
    bool operator==(const Framing&) const = default;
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
    double edges = 1.5; ///< pixels across the line between tiles
    bool markers = true;
    bool transparent = false;
    bool plain = false;
    bool perspective = true, xray = false;
    bool operator==(const Look&) const = default;
};

/// A picture that lies in the world: the original that the copy machine copies, and that a collage covers.
struct Original {
    Attachment file;
    std::vector<Map> maps;   ///< with no file, the picture is the figure of these
    std::vector<Number> box; ///< left, bottom, right and top; none: within the unit square

    bool exists() const { return file || !maps.empty(); }
    bool operator==(const Original&) const = default;
};

struct Keyframe;

/// Everything that decides a picture or a film.
struct Scene {
    std::string mode = "chaos"; ///< the name of a construction
    std::string title, headline, caption, notes;
    std::vector<Mark> marks;
    Aids show;
    Lettering words;
    Side side = Side::Middle;
    int reveal = 0; ///< how many of the last rolls or levels come one on each click
    Size size{1920, 1080};
    int64_t seed = 1;
    std::optional<int> depth; ///< none: follow the zoom
    std::optional<Number> rows;
    double replay = 1;
    Framing view;
    System system;
    Original picture;
    Sections sections;
    Look look;
    std::vector<Settings> panes; ///< each is this scene with some keys changed
    std::vector<Keyframe> keyframes;

    // These are defaulted in scene.cpp. They are long and nearly every file wants them, so they are compiled
    // only once.
    Scene();
    Scene(const Scene& other);
    Scene(Scene&& other) noexcept;
    Scene& operator=(const Scene& other);
    Scene& operator=(Scene&& other) noexcept;
    ~Scene();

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

/// How a slide is reached, and what it does then.
struct Timing {
    std::optional<double> travel; ///< seconds on the way from the keyframe before; none: by the distance
    double hold = 2;              ///< seconds for which a film shows it
    Easing easing = Easing::Smooth;
    Motion motion = Motion::None;
    /// One sound for the whole slide, or one for each click. The first starts with the move to the slide.
    std::vector<Attachment> voice;
    bool lastsAsVoice = false; ///< in a film, in place of `hold`
    std::vector<Take> takes;   ///< by click

    /// Null unless that click was recorded.
    const Take* takeOf(size_t click) const {
        return click < takes.size() && takes[click].seconds > 0 ? &takes[click] : nullptr;
    }
    /// None unless that click was recorded.
    std::optional<double> gainOf(size_t click) const {
        return takeOf(click) == nullptr ? std::nullopt : std::optional(takes[click].gain);
    }
    bool operator==(const Timing&) const = default;
};

struct Keyframe {
    Timing timing;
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
