#pragma once
// Declares a key of the scene once, for files, options, the overlay and the timeline.

#include "base/text.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <limits>

namespace gasket {

/// What a construction takes from the keys that several share.
struct Need {
    enum : unsigned {
        Seed = 1U << 0U,
        Depth = 1U << 1U,
        Rows = 1U << 2U,
        Replay = 1U << 3U,
        Triangle = 1U << 4U, ///< three corners, and nothing else of the system
        System = 1U << 5U,   ///< corners or maps
        Points = 1U << 6U,   ///< it plots points, which have weights, a size and an exposure
        Lines = 1U << 7U,
        OneColour = 1U << 8U, ///< it has no parts to colour
        Palette = 1U << 9U,   ///< even when the colouring is one ink
        Space = 1U << 10U,    ///< it has three dimensions
        Flame = 1U << 11U,    ///< it has a flame's colours and tone, and every point may land anywhere
        Curved = 1U << 12U,   ///< it is made by Möbius maps
        Tiles = 1U << 13U,    ///< it draws each piece in its set's own shape
    };
};

/// What other code needs to know about a key, so that none of it goes by the key's name.
struct Trait {
    enum : unsigned {
        Camera = 1U << 0U,    ///< panes share it, and a film flies between its values
        Output = 1U << 1U,    ///< it belongs to the file that is written, and not to one slide
        Sampling = 1U << 2U,  ///< it says how much of the figure is drawn, and not which figure
        StopsZoom = 1U << 3U, ///< away from its default, the picture does not repeat as it is magnified
        Slide = 1U << 4U,     ///< it is said about the figure, and is no part of it
        Shared = 1U << 5U,    ///< it belongs to the whole picture, and not to one pane
        ByDepth = 1U << 6U,   ///< it colours or labels by depth, which does not repeat when the shapes do
    };
};

/// How a film gets from one value to another.
enum class Sliding { Linear, Geometric, Maps, Complex, None };

struct KeyName {
    std::string key, label, help;
};

struct KeyRules {
    Range range;
    unsigned needs = 0; ///< of which a construction that reads it has at least one; 0 if all read it
    unsigned traits = 0;
    Sliding sliding = Sliding::Linear;
    /// Why other keys leave it with no effect, or null if they do not. `needs` are the construction's.
    const char* (*idle)(const Scene& scene, unsigned needs) = nullptr;
};

/// One key of the scene. Files, options, the overlay and the timeline all work from this.
struct Parameter : KeyName, KeyRules {
    enum class Kind { Flag, Choice, Choices, Whole, Real, Exact, Text, Colour, Structure };

    Kind kind = Kind::Structure;
    bool automatic = false; ///< whether it also takes the word "auto"
    std::vector<std::string> choices;
    std::function<Value(const Scene&)> get;
    std::function<void(Scene&, const Value&)> set; ///< throws InputError, and then changes nothing
    std::function<void(const Scene& from, Scene& to)> copy;
    /// Writes out what each of two scenes leaves unsaid and the other says, so that the numbers can slide.
    void (*align)(Scene& first, Scene& second) = nullptr;

    bool has(unsigned trait) const { return (traits & trait) != 0; }
};

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr Range coordinates{-limits::coordinate, limits::coordinate};

/// The member of a scene that a key stands for.
#define GASKET_MEMBER(path) ([](auto& scene) -> auto& { return scene.path; })
#define GASKET_OWN(Section, name) GASKET_MEMBER(template of<Section>().name)

namespace detail {

// These are never called. Their result is the type that a member holds, whether or not it is optional.
template <class T>
T unwrapped(const T& member);
template <class T>
T unwrapped(const std::optional<T>& member);

template <class Member>
using TypeOf = std::remove_cvref_t<std::invoke_result_t<Member, Scene&>>;

template <class Member>
Parameter described(const KeyName& name, Member member, const KeyRules& rules) {
    using enum Parameter::Kind;
    using T = decltype(detail::unwrapped(std::declval<TypeOf<Member>>()));
    Parameter result{name, rules};
    result.kind = std::is_same_v<T, bool>             ? Flag
                  : std::is_enum_v<T>                 ? Choice
                  : std::is_integral_v<T>             ? Whole
                  : std::is_same_v<T, double>         ? Real
                  : std::is_same_v<T, Number>         ? Exact
                  : std::is_same_v<T, std::string>    ? Text
                  : std::is_same_v<T, gasket::Colour> ? Colour
                                                      : Structure;
    result.automatic = !std::is_same_v<T, TypeOf<Member>>;
    result.copy = [=](const Scene& from, Scene& to) { member(to) = member(from); };
    return result;
}

} // namespace detail

template <class Member>
Parameter declare(const KeyName& name, Member member, const KeyRules& rules = {}) {
    Parameter result = detail::described(name, member, rules);
    result.get = [=](const Scene& scene) { return encode(member(scene)); };
    result.set = [=, range = rules.range](Scene& scene, const Value& value) {
        detail::TypeOf<Member> decoded{};
        decode(value, range, decoded);
        member(scene) = std::move(decoded);
    };
    return result;
}

/// For a value that is spread over the scene, and so is no one member of it.
template <class T>
Parameter declareSpread(const KeyName& name, T (*read)(const Scene&), void (*write)(Scene&, T),
                        const KeyRules& rules = {}) {
    Parameter result{name, rules};
    result.get = [=](const Scene& scene) { return encode(read(scene)); };
    result.set = [=, range = rules.range](Scene& scene, const Value& value) {
        T decoded{};
        decode(value, range, decoded);
        write(scene, std::move(decoded));
    };
    result.copy = [=](const Scene& from, Scene& to) { write(to, read(from)); };
    return result;
}

/// For a member whose bits are `names`, after one for none of them. Several are a list, or are joined by '+'.
template <class Member>
Parameter declareChoices(const KeyName& name, Member member, const std::vector<std::string>& names,
                         const KeyRules& rules = {}) {
    Parameter result = detail::described(name, member, rules);
    result.kind = Parameter::Kind::Choices;
    result.choices = names;
    result.get = [=](const Scene& scene) { return encodeChoices(member(scene), names); };
    result.set = [=](Scene& scene, const Value& value) { member(scene) = decodeChoices(value, names); };
    return result;
}

/// `names` are in the order of the enumeration.
template <class Member>
Parameter declareChoice(const KeyName& name, Member member, const std::vector<std::string>& names,
                        const KeyRules& rules = {}) {
    Parameter result = detail::described(name, member, rules);
    result.choices = names;
    result.get = [=](const Scene& scene) { return Value::ofText(names[static_cast<size_t>(member(scene))]); };
    result.set = [=](Scene& scene, const Value& value) {
        member(scene) = detail::TypeOf<Member>(decodeChoice(value, names));
    };
    return result;
}

} // namespace gasket
