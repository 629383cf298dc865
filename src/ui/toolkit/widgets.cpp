#include "ui/toolkit/widgets.h"

#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/stand_ins.h"

#include <imgui_stdlib.h>

namespace gasket {
namespace {

void wrapped(std::string_view words, ImVec4 colour) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::PushTextWrapPos(0);
    text(words, Typeface::Small);
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
}

} // namespace

void text(std::string_view words, Typeface typeface) {
    pushFont(fontOf(typeface));
    ImGui::TextUnformatted(words.empty() ? "" : words.data(),
                           words.empty() ? nullptr : words.data() + words.size());
    ImGui::PopFont();
}

void heading(std::string_view words) {
    ImGui::Dummy({0, units(2)});
    text(words, Typeface::Heading);
}

void note(std::string_view words) {
    wrapped(words, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
}

void faultText(std::string_view words) {
    if (!words.empty())
        wrapped(words, faultColour());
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

float widthFor(int count) {
    const float row =
        ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - ImGui::GetCursorStartPos().x;
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    return std::floor((row + gap) / static_cast<float>(count) - gap);
}

bool button(const char* label, const char* help, float width) {
    // A given width needs no padding, and a tight one cannot spare it.
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        {width > 0 ? 0 : ImGui::GetStyle().FramePadding.x, ImGui::GetStyle().FramePadding.y});
    const bool pressed = ImGui::Button(label, {width, 0});
    probe(std::string_view(label).substr(0, std::string_view(label).find("##")));
    ImGui::PopStyleVar();
    tooltip(help == nullptr ? "" : help);
    return pressed;
}

bool toggle(const char* label, bool on, const char* help, float width) {
    ImGui::PushStyleColor(ImGuiCol_Button,
                          ImGui::GetStyleColorVec4(on ? ImGuiCol_ButtonActive : ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          ImGui::GetStyleColorVec4(on ? ImGuiCol_ButtonActive : ImGuiCol_ButtonHovered));
    const bool pressed = button(label, help, width);
    ImGui::PopStyleColor(2);
    return pressed;
}

bool selectable(const std::string& words, bool selected) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const bool pressed = ImGui::Selectable("##item", selected);
    const std::string line = words.substr(0, words.find('\n'));
    probe(line);
    ImGui::GetWindowDrawList()->AddText(start, ImGui::GetColorU32(ImGuiCol_Text), line.c_str());
    return pressed;
}

void rowLabel(std::string_view label, std::string_view help, double width) {
    ImGui::AlignTextToFramePadding();
    text(label);
    tooltip(help);
    ImGui::SameLine(ImGui::GetCursorStartPos().x + units(width));
    ImGui::SetNextItemWidth(-FLT_MIN);
}

void fact(std::string_view name, std::string_view value, std::string_view help) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    text(name);
    ImGui::PopStyleColor();
    tooltip(help);
    ImGui::SameLine(ImGui::GetCursorStartPos().x + widthFor(1) -
                    ImGui::CalcTextSize(value.data(), value.data() + value.size()).x);
    text(value);
}

bool textBox(const char* id, const char* hint, std::string& words, ImGuiInputTextFlags flags) {
    std::string shown = withStandIns(words);
    const bool isDone = ImGui::InputTextWithHint(id, hint, &shown, flags);
    words = withoutStandIns(shown);
    return isDone;
}

bool linesBox(const char* id, std::string& words, Point size, ImGuiInputTextFlags flags) {
    std::string shown = withStandIns(words);
    const bool isDone = ImGui::InputTextMultiline(id, &shown, vec(size), flags);
    words = withoutStandIns(shown);
    return isDone;
}

bool combo(const char* id, size_t& chosen, std::span<const std::string> names) {
    if (!ImGui::BeginCombo(id, chosen < names.size() ? names[chosen].c_str() : "",
                           ImGuiComboFlags_HeightLarge))
        return false;
    const size_t before = chosen;
    for (size_t i = 0; i < names.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (selectable(names[i], i == before))
            chosen = i;
        ImGui::PopID();
    }
    ImGui::EndCombo();
    return chosen != before;
}

bool checkList(const char* id, const std::string& summary, unsigned& bits,
               std::span<const std::string> names) {
    if (!ImGui::BeginCombo(id, summary.c_str(), ImGuiComboFlags_HeightLarge))
        return false;
    const unsigned before = bits;
    for (size_t i = 0; i < names.size(); ++i)
        ImGui::CheckboxFlags(names[i].c_str(), &bits, 1U << i);
    ImGui::EndCombo();
    return bits != before;
}

bool slider(const char* id, double& value, double least, double most, const char* format, bool logarithmic) {
    return ImGui::SliderScalar(id, ImGuiDataType_Double, &value, &least, &most, format,
                               ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat |
                                   (logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
}

void beginPlate(const char* id, Point place, Point pivot, bool takesInput) {
    ImGui::SetNextWindowPos(vec(place), ImGuiCond_Always, vec(pivot));
    ImGui::SetNextWindowBgAlpha(0.88F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {units(8), units(5)});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing | (takesInput ? 0 : ImGuiWindowFlags_NoInputs));
    ImGui::PopStyleVar();
}

void picture(ImDrawList& list, const Texture& texture, const Box& place) {
    list.AddImageRounded(imageOf(texture), vec(place.low), vec(place.high), {0, 1}, {1, 0}, IM_COL32_WHITE,
                         units(6));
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
}

bool beginDialog(const char* title, double width) {
    const Point display = pointOf(ImGui::GetIO().DisplaySize);
    ImGui::OpenPopup(title);
    ImGui::SetNextWindowPos(vec(display / 2.0), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize(vec({std::min<double>(units(width), display.x), 0}));
    return ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
}

void endDialog(bool closes) {
    if (closes)
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

} // namespace gasket
