// The scenes that the benchmark has besides the presets.

#include "base/error.h"
#include "base/random.h"
#include "bench/parts.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"

#include <numbers>

namespace gasket {
namespace {

/// As heavy as the flames that people share: each map has three variations with roots, powers or angles.
Scene heavyFlame(int maps) {
    constexpr std::array costly{R"(julian="{}" julian_power="5" julian_dist="-1")",
                                R"(disc="{}")",
                                R"(spiral="{}")",
                                R"(juliascope="{}" juliascope_power="3" juliascope_dist="1")",
                                R"(polar="{}")",
                                R"(swirl="{}")",
                                R"(gaussian_blur="{}")",
                                R"(exponential="{}")",
                                R"(ex="{}")",
                                R"(rings2="{}" rings2_val="0.6")",
                                R"(spherical="{}")"};
    constexpr std::array shares{0.6, 0.25, 0.05};
    Random random(maps);
    std::string text = R"(<flame size="640 360" center="0 0" scale="120">)";
    size_t next = 0;
    for (int map = 0; map < maps; ++map) {
        const double angle = 2 * std::numbers::pi * random.unit();
        const Point axis = 0.7 * Point(std::cos(angle), std::sin(angle));
        const double weight = 0.2 + random.unit();
        text +=
            fmt::format(R"(<xform weight="{}" color="{}" coefs="{} {} {} {} {} {}")", weight,
                        map / (maps - 1.0), axis.x, axis.y, -axis.y, axis.x, std::cos(map), std::sin(map));
        for (const double share : shares)
            text += ' ' + fmt::format(fmt::runtime(costly[next++ % costly.size()]), share);
        text += "/>";
    }
    text += R"(<palette count="2" format="RGB">FF8020 2080FF</palette></flame>)";
    return Catalogue::ofText(text, "the benchmark").scene(0);
}

} // namespace

std::vector<FlameTrial> flameTrials(const std::vector<std::string>& files) {
    std::vector<FlameTrial> trials;
    for (const std::string& file : files) {
        const Catalogue catalogue = Catalogue::open(file);
        for (size_t i = 0; i < catalogue.size(); ++i)
            try {
                trials.push_back({catalogue.name(i), catalogue.scene(i)});
            } catch (const InputError& error) {
                addRow(catalogue.name(i), "skipped: {}", error.what());
            }
    }
    if (files.empty())
        for (const int maps : {2, 4, 8, 12})
            trials.push_back({fmt::format("{} heavy maps", maps), heavyFlame(maps)});
    return trials;
}

Scene overlappingSystem(bool turned) {
    constexpr const char* fourTurned =
        "system.maps = [[0.5, -0.4, 0.4, 0.5, 0, 0, 1], [0.6, 0.2, -0.2, 0.6, 0.4, 0.1, 1], "
        "[0.3, 0.5, -0.5, 0.4, 0.1, 0.5, 1], [-0.5, 0, 0.1, 0.5, 0.6, 0.3, 1]]\nview.center = [0.31, 0.33]";
    constexpr const char* sixHalves = "system.sides = 6\nview.center = [0.31, 0.77]";
    return sceneFromToml(turned ? fourTurned : sixHalves, "the benchmark");
}

} // namespace gasket
