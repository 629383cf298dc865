#include "constructions/lsystem/turtle.h"

#include <numeric>

namespace gasket {

constexpr int64_t notchesPerDegree = 1'000'000'000;

Turtle::Turtle(Grammar grammar, const Number& angle, Bits bits)
    : grammar_(std::move(grammar)), bits_(bits),
      angle_(nearestFraction(angle.real(192) / 360, int64_t{1} << 56U)) {
    notches_ = {2 * angle_.denominator, 360 * notchesPerDegree};
    // A notch goes a whole number of times into every turn, unless they have nothing in common.
    constexpr int64_t finest = int64_t{1} << 58U;
    for (const Symbol& symbol : grammar_.symbols)
        if (symbol.amount && (symbol.command == Command::Left || symbol.command == Command::Right)) {
            const int64_t own = nearestFraction(symbol.amount->real(192) / 360, finest).denominator;
            const int64_t factor = own / std::gcd(own, notches_[0]);
            notches_[0] = factor <= finest / notches_[0] ? factor * notches_[0] : finest;
        }
}

int64_t Turtle::notchesIn(const Real& turns) const {
    const Integer full = integerOf(notches_[0]);
    return int64Of(floorOf(turns * realOf(full, 64) + 0.5) % full);
}

TurtlePose Turtle::effectOf(const Symbol& symbol, bool swapped) const {
    TurtlePose effect{.step = Real(1, bits_), .swapped = swapped};
    effect.travel.fill(exact(Complex(), bits_));
    const int64_t sign = swapped ? -1 : 1;
    const Number amount = symbol.amount.value_or(Number(1));
    const auto degrees = [&] { return int64Of(floorOf(amount.real(128) * double{notchesPerDegree} + 0.5)); };
    const auto index = static_cast<uint8_t>(std::lround(amount.value()));
    switch (symbol.command) {
    case Command::Draw:
    case Command::Move:
        effect.travel[0].re = amount.real(bits_);
        break;
    case Command::DrawSecond:
    case Command::MoveSecond:
        effect.travel[1].re = Real(1, bits_);
        break;
    case Command::Left:
    case Command::Right:
        effect.turn[0] = (symbol.command == Command::Left ? sign : -sign) *
                         notchesIn(symbol.amount ? amount.real(192) / 360
                                                 : realOf(integerOf(angle_.numerator), 192) /
                                                       realOf(integerOf(angle_.denominator), 192));
        break;
    case Command::About: // Fractint's is a whole number of turns, so short of a half turn when n is odd
        effect.turn[0] = -notches_[0] / 2 +
                         (grammar_.wholeTurnsAbout && angle_.numerator == 1 ? angle_.denominator % 2 : 0);
        break;
    case Command::LeftSecond:
    case Command::RightSecond:
        effect.turn[1] = (symbol.command == Command::LeftSecond ? sign : -sign) * degrees();
        break;
    case Command::Swap:
        effect.swapped = !swapped;
        break;
    case Command::Scale:
        effect.step = amount.real(bits_);
        break;
    case Command::SetColour:
    case Command::RaiseColour:
        effect.colour = {symbol.command == Command::SetColour, index};
        break;
    case Command::LowerColour:
        effect.colour = {false, static_cast<uint8_t>(-index)};
        break;
    default:
        break;
    }
    return effect;
}

Effects Turtle::firstEffects() const {
    Effects effects;
    for (const Symbol& symbol : grammar_.symbols)
        for (const bool swapped : {false, true})
            effects.push_back(effectOf(symbol, swapped));
    return effects;
}

Effects Turtle::rewritten(const Effects& effects) {
    Effects next = effects;
    const size_t stride = grammar_.uses(Command::Swap) ? 1 : 2;
    for (size_t i = 0; i < next.size(); i += stride)
        if (const int rule = grammar_.symbols[i / 2].rule; rule >= 0)
            next[i] = follow(grammar_.rules[rule], i % 2 == 1, effects);
    return next;
}

ExactComplex Turtle::stride(const TurtlePose& pose, int heading) {
    const int64_t turn = pose.turn[heading];
    const auto [known, isNew] = directions_[heading].try_emplace(turn);
    if (isNew) {
        const Real angle = 2 * mpfr::const_pi(bits_ + 16) * realOf(integerOf(turn), 64) /
                           realOf(integerOf(notches_[heading]), 64);
        const auto tidy = [&](const Real& x) {
            return log2Of(x) < -100 ? Real(0, bits_) : withBits(x, bits_);
        };
        known->second = {tidy(mpfr::cos(angle)), tidy(mpfr::sin(angle))};
    }
    return pose.step == 1 ? known->second : known->second * pose.step;
}

void Turtle::advance(TurtlePose& pose, const TurtlePose& effect) {
    for (int heading = 0; heading < 2; ++heading) {
        const ExactComplex& travel = effect.travel[heading];
        if (travel.re != 0 || travel.im != 0)
            pose.travel[heading] = pose.travel[heading] + stride(pose, heading) * travel;
        const int64_t full = notches_[heading];
        pose.turn[heading] = ((pose.turn[heading] + effect.turn[heading]) % full + full) % full;
    }
    if (effect.step != 1) {
        pose.step = pose.step * effect.step;
        // A factor and its inverse must cancel exactly, or each order would multiply the error.
        if (log2Of(pose.step - 1) < 32 - static_cast<double>(bits_))
            pose.step = Real(1, bits_);
    }
    pose.swapped = effect.swapped;
    pose.colour = pose.colour.then(effect.colour);
}

TurtlePose Turtle::follow(const Word& word, bool swapped, const Effects& effects,
                          const std::function<void(size_t, const TurtlePose&)>& visit) {
    TurtlePose pose = effectOf({}, swapped);
    std::vector<TurtlePose> saved;
    for (const int symbol : word) {
        const Command command = grammar_.symbols[symbol].command;
        if (command == Command::Push) {
            saved.push_back(pose);
        } else if (command == Command::Pop) {
            pose = std::move(saved.back());
            saved.pop_back();
        } else {
            const size_t index = 2 * static_cast<size_t>(symbol) + (pose.swapped ? 1 : 0);
            if (visit)
                visit(index, pose);
            advance(pose, effects[index]);
        }
    }
    return pose;
}

} // namespace gasket
