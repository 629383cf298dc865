#pragma once

#include "gpu/painting/overlay_painter.h"
#include "ui/session.h"

namespace gasket {

/// The speaker's own window: this slide, the next click, the notes and the time.
class PresenterView {
public:
    /// Opens or closes the window as the preferences ask, and draws it if anything has changed.
    void update(Session& session);

private:
    struct Preview {
        Scene scene;
        Target picture{"a slide for the speaker", GL_RGBA8};
    };

    /// Made only while the window is open.
    struct Easel {
        std::unique_ptr<SecondWindow> window;
        Programs programs;
        OverlayPainter painter{programs};
        Target sheet{"the presenter view", GL_RGBA8};
        std::array<Preview, 2> previews;
        std::string status;

        void preview(size_t index, const Scene& scene, const Box& place, Renderer& renderer);
        void draw(Session& session, Size size, const std::string& clock);
    };

    std::unique_ptr<Easel> easel_;
};

} // namespace gasket
