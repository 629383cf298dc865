#include "film/film.h"
#include "output/recording.h"
#include "support/pictures.h"

#include <fmt/format.h>

namespace gasket {
namespace {

Image bentBy(double bend, std::vector<std::string> settings = {}) {
    settings.insert(settings.end(), {"size=96x72", fmt::format("system.bend={}", bend)});
    return rendered(sceneOf("sierpinski", settings));
}

TEST(Bending, KeepsEachCopyInItsCornersColour) {
    for (const double bend : {-0.5, 0.3, 0.63, 0.64, 0.9, 1.0}) {
        const Image image = bentBy(bend);
        const Scene scene = sceneOf("sierpinski", {"size=96x72", fmt::format("system.bend={}", bend)});
        const Point middle = approximate(viewOf(scene).toPixels())(Point(0.5, std::sqrt(3.0) / 6));
        int lit = 0;
        int red = 0;
        // Below the middle and well to its left, there is only the first copy.
        for (int y = 0; y < middle.y - 4; ++y)
            for (int x = 0; x < middle.x - 4; ++x)
                if (const glm::ivec4 pixel = image.at({x, y}); pixel.r > 100) {
                    ++lit;
                    red += pixel.r > 2 * std::max(pixel.g, pixel.b) ? 1 : 0;
                }
        EXPECT_GT(lit, 20) << bend;
        EXPECT_GT(red, 0.95 * lit) << bend;
    }
}

TEST(Bending, HasNoJumpWhereRunsBeginOrAtEitherEnd) {
    const std::vector<std::string> holes{"mode=removal", "removal.holes=true"};
    const std::vector<std::vector<std::string>> looks{
        {}, {"mode=removal"}, {"mode=outline"}, holes, {"mode=removal", "removal.holes=true", "depth=3"}};
    for (const std::vector<std::string>& look : looks) {
        // No step of next to nothing may change as much as a twentieth of the whole way does.
        const double usual = meanDifference(bentBy(0.3, look), bentBy(0.35, look));
        for (const auto& [from, to] : {std::pair{0.0, 1e-6}, {0.63, 0.64}, {1 - 1e-4, 1.0}})
            EXPECT_LT(meanDifference(bentBy(from, look), bentBy(to, look)), usual)
                << joined(look, " ") << " at " << from;
    }
}

TEST(Bending, StartsAsBrightAsTheStraightGame) {
    EXPECT_NEAR(bentBy(1e-6).brightness(), bentBy(0).brightness(), 0.6);
}

TEST(Bending, KeepsTheCornersMarkersAtFirst) {
    const Scene scene = sceneOf("sierpinski", {"system.bend=1e-6"});
    EXPECT_EQ(pictureOf(scene).marks.polygons.size(), 3U);
    EXPECT_EQ(pictureOf(sceneOf("bent")).marks.size(), 0U);
}

TEST(Bending, LeavesNoGapBetweenAHoleAndTheFigure) {
    // At the contact of the first two copies the middle hole is above, and nothing is below.
    for (const char* span : {"1e-2", "1e-30"}) {
        const Scene scene =
            sceneOf("sierpinski", {"size=48x48", "mode=removal", "removal.holes=true", "system.bend=0.5",
                                   "view.center=1/2,(1-sqrt(3)/2)/2", std::string("view.span=") + span});
        const Raster drawn = rendered(scene).raster();
        for (int x = 0; x < 48; ++x) {
            EXPECT_GT(drawn.at(x, 44), 60) << span;
            EXPECT_LT(drawn.at(x, 3), 30) << span;
        }
    }
}

TEST(Bending, LoopsWithColouredHolesAndNoSeam) {
    for (const Scene& scene :
         {sceneOf("curvatures", {"size=64x48"}), sceneOf("removal", {"size=64x48", "removal.holes=true"})}) {
        const Film film = planFilm(scene, {.seconds = 2, .loop = true}, likenessBy(renderer));
        const auto frame = [&](long number) {
            renderer().render(film.shot(number), {.size = scene.size});
            return Image{scene.size, readPixels(scene.size)};
        };
        const double step = meanDifference(frame(0), frame(1));
        EXPECT_GT(step, 0.3);
        EXPECT_LT(meanDifference(frame(film.frames - 1), frame(0)), 1.5 * step);
    }
}

} // namespace
} // namespace gasket
