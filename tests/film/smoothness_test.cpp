// Nearby views and nearby numbers give nearby pictures.

#include "base/text.h"
#include "formats/scene_file.h"
#include "support/pictures.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// A number that runs over a range, by equal ratios if it is a zoom.
struct Sweep {
    const char* preset;
    std::string settings; ///< one to a line, with {0} for the number
    double from, to;

    bool isZoom() const { return settings.find("zoom={0}") != std::string::npos; }
    double at(double share) const {
        return isZoom() ? from * std::pow(to / from, share) : std::lerp(from, to, share);
    }
};

std::vector<Sweep> sweeps() {
    const std::string fourTurns = "system.maps=[[0.57,-0.31,0.31,0.57,0,0,1],[0.17,-0.63,0.63,0.17,1,0,1],"
                                  "[0.5,0.42,-0.42,0.5,0,1,1],[-0.33,-0.56,0.56,-0.33,1,1,1]]\n";
    const std::string mobiusFlame =
        "system.maps=[[1,0,0,1,0,0,1],[1,0,0,1,0,0,1],[1,0,0,1,0,0,1]]\nchaos.points=1e6\n"
        "flame.maps=[{{mobius=1,mobius_re_a=0.6,mobius_re_d=1,mobius_re_c=0.15,color=0}},"
        "{{mobius=1,mobius_re_a=0.5,mobius_re_b=0.5,mobius_re_d=1,mobius_im_c=0.1,color=0.5}},"
        "{{mobius=1,mobius_re_a=0.5,mobius_re_b=0.2,mobius_im_b=-0.5,mobius_re_d=1,color=1}}]\n";
    const std::string onTriangle = "view.center=0.5,0\nview.zoom={0}";
    return {{"sierpinski", onTriangle, 1, 40},
            {"sierpinski", "system.jump={0}", 0.3, 0.6},
            {"sierpinski", "system.jump=0.36\nview.center=0.4,0.2\nview.zoom={0}", 100, 1e7},
            {"sierpinski", fourTurns + "view.center=0.6,0.7\nview.zoom={0}", 3, 1e5},
            {"fern", "view.center=2.6556,9.9585\nview.zoom={0}", 1, 100},
            {"removal", "depth=auto\n" + onTriangle, 1, 40},
            {"duplication", "depth=4\nsystem.jump={0}", 0.4, 0.6},
            {"outline", "depth=auto\n" + onTriangle, 1, 40},
            {"arrowhead", "depth=auto\n" + onTriangle, 1, 40},
            {"plant", "depth=4\nlsystem.angle={0}", 15, 35},
            {"pascal", "rows=auto\n" + onTriangle, 1, 40},
            {"rule90", "rows=auto\nview.center=0,0.5\nview.zoom={0}", 1, 2},
            {"tetrahedron", "view.center=7/15,sqrt(2/3)*8/15,-sqrt(3)*2/9\nview.zoom={0}", 1, 10},
            {"tetrahedron", "system.jump={0}", 0.45, 0.6},
            {"bent", "system.bend={0}", 0, 1},
            {"apollonian", "view.center=0,1\nview.zoom={0}", 1, 40},
            {"spirals", "system.traces=[\"{0}+0.1i\",2]", 1.95, 2.3},
            {"ember", "chaos.points=1e6\nflame.brightness={0}", 1, 8},
            {"ember", "chaos.points=1e6\nview.zoom={0}", 1, 4},
            // Turned, since level edges would all cross from one row of a flame's cells to the next at once.
            {"sierpinski", "flame.maps=[{{linear=1}}]\nchaos.points=1e6\nview.turn=10\n" + onTriangle, 2, 40},
            {"sierpinski", mobiusFlame + "view.center=0,0\nview.zoom={0}", 2, 40}};
}

Scene sceneAt(const Sweep& sweep, double share, const char* size) {
    const std::string text = fmt::format(fmt::runtime(sweep.settings), sweep.at(share));
    std::vector<std::string> settings{size, "look.markers=false"};
    for (const std::string_view line : linesOf(text))
        settings.emplace_back(line);
    return sceneOf(sweep.preset, settings);
}

Image frameOf(const Scene& scene, float moving) {
    renderer().render({.scene = scene, .moving = moving}, {.size = scene.size, .samples = filmSamples});
    return {scene.size, readPixels(scene.size)};
}

/// In levels, between the mean colours of blocks, which noise and a slight motion hardly change.
double stepBetween(const Image& first, const Image& second) {
    constexpr int block = 8;
    double sum = 0;
    for (int corner = 0; corner < static_cast<int>(first.size.area()) / (block * block); ++corner) {
        const Point low =
            block * glm::ivec2(corner % (first.size.width / block), corner / (first.size.width / block));
        glm::ivec4 change(0);
        for (int i = 0; i < block * block; ++i) {
            const Point pixel = low + Point(i % block, i / block);
            change += first.at(pixel) - second.at(pixel);
        }
        sum += (std::abs(change.r) + std::abs(change.g) + std::abs(change.b)) / 3.0;
    }
    return sum / static_cast<double>(first.size.area());
}

/// Takes `steps` over the range, and then as many again within the largest, `rounds` times in all. A smooth
/// change divides among them, and a jump stays whole.
void expectNoJump(const Sweep& sweep, double from, double to, int steps, int rounds) {
    constexpr double unseen = 2; // levels
    Image before = frameOf(sceneAt(sweep, from, "size=96x64"), sweep.isZoom() ? 1 : 0);
    const auto [darkest, brightest] = std::ranges::minmax(before.raster().values);
    // A deep pile is level, and far brighter than the background.
    const bool isHaze = darkest > 50 && sweep.to >= 1e5;
    ASSERT_TRUE(isHaze || brightest > darkest + 40)
        << "nothing shows in " << sweep.preset << ' ' << sweep.settings;
    const auto shareAt = [&](ptrdiff_t step) {
        return std::lerp(from, to, static_cast<double>(step) / steps);
    };
    std::vector<double> sizes;
    for (int step = 1; step <= steps; ++step) {
        Image next = frameOf(sceneAt(sweep, shareAt(step), "size=96x64"), sweep.isZoom() ? 1 : 0);
        sizes.push_back(stepBetween(before, next));
        before = std::move(next);
    }
    const ptrdiff_t largest = std::ranges::max_element(sizes) - sizes.begin();
    if (rounds > 1)
        return expectNoJump(sweep, shareAt(largest), shareAt(largest + 1), 4, rounds - 1);
    std::ranges::sort(sizes, std::greater());
    EXPECT_LT(sizes[0], 2 * sizes[1] + unseen)
        << sweep.preset << " at " << sweep.at(shareAt(largest)) << " of\n"
        << sweep.settings;
}

TEST(Smoothness, NoStepOfASweepIsMuchLargerThanItsNeighbours) {
    Random random(1 + GTEST_FLAG_GET(random_seed));
    for (const Sweep& sweep : sweeps()) {
        const double from = 0.8 * random.unit();
        expectNoJump(sweep, from, from + 0.2, 6, 3);
    }
}

TEST(SmoothnessSweep, NoStepOfAWholeRangeIsMuchLargerThanItsNeighbours) {
    constexpr int stretches = 10;
    for (const Sweep& sweep : sweeps())
        for (double stretch = 0; stretch < stretches; ++stretch)
            expectNoJump(sweep, stretch / stretches, (stretch + 1) / stretches, 10, 3);
}

/// Whether a flame is past the zoom at which its cover takes over.
bool hasPieces(const Sweep& flame, double share) {
    const Picture picture = pictureOf(sceneAt(flame, share, "size=96x64"));
    const auto* game = std::get_if<FlameGame>(&picture.body);
    return game == nullptr || game->pieces.at(0).innermost.has_value();
}

TEST(Smoothness, AFlamesBlurDoesNotJumpWhereItsCoverTakesOver) {
    Sweep flame = sweeps()[sweeps().size() - 2];
    flame.from = 5.8;
    flame.to = 6;
    ASSERT_TRUE(std::holds_alternative<FlameGame>(pictureOf(sceneAt(flame, 1, "size=96x64")).body));
    ASSERT_TRUE(!hasPieces(flame, 0) && hasPieces(flame, 1));
    expectNoJump(flame, 0, 1, 6, 2);
}

TEST(Smoothness, AFrameOfADiveIntoAPileLooksLikeItsStill) {
    for (const size_t pile : {2, 3})
        for (const double share : {0.4, 0.6, 0.9}) {
            const Scene scene = sceneAt(sweeps()[pile], share, "size=160x96");
            renderer().render({scene}, {.size = scene.size, .purpose = {.finalQuality = true}});
            const Image still{scene.size, readPixels(scene.size)};
            EXPECT_GT(still.brightness(), 50);
            EXPECT_LT(meanDifference(frameOf(scene, 1), still), 1) << share;
        }
}

TEST(Smoothness, AMobiusFlameKeepsItsColoursAndItsToneWhereItsCoverTakesOver) {
    Sweep flame = sweeps().back();
    flame.settings += "\nlook.background=black\nchaos.points=1e7"; // few of the far view's points are in it
    Scene scene = sceneAt(flame, 0, "size=96x64");
    double far = 0, close = 1;
    ASSERT_TRUE(!hasPieces(flame, far) && hasPieces(flame, close));
    while (close - far > 1e-3)
        (hasPieces(flame, (far + close) / 2) ? close : far) = (far + close) / 2;
    EXPECT_LT(stepBetween(rendered(sceneAt(flame, far, "size=96x64")),
                          rendered(sceneAt(flame, close, "size=96x64"))),
              2);

    scene.view.span = Number("1e-30");
    const double usual = rendered(scene).brightness();
    apply(scene, settingFrom("flame.brightness=0.2"));
    EXPECT_LT(rendered(scene).brightness(), 0.7 * usual);
}

} // namespace
} // namespace gasket
