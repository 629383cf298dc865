#pragma once

#include "os/files.h"

#include <memory>
#include <optional>
#include <vector>

namespace gasket {

/// The system's own dialog for choosing a file. It runs beside the window, which goes on drawing.
class SystemDialog {
public:
    struct Request {
        std::string title;
        std::vector<std::string> extensions;
        Path folder;
        std::string suggestion; ///< a name to save under; empty when opening
    };

    virtual ~SystemDialog() = default;

    /// None while it is open, and then the file; an empty path if it was cancelled.
    virtual std::optional<Path> poll() = 0;
};

/// Null if the system has none to offer.
std::unique_ptr<SystemDialog> openSystemDialog(const SystemDialog::Request& request);

} // namespace gasket
