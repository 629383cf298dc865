#include "ui/panels/panels.h"

#include "ui/session/commands.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

bool drawWelcome(Session& session, const Arrangement& parts) {
    const bool isTouched = session.window.isTouched();
    const double width = units(216);
    const double margin = units(10);
    // Beside the triangle's top corner, if that leaves the corner free to drag; or else over the Gallery.
    if (parts.side && width + 3 * margin > parts.canvas.size().x / 2)
        beginFloatingPanel("welcome", {parts.side->low.x + margin, parts.side->high.y - 3 * margin}, {0, 1},
                           {parts.side->size().x - 2 * margin, 0});
    else
        beginFloatingPanel("welcome", parts.canvas.low + margin, {0, 0},
                           {std::min(width, parts.canvas.size().x), 0});
    heading("Three things to try");
    const Point corner = pointOf(ImGui::GetWindowPos());
    probedItems()["welcome"] = {corner, corner + pointOf(ImGui::GetWindowSize())};
    line(isTouched ? "Pinch to zoom. It never ends." : "Scroll to zoom. It never ends.");
    line("Drag a corner to bend it.");
    const bool wantsLecture = button("Take the lecture", "Twelve slides, from one roll of a die to the fern",
                                     widthFor(1) - units(60), true);
    ImGui::SameLine();
    const bool closes = button("Close", "", -FLT_MIN);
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

} // namespace gasket
