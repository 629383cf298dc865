#include "ui/toolkit/widgets.h"

#include "math/number.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/imgui_versions.h"

#include <fmt/format.h>
#include <fmt/printf.h>

namespace gasket {
namespace {

using Role = Control::Role;

std::string shownPartOf(std::string_view label) {
    return std::string(label.substr(0, label.find("##")));
}

/// Lists the text just drawn, for screen readers.
void say(Role role, std::string_view words) {
    if (!words.empty())
        accessToControls().offer({.role = role, .label = std::string(words)});
}

/// Fills the slider just drawn up to its value, since a knob would hide the words.
void drawSliderBar(double share, const std::string& words) {
    const Box place = itemBox();
    const ImGuiStyle& style = ImGui::GetStyle();
    const double end = glm::mix(place.low.x + style.GrabMinSize, place.high.x, share);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    fillBox(list, {place.low, {end, place.high.y}}, ImGui::GetColorU32(ImGuiCol_ButtonActive),
            style.FrameRounding);
    textAt(list, place.centre(), {0.5, 0.5}, words, Typeface::Body);
}

/// Lists the button just drawn. True if the keyboard or the page has pressed it.
bool offerButton(const std::string& id, const std::string& name, std::string_view help,
                 std::optional<bool> isLit) {
    const Control control{.role = isLit ? Role::Toggle : Role::Button,
                          .id = ImGui::GetID(id.c_str()),
                          .label = name,
                          .help = std::string(help),
                          .value = isLit == true ? "1" : "0"};
    return accessToControls().offer(control).has_value();
}

constexpr double autoButtonWidth = 40;

} // namespace

void text(std::string_view words, Typeface typeface, ImGuiCol colour) {
    pushFont(fontOf(typeface));
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(colour));
    ImGui::TextUnformatted(std::string(words).c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void line(std::string_view words, Typeface typeface, ImGuiCol colour) {
    text(words, typeface, colour);
    say(Role::Text, words);
}

void heading(std::string_view words) {
    ImGui::Dummy({0, units(2)});
    text(words, Typeface::Heading);
    say(Role::Heading, words);
}

void note(std::string_view words, ImGuiCol colour) {
    aside(words, colour);
    say(Role::Text, words);
}

void aside(std::string_view words, ImGuiCol colour) {
    ImGui::PushTextWrapPos(0);
    text(words, Typeface::Small, colour);
    ImGui::PopTextWrapPos();
}

void errorText(std::string_view words) {
    if (!words.empty())
        note(words, errorColour);
}

void tooltip(std::string_view words) {
    if (words.empty() || !ImGui::IsItemHovered() || ImGui::IsAnyItemActive())
        return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(units(300));
    text(words, Typeface::Small);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

float widthFor(size_t count) {
    const float row =
        ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - ImGui::GetCursorStartPos().x;
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    return std::floor((row + gap) / static_cast<float>(count) - gap);
}

float gridCell(size_t index, size_t columns) {
    if (index % columns != 0)
        ImGui::SameLine();
    return widthFor(columns);
}

bool button(const std::string& label, std::string_view help, float width, std::optional<bool> isLit) {
    for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonHovered})
        ImGui::PushStyleColor(part, ImGui::GetStyleColorVec4(isLit == true ? ImGuiCol_ButtonActive : part));
    // A given width needs no padding, and a tight one cannot spare it.
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {width > 0 ? 0 : padding.x, padding.y});
    const bool isClicked = ImGui::Button(label.c_str(), {width, 0});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    const bool isPressed = offerButton(label, shownPartOf(label), help, isLit);
    tooltip(help);
    return isClicked || isPressed;
}

bool blankButton(size_t id, const std::string& name, std::string_view help, Point size) {
    const std::string label = fmt::format("##blank {}", id);
    const bool isClicked = ImGui::InvisibleButton(label.c_str(), vec(size));
    return offerButton(label, name, help, std::nullopt) || isClicked;
}

bool checkbox(const char* label, bool& on, std::string_view help) {
    const bool changed = ImGui::Checkbox(label, &on);
    const std::optional<std::string> given = accessToControls().offer({.role = Role::Checkbox,
                                                                       .id = ImGui::GetID(label),
                                                                       .label = label,
                                                                       .help = std::string(help),
                                                                       .value = on ? "1" : "0"});
    if (given)
        on = given == "1";
    tooltip(help);
    return changed || given;
}

bool autoButton(bool on, std::string_view help) {
    ImGui::SameLine();
    accessToControls().nameNext(accessToControls().rowLabel + ": auto");
    return button("auto##" + accessToControls().rowLabel, help, units(autoButtonWidth), on);
}

float autoButtonRoom() {
    return units(autoButtonWidth) + ImGui::GetStyle().ItemSpacing.x;
}

bool selectable(size_t id, const std::string& words, bool selected) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const std::string label = fmt::format("##item {}", id);
    const bool isClicked = ImGui::Selectable(label.c_str(), selected);
    const std::string line = words.substr(0, words.find('\n'));
    ImGui::GetWindowDrawList()->AddText(start, ImGui::GetColorU32(ImGuiCol_Text), line.c_str());
    return offerButton(label, line, "", selected) || isClicked;
}

void rowLabel(std::string_view label, std::string_view help, double width) {
    accessToControls().rowLabel = label;
    accessToControls().rowHelp = help;
    ImGui::AlignTextToFramePadding();
    text(label);
    tooltip(help);
    ImGui::SameLine(ImGui::GetCursorStartPos().x + units(width));
    ImGui::SetNextItemWidth(-FLT_MIN);
}

void fact(std::string_view name, std::string_view value) {
    text(name, Typeface::Body, ImGuiCol_TextDisabled);
    ImGui::SameLine(ImGui::GetCursorStartPos().x + widthFor(1) -
                    ImGui::CalcTextSize(value.data(), value.data() + value.size()).x);
    text(value);
    say(Role::Text, fmt::format("{}: {}", name, value));
}

bool combo(const char* id, size_t& chosen, std::span<const std::string> names) {
    const size_t before = chosen;
    if (ImGui::BeginCombo(id, chosen < names.size() ? names[chosen].c_str() : "",
                          ImGuiComboFlags_HeightLarge)) {
        for (size_t i = 0; i < names.size(); ++i)
            if (selectable(i, names[i], i == before))
                chosen = i;
        ImGui::EndCombo();
    }
    if (const auto given = accessToControls().offer({.role = Role::Choice,
                                                     .id = ImGui::GetID(id),
                                                     .value = std::to_string(chosen),
                                                     .choices = {names.begin(), names.end()}}))
        chosen = std::min<size_t>(std::stoul(*given), names.size() - 1);
    return chosen != before;
}

bool checkList(const char* id, const std::string& summary, unsigned& bits,
               std::span<const std::string> names) {
    const unsigned before = bits;
    if (ImGui::BeginCombo(id, summary.c_str(), ImGuiComboFlags_HeightLarge)) {
        for (size_t i = 0; i < names.size(); ++i)
            ImGui::CheckboxFlags(names[i].c_str(), &bits, 1U << i);
        ImGui::EndCombo();
    }
    // The keyboard reaches each tick with the list closed, and the summary shows what it did.
    for (size_t i = 0; i < names.size(); ++i) {
        const unsigned bit = 1U << i;
        if (const auto given =
                accessToControls().offer({.role = Role::Checkbox,
                                          .id = ImGui::GetID(names[i].c_str()),
                                          .label = accessToControls().rowLabel + ": " + names[i],
                                          .value = (bits & bit) != 0 ? "1" : "0"}))
            bits = given == "1" ? bits | bit : bits & ~bit;
    }
    return bits != before;
}

bool slider(const char* id, double& value, double least, double most, const char* format, bool logarithmic) {
    ImGui::PushStyleColor(ImGuiCol_SliderGrab, 0U);
    ImGui::PushStyleColor(ImGuiCol_SliderGrabActive, 0U);
    const bool changed = ImGui::SliderScalar(id, ImGuiDataType_Double, &value, &least, &most, "",
                                             ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat |
                                                 (logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
    ImGui::PopStyleColor(2);
    const double within = std::clamp(value, least, most);
    const double range = logarithmic ? std::log(most / least) : most - least;
    const double share = (logarithmic ? std::log(within / least) : within - least) / std::max(range, 1e-300);
    const std::string words = fmt::sprintf(format, value);
    drawSliderBar(share, words);
    const std::optional<std::string> given =
        accessToControls().offer({.role = Role::Slider,
                                  .id = ImGui::GetID(id),
                                  .value = fmt::format("{:.3f}", share),
                                  .valueText = words.empty() ? fmt::format("{:.4g}", value) : words});
    if (!given)
        return changed;
    const double along = std::clamp(Number(*given).value(), 0.0, 1.0) * range,
                 wanted = logarithmic ? least * std::exp(along) : least + along;
    // A slider of few whole numbers would round a small step back to where it was.
    const bool isWhole = !logarithmic && least == std::round(least) && most == std::round(most) &&
                         value == std::round(value) && range > 4;
    value = isWhole && wanted != value && std::abs(wanted - value) < 1
                ? value + std::copysign(1.0, wanted - value)
                : wanted;
    return true;
}

void beginFloatingPanel(const char* id, Point place, Point pivot, Point size, bool takesInput) {
    ImGui::SetNextWindowSize(vec(size));
    ImGui::SetNextWindowPos(vec(place), ImGuiCond_Always, vec(pivot));
    ImGui::SetNextWindowBgAlpha(0.88F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {units(8), units(5)});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing | (takesInput ? 0 : ImGuiWindowFlags_NoInputs));
    ImGui::PopStyleVar();
}

bool isClickEnded() {
    constexpr float slop = 8; // web/input.js lets a finger stray further before it starts a drag
    return ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
           ImGui::GetIO().MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] < slop * slop;
}

Size pixelsFor(Point size) {
    const glm::ivec2 pixels = glm::max(size * pointOf(ImGui::GetIO().DisplayFramebufferScale), 1.0);
    return {pixels.x, pixels.y};
}

void picture(ImDrawList& list, const Texture& texture, const Box& place) {
    list.AddImageRounded(imageOf(texture), vec(place.low), vec(place.high), {0, 1}, {1, 0}, IM_COL32_WHITE,
                         units(6));
}

void fillBox(ImDrawList& list, const Box& box, ImU32 colour, float rounding) {
    list.AddRectFilled(vec(box.low), vec(box.high), colour, rounding);
}

void strokeBox(ImDrawList& list, const Box& box, ImGuiCol colour, float rounding, float thickness) {
    list.AddRect(vec(box.low), vec(box.high), ImGui::GetColorU32(colour), rounding, 0, thickness);
}

Point extentOf(const std::string& words, Typeface typeface, float wrapWidth) {
    return pointOf(
        fontOf(typeface)->CalcTextSizeA(sizeOf(*fontOf(typeface)), FLT_MAX, wrapWidth, words.c_str()));
}

void textAt(ImDrawList& list, Point place, Point pivot, const std::string& words, Typeface typeface,
            ImU32 colour) {
    list.AddText(fontOf(typeface), sizeOf(*fontOf(typeface)),
                 vec(glm::round(place - pivot * extentOf(words, typeface))), colour, words.c_str());
}

void beginRegion(const char* id, const Box& place, Point padding) {
    ImGui::SetNextWindowPos(vec(place.low));
    ImGui::SetNextWindowSize(vec(place.size()));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {units(padding.x), units(padding.y)});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBackground);
    ImGui::PopStyleVar();
    accessToControls().offerUnplaced({.role = Role::Region, .label = id});
}

void modalDialog(const std::string& title, bool isWanted, double width, const std::function<bool()>& draw) {
    if (!isWanted && !ImGui::IsPopupOpen(title.c_str()))
        return;
    const Point display = pointOf(ImGui::GetIO().DisplaySize);
    ImGui::OpenPopup(title.c_str());
    ImGui::SetNextWindowPos(vec(display / 2.0), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize(vec({std::min<double>(units(width), display.x), 0}));
    if (!ImGui::BeginPopupModal(title.c_str(), nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove))
        return;
    accessToControls().dialog = shownPartOf(title);
    accessToControls().isModal = true;
    if (!draw())
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    accessToControls().dialog.clear();
    accessToControls().isModal = false;
}

void modelessDialog(const char* title, bool& isOpen, double width, const std::function<void()>& draw) {
    if (!isOpen)
        return;
    const Point display = pointOf(ImGui::GetIO().DisplaySize);
    const double top = std::min<double>(units(44), display.y / 12); // under the toolbar, if there is room
    ImGui::SetNextWindowPos(vec({display.x / 2, top}), ImGuiCond_Always, {0.5F, 0});
    ImGui::SetNextWindowSize(vec({std::min<double>(units(width), display.x), 0}));
    ImGui::SetNextWindowSizeConstraints({0, 0}, vec(display - Point(0, top)));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::Begin(title, &isOpen,
                 ImGuiWindowFlags_NoCollapse | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoResize);
    accessToControls().dialog = title;
    draw();
    if (button("Close##dialog", "", widthFor(1)))
        isOpen = false;
    accessToControls().dialog.clear();
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace gasket
