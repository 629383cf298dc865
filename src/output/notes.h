#pragma once

#include "gpu/renderer.h"

#include <set>

namespace gasket {

/// Tells the user what the pictures of one still or film have to say, each thing once.
class Notes {
public:
    void takeFrom(const Layout& layout);
    /// Of a whole picture, once it has been read back.
    void takeFrom(Renderer& renderer);

private:
    void say(const std::string& text);

    std::set<std::string> said_;
};

} // namespace gasket
