#include "ui/toolkit/text_boxes.h"

#include "base/error.h"
#include "base/text.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/stand_ins.h"
#include "ui/toolkit/widgets.h"

#include <imgui_stdlib.h>

namespace gasket {
namespace {

/// Draws Dear ImGui's box, with this id and with these flags besides its own. The text has stand-ins.
using DrawBox = std::function<void(const char* id, std::string& text, ImGuiInputTextFlags flags)>;

Typing offerBox(const char* name, Control box, std::string& words, bool replaces, const DrawBox& draw) {
    ControlAccess& access = accessToControls();
    TextFocus& textFocus = access.textFocus;
    const std::string id = fmt::format("{} {}", name, textFocus.subject);
    box.id = ImGui::GetID(id.c_str());
    const bool claimsKeys = textFocus.claims(box.id, access.wantsTyping(box.id));
    if (claimsKeys && !textFocus.usesPlatformBoxes) {
        ImGui::SetWindowFocus(); // or Dear ImGui 1.90.1 finds nothing to give the keyboard to
        ImGui::SetKeyboardFocusHere();
    }
    const std::string before = words;
    std::string shown = withStandIns(words);
    draw(id.c_str(), shown, textFocus.usesPlatformBoxes ? ImGuiInputTextFlags_ReadOnly : 0);
    words = withoutStandIns(shown);

    const bool isActive = ImGui::IsItemActive();
    const std::optional<std::string> given = access.givenTo(box.id);
    if (isActive || given || (claimsKeys && textFocus.usesPlatformBoxes))
        textFocus.giveTo(box.id, given);
    if (isActive && textFocus.usesPlatformBoxes)
        clearActiveItem();
    if (replaces && textFocus.hasJustBegun(box.id))
        textFocus.selectAtStart(box.id);
    const bool hasKeys = textFocus.box() == box.id;
    if (hasKeys)
        words = textFocus.platformText().value_or(words);
    box.value = words;
    access.offer(box);
    return {.hasChanged = words != before,
            .hasBegun = textFocus.hasJustBegun(box.id),
            .isUnderWay = hasKeys && (textFocus.usesPlatformBoxes || isActive),
            .isEntered = textFocus.isEntered(box.id)};
}

/// A box for prose, during one frame.
struct WrappingBox {
    std::string& text;
    float width;
    bool selectsAll;

    std::string wrapped() const {
        return softWrapped(text, [&](std::string_view line) {
            return ImGui::CalcTextSize(line.data(), line.data() + line.size()).x <= width;
        });
    }

    /// Dear ImGui calls it after any edit, for as long as the box is typed in.
    static int follow(ImGuiInputTextCallbackData* edit) {
        const WrappingBox& box = *static_cast<WrappingBox*>(edit->UserData);
        const std::span<char> shown(edit->Buf, edit->BufTextLen);
        box.text = accessToControls().textFocus.softWrap.edited(box.text, {shown.data(), shown.size()},
                                                                edit->CursorPos);
        if (const std::string wrapped = box.wrapped(); !std::ranges::equal(wrapped, shown)) {
            std::ranges::copy(wrapped, shown.begin());
            edit->BufDirty = true;
        }
        if (box.selectsAll)
            edit->SelectAll();
        return 0;
    }
};

bool hexBox(Colour& colour) {
    std::string digits = hexOf(colour);
    if (!textBox("##digits", "", digits, true).hasChanged)
        return false;
    if (hasOnly(digits, "0123456789abcdefABCDEF"))
        digits.insert(0, "#");
    try {
        const Colour before = colour;
        colour = colourFrom(digits);
        return hexOf(colour) != hexOf(before);
    } catch (const InputError& error) {
        ImGui::SetNextWindowPos({ImGui::GetItemRectMin().x, ImGui::GetItemRectMax().y + units(4)});
        ImGui::BeginTooltip();
        ImGui::Dummy({units(200), 0});
        errorText(error.what());
        ImGui::EndTooltip();
        return false;
    }
}

} // namespace

Typing textBox(const char* name, const char* hint, std::string& words, bool replaces) {
    const Control box{.role = Control::Role::Box, .label = hint, .endsOnEnter = true};
    const auto draw = [&](const char* id, std::string& text, ImGuiInputTextFlags flags) {
        ImGui::InputTextWithHint(id, hint, &text, flags | (replaces ? ImGuiInputTextFlags_AutoSelectAll : 0));
    };
    return offerBox(name, box, words, replaces, draw);
}

Typing linesBox(const char* name, std::string& words, Point size, Lines kind) {
    const Control box{.role = Control::Role::Lines, .endsOnEnter = kind == Lines::Label};
    const auto draw = [&](const char* id, std::string& text, ImGuiInputTextFlags flags) {
        if (box.endsOnEnter)
            flags |= ImGuiInputTextFlags_CtrlEnterForNewLine;
        if (kind == Lines::Code) {
            ImGui::InputTextMultiline(id, &text, vec(size), flags);
            return;
        }
        const ImGuiStyle& style = ImGui::GetStyle();
        const float width = size.x > 0 ? static_cast<float>(size.x) : ImGui::GetContentRegionAvail().x;
        WrappingBox wrapping{.text = text,
                             .width = width - 2 * style.FramePadding.x - style.ScrollbarSize,
                             .selectsAll = accessToControls().textFocus.startsSelected(ImGui::GetID(id))};
        std::string shown = wrapping.wrapped();
        if ((flags & ImGuiInputTextFlags_ReadOnly) == 0)
            flags |= ImGuiInputTextFlags_CallbackAlways;
        ImGui::InputTextMultiline(id, &shown, vec(size), flags, WrappingBox::follow, &wrapping);
    };
    return offerBox(name, box, words, false, draw);
}

bool colourBox(const char* id, Colour& colour, bool small) {
    const float width = ImGui::CalcItemWidth();
    ImGui::PushID(id);
    const bool isClicked = ImGui::ColorButton("##well", {colour.r, colour.g, colour.b, 1},
                                              ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop);
    const std::optional<std::string> given = accessToControls().offer(
        {.role = Control::Role::Colour, .id = ImGui::GetID("##well"), .value = hexOf(colour)});
    const bool isPressed = given == "";
    bool hasChanged = given && !isPressed;
    if (hasChanged)
        colour = colourFrom(*given);
    if (isClicked || isPressed)
        ImGui::OpenPopup("picker");
    if (ImGui::BeginPopup("picker")) {
        ImGui::PushItemWidth(units(180));
        hasChanged |= ImGui::ColorPicker3("##picker", &colour[0],
                                          ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview |
                                              ImGuiColorEditFlags_NoOptions);
        if (isPressed)
            accessToControls().textFocus.takeNextBox(true);
        hasChanged |= hexBox(colour);
        ImGui::PopItemWidth();
        ImGui::EndPopup();
    }
    if (!small) {
        ImGui::SameLine();
        ImGui::SetNextItemWidth(width - ImGui::GetFrameHeight() - ImGui::GetStyle().ItemSpacing.x);
        hasChanged |= hexBox(colour);
    }
    ImGui::PopID();
    return hasChanged;
}

} // namespace gasket
