#pragma once

#include "ui/session/session.h"

namespace gasket {

/// Every way in which a talk leaves Gasket.
class ExportDialog {
public:
    /// If the preferences ask for it.
    void draw(Session& session);

private:
    void drawChoices(Session& session);

    size_t kind_ = 0;
    bool linksNotes_ = false;
};

} // namespace gasket
