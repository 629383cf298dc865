#include "ui/keys.h"

#include "compose/keys.h"
#include "ui/actions.h"
#include "ui/widgets.h"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace gasket {
namespace {

/// Characters follow the keyboard's layout; `key` is for those keys that have none.
struct Shortcut {
    const char* name; ///< null for a second way to do the same
    const char* effect;
    std::string_view characters;
    int key;
    void (*run)(Workbench&);
    int modifiers = 0;
};

void rescale(Workbench& bench, double by) {
    bench.scale = std::clamp(bench.scale + by, 0.75, 3.0);
}

void leave(Workbench& bench) {
    bench.navigator.stop();
    bench.drawingPolygon = false;
    if (!std::exchange(bench.showsKeys, false) && bench.window.isFullScreen()) {
        bench.window.setFullScreen(false, 0);
        bench.showsOverlay = true;
    }
}

void editRules(Workbench& bench) {
    switchMode(bench, Mode::LSystem);
    bench.tab = Tab::Figure;
    bench.showsOverlay = bench.wantsRuleFocus = true;
}

constexpr int control = GLFW_MOD_CONTROL, shift = GLFW_MOD_SHIFT;

const std::vector<Shortcut> shortcuts{
    {"Wheel", "Zoom at the cursor", "", 0, nullptr},
    {"Drag", "Pan, or move a corner", "", 0, nullptr},
    {"Double click", "Add a corner", "", 0, nullptr},
    {"Right click", "Remove a corner", "", 0, nullptr},
    {"Home", "Fit the figure", "", GLFW_KEY_HOME, fitView},
    {"D", "Dive, or stop", "dD", 0, toggleDive},
    {"B", "Back to the figure", "bB", 0, returnToFigure},
    {"1 to 7", "Switch mode", "", 0, nullptr},
    {"+ and \u2212", "Depth, or points", "+=", 0, [](Workbench& b) { changeDepth(b, 1); }},
    {nullptr, "", "-_", 0, [](Workbench& b) { changeDepth(b, -1); }},
    {"A", "Automatic depth or points", "aA", 0, followZoom},
    {"E", "Edit the L-system's rules", "eE", 0, editRules},
    {"R", "Surprise me", "rR", 0, surprise},
    {"N", "Roll the die once", "nN", 0, [](Workbench& b) { stepGame(b, 1); }},
    {"Space", "Play or pause the rolls", " ", 0, togglePlayingGame},
    {"K", "Add a keyframe", "kK", 0, addKeyframe},
    {"Page Down, Up", "Next or previous slide", "", GLFW_KEY_PAGE_DOWN,
     [](Workbench& b) { changeSlide(b, 1); }},
    {nullptr, "", "", GLFW_KEY_PAGE_UP, [](Workbench& b) { changeSlide(b, -1); }},
    {nullptr, "", "", GLFW_KEY_RIGHT, [](Workbench& b) { changeSlide(b, 1); }},
    {nullptr, "", "", GLFW_KEY_LEFT, [](Workbench& b) { changeSlide(b, -1); }},
    {"F5", "Present; Esc leaves", "", GLFW_KEY_F5, startPresenting},
    {nullptr, "", "", GLFW_KEY_ESCAPE, leave},
    {"F9", "Record the window, or stop", "", GLFW_KEY_F9, toggleRecording},
    {"F11", "Full screen", "", GLFW_KEY_F11,
     [](Workbench& b) { b.window.setFullScreen(!b.window.isFullScreen(), b.monitor); }},
    {"F12", "Screenshot", "", GLFW_KEY_F12, takeScreenshot},
    {"Tab", "Hide the overlay", "", GLFW_KEY_TAB, [](Workbench& b) { b.showsOverlay = !b.showsOverlay; }},
    {"Ctrl+1 to 5", "Switch panel", "", 0, nullptr},
    {"Ctrl + and \u2212", "Larger or smaller overlay", "", GLFW_KEY_EQUAL,
     [](Workbench& b) { rescale(b, 0.25); }, control},
    {nullptr, "", "", GLFW_KEY_EQUAL, [](Workbench& b) { rescale(b, 0.25); }, control | shift},
    {nullptr, "", "", GLFW_KEY_MINUS, [](Workbench& b) { rescale(b, -0.25); }, control},
    {"Ctrl+Z, Ctrl+Y", "Undo, redo", "", GLFW_KEY_Z, undo, control},
    {nullptr, "", "", GLFW_KEY_Y, redo, control},
    {nullptr, "", "", GLFW_KEY_Z, redo, control | shift},
    {"Ctrl+O", "Open", "", GLFW_KEY_O, askToOpen, control},
    {"Ctrl+S", "Save; with Shift, save as", "", GLFW_KEY_S, save, control},
    {nullptr, "", "", GLFW_KEY_S, askToSave, control | shift},
    {"Ctrl+C, Ctrl+V", "Copy or paste the scene", "", GLFW_KEY_C, copyScene, control},
    {nullptr, "", "", GLFW_KEY_V, pasteScene, control},
    {"?", "This list", "?", 0, [](Workbench& b) { b.showsKeys = !b.showsKeys; }},
    {"Ctrl+Q", "Quit", "", GLFW_KEY_Q, [](Workbench& b) { b.window.close(); }, control},
};

/// GLFW names keys by where they are on a US keyboard. Ctrl+Z must be wherever the Z is.
int keyByItsLabel(int key) {
    const char* label = key > GLFW_KEY_9 && key < GLFW_KEY_ESCAPE ? glfwGetKeyName(key, 0) : nullptr;
    if (label != nullptr && label[0] >= 'a' && label[0] <= 'z')
        return GLFW_KEY_A + label[0] - 'a';
    return label != nullptr && label[0] == '+'   ? GLFW_KEY_EQUAL
           : label != nullptr && label[0] == '-' ? GLFW_KEY_MINUS
                                                 : key;
}

} // namespace

void handleKey(Workbench& bench, const Event& event) {
    const bool isKey = event.kind == Event::Kind::Key;
    const int key = isKey ? keyByItsLabel(event.code) : -1;
    const int modifiers = event.modifiers & (control | shift | GLFW_MOD_ALT);
    const bool leavesTextAlone = (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) ||
                                 (modifiers == control && (key == GLFW_KEY_Q || key == GLFW_KEY_S));
    if ((ImGui::GetIO().WantTextInput || bench.dialog.isOpen()) && !leavesTextAlone)
        return;
    if (event.action == GLFW_REPEAT && modifiers == 0) // a held key must not flick recording on and off
        return;
    if (!isKey && event.code >= '1' && event.code < '1' + std::ssize(parameter("mode").choices))
        switchMode(bench, Mode(event.code - '1'));
    if (modifiers == control && key >= GLFW_KEY_1 && key <= GLFW_KEY_5)
        bench.tab = Tab(key - GLFW_KEY_1);
    for (const Shortcut& shortcut : shortcuts)
        if (isKey ? shortcut.key == key && shortcut.modifiers == modifiers
                  : event.code < 128 &&
                        shortcut.characters.find(static_cast<char>(event.code)) != std::string_view::npos)
            bench.attempt([&] { shortcut.run(bench); });
}

void drawKeyList(Workbench& bench) {
    if (!bench.showsKeys)
        return;
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({display.x / 2, display.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({0, 0}, display);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    if (ImGui::Begin("Keys", &bench.showsKeys,
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoCollapse |
                         ImGuiWindowFlags_NoMove)) {
        std::vector<const Shortcut*> listed;
        for (const Shortcut& shortcut : shortcuts)
            if (shortcut.name != nullptr)
                listed.push_back(&shortcut);
        const size_t rows = (listed.size() + 1) / 2;
        for (size_t i = 0; i < listed.size(); ++i) {
            const Shortcut& shortcut = *listed[i / 2 + i % 2 * rows];
            const float left = i % 2 == 0 ? 0 : units(340);
            if (left > 0)
                ImGui::SameLine(left);
            text(shortcut.name, Typeface::Heading);
            ImGui::SameLine(left + units(left > 0 ? 118 : 130));
            text(shortcut.effect);
        }
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace gasket
