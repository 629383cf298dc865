#include "compose/attachments.h"

#include "base/text.h"
#include "compose/keys.h"
#include "compose/picture_edits.h"
#include "constructions/copies/duplication.h"
#include <fmt/format.h>

namespace gasket {
namespace {

void gather(const Attachment& file, std::vector<Attachment>& files) {
    if (!file || std::ranges::count(files, file) > 0)
        return;
    std::string name = file.name();
    // Some file systems take no notice of case.
    const auto hasName = [&](const Attachment& other) { return lowered(other.name()) == lowered(name); };
    for (int number = 2; std::ranges::any_of(files, hasName); ++number)
        name = numberedName(file.name(), number);
    files.push_back(file.renamed(name));
}

void gather(const Scene& scene, std::vector<Attachment>& files) {
    gather(scene.picture.file, files);
    for (const Mark& mark : scene.marks)
        gather(mark.file, files);
    for (const Settings& pane : scene.panes)
        for (const Setting& setting : pane)
            gather(setting.value.file, files);
    for (const Keyframe& keyframe : scene.keyframes) {
        gather(keyframe.scene, files);
        for (const Attachment& sound : keyframe.timing.voice)
            gather(sound, files);
        for (const Take& take : keyframe.timing.takes)
            gather(take.gestures, files);
    }
}

} // namespace

std::vector<Attachment> attachmentsOf(const Scene& scene) {
    std::vector<Attachment> files;
    gather(scene, files);
    return files;
}

bool isSoundName(const std::string& name) {
    return std::ranges::any_of(soundExtensions,
                               [&](const std::string& ending) { return lowered(name).ends_with(ending); });
}

Attachment lostPartOfTake(const std::string& name) {
    if (!isSoundName(name) && !name.ends_with(gesturesExtension))
        return {};
    return {name, "", Attachment(name, name).digest()};
}

Timing withoutVoice(const Timing& timing) {
    return {.travel = timing.travel, .hold = timing.hold, .easing = timing.easing, .motion = timing.motion};
}

Scene withoutFiles(Scene scene) {
    if (attachmentsOf(scene).empty())
        return scene;
    scene.picture.file = {};
    if (!scene.picture.exists())
        removeOriginal(scene);
    std::erase_if(scene.marks, [](const Mark& mark) { return mark.kind == Mark::Kind::Picture; });
    for (Settings& pane : scene.panes)
        std::erase_if(pane, [](const Setting& setting) {
            return setting.value.file || (setting.key == shapeKey.key && setting.value.is("picture"));
        });
    for (Keyframe& keyframe : scene.keyframes) {
        keyframe.scene = withoutFiles(std::move(keyframe.scene));
        keyframe.timing = withoutVoice(keyframe.timing);
    }
    return scene;
}

std::string numberedName(const std::string& name, int number) {
    const size_t dot = std::min(name.rfind('.'), name.size());
    return fmt::format("{}-{}{}", name.substr(0, dot), number, name.substr(dot));
}

} // namespace gasket
