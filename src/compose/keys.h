#pragma once

#include "scene/scene.h"

#include <functional>

namespace gasket {

constexpr unsigned maskOf(Mode mode) {
    return 1U << static_cast<unsigned>(mode);
}

/// The numbers that a parameter accepts, and the part of them that a slider offers.
struct Range {
    double least = 0, most = 1;
    double sliderLeast = least, sliderMost = most;
    bool logarithmic = false;
};

/// One key of the scene. Files, options, the overlay and the timeline all work from this.
struct Parameter {
    enum class Kind { Flag, Choice, Whole, Real, Exact, Text, Colour, Structure };

    std::string key;
    std::string label;
    std::string help;
    unsigned modes = ~0U; ///< where it has an effect
    Kind kind = Kind::Structure;
    bool automatic = false; ///< whether it also takes the word "auto"
    Range range;
    std::vector<std::string> choices;
    std::function<Value(const Scene&)> get;
    std::function<void(Scene&, const Value&)> set; ///< throws InputError

    bool appliesTo(Mode mode) const { return (modes & maskOf(mode)) != 0; }
};

/// In the order of a scene file.
const std::vector<Parameter>& parameters();
/// Throws InputError, naming the nearest key.
const Parameter& parameter(std::string_view key);

/// Throws InputError, naming the key.
void apply(Scene& scene, const Setting& setting);
/// The settings that turn `from` into `to`, keyframes aside.
Settings difference(const Scene& from, const Scene& to);
/// Sets a key in the scene, and in each keyframe that had not changed it.
void applyThroughout(Scene& scene, const Setting& setting);

/// One scene for each pane, or the scene itself when it has none.
std::vector<Scene> panesOf(const Scene& scene);

const std::vector<std::string>& easingNames();

} // namespace gasket
