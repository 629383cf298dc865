#include "ui/session/thumbnails.h"

#include "base/clock.h"
#include "base/error.h"

#include <algorithm>

namespace gasket {

void Thumbnails::beginFrame(bool isMoving) {
    // A share of the picture's own time; the driver does more of their work later, untimed.
    constexpr double share = 0.3;
    constexpr double mostSaved = 0.01; // seconds
    constexpr size_t mostCards = 400;
    const double now = clockSeconds();
    credit_ = isMoving ? std::min(credit_ + share * (now - begunAt_ - spent_) - spent_, mostSaved) : 0;
    begunAt_ = now;
    spent_ = 0;
    mayWork_ = credit_ >= 0 && frame_ > 0; // the window appears sooner without any
    isBusy_ = false;
    if (cards_.size() > mostCards)
        std::erase_if(cards_, [&](const auto& entry) { return entry.second.frame < frame_; });
    ++frame_;
}

bool Thumbnails::attempt(const std::function<void()>& work) {
    isBusy_ = true;
    if (!std::exchange(mayWork_, false))
        return false;
    const double start = clockSeconds();
    work();
    spent_ = clockSeconds() - start;
    return true;
}

const Thumbnails::Card* Thumbnails::cardFor(const std::string& key, const std::function<void(Card&)>& make) {
    const auto fill = [&] {
        Card& card = cards_[key].card;
        try {
            make(card);
        } catch (const InputError& error) {
            card.note = error.what();
        }
    };
    if (!cards_.contains(key) && !attempt(fill))
        return nullptr;
    Kept& kept = cards_[key];
    kept.frame = frame_;
    return &kept.card;
}

} // namespace gasket
