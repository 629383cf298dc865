#include "ui/welcome.h"

#include "ui/shortcuts.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

bool drawWelcome(Session& session, const Box& canvas) {
    const bool isTouched = session.window.isTouched();
    ImGui::SetNextWindowSize({std::min<float>(units(216), canvas.size().x), 0});
    beginPlate("welcome", canvas.low + double(units(10)), {0, 0}, true);
    heading("Three things to try");
    probe("welcome");
    for (const char* line : {isTouched ? "Pinch to zoom. It never ends." : "Scroll to zoom. It never ends.",
                             "Drag a corner to bend it."}) {
        text(line);
        accessToControls().offerUnplaced({.role = Control::Role::Text, .label = line});
    }
    const bool wantsLecture =
        toggle("Take the lecture", true, "Twelve slides, from one roll of a die to the fern",
               widthFor(1) - units(60));
    ImGui::SameLine();
    const bool closes = button("Close", nullptr, -FLT_MIN);
    ImGui::End();
    if (wantsLecture)
        session.messages.attempt([&] {
            session.files.pick(preset("lecture"), {"lecture"});
            if (!session.editor.document.slides().empty())
                startPresenting(session, true);
            session.messages.say(isTouched ? "Tap to go on." : "Space or a click goes on, and Esc leaves.");
        });
    return !closes && !wantsLecture;
}

void drawTalkButtons(Session& session, const Box& canvas) {
    const std::array<std::pair<const char*, void (*)(Session&)>, 3> actions{
        {{"Back", [](Session& s) { s.talk.goBack(); }},
         {"Next", [](Session& s) { s.talk.goOn(); }},
         {"Leave", stopPresenting}}};
    const Point corner(canvas.low.x + units(8), canvas.high.y - units(8));
    const bool isNear = glm::distance(pointOf(ImGui::GetIO().MousePos), corner) < units(240) &&
                        session.talk.pointer == Talk::Pointer::Arrow;
    if (!session.window.isTouched() && !isNear) {
        for (const auto& [label, run] : actions)
            if (accessToControls().offerUnplaced({.id = ImGui::GetID(label), .label = label}))
                session.messages.attempt([&, run = run] { run(session); });
        return;
    }
    // On a phone they go at the top, clear of the caption and of the system's own gestures.
    const bool goesOnTop = canvas.size().y > canvas.size().x;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, units(session.window.isTouched() ? 12 : 4)});
    ImGui::SetNextWindowSize({units(3 * 62 + 12), 0});
    beginPlate("talk", goesOnTop ? Point(corner.x, canvas.low.y + units(60)) : corner, {0, goesOnTop ? 0 : 1},
               true);
    for (const auto& [label, run] : actions) {
        if (button(label, nullptr, units(56)))
            session.messages.attempt([&, run = run] { run(session); });
        ImGui::SameLine();
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace gasket
