#include "support/sitting.h"
#include "ui/session/commands.h"
#include "ui/toolkit/access.h"

#include <set>

namespace gasket {
namespace {

TEST(UiCommands, ShareNoIdAndNoKey) {
    std::set<std::string_view> ids;
    for (const auto* table : {&editorCommands, &talkCommands}) {
        std::set<std::string_view> keys;
        for (const UiCommand& command : *table) {
            EXPECT_EQ(command.id.empty(), command.action == nullptr) << command.id;
            EXPECT_TRUE(command.id.empty() || ids.insert(command.id).second) << command.id;
            for (const std::string_view key : wordsOf(command.keys))
                EXPECT_TRUE(keys.insert(key).second) << key;
        }
    }
}

TEST(UiCommands, KeepTheirControlWhenItsLabelChanges) {
    Sitting sitting("removal");
    sitting.click("Teach");
    sitting.tabTo("Play");
    const uint32_t id = accessToControls().focused()->id;
    sitting.press(Key::Enter);
    EXPECT_EQ(accessToControls().focused()->label, "Pause");
    EXPECT_EQ(accessToControls().focused()->id, id);
}

TEST(UiCommands, ThatCouldChangeATalkDoNothingDuringIt) {
    Sitting sitting("lecture", {{480, 360}});
    sitting.press(Key::F5);
    sitting.press('e', Modifier::Command);
    EXPECT_FALSE(sitting.session().preferences.showsExport);
    sitting.type("?");
    EXPECT_TRUE(sitting.session().preferences.showsKeys);
}

} // namespace
} // namespace gasket
