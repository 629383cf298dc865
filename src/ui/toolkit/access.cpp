#include "ui/toolkit/access.h"

#include "math/number.h"
#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/theme.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Brings the item just drawn into view, given its place.
void scrollTo(const Box& place) {
    const Point corner = pointOf(ImGui::GetWindowPos());
    const Box window{corner, corner + pointOf(ImGui::GetWindowSize())};
    if (place.low.y < window.low.y || place.high.y > window.high.y)
        ImGui::SetScrollHereY();
    if (place.low.x < window.low.x || place.high.x > window.high.x)
        ImGui::SetScrollHereX();
}

} // namespace

ControlAccess& accessToControls() {
    static ControlAccess only;
    return only;
}

std::map<std::string, Box>& probedItems() {
    static std::map<std::string, Box> items;
    return items;
}

void probe(const std::string& name) {
    if (ImGui::IsItemVisible())
        probedItems()[name] = itemBox();
}

void ControlAccess::beginFrame() {
    probedItems().clear();
    drawn_.clear();
    textFocus.beginFrame();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        focus_ = 0; // the focus ring is only for users of the keyboard
}

void ControlAccess::endFrame() {
    shown_ = drawn_;
    if (std::ranges::any_of(shown_, &Control::isModal))
        std::erase_if(shown_, [](const Control& control) { return !control.isModal; });
    textFocus.endFrame(find(textFocus.box()) != nullptr);
    followDialogs();
    given_.clear();
    hasMoved_ = wantsTyping_ = false;

    const Control* control = focused();
    if (control == nullptr)
        focus_ = 0;
    if (control == nullptr || control->visible.empty())
        return;
    const Box ring = control->visible.grown(units(2));
    ImGui::GetForegroundDrawList()->AddRect(vec(ring.low), vec(ring.high), ImGui::GetColorU32(ImGuiCol_Text),
                                            units(6), 0, units(2));
}

/// A dialog takes the focus when it opens, and gives it back when it closes.
void ControlAccess::followDialogs() {
    std::string topmost;
    for (const Control& control : shown_)
        if (!control.dialog.empty())
            topmost = control.dialog;
    if (topmost == openDialog_)
        return;
    if (openDialog_.empty())
        focusBeforeDialog_ = focus_;
    openDialog_ = topmost;
    const auto first = std::ranges::find_if(
        shown_, [&](const Control& control) { return control.dialog == topmost && control.takesFocus(); });
    if (topmost.empty())
        focus_ = focusBeforeDialog_;
    else if (textFocus.isClaimed() || first == shown_.end())
        focus_ = 0;
    else
        focusOn(first->id);
}

std::optional<std::string> ControlAccess::offerUnplaced(Control control) {
    control.dialog = dialog;
    control.isModal = isModal;
    if (control.id == 0)
        control.id = ImGui::GetID(fmt::format("said {}", drawn_.size()).c_str());
    drawn_.push_back(std::move(control));
    return drawn_.back().isEnabled ? givenTo(drawn_.back().id) : std::nullopt;
}

std::optional<std::string> ControlAccess::givenTo(uint32_t id) const {
    return given_.contains(id) ? std::optional(given_.at(id)) : std::nullopt;
}

std::optional<std::string> ControlAccess::offer(Control control) {
    const ImDrawList& list = *ImGui::GetWindowDrawList();
    control.place = itemBox();
    control.visible =
        control.place.intersection({pointOf(list.GetClipRectMin()), pointOf(list.GetClipRectMax())});
    control.isEnabled = !isDisabledHere();
    if (control.label.empty()) {
        control.label = nextName_.empty() ? rowLabel : nextName_;
        control.help = rowHelp;
    }
    if (control.role > Control::Role::Text)
        probe(control.label);
    if (!nextName_.empty())
        control.label = nextName_;
    nextName_.clear();
    if (control.takesFocus() && ((control.id == focus_ && hasMoved_) || textFocus.hasJustBegun(control.id)))
        scrollTo(control.place);
    return offerUnplaced(std::move(control));
}

const Control* ControlAccess::find(uint32_t id) const {
    const auto found = std::ranges::find_if(
        shown_, [&](const Control& control) { return control.id == id && control.takesFocus(); });
    return found == shown_.end() ? nullptr : &*found;
}

void ControlAccess::focusOn(uint32_t id, bool types) {
    if (id != textFocus.box())
        textFocus.stop();
    focus_ = id;
    hasMoved_ = true;
    wantsTyping_ = types;
}

void ControlAccess::moveFocus(int by) {
    std::vector<uint32_t> order{0};
    for (const Control& control : shown_)
        if (control.takesFocus() && !control.place.empty())
            order.push_back(control.id);
    const ptrdiff_t count = std::ssize(order);
    const ptrdiff_t here =
        std::ranges::find(order, textFocus.box() != 0 ? textFocus.box() : focus_) - order.begin();
    focusOn(order[(here % count + by + count) % count], true);
}

void ControlAccess::press() {
    const Control* control = focused();
    if (control == nullptr)
        return;
    if (control->role <= Control::Role::Checkbox)
        set(focus_, control->value == "1" ? "0" : "1");
    else if (control->role == Control::Role::Choice)
        set(focus_, std::to_string((std::stoul(control->value) + 1) % control->choices.size()));
    else if (control->role == Control::Role::Colour)
        set(focus_, ""); // which opens its picker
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

bool ControlAccess::isInUse() const {
    return ImGui::IsAnyItemActive() || ImGui::IsAnyMouseDown() || textFocus.box() != 0;
}

} // namespace gasket
