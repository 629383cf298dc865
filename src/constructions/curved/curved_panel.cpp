#include "constructions/curved/curved.h"
#include "constructions/curved/trace_plane.h"
#include "figures/editing/handles.h"
#include "scene/keys.h"
#include "scene/limits.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// Two boxes, for the parts of a complex number. `placeOf` finds that number in a scene.
template <class Finder>
void editComplex(Controls& controls, const char* label, const char* help, const Finder& placeOf) {
    const Complex value = placeOf(controls.scene()).value();
    const Number real = rounded(value.re, 12);
    const Number imaginary = rounded(value.im, 12);
    const auto set = [=](Scene& scene, const std::string& re, const std::string& im) {
        placeOf(scene) = ComplexNumber(im == "0" ? re : fmt::format("{} + ({})*i", re, im));
    };
    const auto setReal = [=](Scene& scene, const Number& re) { set(scene, re.text(), imaginary.text()); };
    const auto setImaginary = [=](Scene& scene, const Number& im) { set(scene, real.text(), im.text()); };
    controls.boxes(label, help, {{real, setReal, "+"}, {imaginary, setImaginary, "i"}});
}

/// Shows a chip for each row, and buttons to add and delete one. Returns the row that is selected.
template <class Row>
size_t editRows(Controls& controls, std::vector<Row> Curves::*rows, const Row& added) {
    const size_t count = (controls.scene().system.curves.*rows).size();
    const size_t chosen = controls.choosePart(count);
    const Change add = [=, &controls](Scene& scene) {
        (scene.system.curves.*rows).push_back(added);
        controls.selectPart(count);
    };
    const Change remove = [=](Scene& scene) {
        std::vector<Row>& all = scene.system.curves.*rows;
        all.erase(all.begin() + static_cast<ptrdiff_t>(chosen));
    };
    controls.buttons({{"Add", "A small one, at the side", add},
                      {"Delete", "The selected one", count > 2 ? remove : nullptr}});
    return chosen;
}

void editMirrors(Controls& controls) {
    controls.heading("Mirrors");
    controls.note(
        "Drag a mirror's dot to move it, and its square to resize it. It snaps to touching its neighbours.");
    const std::vector<std::vector<Number>>& rows = controls.scene().system.curves.mirrors;
    double right = -limits::coordinate;
    for (const std::vector<Number>& row : rows)
        right = std::max(right, row[0].value() + row[2].value());
    const double radius = controls.bound().radius() / 5;
    const size_t mirror =
        editRows(controls, &Curves::mirrors,
                 {rounded(right + 1.2 * radius), rounded(controls.bound().centre().y), rounded(radius)});
    const auto entry = [&](size_t column) {
        return Controls::Field{rows[mirror][column], [=](Scene& scene, const Number& number) {
                                   scene.system.curves.mirrors[mirror][column] = number;
                               }};
    };
    controls.boxes("Centre", "The selected mirror's x and y.", {entry(0), entry(1)});
    controls.boxes("Radius", "To touch another, it must be exact, such as sqrt(3)/2.", {entry(2)});
}

void editMobiusMaps(Controls& controls) {
    controls.heading("Möbius maps");
    controls.note("Each takes z to (az + b)/(cz + d).");
    controls.edit({&inversesKey});
    const Complex side = complexOf(controls.bound().high);
    const size_t map =
        editRows(controls, &Curves::mobius,
                 {ComplexNumber("0.1"), ComplexNumber(side, 3), ComplexNumber(), ComplexNumber("1")});
    constexpr std::array names{"a", "b", "c", "d"};
    for (size_t column = 0; column < names.size(); ++column) {
        const auto placeOf = [=](auto& scene) -> auto& {
            return scene.system.curves.mobius[map][column];
        };
        editComplex(controls, names[column], "Its real and imaginary parts.", placeOf);
    }
}

/// The good traces, as the runs of each row of a grid.
std::vector<Box> goodRegionIn(const Box& box, Complex other) {
    constexpr int cells = 150; // two pixels each, in the panel
    const Point step = box.size() / double{cells};
    std::vector<Box> runs;
    for (int row = 0; row < cells; ++row) {
        bool isInRun = false;
        for (int column = 0; column < cells; ++column) {
            const Point low = box.low + step * Point(column, row);
            const bool isGood = areGoodTraces(complexOf(low + step / 2.0), other);
            if (isGood && !isInRun)
                runs.push_back({low, low});
            if (isGood)
                runs.back().high = low + step;
            isInRun = isGood;
        }
    }
    return runs;
}

void editOnTracePlane(Controls& controls) {
    controls.note("The plane of trace 1 or 2, where the cross marks 2. The groups in the coloured region are "
                  "discrete, and the finest lie along its rim.");
    const size_t own = controls.choosePart(2);
    const std::vector<ComplexNumber>& traces = controls.scene().system.curves.traces;
    const Complex other = traces[1 - own].value();
    const Box box{{1.1, -0.7}, {2.5, 0.7}};
    static thread_local std::pair<std::optional<Complex>, std::vector<Box>> drawn;
    if (drawn.first != other)
        drawn = {other, goodRegionIn(box, other)};
    const auto move = [own](Scene& scene, Point to) { moveTrace(scene.system, own, complexOf(to)); };
    const Point at = pointOf(traces[own].value());
    controls.inset("The plane of the trace",
                   {box, drawn.second, at, {2, 0}, handleColour(controls.scene().look, own, 4), move});
    const auto step = [&](double up) -> Change {
        return [=](Scene& scene) { move(scene, pointOf(rimAt(at.y + up, other)) + Point(0.03, 0)); };
    };
    constexpr double stride = 0.02;
    controls.buttons(
        {{"Down the rim", "A small step", step(-stride)}, {"Up the rim", "A small step", step(stride)}});
}

void editTraces(Controls& controls) {
    controls.heading("Traces");
    if (controls.scene().system.curves.traces.size() == 2)
        editOnTracePlane(controls);
    for (size_t trace = 0; trace < controls.scene().system.curves.traces.size(); ++trace) {
        const auto placeOf = [=](auto& scene) -> auto& {
            return scene.system.curves.traces[trace];
        };
        editComplex(controls, std::array{"a", "b", "ab"}.at(trace), tracesKey.help.c_str(), placeOf);
    }
}

void editBend(Controls& controls) {
    controls.edit({&keys::vertices});
    if (controls.scene().system.curves.contacts.empty())
        return controls.note("Drag a square to move a point where two copies touch.");
    controls.buttons({{"Back to the slider", "Let the bend place the contacts",
                       [](Scene& scene) { scene.system.curves.contacts.clear(); }}});
}

} // namespace

void editCurves(Controls& controls) {
    switch (curvingOf(controls.scene().system)) {
    case Curving::Mobius:
        editMobiusMaps(controls);
        break;
    case Curving::Mirrors:
        editMirrors(controls);
        break;
    case Curving::Traces:
        editTraces(controls);
        break;
    case Curving::Bent:
    case Curving::None:
        editBend(controls);
    }
    controls.edit({&curvaturesKey});
}

void offerBend(Controls& controls) {
    const System& system = controls.scene().system;
    if (!isBendable(system) || system.hasFlame() || !system.curves.contacts.empty() ||
        curvingOf(system) > Curving::Bent)
        return;
    const auto set = [](Scene& scene, const Number& bend) { scene.system.curves.bend = bend; };
    controls.slide("Bend", bendKey.help.c_str(), bendKey.range, {system.curves.bend, set});
}

} // namespace gasket
