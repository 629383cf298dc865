#include "ui/panels/file_dialog.h"

#include "base/text.h"
#include "os/system.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

#include <algorithm>
#include <utility>

namespace gasket {

namespace fs = std::filesystem;

void FileDialog::enter(const FileQuestion& question, const Path& folder) {
    std::error_code problem;
    folder_ = fullPath(folder);
    listing_.clear();
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, problem)) {
        const std::string name = entry.path().filename().string();
        const bool isFolder = entry.is_directory(problem);
        if (!name.starts_with('.') &&
            (isFolder || std::ranges::count(question.extensions, extensionOf(name)) > 0))
            listing_.push_back(isFolder ? name + '/' : name);
    }
    std::ranges::sort(listing_, {},
                      [](const std::string& name) { return std::pair(!name.ends_with('/'), lowered(name)); });
    listing_.insert(listing_.begin(), "../");
    name_ = question.suggestion.empty() ? "" : freeName(folder_ / question.suggestion).filename().string();
    wantsFocus_ = true;
}

bool FileDialog::confirm(const FileQuestion& question) {
    wantsFocus_ = true;
    if (!hasFolders_) // a download has only a name
        name_ = hasOnly(name_, ". ") ? question.suggestion : replaced(replaced(name_, "/", "-"), "\\", "-");
    const std::optional<Path> home = homeFolder();
    Path path = home && name_.starts_with("~/") ? *home / name_.substr(2) : folder_ / name_;
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        enter(question, path);
        return false;
    }
    const bool saving = !question.suggestion.empty();
    path = question.completed(path);
    if (saving && fs::exists(path, ignored) && replacing_ != path) {
        replacing_ = path;
        error_ = path.filename().string() + " exists. " + question.verb + " again to replace it.";
        return false;
    }
    try {
        question.answer(path);
        folder_ = path.parent_path();
        return true;
    } catch (const std::exception& error) {
        error_ = asSentence(error.what());
        return false;
    }
}

bool FileDialog::drawListing() {
    std::optional<std::string> chosen;
    ImGui::BeginChild("listing", {0, std::min({units(250), ImGui::GetIO().DisplaySize.y * 0.35F,
                                               ImGui::GetTextLineHeightWithSpacing() *
                                                   static_cast<float>(listing_.size())})});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(listing_.size()));
    while (clipper.Step())
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i)
            if (selectable(i, listing_[i], listing_[i] == name_))
                chosen = listing_[i];
    ImGui::EndChild();
    if (!chosen)
        return false;
    const bool isSecondClick = name_ == *chosen;
    name_ = *chosen;
    return isSecondClick || name_.ends_with('/');
}

bool FileDialog::drawQuestion(const FileQuestion& question) {
    if (!isOpen_) {
        error_.clear();
        replacing_.clear();
        enter(question, folder_);
    }
    note(hasFolders_ ? folder_.string() : "It will be downloaded under this name.");
    const bool isChosen = hasFolders_ && drawListing();
    if (wantsFocus_)
        accessToControls().textFocus.takeNextBox(true);
    wantsFocus_ = false;
    ImGui::SetNextItemWidth(-1);
    const Typing typing = textBox("##name", hasFolders_ ? "Name or path" : "Name", name_, true);
    if (typing.isUnderWay)
        probe("file name");
    if (question.suggestion.empty())
        note("Kinds: " + joined(question.extensions, "  "));
    for (size_t i = 0;
         !question.suggestion.empty() && question.extensions.size() > 1 && i < question.extensions.size();
         ++i) {
        const std::string& kind = question.extensions[i];
        if (i > 0)
            ImGui::SameLine();
        if (button(kind, "", 0, extensionOf(name_) == kind))
            name_ = question.completed(name_).replace_extension(kind).string();
    }
    errorText(error_);
    const bool isPressed = button(question.verb + "##file", "", gridCell(0, 2), true);
    if (button("Cancel", "", gridCell(1, 2)))
        return true;
    return (isChosen || typing.isEntered || isPressed) && confirm(question);
}

void FileDialog::poll(std::optional<FileQuestion>& question) {
    std::optional<Path> path = system_ ? system_->poll() : std::nullopt;
    if (path || !question)
        system_.reset();
    if (!path || !question)
        return;
    const FileQuestion asked = *question;
    question.reset();
    if (path->empty())
        return;
    folder_ = path->parent_path();
    // The dialog has asked about replacing only the name that it was given.
    const Path name = asked.completed(*path);
    asked.answer(name == *path ? name : freeName(name));
}

void FileDialog::draw(std::optional<FileQuestion>& question, const Window& window) {
    hasFolders_ = window.abilities().hasFolders;
    const bool isFullScreen = window.isFullScreen() && hasFolders_;
    if (question && !isOpen_ && !system_ && !isFullScreen && environmentVariable("GASKET_OWN_DIALOG") != "1")
        system_ =
            openSystemDialog({question->verb, question->extensions, fullPath(folder_), question->suggestion});
    if (system_)
        return;
    modalDialog((question ? question->verb : "") + "###files", question.has_value(), 520, [&] {
        if (question && drawQuestion(FileQuestion(*question))) // a copy, since the answer may ask another
            question.reset();
        isOpen_ = question.has_value();
        return isOpen_;
    });
}

} // namespace gasket
