#include "ui/gui.h"

#include "gpu/gl.h"
#include "ui/theme.h"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>

#include <algorithm>

namespace gasket {
namespace {

/// Before 1.87, Dear ImGui sees only the state of the keys at each frame, and misses a quick tap.
constexpr bool queuesItsOwnInput = IMGUI_VERSION_NUM >= 18700;

} // namespace

Gui::Gui(Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // an idle window draws nothing
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), queuesItsOwnInput);
    ImGui_ImplOpenGL3_Init("#version 430 core");
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    if (glfwGetWindowAttrib(window.handle(), GLFW_HOVERED) != 0)
        glfwGetCursorPos(window.handle(), &cursor_.x, &cursor_.y);
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

/// Takes as many events as one frame can tell apart: a press gets a frame to itself.
std::vector<Event> Gui::takeEvents() {
    using enum Event::Kind;
    std::vector<Event> taken;
    for (std::deque<Event>& queue = window_.events(); !queue.empty();) {
        const Event event = queue.front();
        const bool isTyping = event.code < GLFW_KEY_ESCAPE && (event.modifiers & GLFW_MOD_CONTROL) == 0;
        const bool isAlone = event.kind == Button || (event.kind == Key && !isTyping);
        if (isAlone && !taken.empty())
            break;
        queue.pop_front();
        taken.push_back(event);
        if (event.kind == Move)
            cursor_ = event.at;
        if (event.kind == Button && event.code < std::ssize(buttons_))
            buttons_[event.code] = event.action == GLFW_PRESS;
        if (!queuesItsOwnInput && event.kind == Key && event.code >= 0)
            ImGui_ImplGlfw_KeyCallback(window_.handle(), event.code, 0, event.action, event.modifiers);
        if (!queuesItsOwnInput && event.kind == Character)
            ImGui_ImplGlfw_CharCallback(window_.handle(), event.code);
        if (!queuesItsOwnInput && event.kind == Scroll)
            ImGui_ImplGlfw_ScrollCallback(window_.handle(), event.at.x, event.at.y);
        // A shortcut may move the focus, and what is typed next must follow it.
        if (isAlone || (event.kind == Character && !ImGui::GetIO().WantTextInput))
            break;
    }
    std::erase_if(taken, [](const Event& e) {
        return (e.kind != Key && e.kind != Character) || e.action == GLFW_RELEASE;
    });
    return taken;
}

std::vector<Event> Gui::begin(double scale, bool light) {
    const bool rescaled = scale != scale_ || window_.pixelsPerUnit() != pixelsPerUnit_;
    if (rescaled) {
        pixelsPerUnit_ = window_.pixelsPerUnit();
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        loadFonts(scale, pixelsPerUnit_);
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    if (rescaled || light != light_)
        applyTheme(scale_ = scale, light_ = light);

    std::vector<Event> presses = takeEvents();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    if (!queuesItsOwnInput) {
        ImGui::GetIO().MousePos = vec(cursor_);
        std::ranges::copy(buttons_, ImGui::GetIO().MouseDown);
    }
    ImGui::NewFrame();
    return presses;
}

void Gui::end() {
    ImGui::Render();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace gasket
