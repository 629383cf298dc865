#include "compose/validate.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/lsystem/grammar.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

void checkFraming(const Framing& view) {
    const auto check = [](const char* key, const Number& number, int least, int most) {
        const Real value = number.real(64);
        const double exponent = log2Of(value) / std::log2(10.0);
        if (value <= 0 || exponent < least - 1e-9 || exponent > most + 1e-9)
            refuse("{}: {} is out of range; the limits are 1e{} and 1e{}", key, quote(number.text()), least,
                   most);
    };
    if (view.span)
        check("view.span", *view.span, limits::smallestSpanExponent, limits::largestSpanExponent);
    check("view.zoom", view.zoom, -limits::largestSpanExponent, -limits::smallestSpanExponent);
}

void checkSystem(const System& system) {
    const auto positive = [](const Number& weight) { return weight.value() > 0; };
    if (!system.maps.empty()) {
        if (std::ranges::none_of(system.maps, positive, [](const MapRow& map) { return map[6]; }))
            refuse("system.maps: no map has a weight above 0");
        return;
    }
    if (system.jump.value() <= 0 || system.jump.value() >= 2)
        refuse("system.jump: a jump of {} does not shrink the figure; it must be above 0 and below 2",
               quote(system.jump.text()));
    if (!system.weights.empty() && std::ssize(system.weights) != system.cornerCount())
        refuse("system.weights: there are {} weights for {} corners", system.weights.size(),
               system.cornerCount());
    if (!system.weights.empty() && std::ranges::none_of(system.weights, positive))
        refuse("system.weights: no corner has a weight above 0");
    if (system.restriction != Restriction::None && system.cornerCount() > limits::restrictedCorners)
        refuse("system.restriction: the limit for a restricted game is {} corners",
               limits::restrictedCorners);
}

void checkRows(const Scene& scene) {
    const std::optional<Integer> rows = at("rows", [&] { return fixedRows(scene); });
    if (!rows)
        return;
    const std::string asked = scene.rows ? "rows: " + quote(scene.rows->text())
                                         : fmt::format("depth: {}^{} rows", rowFactor(scene), *scene.depth);
    if (*rows < 1)
        refuse("{} is too few; there must be at least 1", asked);
    if (*rows > Integer(1) << limits::rowBits)
        refuse("{} is past the limit of 2^{} rows", asked, limits::rowBits);
    if (hasEndlessRows(scene))
        return;
    if (scene.mode == Mode::Pascal && *rows > limits::compositeRows)
        refuse("{} is past the limit of {} rows for a modulus that is not prime", asked,
               grouped(limits::compositeRows));
    if (*rows > limits::automatonRows)
        refuse("{} is past the limit of {} rows; only additive rules from one cell (60, 90, 102, 150) go "
               "further",
               asked, grouped(limits::automatonRows));
}

} // namespace

bool isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; ++divisor)
        if (number % divisor == 0)
            return false;
    return number > 1;
}

bool hasEndlessRows(const Scene& scene) {
    if (scene.mode == Mode::Pascal)
        return isPrime(scene.pascal.modulus);
    constexpr std::array additive{0, 60, 90, 102, 150, 170, 204, 240};
    return scene.automaton.firstRow == FirstRow::Single &&
           std::ranges::count(additive, scene.automaton.rule) > 0;
}

int rowFactor(const Scene& scene) {
    return scene.mode == Mode::Pascal && isPrime(scene.pascal.modulus) ? scene.pascal.modulus : 2;
}

std::optional<Integer> fixedRows(const Scene& scene) {
    if (scene.rows)
        return scene.rows->whole();
    if (!scene.depth)
        return std::nullopt;
    Integer rows;
    mpz_ui_pow_ui(rows.get_mpz_t(), rowFactor(scene), *scene.depth);
    return rows;
}

void validate(const Scene& scene) {
    checkFraming(scene.view);
    if (scene.panes.size() == 1 || scene.panes.size() > limits::panes)
        refuse("panes: there are {}; a comparison has from 2 to {}", scene.panes.size(), limits::panes);
    if (scene.mode == Mode::Chaos || scene.mode == Mode::Duplication)
        checkSystem(scene.system);
    if (scene.mode == Mode::Duplication && scene.duplication.shape == Shape::Polygon &&
        scene.duplication.polygon.size() < 3)
        refuse("duplication.polygon: a polygon needs at least 3 corners");
    if (scene.mode == Mode::LSystem)
        grammarOf(scene.lsystem);
    if (scene.mode == Mode::Automaton || scene.mode == Mode::Pascal)
        checkRows(scene);
}

} // namespace gasket
