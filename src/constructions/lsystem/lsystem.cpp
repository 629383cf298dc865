#include "constructions/lsystem/lsystem.h"

#include "base/error.h"
#include "constructions/lsystem/explanation.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// A key whose text is symbols. An arrow or a minus that is pasted from a web page becomes its ASCII form.
template <class Member>
Parameter declareSymbols(const KeyName& name, Member member) {
    Parameter result = declare(name, member);
    result.set = [=](Scene& scene, const Value& value) { member(scene) = keyboardForm(value.asText()); };
    return result;
}

template <class Member>
Parameter declareAngle(const KeyName& name, Member member) {
    Parameter result = declare(name, member, {.range = {-360, 360, 0, 180}});
    result.set = [plain = result.set](Scene& scene, const Value& value) {
        plain(scene, value.is("auto") ? value : encode(degreesFrom(value.asText())));
    };
    return result;
}

/// Chooses between the two ways of drawing, and prefers expansions. A stochastic system at a fixed order has
/// its string built if that is short enough, so that each of its random choices is independent.
class LSystemFigure : public Figure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.of<LSystem>(), scene.seed); }

    LSystemFigure(const LSystem& lsystem, int64_t seed) {
        const Productions productions = productionsOf(lsystem);
        if (productions.canBeDescended())
            descended_ = makeDescendedFigure(lsystem, seed);
        if (!descended_ || productions.isStochastic())
            expanded_ = makeExpandedFigure(lsystem, seed);
    }

    Box bound(const Scene& scene) override { return figureFor(scene).bound(scene); }
    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        return figureFor(scene).draw(scene, view, purpose);
    }
    SelfSimilar* copies() override { return descended_ ? descended_->copies() : nullptr; }

private:
    Figure& figureFor(const Scene& scene) {
        if (!descended_ || !expanded_)
            return descended_ ? *descended_ : *expanded_;
        try {
            if (scene.depth && *scene.depth < tooLong_ && !expanded_->bound(scene).empty())
                return *expanded_;
        } catch (const InputError&) {
            tooLong_ = scene.depth.value_or(0);
        }
        return *descended_;
    }

    std::unique_ptr<Figure> descended_, expanded_;
    int tooLong_ = limits::depth + 1;
};

unsigned needsOf(const Scene& scene) {
    // This is asked often, so it goes by whether the rules could hold a chance at all.
    const bool mayChoose = hasAnyOf(scene.of<LSystem>().rules, "./:");
    return Need::Depth | Need::Replay | Need::Lines | (mayChoose ? Need::Seed : 0U);
}

const char* idleInFractint(const Scene& scene, unsigned /*needs*/) {
    return scene.of<LSystem>().dialect == Dialect::Fractint ? "Fractint's turtle has its own symbols"
                                                            : nullptr;
}

const Parameter axiomKey =
    declareSymbols({"lsystem.axiom", "Axiom", "The symbols at order 0."}, GASKET_OWN(LSystem, axiom));
const Parameter angleKey =
    declareAngle({"lsystem.angle", "Angle", "Degrees in one turn."}, GASKET_OWN(LSystem, angle));
const Parameter rightAngleKey = declareAngle(
    {"lsystem.right_angle", "Right turn", "Degrees in a turn to the right; auto is the same as to the left."},
    GASKET_OWN(LSystem, rightAngle));
const Parameter drawsKey = declare({"lsystem.draws", "Draws", "The symbols that step forward and draw."},
                                   GASKET_OWN(LSystem, draws), {.idle = idleInFractint});
const Parameter movesKey =
    declare({"lsystem.moves", "Moves", "The symbols that step forward with the pen up."},
            GASKET_OWN(LSystem, moves), {.idle = idleInFractint});
const Parameter headingKey =
    declare({"lsystem.heading", "Heading", "Degrees from the x axis to the ruler, or to the first step."},
            GASKET_OWN(LSystem, heading), {.range = {-360, 360, -180, 180}});
const Parameter rulerKey =
    declareSymbols({"lsystem.ruler", "Ruler",
                    "Symbols whose net move is held at length 1 along the heading, at every order."},
                   GASKET_OWN(LSystem, ruler));
const Parameter turtleKey = declareChoice({"lsystem.turtle", "Turtle", "Which commands the turtle knows."},
                                          GASKET_OWN(LSystem, dialect), {"standard", "fractint"});

std::vector<std::string> grammarWarnings(const Scene& scene) {
    return warningsAbout(productionsOf(scene.of<LSystem>()));
}

} // namespace

void editGrammar(Controls& controls) {
    controls.edit({&axiomKey});
    controls.editLines(rulesKey);
    controls.edit({&angleKey, &keys::depth, &keys::seed});

    const auto& lsystem = controls.scene().of<LSystem>();
    const Productions productions = productionsOf(lsystem);
    controls.heading("What each symbol does");
    for (const Fact& entry : legendOf(productions, lsystem))
        controls.fact(entry.name, entry.value);
    controls.heading("The first rewritings");
    int order = 0;
    for (const std::string& text : firstRewritings(productions, controls.scene().seed, 4, 34))
        controls.note(fmt::format("{}:  {}", order++, text));

    controls.heading("The turtle");
    controls.edit({&rightAngleKey, &drawsKey, &movesKey, &rulerKey, &headingKey, &turtleKey, &keys::replay});
}

std::vector<const Parameter*> turtleKeys() {
    return {&axiomKey, &rulesKey, &angleKey, &rightAngleKey, &drawsKey, &movesKey, &headingKey};
}

Number degreesFrom(std::string_view text) {
    std::string plain(trimmed(lowered(keyboardForm(text))));
    const auto strip = [&](std::initializer_list<std::string_view> units) {
        for (const std::string_view unit : units)
            if (plain.ends_with(unit)) {
                plain.resize(plain.size() - unit.size());
                return true;
            }
        return false;
    };
    const bool isDegrees = strip({"\u00B0", "\u00BA", "degrees", "deg"}),
               isRadians = !isDegrees && strip({"radians", "rad"});
    Number number(plain);
    // A simple fraction of pi that is less than a full turn is not meant as degrees.
    const Real share = number.real(128) / mpfr::const_pi(128);
    const Fraction simple = nearestFraction(share, 720);
    const bool isShareOfPi = !isDegrees && simple.numerator != 0 && mpfr::abs(share) <= 2 &&
                             mpfr::abs(share * double(simple.denominator) - double(simple.numerator)) < 1e-30;
    if (isShareOfPi)
        return 180 * simple.numerator % simple.denominator == 0
                   ? Number(std::to_string(180 * simple.numerator / simple.denominator))
                   : Number(fmt::format("{}/{}", 180 * simple.numerator, simple.denominator));
    return isRadians ? Number(fmt::format("({})*180/pi", number.text())) : number;
}

const Parameter rulesKey = declareSymbols(
    {"lsystem.rules", "Rules", "One a line, as A -> B-A-B. Plus turns left, minus right; [ ] branch."},
    GASKET_OWN(LSystem, rules));

const Construction lsystemConstruction{
    .title = "L-system",
    .explanation = "Start from the axiom, and rewrite every symbol by its rule, again and again. "
                   "A turtle then reads the result as steps and turns.",
    .keys = {&axiomKey, &rulesKey, &angleKey, &rightAngleKey, &drawsKey, &movesKey, &headingKey, &rulerKey,
             &turtleKey},
    .needs = needsOf,
    .builder = builderOf<LSystemFigure>(),
    .warnings = grammarWarnings,
    .panel = editGrammar};

} // namespace gasket
