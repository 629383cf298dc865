#include "ui/canvas/roll.h"

#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "figures/picture/inks.h"
#include "ui/toolkit/widgets.h"

namespace gasket {
namespace {

void drawDie(ImDrawList& list, Point low, double side, size_t face, Colour colour) {
    list.AddRectFilled(vec(low), vec(low + side), packed(colour), static_cast<float>(side / 6));
    const ImU32 ink = packed(Colour(lightness(colour) > 0.55F ? 0.05F : 1));
    if (face > 6) {
        const std::string number = std::to_string(face);
        const auto size = static_cast<float>(side / 2);
        const ImVec2 extent = fontOf(Typeface::Title)->CalcTextSizeA(size, FLT_MAX, 0, number.c_str());
        return list.AddText(fontOf(Typeface::Title), size, vec(low + (side - pointOf(extent)) / 2.0), ink,
                            number.c_str());
    }
    const auto pip = [&](Point at) {
        list.AddCircleFilled(vec(low + side * (0.5 + 0.25 * at)), static_cast<float>(side / 11), ink, 20);
    };
    if (face % 2 == 1)
        pip({0, 0});
    constexpr std::array<Point, 3> pairs{{{1, -1}, {1, 1}, {1, 0}}};
    for (size_t i = 0; i < face / 2; ++i) {
        pip(pairs[i]);
        pip(-pairs[i]);
    }
}

} // namespace

void drawRoll(Editor& editor, const Box& place) {
    const Scene& scene = editor.scene();
    const int64_t points = scene.of<Chaos>().points.value_or(0);
    if (!editor.stepper.active || editor.presenter.shot() || &constructionOf(scene) != &chaosConstruction ||
        scene.of<Chaos>().walkers != 1 || !scene.panes.empty() || points < 1 || points > limits::sparsePoints)
        return;
    const Attractor attractor(scene.system);
    const std::vector<Move> moves = playClassicGame(scene, attractor, points);
    const Move& move = moves.back();
    const Surface surface = editedSurface(editor, place);
    const ImU32 bright = packed(textColourOf(scene.look));
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(vec(surface.screen.low), vec(surface.screen.high));

    const double side = units(64);
    const Point die = surface.screen.low + Point(units(14), units(52));
    std::string words = "The starting point";
    const ImVec2 to = vec(surface.screenOf(move.point));
    if (move.corner) {
        const Colour colour = handleColour(scene.look, *move.corner, attractor.maps.size());
        const ImVec2 from = vec(surface.screenOf(moves[moves.size() - 2].point));
        const ImVec2 corner = vec(surface.screenOf(gameCorners(scene, attractor)[*move.corner]));
        if (scene.system.maps.empty()) {
            list.AddLine(from, corner, packed(colour, 0.8F), units(2));
            list.AddCircle(corner, units(18), packed(colour), 32, units(3));
        }
        list.AddLine(from, to, bright, units(3));
        list.AddCircle(from, units(7), packed(textColourOf(scene.look), 0.6F), 24, units(1.5));
        drawDie(list, die, side, *move.corner + 1, colour);
        words = "Roll " + grouped(points - 1) + (scene.system.maps.empty() ? ": corner " : ": map ") +
                std::to_string(*move.corner + 1);
    }
    list.AddCircle(to, units(11), bright, 32, units(2.5));
    list.AddText(fontOf(Typeface::Heading), units(16), vec(die + Point(0, side + units(8))), bright,
                 words.c_str());
    list.PopClipRect();
}

} // namespace gasket
