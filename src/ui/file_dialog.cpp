#include "ui/file_dialog.h"

#include "base/text.h"
#include "ui/widgets.h"

#include <imgui_stdlib.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace gasket {

namespace fs = std::filesystem;

void FileDialog::ask(Question question) {
    question_ = std::move(question);
    fault_.clear();
    replacing_.clear();
    enter(folder_);
}

void FileDialog::enter(const Path& folder) {
    std::error_code problem;
    folder_ = fs::weakly_canonical(fs::absolute(folder, problem), problem);
    listing_.clear();
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, problem)) {
        const std::string name = entry.path().filename().string();
        const bool isFolder = entry.is_directory(problem);
        if (!name.starts_with('.') &&
            (isFolder || std::ranges::count(question_->extensions, extensionOf(name)) > 0))
            listing_.push_back(isFolder ? name + '/' : name);
    }
    std::ranges::sort(listing_, {},
                      [](const std::string& name) { return std::pair(!name.ends_with('/'), lowered(name)); });
    listing_.insert(listing_.begin(), "../");
    name_ =
        question_->suggestion.empty() ? "" : freeName(folder_ / question_->suggestion).filename().string();
    wantsFocus_ = true;
}

void FileDialog::confirm() {
    wantsFocus_ = true;
    const char* home = std::getenv("HOME");
    Path path = home != nullptr && name_.starts_with("~/") ? Path(home) / name_.substr(2) : folder_ / name_;
    std::error_code ignored;
    if (fs::is_directory(path, ignored))
        return enter(path);
    const bool saving = !question_->suggestion.empty();
    if (saving && !path.has_extension())
        path += question_->extensions.front();
    if (saving && fs::exists(path, ignored) && std::exchange(replacing_, path) != path) {
        fault_ = path.filename().string() + " exists. " + question_->verb + " again to replace it.";
        return;
    }
    try {
        question_->answer(path);
        folder_ = path.parent_path();
        question_.reset();
    } catch (const std::exception& error) {
        fault_ = error.what();
    }
}

void FileDialog::drawListing() {
    std::optional<std::string> chosen;
    ImGui::BeginChild("listing", {0, std::min(units(250), ImGui::GetIO().DisplaySize.y * 0.35F)}, true);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(listing_.size()));
    while (clipper.Step())
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            ImGui::PushID(i);
            if (selectable(listing_[i], listing_[i] == name_))
                chosen = listing_[i];
            ImGui::PopID();
        }
    ImGui::EndChild();
    // A second click on a file takes it.
    if (chosen && (std::exchange(name_, *chosen) == *chosen || chosen->ends_with('/')))
        confirm();
}

void FileDialog::draw() {
    if (!question_)
        return;
    const std::string title = question_->verb + "###files";
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::OpenPopup(title.c_str());
    ImGui::SetNextWindowPos({display.x / 2, display.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(units(520), display.x), 0});
    if (!ImGui::BeginPopupModal(title.c_str(), nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove))
        return;
    note(folder_.string());
    drawListing();
    if (question_) {
        if (std::exchange(wantsFocus_, false))
            ImGui::SetKeyboardFocusHere();
        ImGui::SetNextItemWidth(-1);
        const bool entered = ImGui::InputTextWithHint("##name", "Name or path", &name_,
                                                      ImGuiInputTextFlags_EnterReturnsTrue |
                                                          ImGuiInputTextFlags_AutoSelectAll);
        note("Kinds: " + joined(question_->extensions, "  "));
        faultText(fault_);
        const bool confirmed = toggle(question_->verb.c_str(), true, nullptr, widthFor(2)) || entered;
        ImGui::SameLine();
        if (button("Cancel", nullptr, widthFor(2)) ||
            ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape)))
            question_.reset();
        else if (confirmed)
            confirm();
    }
    if (!question_)
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

} // namespace gasket
