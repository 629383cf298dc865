#pragma once
// The speaker's own window during a talk: this slide, the next click, the notes and the time.

#include "gpu/montage.h"
#include "ui/session/session.h"

namespace gasket {

class PresenterView {
public:
    /// Opens or closes the window as the preferences ask, and draws it if anything has changed.
    void update(Session& session);

private:
    /// Made only while the window is open.
    struct OpenWindow {
        std::unique_ptr<SecondWindow> window;
        Montage montage;
        std::string status; ///< changes whenever the window has to be drawn again

        void draw(Session& session, Size size, const std::string& clock);
    };

    std::unique_ptr<OpenWindow> open_;
};

} // namespace gasket
