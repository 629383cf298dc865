#include "constructions/lsystem/lsystem.h"

#include "constructions/lsystem/explanation.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Text that is symbols, in which an arrow or a minus pasted from a web page is its keyboard form.
template <class Member>
Parameter declareSymbols(const KeyName& name, Member member) {
    Parameter result = declare(name, member);
    result.set = [=](Scene& scene, const Value& value) { member(scene) = keyboardForm(value.asText()); };
    return result;
}

const char* idleInFractint(const Scene& scene, unsigned /*needs*/) {
    return scene.of<LSystem>().dialect == Dialect::Fractint ? "Fractint's turtle has its own symbols"
                                                            : nullptr;
}

const Parameter axiomKey =
    declareSymbols({"lsystem.axiom", "Axiom", "The symbols at order 0."}, GASKET_OWN(LSystem, axiom));
const Parameter angleKey = declare({"lsystem.angle", "Angle", "Degrees in one turn."},
                                   GASKET_OWN(LSystem, angle), {.range = {-360, 360, 0, 180}});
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

std::vector<std::string> warningsOf(const Scene& scene) {
    std::vector<std::string> warnings;
    for (const std::string& head : unusedRules(grammarOf(scene.of<LSystem>())))
        warnings.push_back(
            fmt::format("the rule for {0} is never used, since the axiom never leads to {0}", head));
    return warnings;
}

void panelOf(Controls& controls) {
    controls.edit({&axiomKey});
    controls.editLines(rulesKey);
    controls.edit({&angleKey, &keys::depth});

    const auto& lsystem = controls.scene().of<LSystem>();
    const Grammar grammar = grammarOf(lsystem);
    controls.heading("What each symbol does");
    for (const Fact& entry : legendOf(grammar, lsystem))
        controls.fact(entry.name, entry.value);
    controls.heading("The first rewritings");
    int order = 0;
    for (const std::string& text : firstRewritings(grammar, 4, 34))
        controls.note(fmt::format("{}:  {}", order++, text));

    controls.heading("The turtle");
    controls.edit({&drawsKey, &movesKey, &rulerKey, &headingKey, &turtleKey, &keys::replay});
}

} // namespace

const Parameter rulesKey = declareSymbols(
    {"lsystem.rules", "Rules", "One a line, as A -> B-A-B. Plus turns left, minus right; [ ] branch."},
    GASKET_OWN(LSystem, rules));

const Construction lsystemConstruction{
    .name = "lsystem",
    .title = "L-system",
    .shortTitle = "L-system",
    .explanation = "Start from the axiom, and rewrite every symbol by its rule, again and again. "
                   "A turtle then reads the result as steps and turns.",
    .keys = {&axiomKey, &rulesKey, &angleKey, &drawsKey, &movesKey, &headingKey, &rulerKey, &turtleKey},
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::Replay | Need::Lines; },
    .builder = turtleFigureBuilder(),
    .warnings = warningsOf,
    .panel = panelOf};

} // namespace gasket
