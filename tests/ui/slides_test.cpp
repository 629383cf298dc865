#include "figures/picture/inks.h"
#include "formats/catalogue.h"
#include "formats/gallery.h"
#include "formats/scene_file.h"
#include "slide/steps.h"
#include "support/commands.h"
#include "support/scenes.h"
#include "support/sitting.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/theme.h"

#include <glm/gtc/color_space.hpp>

namespace gasket {
namespace {

TEST(Marking, TypesInPlaceSnapsDragsDeletesAndUndoes) {
    Sitting sitting("removal");
    sitting.click("+ Slide");
    sitting.type("a caption\n");
    EXPECT_EQ(sitting.scene().mode, "removal");
    sitting.click("Slide");
    sitting.click("Text");
    sitting.click(sitting.screenOf({0.5, std::sqrt(0.75)}) + Point(4, 3));
    sitting.type("Corner $A$\n");
    sitting.run(0.3);
    const auto marks = [&] { return sitting.document().slides().at(0)->scene.marks; };
    ASSERT_EQ(marks().size(), 1);
    EXPECT_EQ(marks()[0].text, "Corner $A$");
    EXPECT_EQ(marks()[0].at, Anchor(Place{Number("1/2"), Number("sqrt(3/4)")}));

    sitting.click("Arrow");
    sitting.drag(sitting.screenOf({0.5, 0.3}), sitting.screenOf({1, 0}) + Point(-3, 2));
    EXPECT_EQ(marks().at(1).to, (Place{Number(1), Number(0)}));
    sitting.drag(sitting.screenOf({1, 0}), sitting.screenOf({0.25, std::sqrt(3.0) / 4}));
    EXPECT_EQ(marks().at(1).to, (Place{Number("1/4"), Number("sqrt(3/16)")}));
    sitting.press(Key::Delete);
    EXPECT_EQ(marks().size(), 1);
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(marks().size(), 2);

    sitting.click("Piece");
    sitting.click(sitting.screenOf({0.1, 0.05}));
    EXPECT_THAT(marks().at(2).address, testing::StartsWith("1"));
}

TEST(Presenting, FollowsTheKeysOfClickers) {
    Sitting sitting("lecture", {{480, 360}}, Pixels::Kept);
    const Talk& talk = sitting.session().talk;
    sitting.press(Key::F5);
    sitting.type("2\n");
    for (const char32_t key : {Key::Enter, Key::Down, Key::Right})
        sitting.press(key);
    EXPECT_EQ(talk.cue(), (Cue{1, 3}));
    sitting.press(Key::PageDown);
    sitting.type(" ");
    EXPECT_EQ(talk.cue(), (Cue{2, 1}));
    for (const char32_t key : {Key::Up, Key::Left, Key::Backspace, Key::PageUp})
        sitting.press(key);
    EXPECT_EQ(talk.cue(), (Cue{1, 1}));
    for (const char* key : {"b", "."}) {
        sitting.type(key);
        EXPECT_EQ(sitting.window.screenshot().brightness(), 0);
        sitting.type(" ");
        EXPECT_GT(sitting.window.screenshot().brightness(), 0);
    }
    EXPECT_EQ(talk.cue(), (Cue{1, 1}));
}

TEST(Presenting, NeverChangesTheTalk) {
    Sitting sitting("lecture", {{480, 360}});
    const Scene before = sitting.document().whole();
    sitting.press(Key::F5);
    sitting.send({.kind = Event::Kind::Move, .at = {240, 200}});
    sitting.send({.kind = Event::Kind::Scroll, .at = {0, 4}});
    sitting.drag({240, 200}, {300, 220});
    EXPECT_NE(sitting.scene().view, before.view);
    sitting.type("rk+p");
    sitting.press(Key::Delete);
    sitting.drag({100, 100}, {200, 150});
    EXPECT_EQ(sitting.session().talk.pointing.strokes.size(), 1);
    EXPECT_EQ(sitting.document().whole(), before);
    sitting.type(" ");
    EXPECT_TRUE(sitting.session().talk.pointing.strokes.empty());
    sitting.press(Key::Escape);
    EXPECT_EQ(sitting.document().whole().keyframes, before.keyframes);
    EXPECT_FALSE(sitting.document().isModified());
}

TEST(Presenting, ShowsWhatTheStillAndTheFilmDo) {
    const Size size{640, 360};
    for (const size_t number : {2, 4, 9, 11}) {
        Scene talk = preset("lecture");
        talk.keyframes = {talk.keyframes.at(number)};
        talk.size = talk.keyframes[0].scene.size = size;
        writeAtomically("talk.toml", tomlOf(talk));
        Sitting sitting("talk.toml", {size}, Pixels::Kept);
        sitting.press(Key::F5);
        for (size_t click = lastClickOf(talk.keyframes[0].scene); click > 0; --click)
            sitting.type(" ");
        while (!sitting.application.isSettled())
            sitting.application.step();
        const Image shown = sitting.window.screenshot(), still = rendered(talk.keyframes[0].scene);
        Timeline film(talk.keyframes, size);
        renderer().render(film.at(film.seconds() - 0.1), {.size = size, .samples = filmSamples});
        EXPECT_LT(meanDifference({size, readPixels(size)}, still), 0.1) << number;
        EXPECT_LT(meanDifference(shown, still), 0.25) << number; // it also has the slide's number in a corner
    }
}

TEST(Slides, AllTakeOneLookInOneStep) {
    Sitting sitting("lecture");
    sitting.editor().edit([](Scene& scene) { scene.look.theme = Theme::Light; });
    sitting.run(0.2);
    sitting.click("Slide");
    sitting.tabTo("Give every slide this look");
    sitting.press(Key::Enter);
    for (const Document::Slide& slide : sitting.document().slides())
        EXPECT_EQ(slide->scene.look.theme, Theme::Light);
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.document().slides().back()->scene.look.theme, Theme::Dark);
}

TEST(Slides, ScrollWhileOneIsDraggedToTheEdge) {
    Sitting sitting("lecture");
    const Document::Slide first = sitting.document().slides().front();
    const Point start = Sitting::placeOf("slide 1");
    sitting.send({.kind = Event::Kind::Move, .at = start});
    sitting.send({Event::Kind::Button});
    sitting.send({.kind = Event::Kind::Move, .at = {1020, start.y}});
    sitting.run(3);
    sitting.send({Event::Kind::Button, 0, false});
    EXPECT_EQ(sitting.document().slides().back(), first);
}

TEST(Panels, KeepPresentStillAndCloseAListOnEscape) {
    Sitting sitting("removal");
    const Point before = Sitting::placeOf("+ Slide");
    sitting.click("+ Slide");
    EXPECT_EQ(Sitting::placeOf("+ Slide"), before);
    sitting.click("Look");
    sitting.click("Theme");
    ASSERT_TRUE(Sitting::shows("light"));
    sitting.press(Key::Escape);
    EXPECT_FALSE(Sitting::shows("light"));
}

TEST(Keyboard, ChoosesChangesAndZoomsAFigure) {
    Sitting sitting("removal");
    sitting.tabTo("pentagon");
    sitting.press(Key::Enter);
    EXPECT_EQ(sitting.scene().system.sides, 5);
    sitting.press(Key::Escape);
    sitting.tabTo("Figure");
    sitting.type(" ");
    sitting.tabTo("Sides");
    sitting.press(Key::Right);
    EXPECT_EQ(sitting.scene().system.sides, 6);
    sitting.tabTo("Sides");
    sitting.run(0.2);
    sitting.type("7\n");
    EXPECT_EQ(sitting.scene().system.sides, 7);
    sitting.press(Key::Escape);
    const Camera before = sitting.editor().view().camera;
    sitting.press(Key::Right);
    EXPECT_NEAR(before.offsetOf(sitting.editor().view().camera.centre).x, 0.1, 1e-6);
    sitting.type("ii");
    sitting.run(2);
    EXPECT_NEAR(sitting.editor().doublings(), 2, 0.01);
}

TEST(FirstMinute, HasFallingPointsAndLeadsToTheLecture) {
    Sitting sitting;
    const auto dots = [&] { return sitting.editor().shownPane()->picture.geometry().drawing.strokes.size(); };
    const size_t atFirst = dots();
    sitting.run(2);
    EXPECT_GT(dots(), 10 * atFirst);
    EXPECT_FALSE(sitting.document().isModified());
    sitting.click("Take the lecture");
    EXPECT_TRUE(sitting.session().talk.isUnderWay());
}

TEST(Gallery, HasEachPresetOnceAndIsSearched) {
    const Catalogue presets = Catalogue::presets();
    ASSERT_EQ(exhibits().size(), presets.size());
    for (size_t i = 0; i < presets.size(); ++i)
        EXPECT_EQ(std::ranges::count(exhibits(), presets.name(i), &Exhibit::name), 1) << presets.name(i);
    Sitting sitting("removal");
    sitting.click("search");
    sitting.type("SPONGE");
    EXPECT_TRUE(Sitting::shows("menger"));
    EXPECT_FALSE(Sitting::shows("lecture"));
}

TEST(Colours, OfTextHaveTheContrastThatWcagAsks) {
    Sitting sitting("removal");
    const auto colourOf = [](ImVec4 colour) { return Colour(colour.x, colour.y, colour.z); };
    for (const bool light : {false, true}) {
        applyTheme(1, light);
        const auto styled = [&](ImGuiCol part) { return colourOf(ImGui::GetStyleColorVec4(part)); };
        for (const ImGuiCol under : {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_FrameBg, ImGuiCol_Button,
                                     ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
            EXPECT_GE(contrastRatio(styled(ImGuiCol_Text), styled(under)), 4.5) << light << under;
        for (const Colour words : {styled(ImGuiCol_TextDisabled), styled(errorColour)})
            for (const ImGuiCol under : {ImGuiCol_WindowBg, ImGuiCol_FrameBg})
                EXPECT_GE(contrastRatio(words, styled(under)), 4.5) << light << under;
    }
}

TEST(Colours, OfTheFirstThreeCornersStayApartForDichromats) {
    // Machado, Oliveira and Fernandes's matrices for protanopia, deuteranopia and tritanopia, by rows.
    const std::array<glm::mat3, 3> queries{
        {{0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
         {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
         {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}}};
    const std::vector<Colour> colours = partColours({}, 3);
    for (const glm::mat3& eye : queries)
        for (size_t i = 0; i < 3; ++i) {
            const auto seen = [&](size_t k) {
                return glm::convertLinearToSRGB(
                    glm::clamp(glm::convertSRGBToLinear(colours[k % 3]) * eye, 0.0F, 1.0F));
            };
            EXPECT_GT(255 * glm::distance(seen(i), seen(i + 1)), 50) << i;
        }
}

} // namespace
} // namespace gasket
