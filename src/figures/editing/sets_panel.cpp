// The part of a panel that edits sets and their copies.

#include "base/recent_results.h"
#include "figures/editing/handles.h"
#include "figures/editing/pose.h"
#include "figures/editing/system_panel.h"
#include "figures/ifs/sets.h"
#include "figures/ifs/system.h"
#include "figures/picture/inks.h"

namespace gasket {
namespace {

/// A set as its diagram shows it, in the coordinates that it was given in.
struct Sketch {
    std::vector<Point> outline, dots;

    const std::vector<Point>& points() const { return outline.empty() ? dots : outline; }
};

std::shared_ptr<const std::vector<Sketch>> sketchesOf(const std::vector<MadeSet>& sets) {
    static RecentResults<std::vector<MadeSet>, std::vector<Sketch>> kept(1);
    return kept.get(sets, [&] {
        constexpr size_t mostDots = 4000; // in all the diagrams
        const Sets limits({.sets = sets});
        Random random(1);
        std::vector<Sketch> sketches;
        for (size_t i = 0; i < sets.size(); ++i) {
            Sketch sketch{mapped(sets[i].shape, [](const Place& corner) { return pointOf(corner); })};
            while (sketch.outline.empty() && sketch.dots.size() <= mostDots / limits.graph.maps.size())
                sketch.dots.push_back(
                    limits.frames[i].inverse()(randomPointOf(limits.graph, static_cast<int>(i), random)));
            sketches.push_back(std::move(sketch));
        }
        return sketches;
    });
}

/// Where a copy is among the sets.
struct CopyPlace {
    size_t set = 0, copy = 0;

    MadeSet::Copy& in(Scene& scene) const { return scene.system.sets[set].copies[copy]; }
};

/// A place for its number, well inside even a bent shape.
Point middleOf(const Sketch& sketch) {
    const Point mean = meanOf(sketch.points());
    const auto roomAt = [&](Point point) {
        const auto distanceTo = [&](Point corner) { return glm::distance(corner, point); };
        return isInside(point, sketch.outline) ? distanceTo(std::ranges::min(sketch.outline, {}, distanceTo))
                                               : 0;
    };
    std::vector<Point> places{mean};
    for (const Point corner : sketch.outline)
        places.push_back((mean + corner) / 2.0);
    return std::ranges::max(places, {}, roomAt);
}

Controls::Diagram diagramOf(const Scene& scene, size_t set, size_t firstNumber,
                            const std::vector<Sketch>& sketches) {
    const std::vector<MadeSet>& sets = scene.system.sets;
    Controls::Diagram diagram{.name = sets[set].name, .box = boundOf(sketches[set].points())};
    for (const MadeSet::Copy& copy : sets[set].copies) {
        const size_t kind = indexOfSet(sets, copy.of);
        const size_t index = diagram.parts.size();
        const Affine map = affineOf(copy.map);
        diagram.parts.push_back({.outline = mapped(sketches[kind].outline, map),
                                 .dots = mapped(sketches[kind].dots, map),
                                 .middle = map(middleOf(sketches[kind])),
                                 .colour = sets.size() > 1 && !sketches[kind].outline.empty()
                                               ? handleColour(scene.look, kind, sets.size())
                                               : handleColour(scene.look, index, sets[set].copies.size()),
                                 .number = firstNumber + index});
    }
    auto corners = std::make_shared<std::vector<Point>>(sketches[set].outline);
    for (Controls::Diagram::Part& part : diagram.parts) {
        corners->insert(corners->end(), part.outline.begin(), part.outline.end());
        const CopyPlace place{set, part.number - firstNumber};
        // Its own old corners are targets too, so that it can be put back just as it was typed.
        part.move = [corners, place, outline = part.outline,
                     before = sets[set].copies[place.copy].map](Scene& edited, Point by, double reach) {
            const std::optional<Point> pull =
                glm::length(by) < reach ? -by : pullOn(mapped(outline, scaling(1, by)), *corners, reach);
            place.in(edited).map = before;
            assign(place.in(edited).map, scaling(1, by + pull.value_or(Point(0))) * affineOf(before),
                   pull ? snappedDigits : freeDigits);
        };
    }
    return diagram;
}

void dropUnreachedSets(std::vector<MadeSet>& sets) {
    const std::vector<bool> isReached = areReached(sets);
    for (size_t i = sets.size(); i-- > 0;)
        if (!isReached[i])
            sets.erase(sets.begin() + static_cast<ptrdiff_t>(i));
}

void offerSetButtons(Controls& controls, CopyPlace place, double size) {
    const std::vector<MadeSet>& sets = controls.scene().system.sets;
    const Change duplicate = [=](Scene& scene) {
        MadeSet::Copy copy = place.in(scene);
        copy.map.at(0, 2) = rounded(copy.map.at(0, 2).value() + 0.1 * size);
        scene.system.sets[place.set].copies.push_back(copy);
    };
    const Change remove = [=](Scene& scene) {
        std::vector<MadeSet::Copy>& copies = scene.system.sets[place.set].copies;
        copies.erase(copies.begin() + static_cast<ptrdiff_t>(place.copy));
        dropUnreachedSets(scene.system.sets);
    };
    const Change branchOff = [=](Scene& scene) {
        std::vector<MadeSet>& all = scene.system.sets;
        MadeSet twin = all[indexOfSet(all, place.in(scene).of)];
        while (indexOfSet(all, twin.name) < all.size())
            twin.name += "'";
        place.in(scene).of = twin.name;
        all.push_back(std::move(twin));
        dropUnreachedSets(all);
    };
    controls.buttons(
        {{"Copy", "The selected copy again, a little to the right", duplicate},
         {"Delete", "The selected copy", sets[place.set].copies.size() > 1 ? remove : nullptr},
         {"New set", "Make the selected copy one of a new set, with the same rule for a start", branchOff}});
    if (sets.size() == 1)
        controls.buttons({{"As maps", "Turn the one set's copies into plain maps", spellOutMaps}});
}

} // namespace

void makeOneSet(Scene& scene) {
    MadeSet set{.name = "A"};
    std::vector<double> weights;
    for (const Map& map : scene.system.maps)
        if (map.weight.value() > 0) {
            set.copies.push_back({"A", {.coefficients = map.coefficients, .weight = Number(1)}});
            weights.push_back(map.weight.value());
        }
    scene.system = {.sets = {set}, .outward = scene.system.outward};
    // Each keeps its chance.
    const std::vector<Branch> even = Sets(scene.system).graph.states[0].branches;
    const double total = totalOf(weights, std::identity());
    for (const Branch& branch : even)
        scene.system.sets[0].copies[branch.map].map.weight =
            rounded(weights[branch.map] / total / branch.share, 3);
}

size_t editSets(Controls& controls) {
    const std::vector<MadeSet>& sets = controls.scene().system.sets;
    const auto sketches = sketchesOf(sets);
    controls.heading("Sets");
    std::vector<Controls::Diagram> diagrams;
    std::vector<CopyPlace> places;
    for (size_t set = 0; set < sets.size(); ++set) {
        diagrams.push_back(diagramOf(controls.scene(), set, places.size(), *sketches));
        for (size_t copy = 0; copy < sets[set].copies.size(); ++copy)
            places.push_back({set, copy});
    }
    const size_t selected = controls.diagrams(diagrams);
    const CopyPlace place = places[selected];
    const MadeSet::Copy& copy = sets[place.set].copies[place.copy];
    const std::vector<std::string> names = mapped(sets, &MadeSet::name);
    controls.note(fmt::format("Copy {} of {}", place.copy + 1, names[place.set]));
    controls.choose("Its set", "The set that it is a copy of.", names, indexOfSet(sets, copy.of),
                    [=](Scene& scene, size_t chosen) {
                        place.in(scene).of = names[chosen];
                        dropUnreachedSets(scene.system.sets);
                    });
    editMapNumbers(
        controls, copy.map, [place](Scene& scene) -> Map& { return place.in(scene).map; },
        meanOf((*sketches)[indexOfSet(sets, copy.of)].points()));
    controls.slide("Weight", "Times the share of the points that would spread them evenly.",
                   {1e-9, limits::coordinate, 0.1, 4},
                   {copy.map.weight,
                    [place](Scene& scene, const Number& weight) { place.in(scene).map.weight = weight; }});
    offerSetButtons(controls, place, diagrams[place.set].box.radius());
    return selected;
}

} // namespace gasket
