#include "formats/picture_palette.h"
#include "formats/scene_file.h"
#include "scene/gradient.h"
#include "scene/oklab.h"
#include "support/commands.h"

namespace gasket {
namespace {

TEST(Gradient, IsBlendedInOklabAndSavedAsItsStops) {
    // Ottosson's values for sRGB's red.
    EXPECT_LT(glm::distance(oklabOf(Colour(1, 0, 0)), Oklab(0.628, 0.2249, 0.1258)), 1e-3);
    const Scene scene = sceneOf("fern", {"look.palette=['#000000 20%','#ffffff 60%']"});
    // A lightness of a half is an eighth of the light.
    EXPECT_EQ(hexOf(scene.look.palette.along(0.4F)), "#636363");
    EXPECT_THAT(tomlOf(scene), HasSubstr("\"#ffffff 60%\""));
    EXPECT_EQ(sceneFromToml(tomlOf(scene), "saved"), scene);
    EXPECT_THAT(refusalOf([] { sceneOf("fern", {"look.palette=['#000000 20%','#ffffff']"}); }),
                HasSubstr("all need one"));
    EXPECT_THAT(refusalOf([] { sceneOf("fern", {"look.palette=['#000 0%','#fff 120%']"}); }),
                HasSubstr("100%"));
}

TEST(Gradient, TurnsAndReverses) {
    const std::vector<Stop> stops{{Colour(1, 0, 0), 0}, {Colour(0, 1, 0), 0.3}, {Colour(0, 0, 1), 1}};
    const std::vector<Colour> ramp = gradientOf(stops).ramp;
    for (const size_t i : {10, 120, 240}) {
        EXPECT_LT(glm::distance(turned(gradientOf(stops), 0.2).ramp[(i + 51) % 255], ramp[i]), 0.01);
        EXPECT_LT(glm::distance(reversed(gradientOf(stops)).ramp[255 - i], ramp[i]), 0.01);
    }
}

TEST(Gradient, OfAPictureHasItsColoursFromDarkToLight) {
    const Bitmap picture{{4, 1}, {{255, 255, 0, 255}, {0, 0, 255, 255}, {0, 0, 0, 0}, {255, 0, 0, 255}}};
    EXPECT_THAT(mapped(paletteOf(picture).stops, [](const Stop& stop) { return textOf(stop); }),
                testing::ElementsAre("#0000ff 0%", "#ff0000 50%", "#ffff00 100%"));
}

} // namespace

} // namespace gasket
