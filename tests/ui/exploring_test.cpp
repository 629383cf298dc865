#include "constructions/flame/flame.h"
#include "formats/scene_file.h"
#include "support/sitting.h"

#include <set>

namespace gasket {
namespace {

TEST(Exploring, SurprisesDifferAndEachStaysOneClickBack) {
    Sitting sitting("ember", {{1024, 900}});
    sitting.session().explorer.kind = FigureKind::Affine;
    std::vector<Scene> seen;
    std::set<std::string> titles;
    for (int i = 0; i < 4; ++i) {
        sitting.type("r");
        seen.push_back(sitting.scene());
        titles.insert(sitting.scene().title);
    }
    EXPECT_EQ(titles.size(), 4);
    sitting.click("Seen 3");
    EXPECT_EQ(sitting.scene(), seen[1]);
    sitting.click("Seen 1");
    EXPECT_EQ(sitting.scene(), preset("ember"));
}

TEST(Exploring, AVariationBecomesTheCentreByMouseOrKeyboard) {
    Sitting sitting("fern", {{1024, 900}});
    Explorer& explorer = sitting.session().explorer;
    sitting.click("Explore");
    const Scene wanted = explorer.neighbour(2);
    sitting.click("Variation 3");
    EXPECT_TRUE(sitting.editor().presenter.isMoving());
    sitting.run(1);
    EXPECT_EQ(sitting.scene(), wanted);
    EXPECT_EQ(explorer.centre(), wanted);
    const Scene next = explorer.neighbour(0);
    sitting.tabTo("Variation 1");
    sitting.type("\n");
    EXPECT_EQ(sitting.scene(), next);
}

TEST(Exploring, AStarOutlivesTheWindowAndBecomesASlideOrAFile) {
    Scene zoomed;
    {
        Sitting sitting("fern");
        sitting.type("i");
        sitting.run(1);
        sitting.type("ss");
        zoomed = sitting.scene();
    }
    Sitting sitting("koch");
    sitting.type("s");
    sitting.click("Starred");
    sitting.click("Starred 1");
    EXPECT_EQ(sitting.scene(), zoomed);
    const TemporaryFolder folder;
    sitting.session().favourites.saveAll(folder / "kept");
    EXPECT_EQ(sceneFromToml(readText(folder / "kept/starred-0002.toml"), "kept"), preset("koch"));
    EXPECT_EQ(sitting.session().favourites.asTalk().keyframes.size(), 2);
    sitting.click("Unstar");
    EXPECT_EQ(sitting.session().favourites.names().size(), 1);
}

TEST(Exploring, ATraceKeepsToTheGoodRegion) {
    Sitting sitting("spirals", {{1024, 1100}});
    sitting.click("Figure");
    const Point middle = Sitting::placeOf("The plane of the trace");
    sitting.drag(middle + Point(60, -30), middle + Point(-140, -30));
    const Complex trace = sitting.scene().system.curves.traces[0].value();
    EXPECT_THAT(trace.re, testing::AllOf(testing::Gt(1.2), testing::Lt(1.9)));
    EXPECT_FALSE(sitting.session().messages.isError());
}

TEST(Exploring, AClickOnTheGradientMakesAStop) {
    Sitting sitting("fern", {{1024, 900}});
    sitting.click("Look");
    const Point between = Sitting::placeOf("gradient") + Point(35, 0);
    sitting.drag(between, between + Point(20, 0));
    ASSERT_EQ(sitting.scene().look.palette.stops.size(), 6);
    EXPECT_NEAR(sitting.scene().look.palette.stops[3].place, 0.69, 0.03);
}

TEST(Exploring, AVariationIsChosenByItsPicture) {
    Sitting sitting("ember", {{1024, 1400}});
    sitting.click("Figure");
    sitting.click("Add a variation");
    sitting.click("bent");
    EXPECT_EQ(flamesOf(sitting.scene().system)[0].numberOr("bent"), 0.25);
}

} // namespace

} // namespace gasket
