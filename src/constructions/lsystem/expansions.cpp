#include "constructions/lsystem/expansions.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr size_t mostBytes = 96U << 20U;
constexpr double largestLog2 = 100'000;

/// Finds a disc around the parts' discs. A point is a pair of complex numbers, one for each heading, and
/// since the headings may point anywhere, distances along the two are added.
void enclose(Expansion& whole) {
    const auto centreOf = [](const Expansion::Part& part, int heading) {
        return part.offset[heading] + part.stride[heading] * part.drawing->centre[heading];
    };
    const auto radiusOf = [](const Expansion::Part& part) {
        return part.drawing->radius * lengthOf(part.stride[0]);
    };
    for (int heading = 0; heading < 2; ++heading) {
        Box box;
        for (const Expansion::Part& part : whole.parts) {
            const Point centre = pointOf(centreOf(part, heading));
            box.add(centre - radiusOf(part));
            box.add(centre + radiusOf(part));
        }
        whole.centre[heading] = complexOf(box.centre());
    }
    double largest = 0;
    for (const Expansion::Part& part : whole.parts) {
        largest = std::max(largest, radiusOf(part));
        whole.radius =
            std::max(whole.radius, lengthOf(centreOf(part, 0) - whole.centre[0]) +
                                       lengthOf(centreOf(part, 1) - whole.centre[1]) + radiusOf(part));
    }
    for (Expansion::Part& part : whole.parts)
        part.rank = radiusOf(part) > largest / 5 ? whole.ranks++ : std::max(0, whole.ranks - 1);
}

} // namespace

Expansions::Expansions(const Grammar& grammar, const Number& angle, Bits bits)
    : turtle_(grammar, angle, bits) {
    Order& first = orders_.emplace_back(Order{turtle_.firstEffects(), {}});
    for (size_t i = 0; i < first.effects.size(); ++i) {
        const Command command = grammar.symbols[i / 2].command;
        std::shared_ptr<Expansion> line;
        if (command == Command::Draw || command == Command::DrawSecond) {
            line = std::make_shared<Expansion>();
            line->heading = command == Command::Draw ? 0 : 1;
            line->centre[line->heading].re = line->radius = 0.5;
            line->lines = 1;
            line->unit = grammar.symbols[i / 2].amount.value_or(Number(1)).real(bits);
            line->length = withBits(line->unit, 64);
        }
        first.drawings.push_back(line);
    }
}

Expansion Expansions::expand(const Word& word, bool swapped, const Order& below) {
    Expansion whole;
    whole.unit = 0;
    const TurtlePose end =
        turtle_.follow(word, swapped, below.effects, [&](size_t index, const TurtlePose& pose) {
            const Expansion* drawing = below.drawings[index].get();
            if (drawing == nullptr)
                return;
            whole.parts.push_back({.drawing = drawing,
                                   .exactOffset = pose.travel,
                                   .exactStride = {turtle_.stride(pose, 0), turtle_.stride(pose, 1)},
                                   .colour = pose.colour});
            const Real step = withBits(pose.step, 64);
            whole.unit = std::max(whole.unit,
                                  lengthOf(pose.travel[0]) + lengthOf(pose.travel[1]) + step * drawing->unit);
            whole.lines = whole.lines + drawing->lines;
            whole.length = whole.length + step * drawing->length;
        });
    whole.travel = end.travel[0] + end.travel[1];
    if (whole.unit == 0)
        whole.unit = 1;
    const Real perUnit = 1 / whole.unit;
    for (Expansion::Part& part : whole.parts)
        for (int heading = 0; heading < 2; ++heading) {
            part.offset[heading] = approximate(part.exactOffset[heading] * perUnit);
            part.stride[heading] = approximate(part.exactStride[heading] * (part.drawing->unit * perUnit));
        }
    if (!whole.parts.empty())
        enclose(whole);
    return whole;
}

int Expansions::reach(int wanted) {
    const Grammar& grammar = turtle_.grammar();
    const size_t stride = grammar.uses(Command::Swap) ? 1 : 2;
    const size_t bytesPerPose = 8 * (64 + bits() / 8);
    while (std::ssize(orders_) <= wanted && !exhausted_) {
        Order next{turtle_.rewritten(orders_.back().effects), orders_.back().drawings};
        stored_ += next.effects.size() * bytesPerPose;
        for (size_t i = 0; i < next.effects.size(); i += stride) {
            const int rule = grammar.symbols[i / 2].rule;
            if (rule < 0)
                continue;
            Expansion drawing = expand(grammar.rules[rule], i % 2 == 1, orders_.back());
            stored_ += grammar.rules[rule].size() * bytesPerPose; // a measure of the time taken, too
            const Real& step = next.effects[i].step;
            exhausted_ = exhausted_ || std::abs(log2Of(drawing.unit)) > largestLog2 ||
                         (step != 0 && std::abs(log2Of(step)) > largestLog2);
            next.drawings[i] =
                drawing.parts.empty() ? nullptr : std::make_shared<Expansion>(std::move(drawing));
        }
        if (!exhausted_)
            orders_.push_back(std::move(next));
        exhausted_ = exhausted_ || stored_ > mostBytes;
    }
    return std::min(wanted, static_cast<int>(orders_.size()) - 1);
}

} // namespace gasket
