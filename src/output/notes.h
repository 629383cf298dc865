#pragma once

#include "compose/layout.h"

#include <set>

namespace gasket {

class Renderer;

/// Tells the user what the pictures of one still or film have to say, each thing once.
class Notes {
public:
    /// Of the slide with this number, which its notes then name. 0 is for a scene that is no talk.
    explicit Notes(size_t slide = 0) : slide_(slide) {}

    void takeFrom(const Layout& layout);
    /// Of a whole picture, once it has been read back.
    void takeFrom(Renderer& renderer);

private:
    void say(const std::string& text);

    size_t slide_;
    std::set<std::string> said_;
};

} // namespace gasket
