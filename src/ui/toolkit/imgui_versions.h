#pragma once
// Everything that differs between Dear ImGui 1.86 and 1.92, or that reaches into its internals.

#include "ui/toolkit/window.h"

#include <functional>
#include <imgui.h>

namespace gasket {

void connectToImGui(Window& window);
void disconnectFromImGui();
void feedToImGui(const Event& event);
/// Clears the undo steps of a text box that has lost the keyboard. Call it between frames.
void forgetFinishedTyping();
/// Sets fonts up again with `load`, so that they are sharp at this many pixels to the unit.
void reloadFonts(double pixelsPerUnit, const std::function<void(double magnification)>& load);
float sizeOf(const ImFont& font);
void pushFont(ImFont* font);
ImTextureID imageOf(const Texture& texture);

// These reach into Dear ImGui's own state.

bool isDisabledHere();
/// The id of the widget that has the mouse or the keys; 0 if none has.
uint32_t activeItem();
void clearActiveItem();
/// Closes the open drop-down list or colour picker. False if there is none.
bool closeDropDown();

} // namespace gasket
