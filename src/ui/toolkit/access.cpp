#include "ui/toolkit/access.h"

#include "math/number.h"
#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/theme.h"

#include <fmt/format.h>

namespace gasket {

ControlAccess& accessToControls() {
    static ControlAccess only;
    return only;
}

void ControlAccess::beginFrame() {
    drawn_.clear();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        focus_ = 0; // the ring is for those who have no pointer
}

void ControlAccess::endFrame() {
    shown_ = drawn_;
    if (std::ranges::any_of(shown_, &Control::isInDialog))
        std::erase_if(shown_, [](const Control& control) { return !control.isInDialog; });
    commands_.clear();
    hasMoved_ = wantsTyping_ = false;
    if (!ImGui::IsAnyItemActive())
        typing_ = 0;
    const Control* control = focused();
    if (control == nullptr) {
        focus_ = 0;
        return;
    }
    const Box ring = control->place.grown(units(2));
    ImGui::GetForegroundDrawList()->AddRect(vec(ring.low), vec(ring.high), ImGui::GetColorU32(ImGuiCol_Text),
                                            units(6), 0, units(2));
}

std::optional<std::string> ControlAccess::offerUnplaced(Control control) {
    control.isInDialog = isInDialog;
    if (control.id == 0)
        control.id = ImGui::GetID(fmt::format("said {}", drawn_.size()).c_str());
    const auto command = std::ranges::find(commands_, control.id, &std::pair<uint32_t, std::string>::first);
    const bool isAsked = command != commands_.end() && control.isEnabled;
    drawn_.push_back(std::move(control));
    return isAsked ? std::optional(command->second) : std::nullopt;
}

std::optional<std::string> ControlAccess::offer(Control control) {
    control.place = {pointOf(ImGui::GetItemRectMin()), pointOf(ImGui::GetItemRectMax())};
    control.isEnabled = !isDisabledHere();
    if (control.label.empty()) {
        control.label = rowLabel;
        control.help = rowHelp;
    }
    if ((control.role == Control::Role::Box || control.role == Control::Role::Lines) && ImGui::IsItemActive())
        typing_ = control.id;
    if (control.id == focus_ && hasMoved_) {
        const Point corner = pointOf(ImGui::GetWindowPos());
        const Box window{corner, corner + pointOf(ImGui::GetWindowSize())};
        if (control.place.low.y < window.low.y || control.place.high.y > window.high.y)
            ImGui::SetScrollHereY();
        if (control.place.low.x < window.low.x || control.place.high.x > window.high.x)
            ImGui::SetScrollHereX();
    }
    return offerUnplaced(std::move(control));
}

bool ControlAccess::wantsTyping(uint32_t id) const {
    return wantsTyping_ && id == focus_;
}

void ControlAccess::focusOn(uint32_t id, bool types) {
    focus_ = id;
    hasMoved_ = true;
    wantsTyping_ = types;
}

const Control* ControlAccess::focused() const {
    const auto found = std::ranges::find_if(
        shown_, [&](const Control& control) { return control.id == focus_ && control.takesFocus(); });
    return found == shown_.end() ? nullptr : &*found;
}

void ControlAccess::moveFocus(int by) {
    std::vector<uint32_t> order{0};
    for (const Control& control : shown_)
        if (control.takesFocus())
            order.push_back(control.id);
    const ptrdiff_t count = std::ssize(order),
                    here =
                        (std::ranges::find(order, typing_ != 0 ? typing_ : focus_) - order.begin()) % count;
    leaveTextBox();
    focusOn(order[(here + by + count) % count], true);
}

void ControlAccess::press() {
    const Control* control = focused();
    if (control == nullptr)
        return;
    if (control->role <= Control::Role::Checkbox)
        set(focus_, control->value == "1" ? "0" : "1");
    else if (control->role == Control::Role::Choice)
        set(focus_, std::to_string((std::stoul(control->value) + 1) % control->choices.size()));
    else
        focusOn(focus_, true);
}

void ControlAccess::nudge(int by) {
    const Control* control = focused();
    constexpr double sliderSteps = 20;
    if (control != nullptr && control->role == Control::Role::Slider)
        set(focus_, Number(std::clamp(Number(control->value).value() + by / sliderSteps, 0.0, 1.0)).text());
    else if (control != nullptr && control->role == Control::Role::Choice)
        set(focus_, std::to_string(std::clamp<ptrdiff_t>(std::stoi(control->value) + by, 0,
                                                         std::ssize(control->choices) - 1)));
    else
        moveFocus(by);
}

} // namespace gasket
