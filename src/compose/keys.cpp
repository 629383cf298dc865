#include "compose/keys.h"

#include "base/error.h"
#include "constructions/space/printing.h"
#include "slide/slide_keys.h"

namespace gasket {
namespace {

Parameter declareMode() {
    Parameter key = declare({"mode", "Mode", "How the figure is made."}, GASKET_MEMBER(mode));
    key.kind = Parameter::Kind::Choice;
    for (const Mode& mode : allModes())
        key.choices.emplace_back(mode.name);
    key.set = [names = key.choices](Scene& scene, const Value& value) {
        scene.mode = names[decodeChoice(value, names)];
    };
    return key;
}

Settings paneFrom(const Value& value) {
    if (value.kind != Value::Kind::Table)
        refuse("a pane is a table of keys, such as {{ chaos.points = 100 }}");
    Scene changed;
    for (const Setting& setting : value.fields) {
        if (isSharedByPanes(parameter(setting.key)))
            refuse("a pane cannot set {}: panes share one picture and one camera", setting.key);
        apply(changed, setting);
    }
    Settings pane; // in one order and spelling, so that equal panes compare equal
    for (const Parameter* known : parameters())
        if (const auto given = std::ranges::find(value.fields, known->key, &Setting::key);
            given != value.fields.end())
            pane.push_back({known->key, known->get(changed), given->line});
    return pane;
}

Parameter declarePanes() {
    Parameter key = detail::described(
        {"panes", "Panes", "Two to eight tables of keys: pictures side by side, with one camera."},
        GASKET_MEMBER(panes), {});
    key.get = [](const Scene& scene) { return Value::ofList(mapped(scene.panes, &Value::ofTable)); };
    key.set = [](Scene& scene, const Value& value) {
        std::vector<Settings> panes;
        decodeItems(value, [&](const Value& item) { panes.push_back(paneFrom(item)); });
        scene.panes = std::move(panes);
    };
    return key;
}

} // namespace

const Parameter& keys::mode() {
    static const Parameter key = declareMode();
    return key;
}

const Parameter& keys::panes() {
    static const Parameter key = declarePanes();
    return key;
}

const std::vector<const Parameter*>& parameters() {
    static const std::vector<const Parameter*> all = [] {
        using namespace keys;
        std::vector<const Parameter*> list{
            &mode(),    &title,    &headline,    &caption, &notes,       &marks,        &side,
            &reveal,    &size,     &seed,        &depth,   &rows,        &replay,       &panes(),
            &centre,    &span,     &zoom,        &turn,    &orbit,       &sides,        &vertices,
            &jump,      &weights,  &restriction, &allowed, &midpoints,   &centreTarget, &maps,
            &generator, &segments, &sets,        &outward, &pictureFile, &pictureMaps,  &pictureBox};
        for (const Construction* construction : allConstructions())
            for (const Parameter* key : construction->keys)
                if (std::ranges::count(list, key) == 0)
                    list.push_back(key);
        list.insert(list.end(),
                    {&theme,       &colouring,   &palette,     &ink,         &background,    &exposure,
                     &keys::gamma, &pointSize,   &lineWidth,   &edges,       &markers,       &transparent,
                     &plain,       &perspective, &xray,        &upKey,       &heightKey,     &joinKey,
                     &showRolls,   &showFigure,  &showNumbers, &showFrames,  &showAddresses, &showBoxes,
                     &showPlot,    &showMaps,    &showPicture, &showCollage, &showGrid,      &gridStep,
                     &showTarget,  &wordsShown,  &wordsSize,   &wordsTop,    &wordsBottom,   &wordsLeft,
                     &wordsRight});
        return list;
    }();
    return all;
}

const Parameter& parameter(std::string_view key) {
    for (const Parameter* known : parameters())
        if (known->key == key)
            return *known;
    const std::vector<std::string> names = mapped(parameters(), &Parameter::key);
    refuse("unknown key {}; the nearest is '{}'", quote(key), nearestWord(key, names));
}

bool isRead(const Parameter& key, const Scene& scene) {
    if (key.needs != 0)
        return hasNeed(scene, key.needs);
    const auto ownsKey = [&](const Construction* each) { return std::ranges::count(each->keys, &key) > 0; };
    return ownsKey(&constructionOf(scene)) || std::ranges::none_of(allConstructions(), ownsKey);
}

std::string whyIdle(const Parameter& key, const Scene& scene) {
    if (!isRead(key, scene))
        return key.needs == Need::Space
                   ? "the figure is flat"
                   : fmt::format("the mode {} does not use it{}", quote(scene.mode),
                                 constructionOf(scene).suits == nullptr ? "" : " for this figure");
    const char* reason = key.idle == nullptr ? nullptr : key.idle(scene, constructionOf(scene).needs(scene));
    return reason == nullptr ? "" : reason;
}

void apply(Scene& scene, const Setting& setting) {
    const Parameter& known = parameter(setting.key);
    at(known.key, [&] { known.set(scene, setting.value); });
}

void applyThroughout(Scene& scene, const Setting& setting) {
    const Parameter& known = parameter(setting.key);
    const Value before = known.get(scene);
    apply(scene, setting);
    for (Keyframe& keyframe : scene.keyframes)
        if (known.has(Trait::Slide) || known.get(keyframe.scene) == before)
            apply(keyframe.scene, setting);
}

Settings difference(const Scene& from, const Scene& to) {
    Settings changes;
    for (const Parameter* known : parameters())
        if (Value value = known->get(to); value != known->get(from))
            changes.push_back({known->key, std::move(value)});
    return changes;
}

void copyKeys(unsigned traits, const Scene& from, Scene& to) {
    for (const Parameter* known : parameters())
        if (known->has(traits))
            known->copy(from, to);
}

Scene without(unsigned traits, Scene scene) {
    static const Scene defaults;
    copyKeys(traits, defaults, scene);
    return scene;
}

bool isSharedByPanes(const Parameter& key) {
    return key.has(Trait::Camera | Trait::Shared) || &key == &keys::size || &key == &keys::panes();
}

std::vector<Scene> panesOf(const Scene& scene) {
    Scene alone = scene;
    alone.panes.clear();
    alone.keyframes.clear();
    std::vector<Scene> panes;
    if (scene.panes.empty()) {
        panes.push_back(std::move(alone)); // a list in braces would copy it twice more, in every frame
        return panes;
    }
    alone.caption.clear(); // the scene's own runs under all the panes
    panes.assign(scene.panes.size(), alone);
    for (size_t i = 0; i < panes.size(); ++i)
        for (const Setting& setting : scene.panes[i])
            apply(panes[i], setting);
    return panes;
}

} // namespace gasket
