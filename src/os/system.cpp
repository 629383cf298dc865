#include "os/system.h"

#include <cstdio>

namespace gasket {

void tell(std::string_view message) {
    std::fprintf(stderr, "gasket: %.*s\n", static_cast<int>(message.size()), message.data());
}

} // namespace gasket
