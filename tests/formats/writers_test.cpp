#include "formats/flame_file.h"
#include "formats/read_back.h"
#include "support/scenes.h"

namespace gasket {
namespace {

TEST(Writers, RefuseAFigureThatTheFileCannotHoldAndWriteNothing) {
    for (const Scene& scene :
         {preset("apollonian"), preset("spirals"), sceneOf("sierpinski", {"system.bend=0.01"})})
        for (const char* name : {"a.flame", "a.ifs"}) {
            EXPECT_THAT(refusalOf([&] { saveScene(scene, name); }), HasSubstr(".toml"));
            EXPECT_FALSE(std::filesystem::exists(name));
        }
}

TEST(Writers, NameWhatWouldBeReadBackWrongly) {
    const auto faultIn = [](const Scene& scene, const std::string& text, const char* extension) {
        return refusalOf([&] { checkReadsBack(scene, text, extension); });
    };
    const Scene fern = preset("fern");
    EXPECT_EQ(faultIn(fern, ifsOf(fern), ".ifs"), "accepted");
    EXPECT_THAT(faultIn(fern, replaced(ifsOf(fern), "0.44", "0.45"), ".ifs"),
                HasSubstr("coefficient 2,3 of map 4 would be read back as 0.45, and not 0.44"));
    const Scene bloom = preset("bloom");
    EXPECT_EQ(faultIn(bloom, flameFileOf(bloom), ".flame"), "accepted");
    EXPECT_THAT(faultIn(bloom, replaced(flameFileOf(bloom), " blur=", " disc="), ".flame"),
                HasSubstr("blur of map 1"));
    const Scene restricted = sceneOf("pentagon", {"system.restriction=not-next"});
    EXPECT_EQ(faultIn(restricted, flameFileOf(restricted), ".flame"), "accepted");
    EXPECT_THAT(faultIn(restricted, flameFileOf(sceneOf("pentagon", {"system.restriction=none"})), ".flame"),
                HasSubstr("the chance of map"));
}

} // namespace
} // namespace gasket
