#pragma once

#include "gpu/collage.h"
#include "ui/session/session.h"

namespace gasket {

/// The speaker's own window: this slide, the next click, the notes and the time.
class PresenterView {
public:
    /// Opens or closes the window as the preferences ask, and draws it if anything has changed.
    void update(Session& session);

private:
    /// Made only while the window is open.
    struct Easel {
        std::unique_ptr<SecondWindow> window;
        Collage collage;
        std::string status;

        void draw(Session& session, Size size, const std::string& clock);
    };

    std::unique_ptr<Easel> easel_;
};

} // namespace gasket
