#include "ui/toolkit/imgui_versions.h"

#include "ui/toolkit/access.h"
#include "ui/toolkit/stand_ins.h"

#include <backends/imgui_impl_opengl3.h>

#include <bit>
#include <imgui_internal.h>
#include <map>

namespace gasket {
namespace {

/// The keys that Dear ImGui is told of. Esc is left out, since it would discard what was typed, and so are
/// the keys that change the slide.
const std::map<char32_t, ImGuiKey> editingKeys{{Key::Enter, ImGuiKey_Enter},
                                               {Key::Backspace, ImGuiKey_Backspace},
                                               {Key::Delete, ImGuiKey_Delete},
                                               {Key::Insert, ImGuiKey_Insert},
                                               {Key::Left, ImGuiKey_LeftArrow},
                                               {Key::Right, ImGuiKey_RightArrow},
                                               {Key::Up, ImGuiKey_UpArrow},
                                               {Key::Down, ImGuiKey_DownArrow},
                                               {Key::Home, ImGuiKey_Home},
                                               {Key::End, ImGuiKey_End},
                                               {'a', ImGuiKey_A},
                                               {'c', ImGuiKey_C},
                                               {'v', ImGuiKey_V},
                                               {'x', ImGuiKey_X},
                                               {'y', ImGuiKey_Y},
                                               {'z', ImGuiKey_Z}};

Window& windowOfImGui() {
    return *static_cast<Window*>(ImGui::GetIO().BackendPlatformUserData);
}

template <class Owner>
const char* getClipboard(Owner* /*owner*/) {
    static std::string text;
    text = withStandIns(windowOfImGui().clipboard());
    return text.c_str();
}

template <class Owner>
void setClipboard(Owner* /*owner*/, const char* text) {
    windowOfImGui().setClipboard(withoutStandIns(accessToControls().textFocus.softWrap.restored(text)));
}

} // namespace

void connectToImGui(Window& window) {
    ImGuiIO& io = ImGui::GetIO();
    io.BackendPlatformUserData = &window;
    io.ConfigMacOSXBehaviors = false; // the window has already made Cmd into Ctrl
#if IMGUI_VERSION_NUM >= 19110
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = getClipboard;
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = setClipboard;
#else
    io.GetClipboardTextFn = getClipboard;
    io.SetClipboardTextFn = setClipboard;
#endif
#if IMGUI_VERSION_NUM >= 18900
    io.ConfigInputTrickleEventQueue = false; // we give it no more at once than one frame can tell apart
#else
    for (const auto& [ours, theirs] : editingKeys)
        io.KeyMap[theirs] = theirs;
#endif
}

void feedToImGui(const Event& event) {
    using Kind = Event::Kind;
    ImGuiIO& io = ImGui::GetIO();
    const bool isKnownKey = event.kind == Kind::Key && editingKeys.contains(event.code);
    const bool isButton = event.kind == Kind::Button && event.code < 3;
    const bool hasModifiers =
        event.kind == Kind::Key || event.kind == Kind::Button || event.kind == Kind::Character;
    const auto holds = [&](unsigned modifier) { return event.down && (event.modifiers & modifier) != 0; };
    const glm::vec2 at = event.at;
    if (event.kind == Kind::Character)
        io.AddInputCharacter(standInFor(event.code));
#if IMGUI_VERSION_NUM >= 18900
    if (hasModifiers) {
        io.AddKeyEvent(ImGuiMod_Ctrl, holds(Modifier::Command));
        io.AddKeyEvent(ImGuiMod_Shift, holds(Modifier::Shift));
        io.AddKeyEvent(ImGuiMod_Alt, event.kind == Kind::Button && holds(Modifier::Alt));
    }
    if (isKnownKey)
        io.AddKeyEvent(editingKeys.at(event.code), event.down);
    if (isButton)
        io.AddMouseButtonEvent(static_cast<int>(event.code), event.down);
    if (event.kind == Kind::Move)
        io.AddMousePosEvent(at.x, at.y);
    if (event.kind == Kind::Scroll)
        io.AddMouseWheelEvent(at.x, at.y);
#else
    if (hasModifiers) {
        io.KeyCtrl = holds(Modifier::Command);
        io.KeyShift = holds(Modifier::Shift);
        io.KeyAlt = event.kind == Kind::Button && holds(Modifier::Alt);
    }
    if (isKnownKey)
        io.KeysDown[editingKeys.at(event.code)] = event.down;
    if (isButton)
        io.MouseDown[event.code] = event.down;
    if (event.kind == Kind::Move)
        io.MousePos = {at.x, at.y};
    if (event.kind == Kind::Scroll) {
        io.MouseWheelH += at.x;
        io.MouseWheel += at.y;
    }
#endif
}

#if IMGUI_VERSION_NUM >= 18900
void forgetFinishedTyping() {}
#else
// A box that is entered again keeps its undo steps though its text has changed, and they then write out of
// bounds.
void forgetFinishedTyping() {
    ImGuiInputTextState& box = ImGui::GetCurrentContext()->InputTextState;
    if (ImGui::GetActiveID() == box.ID)
        return;
    auto& steps = box.Stb.undostate;
    steps.undo_point = 0;
    steps.undo_char_point = 0;
    steps.redo_point = STB_TEXTEDIT_UNDOSTATECOUNT;
    steps.redo_char_point = STB_TEXTEDIT_UNDOCHARCOUNT;
}
#endif

void disconnectFromImGui() {
#if IMGUI_VERSION_NUM >= 19220
    // Its shutdown unloads OpenGL, which 1.92.2 does not load again for the next window.
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    ImGui::MemFree(ImGui::GetIO().BackendRendererUserData);
    ImGui::GetIO().BackendRendererUserData = nullptr;
#else
    ImGui_ImplOpenGL3_Shutdown();
#endif
    ImGui::GetIO().BackendPlatformUserData = nullptr;
}

#if IMGUI_VERSION_NUM >= 19200

void reloadFonts(double /*pixelsPerUnit*/, const std::function<void(double)>& load) {
    ImGui::GetIO().Fonts->ClearFonts();
    load(1);
}

float sizeOf(const ImFont& font) {
    return font.LegacySize;
}

void pushFont(ImFont* font) {
    ImGui::PushFont(font, font->LegacySize);
}

#else

void reloadFonts(double pixelsPerUnit, const std::function<void(double)>& load) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().FontGlobalScale = static_cast<float>(1 / pixelsPerUnit);
    load(pixelsPerUnit);
    ImGui_ImplOpenGL3_CreateFontsTexture();
}

float sizeOf(const ImFont& font) {
    return font.FontSize * ImGui::GetIO().FontGlobalScale;
}

void pushFont(ImFont* font) {
    ImGui::PushFont(font);
}

#endif

ImTextureID imageOf(const Texture& texture) {
    // It is a pointer before 1.91.4, and a 64-bit number from then on.
    using Number = std::conditional_t<sizeof(ImTextureID) == sizeof(uint64_t), uint64_t, uint32_t>;
    return std::bit_cast<ImTextureID>(Number{texture.id()});
}

uint32_t activeItem() {
    return ImGui::GetActiveID();
}

void clearActiveItem() {
    ImGui::ClearActiveID();
}

bool closeDropDown() {
    ImGuiContext& context = *ImGui::GetCurrentContext();
    if (context.OpenPopupStack.empty() ||
        ImGui::GetTopMostPopupModal() == context.OpenPopupStack.back().Window)
        return false;
    ImGui::ClosePopupToLevel(context.OpenPopupStack.Size - 1, true);
    return true;
}

bool isDisabledHere() {
    return (ImGui::GetCurrentContext()->CurrentItemFlags & ImGuiItemFlags_Disabled) != 0;
}

} // namespace gasket
