#pragma once
// The small pictures in the panels. They are made a few at a time, so that the window stays responsive.

#include "gpu/device/gl.h"

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace gasket {

class Thumbnails {
public:
    struct Card {
        std::optional<Texture> picture; ///< none if its scene cannot be drawn
        std::string note;
    };

    /// One piece of work is done in a frame. While the main picture moves, thumbnails get less time than it.
    void beginFrame(bool isMoving);
    /// Does the work if its turn has come.
    bool attempt(const std::function<void()>& work);
    /// `make` fills it in the first time. Null while it waits its turn.
    const Card* cardFor(const std::string& key, const std::function<void(Card&)>& make);
    /// Whether any work was done or put off in this frame, so that another frame is wanted.
    bool isBusy() const { return isBusy_; }

private:
    struct Kept {
        Card card;
        size_t frame = 0; ///< in which it was last shown
    };

    std::map<std::string, Kept> cards_;
    size_t frame_ = 0;
    double begunAt_ = 0, spent_ = 0, credit_ = 0; ///< in seconds
    bool mayWork_ = false, isBusy_ = false;
};

} // namespace gasket
