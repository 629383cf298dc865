#include "constructions/curved/curved.h"
#include "support/sitting.h"
#include "ui/toolkit/access.h"

#include <numbers>

namespace gasket {
namespace {

std::vector<std::string> handlesShown() {
    std::vector<std::string> names;
    for (const auto& [name, place] : probedItems())
        if (name.starts_with("handle "))
            names.push_back(name);
    return names;
}

/// Returns how many there were. A drag may be refused with a reason, but must not pan the view instead.
size_t expectEachHandleDragged(const std::string& name) {
    Sitting sitting(name, {{760, 440}});
    sitting.session().files.recents.recovered.reset(); // or its offer would lie over the canvas
    sitting.click("Figure");
    const Scene before = sitting.scene();
    const std::vector<std::string> handles = handlesShown();
    for (const std::string& handle : handles) {
        const Box canvas = probedItems().at("canvas");
        const Point start = Sitting::placeOf(handle);
        EXPECT_TRUE(canvas.grown(-4).contains(start)) << name << ": " << handle;
        sitting.send({.kind = Event::Kind::Move, .at = start});
        sitting.send({Event::Kind::Button});
        sitting.send({.kind = Event::Kind::Move, .at = start + Point(12, 9)});
        sitting.send({Event::Kind::Button, 0, false});
        const auto hasChanged = [&] {
            return without(Trait::Camera, sitting.scene()) != without(Trait::Camera, before);
        };
        if (!hasChanged() && before.system.hasGenerator()) { // its segments are clicked, and not dragged
            sitting.document().edit(before);
            sitting.run(0.5);
            sitting.click(start);
        }
        EXPECT_TRUE(hasChanged() || sitting.session().messages.isError()) << name << ": " << handle;
        sitting.session().messages.say("");
        sitting.document().edit(before);
        sitting.editor().part = 0;
        sitting.send({.kind = Event::Kind::Move});
    }
    return handles.size();
}

TEST(Handles, OfEachKindOfFigureAreInTheFirstViewAndMove) {
    for (const char* name : {"fern", "tetrahedron", "spirals", "mirrors"})
        EXPECT_GE(expectEachHandleDragged(name), 2) << name;
}

TEST(HandlesSweep, OfEveryPresetAreInTheFirstViewAndMove) {
    const Catalogue presets = Catalogue::presets();
    size_t handles = 0;
    for (size_t i = 0; i < presets.size(); ++i)
        handles += expectEachHandleDragged(presets.name(i));
    EXPECT_GT(handles, 2 * presets.size());
}

TEST(Handles, SnapEachMirrorBackToTouching) {
    for (const char* name : {"apollonian", "mirrors"}) {
        const Scene whole = preset(name);
        const HandleRequest request{.frame = {{-1, -1}, {1, 1}}, .selected = 99, .detailed = true};
        for (const Handle& handle : curvedHandles(whole, request).handles) {
            Scene moved = whole;
            handle.moveTo(moved, handle.world + Point(0.011, -0.007));
            EXPECT_EQ(refusalOf([&] { checkDrawable(moved); }), "accepted") << name << handle.label;
            const ExactComplex centre = mirrorsOf(moved.system, 64).at(handle.selects.value()).centre;
            EXPECT_LT(glm::distance(pointOf(approximate(centre)), handle.world), 1e-12)
                << name << handle.label;
        }
    }
}

TEST(Handles, BringAMirrorBackInASecondDrag) {
    Sitting sitting("apollonian", {{900, 600}});
    sitting.click("Figure");
    sitting.editor().setView({.centre = placeOf({0, 0}), .span = Number(4)});
    sitting.send({.kind = Event::Kind::Move});
    const Point home = Sitting::placeOf("handle 1");
    sitting.drag(home, home + Point(40, -40));
    ASSERT_GT(sitting.scene().system.curves.mirrors[0][0].value(), 1.2);
    sitting.drag(Sitting::placeOf("handle 1"), home + Point(3, 2));
    EXPECT_FALSE(sitting.session().messages.isError()) << sitting.session().messages.text();
    EXPECT_NEAR(sitting.scene().system.curves.mirrors[0][0].value(), 1, 1e-12);
    EXPECT_NEAR(sitting.scene().system.curves.mirrors[0][1].value(), 1, 1e-12);
}

TEST(Handles, DeleteTheMirrorThatWasJustAdded) {
    Sitting sitting("mirrors", {{900, 900}});
    sitting.click("Figure");
    sitting.click("Add");
    ASSERT_EQ(sitting.scene().system.curves.mirrors.size(), 7);
    sitting.click("Delete");
    EXPECT_EQ(sitting.scene().system, preset("mirrors").system);
}

TEST(Handles, SayWhenAContactTearsTheGasket) {
    Sitting sitting("bent");
    EXPECT_FALSE(Sitting::shows("figure's warning"));
    const Point contact = Sitting::placeOf("handle #3");
    sitting.drag(contact, glm::mix(contact, Sitting::placeOf("handle 3"), 0.1));
    EXPECT_TRUE(Sitting::shows("figure's warning"));
}

TEST(Handles, NeverLetTheFernFillTheView) {
    Sitting sitting("fern", {{700, 400}});
    sitting.editor().part = 1;
    sitting.click("Figure");
    const Point dot = Sitting::placeOf("handle 2");
    const Point ring = Sitting::placeOf("handle #4");
    sitting.send({.kind = Event::Kind::Move, .at = ring});
    sitting.send({Event::Kind::Button});
    for (const double degrees : {5, 20, 45, 90})
        for (const double scale : {1.05, 1.1, 1.15, 1.17}) {
            sitting.send(
                {.kind = Event::Kind::Move, .at = dot + scale * turnBy(glm::radians(degrees))(ring - dot)});
            Scene shown = sitting.scene();
            shown.size = {48, 48};
            EXPECT_LT(litPixels(measured(shown, renderer())), 0.9 * 48 * 48) << degrees << " " << scale;
        }
    EXPECT_NE(sitting.scene().system, preset("fern").system);
}

TEST(Handles, LeaveAViewThatStillMakesRoomForWords) {
    Sitting sitting("removal");
    sitting.drag(Sitting::placeOf("handle 3"), Sitting::placeOf("handle 3") + Point(30, 0));
    sitting.type("kUnder the figure\n");
    const double foot =
        sitting.editor().view().pixelAt(sitting.editor().view().camera.offsetOf(exact(Point(0), 64))).y;
    EXPECT_GT(foot, captionStrip(sitting.scene(), sitting.editor().canvasSize));
    EXPECT_TRUE(sitting.document().showsSelectedSlide());
}

TEST(Handles, HaveAButtonThatRemovesACorner) {
    Sitting sitting("pentagon", {{1024, 1000}});
    sitting.click("Figure");
    sitting.click("Remove the corner");
    EXPECT_EQ(sitting.scene().system.cornerCount(), 4);
}

} // namespace
} // namespace gasket
