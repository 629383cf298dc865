#include "slide/columns.h"
#include "support/pictures.h"

namespace gasket {
namespace {

/// In the whole picture's pixels.
std::vector<Writing> writingsOn(const Scene& slide, Size size) {
    const Layout layout = Composer(std::ref(renderer().boxCounter())).draw(slide, size, size.box(), {});
    std::vector<Writing> writings;
    for (const Overlay* overlay : {&layout.panes.at(0).overlay, &layout.overlay})
        for (const Overlay::Element& element : overlay->elements)
            if (const auto* writing = std::get_if<Writing>(&element))
                writings.push_back(*writing);
    return writings;
}

TEST(TallPictures, HoldEveryWordOfTheLectureLargeAndApart) {
    for (const Size size : {Size{390, 784}, Size{1080, 1920}})
        for (const Keyframe& slide : preset("lecture").keyframes) {
            const Scene& scene = slide.scene;
            const auto isTheSpeakers = [&](const Writing& writing) {
                const std::string& words = writing.paragraph->source;
                return words == scene.caption || words == scene.headline ||
                       std::ranges::count(scene.marks, words, &Mark::text) > 0;
            };
            std::vector<Box> taken;
            for (const Writing& writing : writingsOn(scene, size)) {
                SCOPED_TRACE(writing.paragraph->source);
                const Box box = writing.box();
                EXPECT_TRUE(size.box().contains(box.low) && size.box().contains(box.high));
                const double pixelsOnAPhone = writing.em * emsPerHeight * 390 / size.width;
                EXPECT_GE(pixelsOnAPhone, isTheSpeakers(writing) ? 13 : 9);
                if (!isTheSpeakers(writing))
                    continue;
                for (const Box& other : taken)
                    EXPECT_TRUE(Box({glm::max(box.low, other.low), glm::min(box.high, other.high)}).empty());
                taken.push_back(box);
            }
        }
}

TEST(TallPictures, PutWordsUnderTheFigureWhereAPointerFindsThemAgain) {
    for (const char* side : {"side=left", "side=right"}) {
        const Columns columns(sceneOf("sierpinski", {side}), {400, 800});
        EXPECT_EQ(columns.figure(), (Box{{0, 400}, {400, 800}}));
        for (const Point share : {Point(0.2, 0.3), Point(0.8, 0.7)})
            EXPECT_EQ(columns.placeAt(columns.pixelOf({share})).share, share);
    }
}

TEST(Marks, StayWholeAtThePicturesEdge) {
    const Scene scene = sceneOf("sierpinski", {R"(marks=[{kind="text", text="A long label", at=[0, 0]}])"});
    EXPECT_GE(writingsOn(scene, {200, 400}).at(0).box().low.x, 0);
}

} // namespace
} // namespace gasket
