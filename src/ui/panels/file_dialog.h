#pragma once
// Asks for a file: in the system's dialog, or else in one inside the window, which also works in full screen.

#include "os/dialog.h"
#include "ui/state/files.h"
#include "ui/toolkit/window.h"

namespace gasket {

class FileDialog {
public:
    /// Clears the question once it is answered or cancelled.
    void draw(std::optional<FileQuestion>& question, const Window& window);
    /// Takes the answer from the system's dialog, if it has one. May throw.
    void poll(std::optional<FileQuestion>& question);

private:
    void enter(const FileQuestion& question, const Path& folder);
    /// True if a file was chosen.
    bool drawListing();
    /// True if the question is settled.
    bool drawQuestion(const FileQuestion& question);
    /// Answers with the name that was typed. True if that settles the question.
    bool confirm(const FileQuestion& question);

    std::unique_ptr<SystemDialog> system_;
    bool isOpen_ = false;
    Path folder_ = ".";
    std::vector<std::string> listing_; ///< folders end in '/'
    std::string name_, error_;
    Path replacing_; ///< the file that the user has been warned about
    bool hasFolders_ = true;
    bool wantsFocus_ = false;
};

} // namespace gasket
