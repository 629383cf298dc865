#include "film/film.h"
#include "formats/catalogue.h"
#include "output/recording.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/property.h"
#include "support/scenes.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// Pixels that differ plainly from the background.
int shownPixels(Scene scene) {
    scene.caption.clear();
    scene.look.markers = false;
    renderer().render({scene}, {.size = scene.size, .samples = 20});
    const Image image{scene.size, readPixels(scene.size)};
    const glm::ivec3 behind = 255.0F * backgroundOf(scene.look);
    int count = 0;
    for (size_t i = 0; i < image.bytes.size(); i += 4)
        count += glm::distance(glm::vec3(image.bytes[i], image.bytes[i + 1], image.bytes[i + 2]),
                               glm::vec3(behind)) > 20
                     ? 1
                     : 0;
    return count;
}

/// At a size and with a seed that are drawn by chance.
void expectFoundAtBothEndsOfItsDive(const std::string& name, Random& random) {
    Scene scene = preset(name);
    scene.size = {160 + static_cast<int>(random.below(80)), 120 + static_cast<int>(random.below(40))};
    scene.seed = static_cast<int64_t>(random.below(100));
    EXPECT_GT(shownPixels(withoutKeyframes(scene)), scene.keyframes.empty() ? 100 : 0) << name;
    const Film film = planFilm(scene, {}, likenessBy(renderer), surveyBy(renderer));
    EXPECT_GT(shownPixels(film.shot(film.frames - 1).nearest()), 100) << name << ", at the end";
}

TEST(Aiming, FindsEachKindOfFigureAtItsOwnViewAndAtTheEndOfItsDive) {
    Random random(21);
    for (const char* name :
         {"carpet", "fern", "square", "removal", "duplication", "outline", "dragon", "weed", "tree", "pascal",
          "rule30", "apollonian", "spirals", "menger", "fern3d", "bush", "ember", "counts", "tour"})
        expectFoundAtBothEndsOfItsDive(name, random);
}

TEST(AimingSweep, FindsEveryPresetAtItsOwnViewAndAtTheEndOfItsDive) {
    const Catalogue presets = Catalogue::presets();
    Random random(21);
    for (size_t i = 0; i < presets.size(); ++i)
        expectFoundAtBothEndsOfItsDive(presets.name(i), random);
}

TEST(Aiming, FindsAFlameOrAPlantAtAGivenZoom) {
    for (const char* options : {"ember --zoom 10", "bloom --zoom 10", "weed --zoom 1e7", "weed --zoom 1e10",
                                "pascal --mod 9 --zoom 1e5"}) {
        ASSERT_TRUE(succeeded(runGasket(fmt::format("show {} --size 160x120 -o aimed.toml", options))));
        EXPECT_GT(shownPixels(Catalogue::open("aimed.toml").scene(0)), 100) << options;
    }
}

TEST(Aiming, SaysWhenAViewHasNothingOrNothingNew) {
    const auto says = [](const std::string& command, const char* words) {
        return failedWith(runGasket(command + " --size 64x48"), 0, words);
    };
    EXPECT_TRUE(says("render ember --center 500,500 -o a.png", "nothing of the figure"));
    EXPECT_TRUE(says("render menger --center 0.5,0.5,0.5 --span 0.01 -o a.png", "nothing of the figure"));
    EXPECT_TRUE(says("render menger --set mode=removal --center 9,9,9 -o a.png", "nothing of the figure"));
    EXPECT_TRUE(says("render --center 9,9 -o a.png", "nothing of the figure"));
    EXPECT_TRUE(says("record outline --fps 0.2 -o a.gif", "depth is fixed"));
    EXPECT_TRUE(
        says("render pascal --mod 6 --zoom 6e6 -o a.png", "128 rows, so a closer view has nothing new"));
    EXPECT_THAT(runGasket("render ember --size 64x48 -o a.png").errors, testing::Not(HasSubstr("nothing")));
}

} // namespace
} // namespace gasket
