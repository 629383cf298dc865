#pragma once
// Prints the notices of exported pictures on the terminal.

#include "compose/layout.h"

#include <set>

namespace gasket {

class Renderer;

/// Tells the user what the pictures of one still or film have to say, each thing once.
class Notes {
public:
    /// `slide` is the number that each note then names. 0 is for a scene that is no talk.
    explicit Notes(size_t slide = 0) : slide_(slide) {}

    void takeFrom(const Layout& layout);
    /// Also says if a pane shows nothing of its figure. It is for a whole picture, once that has been read
    /// back.
    void takeFrom(Renderer& renderer);

private:
    void say(const std::string& text);

    size_t slide_;
    std::set<std::string> said_;
};

} // namespace gasket
