#include "os/system.h"

#include <cstdio>

namespace gasket {

void tell(std::string_view message) {
    std::fprintf(stderr, "gasket: %.*s\n", static_cast<int>(message.size()), message.data());
}

void warn(std::string_view message) {
    if (message.empty())
        return;
    tell("warning: " + std::string(message));
    if (warningListener != nullptr)
        warningListener(message);
}

} // namespace gasket
