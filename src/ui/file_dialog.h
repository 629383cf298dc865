#pragma once

#include "os/files.h"

#include <functional>
#include <optional>
#include <vector>

namespace gasket {

/// Chooses a file inside the window, so that it works in full screen and on any desktop.
class FileDialog {
public:
    struct Question {
        std::string verb;
        std::vector<std::string> extensions;
        std::string suggestion; ///< a name to save under; empty when opening
        /// If it throws, the dialog stays open and shows why.
        std::function<void(const Path&)> answer;
    };

    void ask(Question question);
    bool isOpen() const { return question_.has_value(); }
    /// Esc closes it.
    void draw();

private:
    void enter(const Path& folder);
    void drawListing();
    void confirm();

    std::optional<Question> question_;
    Path folder_ = ".";
    std::vector<std::string> listing_; ///< folders end in '/'
    std::string name_, fault_;
    Path replacing_; ///< the file that the user has been warned about
    bool wantsFocus_ = false;
};

} // namespace gasket
