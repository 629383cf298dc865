#include "constructions/lsystem/tracing.h"

#include "base/error.h"

namespace gasket {
namespace {

/// With no order given, the first with this many lines is drawn, or else the highest automatic order.
constexpr size_t plentyOfLines = 3000;
constexpr int highestAutomaticOrder = 30;

template <class S>
struct Heading;

template <>
struct Heading<Plane> {
    double degrees;

    Point step(double length) const { return turnBy(glm::radians(degrees))(Point(length, 0)); }
    void turn(double by) { degrees += by; }
    void tilt(Command /*command*/, double /*by*/) {}
};

template <>
struct Heading<Space> {
    Point3 ahead{1, 0, 0}, left{0, 1, 0}, up{0, 0, 1};

    explicit Heading(double degrees) { turn(degrees); }
    Point3 step(double length) const { return length * ahead; }
    void turn(double by) { swing(ahead, left, by); }
    void tilt(Command command, double by) {
        using enum Command;
        if (command == PitchDown || command == PitchUp)
            swing(ahead, up, command == PitchUp ? by : -by);
        else if (command == RollLeft || command == RollRight)
            swing(left, up, command == RollRight ? by : -by);
        else if (const Point3 level = glm::cross(Point3(0, 1, 0), ahead); glm::length(level) > 1e-9) {
            left = glm::normalize(level);
            up = glm::cross(ahead, left);
        }
    }
    static void swing(Point3& from, Point3& towards, double by) {
        const Affine t = turnBy(glm::radians(by));
        std::tie(from, towards) = std::pair(t.a * from + t.c * towards, t.b * from + t.d * towards);
    }
};

/// The Algorithmic Beauty of Plants gives widths in a printer's units, and not in steps. Widths that are
/// absurd as steps are taken to be in those units, and are scaled so that the widest looks like a trunk.
template <class S>
double widthUnitFor(const Tracing<S>& tracing) {
    constexpr double widestInSteps = 1.0 / 3, trunk = 1.0 / 14; // shares of the figure's radius
    constexpr size_t fewestLines = 8;                           // with fewer, there is no telling
    double widest = 0;
    for (const auto& line : tracing.lines)
        widest = std::max<double>(widest, line.width);
    const double radius = tracing.bound.radius();
    return tracing.lines.size() >= fewestLines && radius > 0 && widest > widestInSteps * radius
               ? trunk * radius / widest
               : 1;
}

template <class S>
Tracing<S> trace(const Derivation& string, const LSystem& lsystem, bool marksCorners, double widthUnit) {
    using Vector = typename S::Vector;
    struct State {
        Heading<S> heading;
        Vector at{0};
        double sense = 1, width = 0;
    } now{Heading<S>{lsystem.heading}};
    std::vector<State> saved;
    std::vector<std::vector<Vector>> open;
    Tracing<S> tracing;
    for (const Derivation::Module& module : string.modules()) {
        const std::span<const double> arguments = string.argumentsOf(module);
        const auto amountOr = [&](double usual) { return arguments.empty() ? usual : arguments[0]; };
        switch (const Command command = string.letterOf(module).command) {
        case Command::Draw:
        case Command::Move: {
            const Vector from = now.at;
            now.at += now.heading.step(amountOr(1));
            if (command == Command::Draw)
                tracing.lines.push_back({from, now.at, static_cast<float>(now.width)});
            if (!open.empty() && !marksCorners)
                open.back().push_back(now.at);
            break;
        }
        case Command::Left:
            now.heading.turn(now.sense * amountOr(lsystem.angle.value()));
            break;
        case Command::Right:
            now.heading.turn(-now.sense * amountOr(lsystem.rightAngle.value_or(lsystem.angle).value()));
            break;
        case Command::About:
            now.heading.turn(180);
            break;
        case Command::PitchDown:
        case Command::PitchUp:
        case Command::RollLeft:
        case Command::RollRight:
        case Command::Level:
            now.heading.tilt(command, amountOr(lsystem.angle.value()));
            break;
        case Command::Swap:
            now.sense = -now.sense;
            break;
        case Command::Width:
            now.width = std::min(std::abs(amountOr(0)), 1e15) * widthUnit;
            break;
        case Command::Push:
            saved.push_back(now);
            break;
        case Command::Pop:
            now = saved.back();
            saved.pop_back();
            break;
        case Command::OpenPolygon:
            open.push_back(marksCorners ? std::vector<Vector>() : std::vector{now.at});
            break;
        case Command::MarkCorner:
            if (!open.empty())
                open.back().push_back(now.at);
            break;
        case Command::ClosePolygon:
            if (!open.empty() && open.back().size() > 2)
                tracing.polygons.push_back(std::move(open.back()));
            if (!open.empty())
                open.pop_back();
            break;
        default:
            break;
        }
    }
    for (const auto& line : tracing.lines)
        for (const Vector end : {line.from, line.to})
            tracing.bound.add(end);
    for (const std::vector<Vector>& polygon : tracing.polygons)
        for (const Vector corner : polygon)
            tracing.bound.add(corner);
    return tracing;
}

} // namespace

template <class S>
Tracer<S>::Tracer(const LSystem& lsystem, uint64_t seed)
    : lsystem_(lsystem), productions_(productionsOf(lsystem)), seed_(seed), string_(productions_, seed) {
    bool hasDrawn = false;
    for (; automaticOrder_ < highestAutomaticOrder && !string_.hasEnded(); ++automaticOrder_) {
        const Tracing<S>& tracing = *at(automaticOrder_);
        hasDrawn = hasDrawn || !tracing.bound.empty();
        if (tracing.lines.size() + tracing.polygons.size() >= plentyOfLines ||
            string_.modules().size() > limits::expandedSymbols / 100)
            break;
    }
    if (!hasDrawn && at(automaticOrder_)->bound.empty())
        refuse("the system draws nothing: no symbol that draws appears in its first {} orders",
               automaticOrder_);
    widthUnit_ = widthUnitFor(*at(automaticOrder_));
    if (widthUnit_ != 1)
        tracedOrder_ = -1;
}

template <class S>
const std::shared_ptr<const Tracing<S>>& Tracer<S>::at(int order) {
    if (order == tracedOrder_)
        return tracing_;
    tracedOrder_ = -1;
    if (order < string_.order())
        string_ = Derivation(productions_, seed_);
    while (string_.order() < order && !string_.hasEnded())
        string_.rewrite();
    tracing_ = std::make_shared<Tracing<S>>(
        trace<S>(string_, lsystem_, productions_.uses(Command::MarkCorner), widthUnit_));
    if (const auto& bound = tracing_->bound;
        !bound.empty() && !(glm::length(bound.low) + glm::length(bound.high) < 1e14))
        refuse("at order {}, the figure reaches past the limit of 1e14 steps", order);
    tracedOrder_ = order;
    return tracing_;
}

template <class S>
std::vector<Fact> Tracer<S>::facts() const {
    std::vector<Fact> facts{{"Symbols", grouped(std::ssize(string_.modules()))},
                            {"Lines", grouped(std::ssize(tracing_->lines))}};
    if (widthUnit_ != 1)
        facts.push_back({"A width of 1", fmt::format("{:.2g} steps", widthUnit_)});
    return facts;
}

template class Tracer<Plane>;
template class Tracer<Space>;

std::vector<Colour> coloursAlongLine(const Look& look) {
    return partColours(look, look.colouring == Colouring::Density ? 16 : 3);
}

} // namespace gasket
