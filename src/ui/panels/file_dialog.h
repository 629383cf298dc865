#pragma once

#include "ui/state/files.h"

namespace gasket {

/// Chooses a file inside the window, so that it works in full screen and on any desktop.
class FileDialog {
public:
    /// Clears the question once it is answered or cancelled.
    void draw(std::optional<FileQuestion>& question);

private:
    void enter(const FileQuestion& question, const Path& folder);
    /// True if a file was chosen.
    bool drawListing();
    /// True if the question is settled.
    bool confirm(const FileQuestion& question);

    bool isOpen_ = false;
    Path folder_ = ".";
    std::vector<std::string> listing_; ///< folders end in '/'
    std::string name_, fault_;
    Path replacing_; ///< the file that the user has been warned about
    bool wantsFocus_ = false;
};

} // namespace gasket
