#include "compose/locate.h"
#include "figures/editing/handles.h"
#include "support/scenes.h"
#include "ui/state/document.h"

namespace gasket {
namespace {

TEST(Document, RefusesWhatCannotBeDrawnAndStaysAsItWas) {
    FigureCache figures;
    const Scene good = sceneOf("koch");
    Document document({.saved = good}, figures);
    Scene broken = good;
    broken.of<LSystem>().axiom = "F]";
    EXPECT_THAT(refusalOf([&] { document.edit(broken); }), HasSubstr("']'"));
    EXPECT_EQ(document.whole(), good);
    EXPECT_FALSE(document.canUndo());
}

TEST(Document, AddsASlideAfterTheSelectedOneAfterAReopenOrAnUndo) {
    FigureCache figures;
    Document document({}, figures);
    const auto add = [&](const char* name) {
        document.startFigure(preset(name));
        document.addSlide();
        document.settle();
    };
    add("fern");
    add("koch");
    add("dragon");
    document.undo();
    add("carpet");
    document.open({.saved = document.whole()});
    add("pascal");
    std::vector<Scene> slides;
    for (const Keyframe& slide : document.whole().keyframes)
        slides.push_back(slide.scene);
    EXPECT_THAT(slides,
                testing::ElementsAre(preset("fern"), preset("koch"), preset("carpet"), preset("pascal")));
}

TEST(Document, StaysOnTheSamePieceWhenEditedFarDown) {
    FigureCache figures;
    Scene scene = sceneOf("sierpinski", {"view.center=5/14,sqrt(3)/14", "view.span=1e-50"});
    Document document({.saved = scene}, figures);
    const auto address = [&] {
        const View view = viewOf(document.canvas());
        std::vector<int> digits = figures.figureFor(document.canvas())
                                      .copies()
                                      ->locate(view, view.clip.centre(), 2, 20)
                                      .value()
                                      .address;
        digits.resize(160);
        return digits;
    };
    const std::vector<int> before = address();
    scene.system.jump = Number("0.6");
    document.edit(scene, scene.size);
    EXPECT_EQ(address(), before);
}

TEST(Handles, MoveTurnAndShearAMap) {
    const Scene scene =
        sceneOf("sierpinski", {"system.maps=[[1/2, 0, 0, 1/2, 0, 0, 1], [1/2, 0, 0, 1/2, 1/2, 1/2, 1]]"});
    const std::vector<Handle> handles = systemHandles(scene, {{{0, 0}, {1, 1}}, 0, true}).handles;
    const auto dragged = [&](Point from, Point to) {
        Scene edited = scene;
        const auto handle = std::ranges::find(handles, from, &Handle::world);
        handles.at(handle - handles.begin()).moveTo(edited, to);
        return approximate(mapsOf(edited.system, 64)[0]);
    };
    EXPECT_EQ(dragged({0.25, 0.25}, {0.5, 0.25}), (Affine{0.5, 0, 0, 0.5, 0.25, 0}));
    EXPECT_EQ(dragged({0.5, 0.5}, {0, 0.5}), (Affine{0, -0.5, 0.5, 0, 0.5, 0}));
    EXPECT_EQ(dragged({0.25, 0.5}, {0.5, 0.5}), (Affine{0.5, 0.5, 0, 0.5, -0.25, 0}));
}

TEST(Handles, AddACornerBetweenItsNeighboursAndRemoveIt) {
    Scene scene = sceneOf("sierpinski");
    systemHandles(scene, {}).add(scene, {0.5, -0.5});
    ASSERT_EQ(scene.system.vertices.size(), 4);
    EXPECT_EQ(pointOf(scene.system.vertices[1]), Point(0.5, -0.5));
    systemHandles(scene, {}).handles[1].remove(scene);
    EXPECT_EQ(pointOf(scene.system.vertices[1]), Point(1, 0));
}

} // namespace
} // namespace gasket
