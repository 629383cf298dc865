#pragma once

#include "gpu/device/gl.h"
#include "ui/toolkit/theme.h"

#include <functional>
#include <span>
#include <string>

// Small pieces of the overlay. Text is always shown as it is, never taken as a format or an ID.
namespace gasket {

void text(std::string_view words, Typeface typeface = Typeface::Body);
void heading(std::string_view words);
/// Text that a screen reader also gets.
void line(std::string_view words);
/// Small, dim and wrapped.
void note(std::string_view words);
/// The same for what changes too often to be read out.
void aside(std::string_view words);
/// Nothing if it is empty.
void errorText(std::string_view words);
/// For the item just drawn.
void tooltip(std::string_view words);

/// The width of each of `count` items that fill a row.
float widthFor(int count);
bool button(const char* label, const char* help, float width = 0);
/// A button that is lit when `on`.
bool toggle(const char* label, bool on, const char* help, float width = 0);
/// One that has no words and no look of its own. `name` is for those who cannot see it.
bool blankButton(const std::string& name, std::string_view help, Point size);
bool checkbox(const char* label, bool& on, std::string_view help = {});
/// At the end of a row, to let Gasket choose its value.
bool autoButton(bool on, const char* help);
constexpr double autoButtonWidth = 40;
bool selectable(const std::string& words, bool selected);

/// Starts a row: the label, then one item that fills the rest.
void rowLabel(std::string_view label, std::string_view help, double width = 92);
void fact(std::string_view name, std::string_view value, std::string_view help = {});

bool combo(const char* id, size_t& chosen, std::span<const std::string> names);
/// A combo in which any number of the names can be ticked; each is a bit.
bool checkList(const char* id, const std::string& summary, unsigned& bits,
               std::span<const std::string> names);
bool slider(const char* id, double& value, double least, double most, const char* format,
            bool logarithmic = false);

/// Starts a window with no frame, that has `pivot` of itself at `place`. End it with ImGui::End.
void beginFloatingPanel(const char* id, Point place, Point pivot, bool takesInput);

/// The same for a fixed part of the window.
void beginRegion(const char* id, const Box& place, Point padding);
/// If this returns true, end it with `endDialog`.
bool beginDialog(const char* title, double width);
void endDialog(bool closes);
/// One that leaves the rest of the window in use. It shows nothing unless it is open.
void modelessDialog(const char* title, bool& isOpen, double width, const std::function<void()>& draw);

/// Whether the left button has just come up, about where it went down.
bool isClickEnded();

void picture(ImDrawList& list, const Texture& texture, const Box& place);
Point extentOf(const std::string& words, Typeface typeface, float wrapWidth = 0);
/// With `pivot` of the text's box at `place`.
void textAt(ImDrawList& list, Point place, Point pivot, const std::string& words, Typeface typeface,
            ImU32 colour);

} // namespace gasket
