#include "ui/toolkit/gui.h"

#include "gpu/device/context.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/theme.h"

#include <backends/imgui_impl_opengl3.h>

namespace gasket {

Gui::Gui(Window& window) : window_(window) {
    ImGui::CreateContext();
    accessToControls() = {};
    accessToControls().textFocus.usesPlatformBoxes = window.abilities().types;
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // an idle window draws nothing
    connectToImGui(window);
    ImGui_ImplOpenGL3_Init(shaderVersion().c_str());
    ImGui_ImplOpenGL3_CreateDeviceObjects();
}

Gui::~Gui() {
    disconnectFromImGui();
    ImGui::DestroyContext();
}

/// Takes as many events as one frame can tell apart: a press gets a frame to itself.
std::vector<Event> Gui::takeEvents() {
    using Kind = Event::Kind;
    std::vector<Event> taken;
    for (std::deque<Event>& queue = window_.events; !queue.empty() && !holdsEvents;) {
        const Event& next = queue.front();
        const bool isTyping =
            next.code < Key::Escape && (next.code == Key::None || (next.modifiers & Modifier::Command) == 0);
        const bool isAlone = next.kind == Kind::Button || (next.kind == Kind::Key && !isTyping);
        // A shortcut may move the focus, and what is typed next must follow it.
        const bool isLast =
            isAlone || (next.kind == Kind::Character && accessToControls().textFocus.box() == 0);
        if (isAlone && !taken.empty())
            break;
        feedToImGui(taken.emplace_back(next));
        queue.pop_front();
        if (isLast)
            break;
    }
    return taken;
}

std::vector<Event> Gui::begin(double seconds, double scale, bool light) {
    const Window::Geometry geometry = window_.geometry();
    const bool rescaled = scale != scale_ || geometry.pixelsPerUnit != pixelsPerUnit_;
    // The first frames load only the glyphs of English, so that the window appears sooner.
    framesToAllGlyphs_ = std::max(framesToAllGlyphs_ - 1, -1);
    const GlyphSet glyphs = hasGlyphsToLoad() ? GlyphSet::English : GlyphSet::All;
    if (rescaled || framesToAllGlyphs_ == 0)
        reloadFonts(geometry.pixelsPerUnit,
                    [&](double magnification) { loadFonts(scale * magnification, glyphs); });
    if (rescaled || light != light_)
        applyTheme(scale, light);
    scale_ = scale;
    pixelsPerUnit_ = geometry.pixelsPerUnit;
    light_ = light;
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = vec(geometry.units());
    io.DisplayFramebufferScale = vec(Point(geometry.pixelsPerUnit));
    io.MouseDoubleClickMaxDist = window_.isTouched() ? 30 : 6; // a finger seldom lands twice on one spot
    io.DeltaTime = static_cast<float>(std::max(seconds, 1e-4));
    std::vector<Event> events = takeEvents();
    forgetFinishedTyping();
    accessToControls().isTouched = window_.isTouched();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
    accessToControls().beginFrame();
    return events;
}

void Gui::end() {
    const ImGuiMouseCursor wanted = ImGui::GetMouseCursor();
    const Cursor cursor = wanted == ImGuiMouseCursor_Hand        ? Cursor::Hand
                          : wanted == ImGuiMouseCursor_TextInput ? Cursor::Text
                          : wanted == ImGuiMouseCursor_None      ? Cursor::Hidden
                                                                 : Cursor::Arrow;
    if (cursor_ != cursor)
        window_.setCursor(cursor);
    cursor_ = cursor;
    accessToControls().endFrame();
    ImGui::Render();
    window_.screen().bind();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace gasket
