#include "constructions/curved/generators.h"
#include "figures/picture/picture.h"
#include "formats/scene_file.h"
#include "support/commands.h"
#include "support/devices.h"
#include "support/scenes.h"

#include <complex>
#include <fmt/format.h>

namespace gasket {
namespace {

/// A circle as its curvature, and that times its centre. In the gasket -1, 2, 2, 3 all three are whole.
using Bends = std::array<Integer, 3>;

/// The other circle that touches the same three, by Descartes' theorem.
Bends reflected(const Bends& a, const Bends& b, const Bends& c, const Bends& old) {
    Bends next;
    for (size_t i = 0; i < 3; ++i)
        next[i] = 2 * (a[i] + b[i] + c[i]) - old[i];
    return next;
}

/// Which pixels a figure surely meets, and which it may, from discs that each hold some of it and together
/// all.
class KnownPixels {
public:
    explicit KnownPixels(Size size) : size_(size), sure_(size.area()), possible_(size.area()) {}

    void add(Point centre, double radius) {
        const glm::ivec2 low = glm::floor(centre - radius);
        const glm::ivec2 high = glm::floor(centre + radius);
        for (int y = std::max(low.y, 0); y <= std::min(high.y, size_.height - 1); ++y)
            for (int x = std::max(low.x, 0); x <= std::min(high.x, size_.width - 1); ++x) {
                const size_t index = static_cast<size_t>(y) * size_.width + x;
                possible_[index] = true;
                sure_[index] = sure_[index] || low == high;
            }
    }

    void expectIn(const Raster& drawn, int fewestSure = 60) const {
        int missing = 0, extra = 0;
        for (size_t i = 0; i < sure_.size(); ++i) {
            missing += sure_[i] && drawn.values[i] == 0 ? 1 : 0;
            extra += !possible_[i] && drawn.values[i] > 0 ? 1 : 0;
        }
        EXPECT_GT(std::ranges::count(sure_, true), fewestSure);
        EXPECT_EQ(missing, 0);
        EXPECT_EQ(extra, 0);
    }

    Raster possible() const { return {size_, {possible_.begin(), possible_.end()}}; }

private:
    Size size_;
    std::vector<bool> sure_, possible_;
};

/// The gasket in whole numbers alone, with no Möbius map.
class SlowGasket {
public:
    explicit SlowGasket(const View& view) : pixels(view.size), view_(view), toPixels_(view.toPixels()) {}

    /// The gap between three circles, on the side away from a fourth.
    void fill(const Bends& a, const Bends& b, const Bends& c, const Bends& away) {
        std::vector<std::array<Bends, 4>> gaps{{a, b, c, away}};
        while (!gaps.empty()) {
            const auto [p, q, r, old] = gaps.back();
            gaps.pop_back();
            if (!isWorthSplitting(p, q, r, old))
                continue;
            const Bends middle = reflected(p, q, r, old);
            gaps.insert(gaps.end(), {{p, q, middle, r}, {q, r, middle, p}, {r, p, middle, q}});
        }
    }

    void fillAll() {
        for (const int side : {-1, 1}) {
            const Bends three{3, 0, 2 * side};
            fill(left, right, three, outer);
            fill(outer, left, three, right);
            fill(outer, right, three, left);
        }
    }

    const Bends outer{-1, 0, 0}, left{2, -1, 0}, right{2, 1, 0};
    KnownPixels pixels;

private:
    /// A gap lies in the circle through its three corners.
    bool isWorthSplitting(const Bends& a, const Bends& b, const Bends& c, const Bends& away) {
        const auto part = [&](size_t i) {
            return realOf(a[i] + b[i] + c[i] - away[i], view_.camera.bits()) / 2;
        };
        const ExactPoint centre = toPixels_(ExactPoint{part(1) / part(0), part(2) / part(0)});
        const Real radius = toPixels_.a / part(0);
        const Point middle = view_.clip.centre();
        if (mpfr::hypot(centre.x - middle.x, centre.y - middle.y) > radius + view_.clip.radius())
            return false;
        if (radius < 0.06)
            pixels.add(approximate(centre), radius.toDouble());
        return radius >= 0.06;
    }

    View view_;
    ExactAffine toPixels_;
};

Scene plainGasket(const std::string& centre, const std::string& span) {
    return sceneOf("apollonian",
                   {"size=48x48", "look.plain=true", "view.center=" + centre, "view.span=" + span});
}

/// Down the gaps by chance, in whole numbers, to a circle about as large as the span.
std::string centreOfSmallCircle(int exponent) {
    std::array<Bends, 4> gap{{{-1, 0, 0}, {2, 1, 0}, {3, 0, 2}, {2, -1, 0}}};
    Random random(5);
    Bends circle = gap[2];
    while (log2Of(realOf(circle[0], 64)) < (exponent + 0.6) * std::log2(10.0)) {
        circle = reflected(gap[0], gap[1], gap[2], gap[3]);
        const size_t dropped = random.below(3);
        gap[3] = gap[dropped];
        gap[dropped] = circle;
    }
    return fmt::format("{0}/{2},{1}/{2}", circle[1].get_str(), circle[2].get_str(), circle[0].get_str());
}

TEST(Curved, LightsJustThePixelsThatTheGasketMeetsAtAnyDepth) {
    for (const int exponent : {0, 100, 1000}) {
        SCOPED_TRACE(exponent);
        const Scene scene = exponent == 0
                                ? plainGasket("0.013,0.02", "2.1")
                                : plainGasket(centreOfSmallCircle(exponent), fmt::format("1e-{}", exponent));
        SlowGasket slow(viewOf(scene));
        slow.fillAll();
        slow.pixels.expectIn(rendered(scene).raster());
    }
}

TEST(Curved, OnAGpuLiesWhereTheGasketDoesAtAnyDepth) {
    for (const int exponent : {100, 1000}) {
        Scene scene = plainGasket(centreOfSmallCircle(exponent), fmt::format("1e-{}", exponent));
        SlowGasket slow(viewOf(scene));
        slow.fillAll();
        scene.look.plain = false;
        scene.look.background = Colour(0);
        // A splat is shared with the pixels beside its own.
        EXPECT_EQ(
            strayPixels(Pretence(deviceNamed("NVIDIA")).rendered(scene).raster(), slow.pixels.possible(), 1),
            0)
            << exponent;
    }
}

std::vector<Point> dotsIn(const Scene& scene) {
    return mapped(pictureOf(scene).geometry().drawing.strokes,
                  [](const Stroke& dot) { return Point(dot.from); });
}

TEST(Curved, CountedPointsStayPutUnderZoom) {
    constexpr size_t count = 400;
    constexpr double zoom = 1.6;
    for (const int exponent : {0, 3, 100}) {
        Scene scene =
            sceneOf("apollonian", {"chaos.points=400", "view.center=" + centreOfSmallCircle(exponent)});
        // Six steps pass through every size of piece, and so through a change of the descent's rung.
        for (int step = 0; step < 6; ++step) {
            scene.view.span = Number(fmt::format("2e-{}/{}^{}", exponent, zoom, step));
            const std::vector<Point> before = dotsIn(scene);
            scene.view.span = Number(fmt::format("2e-{}/{}^{}", exponent, zoom, step + 1));
            const std::vector<Point> after = dotsIn(scene);
            if (after.empty())
                break; // the view is within the circle
            ASSERT_EQ(before.size(), count);
            ASSERT_EQ(after.size(), count);
            const Box picture = scene.size.box();
            int inView = 0, kept = 0;
            for (const Point dot : before) {
                const Point moved = picture.centre() + zoom * (dot - picture.centre());
                const auto isThere = [&](Point other) { return glm::distance(other, moved) < 1; };
                inView += picture.contains(moved) ? 1 : 0;
                kept += picture.contains(moved) && std::ranges::any_of(after, isThere) ? 1 : 0;
            }
            EXPECT_GE(kept, 0.97 * inView) << exponent << ' ' << step;
            EXPECT_TRUE(step > 0 || inView > 20) << exponent;
        }
    }
}

TEST(Curved, CountedPointsAreSpreadAsTheMeasureIs) {
    const Scene even = sceneOf("spirals", {"size=128x96"});
    const Raster exact = measured(even, renderer());
    const Raster points = measured(sceneOf("spirals", {"size=128x96", "chaos.points=40000"}), renderer());
    EXPECT_EQ(points.sum(), 40'000);
    EXPECT_EQ(strayPixels(points, exact, 1), 0);
    EXPECT_LT(misplacedShare(points, exact, 16), 0.06);
}

TEST(Curved, IsExactFarIntoACusp) {
    // Between the two 2s, the nth circle has a curvature of 4n^2 - 1, and its centre 2n of its radii from the
    // cusp.
    const Integer middle("100000000000000000000");
    const auto nth = [](const Integer& n) { return Bends{4 * n * n - 1, 0, 2 * n}; };
    const Scene scene = plainGasket("1e-43,1/(2e20)+1e-42", "1e-40");
    SlowGasket slow(viewOf(scene));
    for (Integer n = middle - 4; n < middle + 4; ++n)
        for (const auto& [side, other] : {std::pair{slow.left, slow.right}, {slow.right, slow.left}})
            slow.fill(side, nth(n), nth(n + 1), other);
    slow.pixels.expectIn(rendered(scene).raster());

    // At the point itself, the two sides are far closer than a pixel.
    const Raster tip =
        rendered(sceneOf("apollonian", {"size=49x49", "view.center=0,0", "view.span=1e-40"})).raster();
    for (int y = 0; y < 49; ++y) {
        EXPECT_GT(tip.at(24, y), 150);
        EXPECT_LT(tip.at(22, y), 25);
    }
}

TEST(Curved, AgreesWithPlainRecursionForOtherMapsFarDown) {
    Scene scene = sceneOf(
        "sierpinski", {"size=48x48", "look.plain=true", "system.contacts=[[0.5,0.1],[0.8,0.45],[0.27,0.4]]"});
    const std::vector<ExactMobius> maps = generatorsOf(scene.system, 1024);
    ExactMobius word = exact(Mobius(), 1024);
    const ExactComplex contact = exact(Complex{0.5, 0.1}, 1024);
    Random random(3);
    const auto sizeOf = [&](const ExactMobius& map) {
        return (map(contact) - map(exact(Complex{0.8, 0.45}, 1024))).modulus();
    };
    std::vector<ExactMobius> words;
    while (sizeOf(word) > 1e-100) {
        word = word * maps[random.below(3)];
        words.push_back(word);
    }
    scene.view = framingOf({pointOf(word(contact)), 1e-100});

    // From a piece far larger than the view. The whole lies well within 1 of the point that is followed.
    const View view = viewOf(scene);
    KnownPixels known(scene.size);
    std::vector<Mobius> pieces{approximate(mobiusOf(view.toPixels()) * words[words.size() - 16])};
    while (!pieces.empty()) {
        const Mobius piece = pieces.back();
        pieces.pop_back();
        const Point point = pointOf(piece({0.5, 0.1}));
        double radius = 0;
        for (const Complex corner : {Complex{0}, Complex{1}, Complex{0.5, std::sqrt(0.75)}})
            radius = std::max(radius, 1.5 * glm::distance(point, pointOf(piece(corner))));
        if (view.clip.distanceTo(point) > radius)
            continue;
        if (radius < 0.1)
            known.add(point, radius);
        for (size_t i = 0; radius >= 0.1 && i < maps.size(); ++i)
            pieces.push_back(piece * approximate(maps[i]));
    }
    known.expectIn(rendered(scene).raster());
}

TEST(Curved, IsTheStraightTriangleWithItsContactsAtTheMidpoints) {
    const std::vector<std::string> view{"look.plain=true", "view.center=5/14,sqrt(3)/14", "view.span=1e-60"};
    Scene curved = sceneOf("sierpinski", view);
    apply(curved, settingFrom(R"(system.contacts=[["1/2",0],["3/4","sqrt(3)/4"],["1/4","sqrt(3)/4"]])"));
    ASSERT_TRUE(std::holds_alternative<SplattedMeasure>(pictureOf(curved).body));
    const Raster exact = exactMeasure(KnownSystem::triangle(), curved.view, curved.size);
    EXPECT_GT(litPixels(exact), 1000);
    EXPECT_EQ(strayPixels(rendered(curved).raster(), exact, 1), 0);
    EXPECT_EQ(rendered(sceneOf("bent", {"system.bend=0"})), rendered(sceneOf("sierpinski")));
}

TEST(Curved, IsLeftAsItIsByEachOfItsMaps) {
    for (const char* name : {"mirrors", "schottky", "quasifuchsian", "spirals"}) {
        const Scene scene = sceneOf(name, {"look.plain=true"});
        const Raster drawn = rendered(scene).raster();
        const Mobius toPixels = approximate(mobiusOf(viewOf(scene).toPixels()));
        int tried = 0, missed = 0;
        for (const ExactMobius& exactMap : generatorsOf(scene.system, 64)) {
            const Mobius map = toPixels * approximate(exactMap) * toPixels.inverse();
            for (int index = 0; index < 256 * 256; ++index) {
                const std::div_t place = std::div(index, 256);
                const Complex pixel{place.rem + 0.5, place.quot + 0.5};
                if (drawn.values[index] == 0 ||
                    map.denominatorAt(pixel).norm() < 1) // the map must not magnify the error
                    continue;
                const glm::ivec2 image = pointOf(map(pixel));
                float near = 0;
                for (int neighbour = 0; neighbour < 9; ++neighbour)
                    near += drawn.at(std::clamp(image.x + neighbour % 3 - 1, 0, 255),
                                     std::clamp(image.y + neighbour / 3 - 1, 0, 255));
                ++tried;
                missed += near == 0 ? 1 : 0;
            }
        }
        EXPECT_GT(tried, 2000) << name;
        EXPECT_EQ(missed, 0) << name;
    }
}

TEST(Curved, LeavesEachCircleEmptyAndItsRimLit) {
    const Scene scene = sceneOf("apollonian", {"look.plain=true", "view.center=0,0", "view.span=2.1"});
    const Raster drawn = rendered(scene).raster();
    const View view = viewOf(scene);
    for (const auto& [curvature, x, y] :
         std::vector<std::array<double, 3>>{{2, 1, 0}, {3, 0, -2}, {6, 3, 4}, {11, -8, 6}, {15, 0, 4}}) {
        const Point centre = view.pixelAt(Point(x, y) / curvature / 2.1);
        const double radius = 256 / 2.1 / curvature;
        for (int step = 0; step < 500; ++step) {
            const Point arm = radius * Point(std::cos(step), std::sin(step));
            const glm::ivec2 rim = centre + arm;
            const glm::ivec2 inside = centre + arm * (1 - 1.5 / radius) * (step / 500.0);
            EXPECT_GT(drawn.at(rim.x, rim.y), 0) << curvature;
            EXPECT_EQ(drawn.at(inside.x, inside.y), 0) << curvature;
        }
    }
}

TEST(Curved, DrawsAFigureThroughInfinityAndMirrorsThatCross) {
    // The modular group's limit set is the real line.
    const Raster line =
        rendered(sceneOf("sierpinski", {"size=64x63", "look.plain=true", "system.inverses=true",
                                        "system.mobius=[[1,1,0,1],[0,-1,1,0]]"}))
            .raster();
    EXPECT_EQ(litPixels(line), 64);
    // Five mirrors that cross at right angles, and are all at right angles to the unit circle, have that for
    // theirs.
    std::vector<std::string> rows(5);
    for (size_t i = 0; i < rows.size(); ++i)
        rows[i] = fmt::format(
            R"-(["cos({0}*2*pi/5)/sqrt(cos(2*pi/5))","sin({0}*2*pi/5)/sqrt(cos(2*pi/5))","sqrt(1/cos(2*pi/5)-1)"])-",
            i);
    const Scene scene =
        sceneOf("sierpinski", {"size=64x63", "look.plain=true", "system.mirrors=[" + joined(rows, ",") + "]",
                               "view.center=0.6,0.8", "view.span=1e-50"});
    const Raster arc = rendered(scene).raster();
    KnownPixels tangent(scene.size);
    for (int step = -1000; step < 1000; ++step)
        tangent.add(Point(32, 31.5) + 0.05 * step * Point(0.8, -0.6), 0.05);
    tangent.expectIn(arc);
}

/// The numbers whose continued fractions hold only 2 and 3, from their convergents in whole numbers.
KnownPixels twosAndThreesIn(const View& view) {
    /// A continued fraction that goes on as t is (p + t pBefore) / (q + t qBefore).
    struct Convergents {
        Integer p, q, pBefore, qBefore;
    };
    const ExactAffine toPixels = view.toPixels();
    const auto pixelOf = [&](const Convergents& start, int lastTerm) {
        const Real top = realOf(lastTerm * start.p + start.pBefore, view.camera.bits());
        const Real bottom = realOf(lastTerm * start.q + start.qBefore, view.camera.bits());
        return approximate(toPixels(ExactPoint{top / bottom, 0}));
    };
    KnownPixels known(view.size);
    std::vector<Convergents> starts{{0, 1, 1, 0}};
    while (!starts.empty()) {
        const Convergents start = starts.back();
        starts.pop_back();
        // Whatever follows is between 1/4 and 1/2.
        const Point first = pixelOf(start, 2);
        const Point last = pixelOf(start, 4);
        if (std::max(first.x, last.x) < 0 || std::min(first.x, last.x) > view.size.width)
            continue;
        if (const double radius = std::abs(last.x - first.x) / 2; radius < 0.01)
            known.add((first + last) / 2.0, radius);
        else
            for (const int term : {2, 3})
                starts.push_back(
                    {term * start.p + start.pBefore, term * start.q + start.qBefore, start.p, start.q});
    }
    return known;
}

TEST(Curved, ZoomsIntoAFlameOfMobiusMaps) {
    // 1/(2 + z) and 1/(3 + z) make the numbers whose continued fractions hold only 2 and 3.
    const auto shiftedBy = [](int n) {
        return fmt::format("{{mobius=1,mobius_re_b=1,mobius_re_c=1,mobius_re_d={},color=1}}", n);
    };
    const std::vector<std::string> view{"size=2001x9", "look.plain=true", "view.center=sqrt(2)-1,0",
                                        "view.span=1e-80"};
    Scene flame = sceneOf("sierpinski", view);
    apply(flame, settingFrom("system.maps=[[1,0,0,1,0,0,1],[1,0,0,1,0,0,1]]"));
    apply(flame, settingFrom(fmt::format("flame.maps=[{},{}]", shiftedBy(2), shiftedBy(3))));
    Scene plain = sceneOf("sierpinski", view);
    apply(plain, settingFrom("system.mobius=[[0,1,1,2],[0,1,1,3]]"));
    const KnownPixels known = twosAndThreesIn(viewOf(plain));
    constexpr int fewestSure = 8; // its dimension is only a third
    known.expectIn(rendered(flame).raster(), fewestSure);
    known.expectIn(rendered(plain).raster(), fewestSure);
}

double dimensionOf(const Scene& scene) {
    return limitSetOf(scene.system)->fineDimension().value();
}

TEST(LimitSets, HaveTheirKnownDimensions) {
    EXPECT_NEAR(dimensionOf(preset("apollonian")), 1.30568, 1e-4);
    EXPECT_NEAR(dimensionOf(preset("bent")), 1.30568, 1e-4);
    EXPECT_NEAR(dimensionOf(sceneOf("sierpinski", {"system.traces=[2,2]"})), 1.30568, 1e-4);
    EXPECT_NEAR(dimensionOf(sceneOf("sierpinski", {"system.bend=1e-9"})), std::log2(3.0), 1e-4);
    // Of the numbers whose continued fractions hold only 1 and 2, as Jenkinson and Pollicott give it.
    EXPECT_NEAR(dimensionOf(sceneOf("sierpinski", {"system.mobius=[[0,1,1,1],[0,1,1,2]]"})), 0.53128, 1e-4);
}

TEST(LimitSets, LabelTheirCirclesWithWholeNumbersThatObeyDescartes) {
    const auto labelsOf = [](const std::vector<std::string>& settings) {
        std::vector<Label> labels = pictureOf(sceneOf("curvatures", settings)).labels;
        std::vector<std::string> numbers;
        for (size_t i = 0; i < labels.size(); ++i) {
            const bool goesOn = i > 0 && labels[i].centre.x == labels[i - 1].centre.x &&
                                labels[i - 1].centre.y - labels[i].centre.y < 1.01 * labels[i].height &&
                                labels[i - 1].text.size() > 5;
            (goesOn ? numbers.back() : numbers.emplace_back()) += labels[i].text;
        }
        return numbers;
    };
    EXPECT_THAT(labelsOf({"size=600x600"}),
                testing::IsSupersetOf({"\u22121", "2", "2", "3", "3", "6", "6", "6", "6", "11", "14", "15"}));
    const std::string centre = centreOfSmallCircle(100);
    const std::string curvature = centre.substr(centre.rfind('/') + 1);
    EXPECT_THAT(labelsOf({"size=900x900", "view.center=" + centre, "view.span=4/" + curvature}),
                testing::Contains(curvature));
}

TEST(LimitSets, AreRefusedByTheirCause) {
    const std::vector<std::pair<std::string, std::string>> causes{
        {"system.mobius=[[1,0,0,3],[1,2,2,4]]", "map 2 is singular"},
        {"system.mobius=[[1,0,0,3],[1,2,2]]", "row 2 has 3 numbers"},
        {"system.mobius=[[1,0,0,2]]", "at most two points"},
        {R"(system.mobius=[[1,0,0,"1.2"],[1,1,0,"1.2"],[1,"i",0,"1.2"]])", "fill the plane"},
        {"system.mirrors=[[0,0,1],[1.5,0,1],[5,5,1]]", "mirrors 1 and 2 cross at 82.8"},
        {"system.mirrors=[[0,0,1],[3,0,0],[5,5,1]]", "mirror 2 needs a radius"},
        {"system.traces=[1.5,3]", "map 1 turns by 82.8"},
        {R"(system.traces=["1.7+0.2i","1.8+0.1i"])", "fill the plane"},
        {"system.traces=[2]", "needs 2 numbers"},
        {R"(system.traces=["2+k",2])", "is not a number"},
        {"system.contacts=[[0,0],[0.7,0.4],[0.3,0.4]]", "lie together"}};
    for (const auto& [setting, cause] : causes)
        EXPECT_THAT(refusalOf([&given = setting] { sceneOf("sierpinski", {given}); }), HasSubstr(cause))
            << setting;
    EXPECT_TRUE(failedWith(runGasket("show fern --set system.bend=1"), 0, "has no effect"));
}

bool isLitNear(const Raster& drawn, Point pixel) {
    const glm::ivec2 low = glm::floor(pixel - 0.5);
    return drawn.at(low.x, low.y) + drawn.at(low.x + 1, low.y) + drawn.at(low.x, low.y + 1) +
               drawn.at(low.x + 1, low.y + 1) >
           0;
}

TEST(Curved, DrawsTheCirclesOfAGroupWithALongParabolicWord) {
    // The double cusp group 1/15 of Indra's Pearls, in which b and a^15 B are parabolic. Its figure has the
    // unit circle for its rim. So every word takes that circle into the figure, and takes the outside to an
    // empty disc.
    const Scene scene = sceneOf("sierpinski", {R"(system.traces=["1.958591030-0.011278560i",2])",
                                               "look.plain=true", "view.center=0,0", "view.span=2.1"});
    const Raster drawn = rendered(scene).raster();
    const std::vector<ExactMobius> letters = generatorsOf(scene.system, 64);
    const Mobius toPixels = approximate(mobiusOf(viewOf(scene).toPixels()));
    int unlitOnRims = 0;
    int discs = 0;
    for (const Mobius& letter : {approximate(letters[0]), approximate(letters[0].inverse())}) {
        Mobius word = toPixels;
        for (int power = 1; power <= 15; ++power) {
            word = word * letter;
            const Point inside = pointOf(word.a / word.c); // the image of infinity
            double clearance = INFINITY;
            for (int step = 0; step < 500; ++step) {
                const Point rim = pointOf(word({std::cos(step), std::sin(step)}));
                unlitOnRims += isLitNear(drawn, rim) ? 0 : 1;
                clearance = std::min(clearance, glm::distance(rim, inside));
            }
            if (clearance > 2.5) {
                ++discs;
                EXPECT_FALSE(isLitNear(drawn, inside)) << power;
            }
        }
    }
    EXPECT_EQ(unlitOnRims, 0);
    EXPECT_GT(discs, 10);
}

TEST(LimitSets, KeepTheirCirclesAndArcsInAnSvg) {
    ASSERT_TRUE(succeeded(runGasket("render apollonian --size 420x420 --center 0,0 --span 2.1 -o a.svg")));
    EXPECT_THAT(bytesOf("a.svg"), AllOf(HasSubstr(R"(<circle cx="210.000" cy="210.000" r="200.000")"),
                                        HasSubstr(R"(<circle cx="310.000" cy="210.000" r="100.000")")));
    // The sides of the bent triangle are arcs of radius 1.
    ASSERT_TRUE(succeeded(runGasket(
        "render bent --set mode=removal --depth 0 --size 200x200 --center 0.5,0.4 --span 2 -o b.svg")));
    EXPECT_THAT(bytesOf("b.svg"), HasSubstr("A100.000 100.000 0 0 1"));
}

TEST(Curved, ShapesFadeAndCoarsenInMotionAsFlatOnesDo) {
    const Scene scene = sceneOf("sierpinski", {"mode=removal", "system.bend=0.2", "size=320x320"});
    FigureCache figures;
    const auto tilesFor = [&](Purpose purpose) {
        return figures.figureFor(scene).draw(scene, viewOf(scene), purpose).geometry().drawing.arcPolygons;
    };
    const auto isFading = [](const ArcPolygon& tile) { return tile.ink.weight < 1; };
    EXPECT_TRUE(std::ranges::none_of(tilesFor({}), isFading));
    EXPECT_TRUE(std::ranges::any_of(tilesFor({.moving = 1}), isFading));
    // Tiles twice as large are about a third as many.
    EXPECT_LT(2 * tilesFor({.detailBias = 1}).size(), tilesFor({}).size());
}

TEST(Curved, LoopsAlongASpiralWithNoSeam) {
    ASSERT_TRUE(succeeded(runGasket("record spirals --loop --size 128x128 --seconds 1 --fps 40 -o %d.png")));
    const double step = meanDifference(readPng("0.png"), readPng("1.png"));
    EXPECT_GT(step, 0.3);
    EXPECT_LT(meanDifference(readPng("39.png"), readPng("0.png")), 1.5 * step);
}

} // namespace
} // namespace gasket
