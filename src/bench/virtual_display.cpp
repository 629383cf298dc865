#include "bench/virtual_display.h"

#include "base/error.h"
#include "base/text.h"

#include <thread>

namespace gasket {

VirtualDisplay::VirtualDisplay(const std::string& size)
    : server_({"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-fbdir", folder_.path().string(),
               "-screen", "0", size + "x24"}) {
    // Xvfb picks a free display number, and prints it when it is ready.
    while (!server_.output().ends_with('\n')) {
        if (server_.status())
            fail("Xvfb did not start: {}", server_.errors());
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    name_ = fmt::format(":{}", trimmed(server_.output()));
}

VirtualDisplay::~VirtualDisplay() {
    server_.interrupt(); // so that it removes its socket
    server_.wait();
}

} // namespace gasket
