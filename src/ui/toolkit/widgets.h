#pragma once
// The widgets that panels are made of. Each wraps one of Dear ImGui's, and lists itself for the keyboard and
// screen readers (access.h). Text is always shown as it is, never taken as a format.

#include "gpu/device/gl.h"
#include "math/camera.h"
#include "ui/toolkit/theme.h"

#include <functional>
#include <optional>
#include <span>
#include <string>

namespace gasket {

/// Text that a screen reader does not get.
void text(std::string_view words, Typeface typeface = Typeface::Body, ImGuiCol colour = ImGuiCol_Text);
/// Text that a screen reader also gets.
void line(std::string_view words, Typeface typeface = Typeface::Body, ImGuiCol colour = ImGuiCol_Text);
void heading(std::string_view words);
/// Small, dim and wrapped text.
void note(std::string_view words, ImGuiCol colour = ImGuiCol_TextDisabled);
/// A note that a screen reader does not get, for text that changes too often to be read out.
void aside(std::string_view words, ImGuiCol colour = ImGuiCol_TextDisabled);
/// A note in the colour of errors. Empty text takes no room.
void errorText(std::string_view words);
/// Gives the item just drawn a tooltip.
void tooltip(std::string_view words);

/// The width of each of `count` items that fill a row.
float widthFor(size_t count);
/// Makes the next item number `index` of a grid that has so many columns, and returns the width for it.
float gridCell(size_t index, size_t columns);

/// With `isLit` it is a toggle, which is highlighted while that is true. What follows "##" in a label is only
/// part of its id.
bool button(const std::string& label, std::string_view help = {}, float width = 0,
            std::optional<bool> isLit = std::nullopt);
/// A button that draws nothing, for the caller to draw over. `name` is for screen readers.
bool blankButton(size_t id, const std::string& name, std::string_view help, Point size);
bool checkbox(const char* label, bool& on, std::string_view help = {});
/// Ends a row with a toggle that lets Gasket choose the row's value.
bool autoButton(bool on, std::string_view help);
/// The room that an auto button takes from its row, with the gap before it.
float autoButtonRoom();
/// One line of a list.
bool selectable(size_t id, const std::string& words, bool selected);

/// Starts a row: the label, then one item that fills the rest.
void rowLabel(std::string_view label, std::string_view help, double width = 92);
/// A row that only shows a value.
void fact(std::string_view name, std::string_view value);

bool combo(const char* id, size_t& chosen, std::span<const std::string> names);
/// A combo in which any number of the names can be ticked; each is a bit.
bool checkList(const char* id, const std::string& summary, unsigned& bits,
               std::span<const std::string> names);
bool slider(const char* id, double& value, double least, double most, const char* format,
            bool logarithmic = false);

/// Starts a translucent window over the canvas, with `pivot` of itself at `place`. A height of 0 fits its
/// contents. End it with ImGui::End.
void beginFloatingPanel(const char* id, Point place, Point pivot, Point size, bool takesInput = true);
/// Starts a fixed part of the window, such as the toolbar. End it with ImGui::End.
void beginRegion(const char* id, const Box& place, Point padding);
/// A dialog that blocks the rest of the window. It opens when `isWanted`, and closes when `draw` returns
/// false.
void modalDialog(const std::string& title, bool isWanted, double width, const std::function<bool()>& draw);
/// A dialog that leaves the rest of the window in use. It shows nothing unless it is open.
void modelessDialog(const char* title, bool& isOpen, double width, const std::function<void()>& draw);

/// Whether the left button has just come up, about where it went down.
bool isClickEnded();

/// The pixels that a picture of this size on the screen needs.
Size pixelsFor(Point size);
void picture(ImDrawList& list, const Texture& texture, const Box& place);
void fillBox(ImDrawList& list, const Box& box, ImU32 colour, float rounding = 0);
void strokeBox(ImDrawList& list, const Box& box, ImGuiCol colour, float rounding = 0, float thickness = 1);
Point extentOf(const std::string& words, Typeface typeface, float wrapWidth = 0);
/// Draws text with `pivot` of its box at `place`.
void textAt(ImDrawList& list, Point place, Point pivot, const std::string& words, Typeface typeface,
            ImU32 colour = ImGui::GetColorU32(ImGuiCol_Text));

} // namespace gasket
