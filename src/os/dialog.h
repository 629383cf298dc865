#pragma once
// The system's Open and Save dialogs.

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

    /// Nothing while the dialog is open, and then the chosen file. The path is empty if the user cancelled.
    virtual std::optional<Path> poll() = 0;
};

/// Returns null if the system has no dialog to offer.
std::unique_ptr<SystemDialog> openSystemDialog(const SystemDialog::Request& request);

} // namespace gasket
