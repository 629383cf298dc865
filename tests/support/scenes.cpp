#include "support/scenes.h"

#include "base/error.h"
#include "compose/keys.h"
#include "formats/scene_file.h"

#include <fstream>

namespace gasket {

Scene sceneOf(const std::string& name, const std::vector<std::string>& settings) {
    Scene scene = preset(name);
    scene.size = {256, 256};
    for (const std::string& setting : settings)
        apply(scene, settingFrom(setting));
    checkDrawable(scene);
    return scene;
}

View viewOf(const Scene& scene) {
    return FigureCache().figureFor(scene).viewOf(scene, scene.size);
}

Picture pictureOf(const Scene& scene, Purpose purpose) {
    FigureCache figures;
    Figure& figure = figures.figureFor(scene);
    return figure.draw(scene, figure.viewOf(scene, scene.size), purpose);
}

std::string refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

Scene opened(const std::string& name, std::string_view bytes) {
    writeAtomically(name, bytes);
    const Catalogue catalogue = Catalogue::open(name);
    return catalogue.scene(catalogue.find(std::nullopt));
}

std::string bytesOf(const Path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return std::move(bytes).str();
}

void PrintTo(const Scene& scene, std::ostream* out) {
    *out << '\n' << tomlOf(scene);
}

} // namespace gasket
