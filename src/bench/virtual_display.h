#pragma once

#include "os/process.h"

// Starts Xvfb, for a machine with no display.

namespace gasket {

/// An X server of our own with no screen, on which the real window can be timed or tested.
class VirtualDisplay {
public:
    /// Throws if Xvfb is missing or will not start.
    explicit VirtualDisplay(const std::string& size);
    ~VirtualDisplay();

    /// For the DISPLAY variable.
    const std::string& name() const { return name_; }
    /// An XWD image that always holds what is on the screen.
    Path screenFile() const { return folder_ / "Xvfb_screen0"; }

private:
    TemporaryFolder folder_;
    Process server_;
    std::string name_;
};

} // namespace gasket
