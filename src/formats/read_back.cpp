#include "formats/read_back.h"

#include "base/error.h"
#include "compose/validate.h"
#include "constructions/flame/flame.h"
#include "constructions/list.h"
#include "formats/reader.h"

namespace gasket {
namespace {

/// Numbers by name. One that is left out is 0.
using Digest = std::map<std::string, double>;

void addNumbersOf(FlameMap map, const std::string& name, Digest& digest) {
    // Setting a variation writes out the parameters that were left to their defaults.
    for (const Variation* variation : variationsOf(map))
        setVariation(map, *variation, map.numberOr(variation->name));
    forEachEntry<Plane>([&](int row, int column) {
        digest[fmt::format("coefficient {},{} of {}", row + 1, column + 1, name)] = map.pre.at(row, column);
        digest[fmt::format("post coefficient {},{} of {}", row + 1, column + 1, name)] =
            map.post.at(row, column);
    });
    // In the plane, Apophysis's linear3D is linear, and its flatten does nothing.
    for (const auto& [key, value] : map.numbers)
        if (key != "flatten")
            digest[fmt::format("{} of {}", key == "linear3D" ? "linear" : key, name)] += value;
}

/// All that decides where the scene's walkers go.
Digest digestOf(const Scene& scene) {
    const std::optional<System> given = systemOf(scene);
    if (!given)
        refuse("this figure is not made of affine maps and variations");
    const bool bends = hasNeed(scene, Need::Flame);
    const System system = bends ? *given : withoutFlames(*given);
    const std::vector<FlameMap> maps =
        system.isInSpace() ? std::vector<FlameMap>(system.targetCount()) : flameMapsOf(system);
    const std::vector<ExactAffine3> inSpace =
        system.isInSpace() ? mapsOf<Space>(system, 64) : std::vector<ExactAffine3>();
    const std::vector<double> chances = chancesOf(system);
    const Moves moves(system);

    Digest digest;
    for (size_t i = 0; i < maps.size(); ++i) {
        const std::string name = fmt::format("map {}", i + 1);
        addNumbersOf(maps[i], name, digest);
        digest["the chance of " + name] = chances[i];
        if (system.isInSpace())
            forEachEntry<Space>([&](int row, int column) {
                digest[fmt::format("coefficient {},{} of {}", row + 1, column + 1, name)] =
                    inSpace[i].at(row, column).toDouble();
            });
        for (size_t next = 0; next < maps.size(); ++next) {
            const double factor = next < maps[i].chaos.size() ? maps[i].chaos[next] : 1;
            if (const double loss = moves.allows({i, {}}, next) ? 1 - factor : 1; loss != 0)
                digest[fmt::format("the chance of map {} after {}", next + 1, name)] = loss;
        }
    }
    const std::vector<FlameMap>& final = scene.of<Flame>().final;
    addNumbersOf(bends && !final.empty() ? final[0] : FlameMap(), "the final map", digest);
    return digest;
}

void checkAgree(Digest meant, Digest read) {
    constexpr double tolerance = 1e-9; // the files have all of a double's digits
    for (const auto& [name, value] : read)
        meant.try_emplace(name, 0);
    for (const auto& [name, value] : meant)
        if (!(std::abs(read[name] - value) <= tolerance * (1 + std::abs(value))))
            refuse("{} would be read back as {:g}, and not {:g}", name, read[name], value);
}

} // namespace

void checkReadsBack(const Scene& scene, const std::string& text, std::string_view extension) try {
    const Digest meant = digestOf(scene);
    const Source source{.name = "read back", .extension = std::string(extension), .text = text};
    const std::vector<Item> items = itemsIn(source);
    if (items.size() != 1)
        refuse("it would be read back as {} figures", items.size());
    const Scene read = items[0].read().scene;
    checkDrawable(read);
    checkAgree(meant, digestOf(read));
} catch (const InputError& error) {
    refuse("a {} file cannot hold this scene: {}; save it as .toml", extension, error.what());
}

} // namespace gasket
