#include "formats/link.h"
#include "support/commands.h"
#include "support/sitting.h"
#include "ui/canvas/surface.h"
#include "ui/toolkit/access.h"

#include <set>

namespace gasket {
namespace {

bool says(const std::string& words) {
    return std::ranges::any_of(accessToControls().controls(), [&](const Control& control) {
        return control.label.find(words) != std::string::npos;
    });
}

TEST(Controls, HaveNamesOfTheirOwn) {
    for (const char* name : {"lecture", "fern", "removal"}) {
        Sitting sitting(name);
        for (const char* tab : {"Figure", "Look", "Teach", "Slide", "Film"}) {
            sitting.click(tab);
            std::set<std::pair<Control::Role, std::string>> taken;
            for (const Control& control : accessToControls().controls()) {
                if (control.role == Control::Role::Region)
                    taken.clear();
                const bool isNew = taken.emplace(control.role, control.label).second;
                EXPECT_TRUE(!control.takesFocus() || (isNew && !control.label.empty()))
                    << tab << ": " << control.label;
            }
        }
    }
    Sitting sitting("lecture");
    EXPECT_TRUE(says("Slide 2: The rules"));
    sitting.click("Film");
    sitting.tabTo("Time");
    EXPECT_EQ(accessToControls().focused()->role, Control::Role::Slider);
}

TEST(Controls, OfADialogTakeTheFocusAndGiveItBack) {
    Sitting sitting("removal");
    sitting.tabTo("Export");
    sitting.press(Key::Enter);
    ASSERT_NE(accessToControls().focused(), nullptr);
    EXPECT_EQ(accessToControls().focused()->dialog, "Export the talk");
    sitting.press(Key::Escape);
    ASSERT_NE(accessToControls().focused(), nullptr);
    EXPECT_EQ(accessToControls().focused()->label, "Export");
}

TEST(Keyboard, StepsASliderAndReordersSlides) {
    Sitting sitting("lecture");
    const Document::Slide first = sitting.document().slides()[0];
    sitting.click("Figure");
    sitting.tabTo("Sides");
    sitting.press(Key::Down, Modifier::Command);
    EXPECT_EQ(sitting.document().slides()[1], first);
    for (int sides = 4; sides <= 10; ++sides) {
        sitting.press(Key::Right);
        EXPECT_EQ(sitting.scene().system.sides, sides);
    }
}

TEST(Description, ChangesWithEveryClickOfTheLecture) {
    Sitting sitting("lecture", {{320, 180}});
    sitting.press(Key::F5);
    for (const char* slide : {"4\n", "7\n"}) {
        sitting.type(slide);
        const std::string before = sitting.application.description();
        sitting.type(" ");
        EXPECT_NE(sitting.application.description(), before);
    }
}

TEST(Gallery, FindsFiguresByTheNamesThatPeopleUse) {
    Sitting sitting("removal", {{1024, 1400}});
    const std::map<std::string, std::string> wanted{
        {"Barnsley", "fern"},      {"apollonian gasket", "apollonian"},
        {"L-system", "koch"},      {"lsystem", "dragon"},
        {"mobius", "schottky"},    {"Sierpi\u0144ski", "sierpinski"},
        {"M\u00F6bius", "mirrors"}};
    sitting.click("search");
    for (const auto& [words, name] : wanted) {
        sitting.press('a', Modifier::Command);
        sitting.paste(words);
        EXPECT_TRUE(Sitting::shows(name)) << words;
        EXPECT_FALSE(Sitting::shows("rule30")) << words;
    }
    sitting.press('a', Modifier::Command);
    sitting.type("fern\n");
    EXPECT_EQ(sitting.scene(), preset("fern"));
}

TEST(Panels, ReadAShortColour) {
    Sitting sitting("removal");
    sitting.click("Look");
    for (const auto& [typed, colour] : {std::pair{"#fff", "#ffffff"}, {"08f", "#0088ff"}}) {
        sitting.tabTo("Background");
        sitting.press(Key::Tab);
        sitting.run(0.2);
        sitting.type(typed);
        sitting.press(Key::Escape);
        EXPECT_EQ(hexOf(sitting.scene().look.background.value()), colour);
    }
}

TEST(Panels, KeepAskingHowATableIsToBeRead) {
    Sitting sitting("removal");
    sitting.paste("0.5 0 0 0 0.5 0\n0.5 0 0.5 0 0.5 0\n0 -0.5 0.5 0.5 0 0.25");
    ASSERT_TRUE(says("could be read as"));
    sitting.run(30);
    sitting.click("Fit");
    EXPECT_TRUE(says("could be read as"));
    sitting.click(sitting.session().files.entryList->catalogue.name(1));
    EXPECT_FALSE(says("could be read as"));
}

TEST(Panels, EditThePaneThatIsClicked) {
    Sitting sitting("counts");
    const Box canvas = probedItems().at("canvas");
    const Box second = surfacesOf(sitting.editor(), canvas).at(1).screen;
    sitting.click(second.centre());
    EXPECT_EQ(sitting.editor().pane, 1);
    sitting.drag(second.centre(), second.centre() + Point(40, 0));
    EXPECT_EQ(sitting.editor().pane, 1);
    sitting.click(second.centre());
    EXPECT_EQ(sitting.editor().pane, std::nullopt);
}

TEST(Messages, UseThePanelsWordsExceptForALineOfAFile) {
    EXPECT_EQ(asSentence("system.contacts: two lie together"), "Contacts: two lie together");
    EXPECT_EQ(asSentence("it is only for system.mobius"), "It is only for M\u00F6bius maps");
    EXPECT_EQ(asSentence("a.toml:3: system.contacts: needs 3"), "a.toml:3: system.contacts: needs 3");
}

TEST(Exporting, RefusesAnOddSizeBeforeItStartsAndOffersAGif) {
    Sitting sitting("removal", {{1024, 1000}});
    sitting.click("Film");
    sitting.click("Size");
    sitting.type("33x32\n");
    sitting.click("Film\u2026");
    sitting.type("odd.mp4\n");
    EXPECT_TRUE(says("An MP4 needs an even width and height, not 33x32"));
    EXPECT_FALSE(sitting.session().files.exporter.isBusy());
    sitting.press(Key::Escape);

    sitting.click("Export");
    sitting.click("One film");
    EXPECT_TRUE(says("An MP4 needs an even width"));
    sitting.click("GIF");
    sitting.click("Export\u2026");
    sitting.type("odd\n");
    ASSERT_TRUE(eventually([&] {
        sitting.run(0.1);
        return !sitting.session().files.exporter.isBusy();
    }));
    EXPECT_THAT(bytesOf("odd.gif"), testing::StartsWith("GIF89a!"));
}

TEST(Exporting, PassesOnItsWarnings) {
    Sitting sitting("removal");
    Exporter& exporter = sitting.session().files.exporter;
    exporter.start({sceneOf("removal", {"size=8x8", "look.transparent=true"}), std::nullopt, "a.pfm"});
    ASSERT_TRUE(eventually([&] {
        sitting.run(0.1);
        return !exporter.isBusy();
    }));
    EXPECT_THAT(sitting.session().messages.text(), HasSubstr("a PFM has no background"));
}

TEST(Links, ForAnAudienceHaveNoNotes) {
    Sitting sitting("lecture");
    const auto copiedNotes = [&] {
        sitting.click("Copy a link");
        return Catalogue::open(sitting.window.clipboard()).scene(0).keyframes.at(1).scene.notes;
    };
    sitting.click("Export");
    EXPECT_EQ(copiedNotes(), "");
    sitting.click("With the notes in the link");
    EXPECT_THAT(copiedNotes(), HasSubstr("Three clicks"));
}

TEST(Links, OpenWithThePunctuationOfTheirSentence) {
    const Scene fern = preset("fern");
    for (const std::string& link : {linkOf(fern), std::string("#fern")})
        for (const char* after : {".", ")", ").", ",", "%22", ">", "!"})
            EXPECT_EQ(Catalogue::open("https://example.org/" + link + after).scene(0), fern) << after;
    EXPECT_EQ(
        Catalogue::open("(https://example.org/#scene=[(0,0),(1,0),(0,1)]).").scene(0).system.cornerCount(),
        3);
    EXPECT_EQ(readLink("#scene=(0,0)%0A(1,0)").text, "(0,0)\n(1,0)");
}

} // namespace
} // namespace gasket
