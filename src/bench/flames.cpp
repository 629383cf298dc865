#include "base/random.h"
#include "bench/cost.h"
#include "bench/parts.h"
#include "constructions/flame/flame.h"
#include "formats/catalogue.h"
#include "formats/flame_file.h"
#include "os/process.h"

#include <algorithm>
#include <numbers>

namespace gasket {
namespace {

constexpr Size flameSize{640, 360};
/// Enough that both programs spend most of their time on points, and not on starting or on filters.
constexpr int pointsPerPixel = 500;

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

/// One text for both programs, so that they draw the same view with the same points and filters.
std::string trialFileOf(Scene scene) {
    scene.size = flameSize;
    ignite(scene);
    keys::quality.set(scene, Value::ofText(std::to_string(pointsPerPixel)));
    return flameFileOf(scene);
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
                report(catalogue.name(i), fmt::format("skipped: {}", error.what()));
            }
    }
    if (files.empty())
        for (const int maps : {2, 4, 8, 12})
            trials.push_back({fmt::format("{} heavy maps", maps), heavyFlame(maps)});
    return trials;
}

void benchFlames(const std::vector<std::string>& files) {
    report(fmt::format("at 640x360, with {} points a pixel", pointsPerPixel), "by processor time");
    const TemporaryFolder folder;
    std::vector<double> leads;
    for (const auto& [name, scene] : flameTrials(files)) {
        const std::string flame = trialFileOf(scene);
        writeAtomically(folder / "a.flame", flame);
        // A driver compiles a flame's shader once, and keeps it.
        gasketCost("render --points 1e5", "a.png", folder / "a.flame");
        const double own = gasketCost("render", "a.png", folder / "a.flame").processorSeconds;
        if (!findProgram("flam3-render")) {
            report(name, fmt::format("{:.2f} s; {}", own, noFlam3));
            continue;
        }
        const double peer = flam3Cost(flame).processorSeconds;
        leads.push_back(peer / own);
        report(name,
               fmt::format("{:.2f} s; flam3-render {:.1f} s; {:.1f} times as fast", own, peer, peer / own));
    }
    if (leads.size() > 1)
        report("Gasket against flam3-render",
               fmt::format("{:.1f} times as fast, in the median; {:.1f} at the least", median(leads),
                           std::ranges::min(leads)));
}

} // namespace gasket
