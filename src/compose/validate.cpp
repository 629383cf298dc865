#include "compose/validate.h"

#include "base/error.h"
#include "compose/keys.h"
#include "figures/collage/original.h"
#include "image/decoding.h"
#include "slide/slide_warnings.h"

namespace gasket {
namespace {

void checkFraming(const Scene& scene) {
    const Framing& view = scene.view;
    const bool isEndless = goesOutward(scene);
    const int widest = isEndless ? limits::largestSpanExponent : limits::largestBoundedSpanExponent;
    const auto check = [](const char* key, const Number& number, int least, int most) {
        const Real value = number.real(64);
        const double exponent = log2Of(value) / std::log2(10.0);
        if (value <= 0 || exponent < least - 1e-9 || exponent > most + 1e-9)
            refuse("{}: {} is out of range; the limits are 1e{} and 1e{}", key, quote(number.text()), least,
                   most);
    };
    if (view.span)
        check("view.span", *view.span, limits::smallestSpanExponent, widest);
    check("view.zoom", view.zoom, -widest, -limits::smallestSpanExponent);
    const int farthest = widest + 3;
    for (int axis = 0; view.centre && axis < view.centre->dimension(); ++axis)
        if (const Number& number = view.centre->at(axis);
            std::abs(number.value()) > 1e18 && log2Of(number.real(64)) / std::log2(10.0) > farthest)
            refuse("view.center: {} is out of range; the limits are -1e{} and 1e{}", quote(number.text()),
                   farthest, farthest);
    if (scene.depth && *scene.depth < 0 && !isEndless)
        refuse("depth: {} is out of range; it can be below 0 only with system.outward", *scene.depth);
}

/// For a key that is a list of rows.
void checkSameLengths(const Parameter& key, const char* noun, const Scene& scene) {
    const std::vector<Value> rows = key.get(scene).items;
    for (size_t i = 1; i < rows.size(); ++i)
        if (rows[i].items.size() != rows[0].items.size())
            refuse(
                "{0}: {1} 1 has {2} numbers and {1} {3} has {4}; all must be in the plane, or all in space",
                key.key, noun, rows[0].items.size(), i + 1, rows[i].items.size());
}

void checkDimensions(const Scene& scene) {
    checkSameLengths(keys::vertices, "corner", scene);
    checkSameLengths(keys::maps, "map", scene);
    if (const bool inSpace = isInSpace(scene);
        scene.view.centre && scene.view.centre->dimension() != (inSpace ? 3 : 2))
        refuse("view.center: has {} numbers; the figure is {}", scene.view.centre->dimension(),
               inSpace ? "in space, where a point is X,Y,Z"
                       : "flat, so a point is X,Y (write decimals with a point, not a comma)");
    if (scene.view.orbit.z)
        refuse("view.orbit: has 3 numbers; an orbit is two angles, A,E");
}

/// Every picture that the scene shows: each pane of itself and of each keyframe.
std::vector<Scene> picturesOf(const Scene& scene) {
    std::vector<Scene> pictures = panesOf(scene);
    for (const Keyframe& keyframe : scene.keyframes)
        std::ranges::move(panesOf(keyframe.scene), std::back_inserter(pictures));
    return pictures;
}

std::string whyIdleInAll(const Parameter& key, std::span<const Scene> pictures) {
    const bool isUsed =
        std::ranges::any_of(pictures, [&](const Scene& picture) { return whyIdle(key, picture).empty(); });
    return isUsed || pictures.empty() ? "" : whyIdle(key, pictures.front());
}

std::vector<std::string> warningsAboutSlide(const Scene& slide, FigureCache& figures) {
    std::vector<std::string> warnings;
    const auto add = [&](const std::vector<std::string>& more) {
        for (const std::string& warning : more)
            if (std::ranges::count(warnings, warning) == 0)
                warnings.push_back(warning);
    };
    for (const Scene& picture : panesOf(slide)) {
        add(constructionOf(picture).warnings(picture));
        add(slideWarnings(picture, [&]() -> Figure& { return figures.figureFor(picture); }));
    }
    // The caption that runs under several panes is none of theirs.
    Scene bare;
    bare.caption = slide.caption;
    add(slideWarnings(bare, nullptr));
    return warnings;
}

} // namespace

void checkDrawable(const Scene& scene, FigureCache& figures) {
    checkFraming(scene);
    checkDimensions(scene);
    if (scene.panes.size() == 1 || scene.panes.size() > limits::panes)
        refuse("panes: there are {}; a comparison has from 2 to {}", scene.panes.size(), limits::panes);
    if (hasNeed(scene, Need::System))
        checkSystem(scene.system);
    checkOriginal(scene.picture);
    for (const Mark& mark : scene.marks)
        if (mark.file)
            at("marks", [&] { smallBitmapOf(mark.file); });
    constructionOf(scene).validate(scene);
    figures.figureFor(scene).bound(scene);
    if (scene.panes.empty())
        return;
    int number = 0;
    for (const Scene& pane : panesOf(scene))
        at(fmt::format("pane {}", ++number), [&] {
            if (isInSpace(pane) != isInSpace(scene))
                refuse("panes share one camera, so all must be flat, or all in space");
            checkDrawable(pane, figures);
        });
}

void checkDrawable(const Scene& scene) {
    FigureCache figures;
    checkDrawable(scene, figures);
    int number = 0;
    for (const Keyframe& keyframe : scene.keyframes)
        at(fmt::format("keyframe {}", ++number), [&] { checkDrawable(keyframe.scene, figures); });
}

std::string whyIdleThroughout(const Parameter& key, const Scene& scene) {
    return whyIdleInAll(key, picturesOf(scene));
}

std::vector<std::string> warningsAbout(const Scene& scene) {
    FigureCache figures;
    std::vector<std::string> warnings = warningsAboutSlide(scene, figures);
    // A slide takes over most of the one before, so a warning names the slide on which its cause starts.
    std::vector<std::string> before = warnings;
    for (size_t i = 0; i < scene.keyframes.size(); ++i) {
        const std::vector<std::string> own = warningsAboutSlide(scene.keyframes[i].scene, figures);
        for (const std::string& warning : own)
            if (std::ranges::count(before, warning) == 0)
                warnings.push_back(fmt::format("slide {}: {}", i + 1, warning));
        before = own;
        const Timing& timing = scene.keyframes[i].timing;
        for (const std::vector<Attachment>& files : {timing.voice, mapped(timing.takes, &Take::gestures)})
            for (const Attachment& file : files)
                if (file && file.bytes().empty())
                    warnings.push_back(fmt::format(
                        "slide {}: {} is missing or damaged; put it back, or give the slide another voice",
                        i + 1, quote(file.name())));
    }
    return warnings;
}

std::vector<std::string> idleKeyWarnings(const Scene& scene) {
    const std::vector<Scene> pictures = picturesOf(scene);
    std::vector<std::string> warnings;
    for (const Parameter* key : parameters()) {
        const Value usual = key->get({});
        std::vector<Scene> setting;
        std::ranges::copy_if(pictures, std::back_inserter(setting), [&](const Scene& picture) {
            const Value value = key->get(picture);
            return value != usual && !(value.text.empty() && value.items.empty());
        });
        if (const std::string reason = whyIdleInAll(*key, setting); !reason.empty())
            warnings.push_back(fmt::format("{} has no effect: {}", key->key, reason));
    }
    return warnings;
}

} // namespace gasket
