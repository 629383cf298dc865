#include "compose/attachments.h"
#include "constructions/chaos/chaos.h"
#include "constructions/copies/duplication.h"
#include "figures/collage/original.h"
#include "slide/description.h"
#include "slide/target.h"
#include "support/bitmaps.h"
#include "support/sitting.h"

namespace gasket {
namespace {

void dropQuarters(Sitting& sitting) {
    const TemporaryFolder folder;
    writeAtomically(folder / "quarters.png", quartersFile().bytes());
    sitting.send({.kind = Event::Kind::Drop, .file = folder / "quarters.png"});
}

void pressButton(Sitting& sitting, const std::string& label) {
    sitting.tabTo(label);
    sitting.press(Key::Enter);
}

TEST(ByHand, APictureStaysWhereItIsWhenMapsMoveAndOutlivesItsFile) {
    {
        Sitting sitting("fern");
        dropQuarters(sitting);
        const Scene before = sitting.scene();
        ASSERT_EQ(before.picture.file, quartersFile());
        sitting.drag(Sitting::placeOf("handle 3"), Sitting::placeOf("handle 3") + Point(-40, 25));
        EXPECT_NE(sitting.scene().system, before.system);
        EXPECT_EQ(sitting.scene().picture, before.picture);
        sitting.drag(Sitting::placeOf("handle picture"), Sitting::placeOf("handle picture") + Point(30, 0));
        EXPECT_GT(boxOf(sitting.scene().picture).low.x, boxOf(before.picture).low.x);
        sitting.run(5);
    }
    Sitting next;
    const Recents& recents = next.session().files.recents;
    ASSERT_THAT(recents.entries(), testing::Not(testing::IsEmpty()));
    EXPECT_EQ(recents.sceneOf(recents.entries()[0]).picture.file, quartersFile());
}

TEST(ByHand, ClicksTraceAnOutlineInTheirOrder) {
    Sitting sitting("duplication");
    sitting.click("Figure");
    pressButton(sitting, "Trace a shape");
    const std::vector<Point> outline{{0.2, 0.1}, {0.8, 0.1}, {0.5, 0.3}, {0.7, 0.6}, {0.3, 0.5}};
    for (const Point corner : outline)
        sitting.click(sitting.screenOf(corner));
    const Duplication shape = sitting.scene().of<Duplication>();
    ASSERT_EQ(shape.polygon.size(), outline.size());
    for (size_t i = 0; i < outline.size(); ++i)
        EXPECT_NEAR(glm::mix(shape.box[0].value(), shape.box[2].value(), shape.polygon[i].x.value()),
                    outline[i].x, 0.005);
}

TEST(ByHand, ThreePointsAndTheirImagesMakeAMap) {
    Sitting sitting("fern");
    sitting.click("Figure");
    pressButton(sitting, "Add by three points");
    const Affine wanted{0.3, -0.1, 0.1, 0.3, 1, 2};
    for (const Point point : {Point(0, 1), Point(2, 8), Point(-2, 5)}) {
        sitting.click(sitting.screenOf(point));
        sitting.click(sitting.screenOf(wanted(point)));
    }
    ASSERT_EQ(sitting.scene().system.maps.size(), 5);
    EXPECT_LT(glm::distance(affineOf(sitting.scene().system.maps[4])(Point(1, 5)), wanted(Point(1, 5))),
              0.05);
}

TEST(ByHand, AFrameIsDraggedAndImprovedOnStageAndTheTalkIsUnchanged) {
    Sitting sitting("fern-lecture");
    const Scene talk = sitting.document().whole();
    sitting.document().select(3, false);
    sitting.press(Key::F5, Modifier::Shift);
    sitting.run(3);
    const Scene shown = sitting.scene();
    ASSERT_TRUE(shown.show.collage && sitting.document().isInTalk());
    sitting.drag(Sitting::placeOf("handle 3"), Sitting::placeOf("handle 3") + Point(9, 5));
    EXPECT_NE(sitting.scene().system, shown.system);
    EXPECT_EQ(sitting.scene().headline, shown.headline);
    sitting.type("m");
    EXPECT_THAT(collageReportOf(sitting.scene()), testing::ContainsRegex("^(9.|100)% covered"));
    sitting.press(Key::Escape);
    EXPECT_EQ(sitting.document().whole().keyframes, talk.keyframes);
    EXPECT_FALSE(sitting.document().isModified());
}

TEST(ByHand, TheAddressBackwardsHitsThePiece) {
    Sitting sitting("sierpinski");
    sitting.click("Teach");
    pressButton(sitting, "Harder");
    const std::string address = sitting.scene().show.target;
    ASSERT_EQ(address.size(), 3);
    sitting.type("1" + std::string(address.rbegin(), address.rend()));
    EXPECT_EQ(targetReportOf(sitting.scene()), "In, after 4 moves.\nFewer would do.");
    sitting.type("0");
    EXPECT_THAT(targetReportOf(sitting.scene()), HasSubstr("Pick corners"));
    sitting.click("handle 2");
    EXPECT_EQ(sitting.scene().of<Chaos>().rolls, "2");
}

TEST(ByHand, APuzzleIsMatchedByItsHiddenMapsAndNeedsNoFile) {
    Sitting sitting("fern");
    sitting.click("Teach");
    pressButton(sitting, "Hide this one");
    Scene puzzle = sitting.scene();
    EXPECT_THAT(attachmentsOf(puzzle), testing::IsEmpty());
    EXPECT_THAT(collageReportOf(puzzle), testing::Not(HasSubstr("match")));
    puzzle.system = preset("fern").system;
    EXPECT_THAT(collageReportOf(puzzle), HasSubstr("A match!"));
}

TEST(ByHand, AClickTurnsASegmentAndUndoTakesItBack) {
    Sitting sitting("levy");
    sitting.click("Figure");
    sitting.click(sitting.screenOf({0.7, 0.3}));
    EXPECT_EQ(sitting.scene().system.generator.at(1), Segment::Mirrored);
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.scene().system, preset("levy").system);
}

} // namespace
} // namespace gasket
