#include "ui/toolkit/text_focus.h"

#include "ui/toolkit/imgui_versions.h"

namespace gasket {

void TextFocus::beginFrame() {
    isClaimed_ = false;
    if (box_ != 0)
        toSelect_ = 0;
    // A click within the platform's box never gets here.
    if (usesPlatformBoxes && ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        stop();
}

void TextFocus::endFrame(bool isBoxShown) {
    if (box_ != 0 && (!isBoxShown || (!usesPlatformBoxes && activeItem() != box_)))
        stop();
    boxBefore_ = box_;
    entered_ = 0;
}

void TextFocus::takeNextBox(bool replaces) {
    takesNext_ = true;
    replacesNext_ = replaces;
}

void TextFocus::enter() {
    entered_ = box_;
    if (usesPlatformBoxes) // Dear ImGui ends its own typing, if Enter does that in this box
        stop();
}

void TextFocus::stop() {
    if (box_ != 0 && activeItem() == box_)
        clearActiveItem();
    box_ = boxBefore_ = 0;
    platformText_.reset();
    softWrap = {};
}

bool TextFocus::claims(uint32_t box, bool isJustFocused) {
    const bool claims = takesNext_ || isJustFocused;
    if (takesNext_ && replacesNext_)
        selectAtStart(box);
    takesNext_ = false;
    isClaimed_ = isClaimed_ || claims;
    return claims;
}

void TextFocus::giveTo(uint32_t box, std::optional<std::string> text) {
    if (box != box_ || text)
        platformText_ = std::move(text);
    box_ = box;
}

} // namespace gasket
