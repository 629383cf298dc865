#include "check/checks.h"
#include "constructions/flame/flame.h"
#include "formats/flame_file.h"
#include "formats/scene_file.h"
#include "gpu/flame/flame_shader.h"
#include "support/commands.h"
#include "support/devices.h"
#include "support/known_variations.h"
#include "support/sitting.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace gasket {
namespace {

std::string attributesOf(const KnownVariation& known) {
    std::string text = fmt::format(R"(coefs="{}" {}="{}")", fmt::join(KnownVariation::coefs, " "), known.name,
                                   KnownVariation::weight);
    for (const std::string_view parameter : wordsOf(known.parameters))
        text += fmt::format(" {}_{}\"", known.name, replaced(parameter, "=", "=\""));
    return text + (known.name == "pre_blur" ? " linear=\"1\"" : "");
}

std::string flameOf(std::string_view attributes, std::string_view elements) {
    std::string colours;
    for (int i = 0; i < 256; ++i)
        colours +=
            fmt::format("{:02x}{:02x}{:02x}", 255 - i, std::min(255, 40 + 2 * std::min(i, 255 - i)), i);
    return fmt::format(R"(<flame {}>{}<palette count="256" format="RGB">{}</palette></flame>)", attributes,
                       elements, colours);
}

/// Over black, as flam3 draws it.
Image byFlam3(std::string_view flame, const std::string& seed) {
    writeAtomically("peer.flame", flame);
    EXPECT_TRUE(succeeded(run({"flam3-render"}, {"in=peer.flame", "out=peer.png", "verbose=0", "nthreads=1",
                                                 "isaac_seed=" + seed})));

    return readPng("peer.png");
}

/// flam3's picture of a flame, and how far its own second try is from that.
class Peer {
public:
    explicit Peer(std::string_view flame)
        : picture_(byFlam3(flame, "first")), noise_(meanDifference(picture_, byFlam3(flame, "second"))) {}

    double noise() const { return noise_; }
    /// No further from it than half as far again as that second try, and `slack` levels.
    testing::AssertionResult isLike(const Image& ours, double slack) const {
        const double difference = meanDifference(picture_, ours);
        return testing::AssertionResult(difference < 1.5 * noise_ + slack &&
                                        picture_.brightness() > 5 * noise_)
               << difference << " levels from flam3, whose two seeds differ by " << noise_
               << ", at a brightness of " << picture_.brightness();
    }

private:
    Image picture_;
    double noise_;
};

constexpr const char* smallView =
    R"(size="64 64" center="0.03 0.02" scale="16" quality="150" gamma="2.5" brightness="3" estimator_radius="0")";
constexpr const char* twoMaps =
    R"(<xform weight="1" color="0" linear="1" coefs="0.5 0.2 -0.2 0.5 -0.7 0.4"/><xform weight="1" color="0.5" linear="1" coefs="0.6 0 0 0.6 0.3 0.5"/>)";

/// Each variation takes a shader of its own, and compiling is most of a test's time. So the short form of a
/// test takes one in so many.
constexpr size_t sampledVariations = 16;

std::vector<KnownVariation> oneIn(size_t stride, const std::vector<KnownVariation>& all) {
    std::vector<KnownVariation> some;
    for (size_t i = stride / 2; i < all.size(); i += stride)
        some.push_back(all[i]);
    return some;
}

void expectKnownValues(size_t stride) {
    constexpr auto m = KnownVariation::coefs;
    constexpr int side = 63;
    Random random(1);
    EXPECT_EQ(knownVariationsAt({}, random).size(), variations().size());
    for (const Point start : {Point(0.21, 0.17), Point(-1.83, 0.91)})
        for (const KnownVariation& known :
             oneIn(stride, knownVariationsAt({m[0] * start.x + m[2] * start.y + m[4],
                                              m[1] * start.x + m[3] * start.y + m[5]},
                                             random))) {
            // Every walker stands at the start, and the final map shows where the variation takes it.
            std::vector<std::complex<double>> cloud(100'000);
            std::ranges::generate(cloud, known.value);
            const double span = std::ranges::count(cloud, cloud[0]) == std::ssize(cloud) ? 0.01 : 4.1;
            Raster expected{{side, side}, std::vector<float>(size_t{side} * side)};
            for (const std::complex<double> point : cloud)
                if (const Point at =
                        (Point((point - cloud[0]).real(), -(point - cloud[0]).imag()) / span + 0.5) *
                        double{side};
                    expected.size.box().contains(at))
                    ++expected.values[static_cast<size_t>(at.y) * side + static_cast<size_t>(at.x)];
            Scene scene = opened(
                "a.flame",
                flameOf(
                    fmt::format(R"(size="{0} {0}" center="{1} {2}" scale="{3}" quality="25")", side,
                                cloud[0].real(), cloud[0].imag(), side / span),
                    fmt::format(
                        R"(<xform weight="1" linear="1" blur="1e-9" coefs="0 0 0 0 {} {}"/><finalxform {}/>)",
                        start.x, start.y, attributesOf(known))));
            EXPECT_LT(misplacedShare(measured(scene, renderer()), expected, 7), 0.03)
                << known.name << " at " << start.x;
        }
}

TEST(Variations, TakeTheirKnownValues) {
    expectKnownValues(sampledVariations);
}

TEST(VariationsSweep, AllTakeTheirKnownValues) {
    expectKnownValues(1);
}

void expectVariationsAsInFlam3(size_t stride) {
    Random random(1);
    std::vector<KnownVariation> shared = knownVariationsAt({}, random);
    shared.erase(std::ranges::find(shared, "hemisphere", &KnownVariation::name),
                 shared.end()); // flam3 has none from there on
    for (const KnownVariation& known : oneIn(stride, shared)) {
        const std::string flame = flameOf(
            smallView, fmt::format(R"({}<xform weight="2" color="1" {}/>)", twoMaps, attributesOf(known)));
        // Nor has it either of these.
        const std::string theirs =
            replaced(replaced(flame, "linear3D", "linear"), "flatten=\"0.8\"", "linear=\"0\"");
        EXPECT_TRUE(Peer(theirs).isLike(rendered(opened("a.flame", flame)), 0.3)) << known.name;
    }
}

TEST(Flam3, DrawsVariationsAlike) {
    expectVariationsAsInFlam3(sampledVariations);
}

TEST(Flam3Sweep, DrawsEachVariationAlike) {
    expectVariationsAsInFlam3(1);
}

TEST(Flam3, DrawsEachFeatureAlikeAndReadsWhatIsWrittenBack) {
    const std::string bent =
        R"(<xform weight="2" color="1" spherical="0.5" swirl="0.3" coefs="0.9 -0.2 0.3 1.1 0.45 -0.6" )";
    const std::string view = R"(size="96 64" scale="18" quality="200" )",
                      sharp = view + R"(estimator_radius="0" )";
    for (const auto& [attributes, elements] : std::vector<std::pair<std::string, std::string>>{
             {sharp + R"(rotate="35" center="0.4 -0.3" zoom="0.3")", "/>"},
             {sharp + R"(gamma="2" brightness="9" vibrancy="0.4" background="0.1 0.2 0.3")", "/>"},
             {sharp + R"(brightness="40" highlight_power="1.5" gamma_threshold="0.2")", "/>"},
             {sharp + R"(supersample="2" filter="1.2" palette_mode="linear")", "/>"},
             {view + R"(estimator_radius="7" estimator_curve="0.5")", "/>"},
             {sharp, R"(post="0.8 0.3 0 0.9 0.2 0" color_speed="0.9"/>)"},
             {sharp, R"(chaos="0 3 0.2" symmetry="0.6"/>)"},
             {sharp, R"(opacity="0.3"/>)"},
             {sharp,
              R"(/><finalxform color="0.2" color_speed="0.3" eyefish="1.2" coefs="1 0.2 0 1 0.3 0"/>)"},
             {sharp, R"(/><symmetry kind="-3"/>)"},
             {sharp, R"(chaos="0 3 0.2"/><symmetry kind="9"/>)"}}) {
        const std::string flame = flameOf(attributes, fmt::format("{}{}{}", twoMaps, bent, elements));
        const Scene scene = opened("a.flame", flame);
        const Image ours = rendered(scene);
        EXPECT_TRUE(Peer(flame).isLike(ours, 0.8)) << attributes << elements;
        EXPECT_TRUE(Peer(flameFileOf(scene)).isLike(ours, 0.8)) << "written back: " << attributes << elements;
        EXPECT_EQ(sceneFromToml(tomlOf(scene), "a.toml"), scene);
    }
}

/// Each takes hundreds or thousands of steps to forget where it started.
std::vector<std::string> slowFlames() {
    const std::string view = R"(size="48 48" scale="18" quality="900" gamma="3" estimator_radius="0")";
    const std::string spiral =
        R"(<xform weight="200" color="1" color_speed="0.02" linear="1" coefs="0.946 0.293 -0.293 0.946 0 0"/>
           <xform weight="1" color="0" linear="1" coefs="0.15 0 0 0.15 1 0"/>)";
    // It never settles: the picture is the trail of one whole life.
    const std::string drift =
        R"(<xform weight="1" color="1" color_speed="0.0002" linear="1" blur="0.02" coefs="0.9994 0 0 0.9994 0.0006 0"/>
           <finalxform symmetry="1" linear="1" blur="0.8" coefs="1 0 0 1 -0.5 0"/>)";
    // Two figures, between which a walker seldom crosses.
    const std::string islands =
        R"(<xform weight="1" color="0" linear="1" blur="0.4" coefs="0.3 0 0 0.3 -0.5 0" chaos="1 0.004"/>
           <xform weight="1" color="1" color_speed="0.005" sinusoidal="1" blur="0.2" coefs="0.8 0.5 -0.5 0.8 0.3 0" chaos="0.002 1"/>)";
    return {flameOf(view, spiral), flameOf(view, drift), flameOf(view, islands)};
}

TEST(Devices, AllDrawSlowlyMixingFlamesAsFlam3Does) {
    for (const std::string& flame : slowFlames()) {
        const Peer peer(flame);
        const Scene scene = opened("a.flame", flame);
        for (const auto& [name, device] :
             {std::pair("this one", realDevice()),
              std::pair("a card", deviceNamed("NVIDIA GeForce RTX 3060")), std::pair("a Mac", macDevice())})
            EXPECT_TRUE(peer.isLike(Pretence(device).rendered(scene), 0.3)) << name << '\n'
                                                                            << flame.substr(0, 400);
    }
}

TEST(Devices, ThatCannotBlendFloatsDrawAFlameAsFlam3Does) {
    const std::string flame = flameOf(smallView, twoMaps);
    EXPECT_TRUE(Peer(flame).isLike(Pretence(phoneDevice()).rendered(opened("a.flame", flame)), 0.3));
}

TEST(Devices, WithManyLanesHaveNoMoreNoiseThanFlam3) {
    const std::string flame =
        flameOf(smallView,
                std::string(twoMaps) +
                    R"(<xform weight="0.1" color="1" spherical="0.5" coefs="0.9 -0.2 0.3 1.1 0.45 -0.6"/>)");
    const Peer peer(flame);
    for (const bool shufflesAtEachStep : {true, false}) {
        Device device = deviceNamed("AMD Radeon RX 6800");
        device.tuning.hasSharedMemory = shufflesAtEachStep;
        Pretence card(device);
        Scene scene = opened("a.flame", flame);
        const Image first = card.rendered(scene);
        scene.seed = 2;
        EXPECT_TRUE(peer.isLike(first, 0.3)) << shufflesAtEachStep;
        EXPECT_NEAR(meanDifference(first, card.rendered(scene)) / peer.noise(), 1, 0.15)
            << shufflesAtEachStep;
    }
}

TEST(Flames, AMovingPictureKeepsItsWalkersUntilASlowOneIsWhole) {
    const std::string flame = slowFlames()[0];
    const Scene scene = opened("a.flame", flame);
    const Image peer = byFlam3(flame, "first");
    Renderer& moving = renderer();
    std::vector<double> differences;
    for (int frame = 0; frame < 6; ++frame) {
        moving.start({scene}, {scene.size});
        moving.advance(200'000);
        moving.toneMap();
        differences.push_back(meanDifference(peer, {scene.size, readPixels(scene.size)}));
    }
    EXPECT_LT(differences.back(), differences.front() / 2);
}

TEST(Flames, AnEntryWithAnUnknownVariationIsRefusedAndTheRestOpen) {
    writeAtomically(
        "a.flame", "<flames>" + flameOf(R"(name="odd")", R"(<xform weight="1" hexes="1" hexes_power="2"/>)") +
                       flameOf(R"(name="fine")", twoMaps) + "</flames>");
    const Outcome outcome = runGasket("show a.flame --entry odd");
    EXPECT_TRUE(failedWith(outcome, 2, "variation 'hexes'"));
    EXPECT_THAT(outcome.errors, HasSubstr("odd"));
    EXPECT_TRUE(succeeded(runGasket("show a.flame --entry fine")));
}

TEST(Flames, ExpandNoEntity) {
    writeAtomically("private.txt", "kept");
    const Scene scene =
        opened("a.flame", R"(<!DOCTYPE flame [<!ENTITY a "grown"><!ENTITY b SYSTEM "private.txt">]>)" +
                              flameOf(R"(name="&a; &b; &lt;")", twoMaps));
    EXPECT_EQ(scene.title, "&a; &b; <");
    EXPECT_EQ(opened("b.flame", flameFileOf(scene)).title, scene.title);
}

TEST(Flames, OpenAsCopiedFromAWebPage) {
    const std::string flame = flameOf(smallView, twoMaps);
    EXPECT_EQ(opened("a.txt", replaced(flame, " ", "\u00A0")), opened("b.flame", flame));
}

TEST(Flames, RefuseWhatCannotBeRead) {
    const auto refusal = [](const std::string& text) { return refusalOf([&] { opened("a.flame", text); }); };
    EXPECT_THAT(refusal(flameOf("", R"(<xform weight="1" linear="0,5"/>)")), HasSubstr("not a comma"));
    EXPECT_THAT(refusal(flameOf("", R"(<xform weight="1" linear="1" coefs="1 0 0"/>)")),
                HasSubstr("needs 6"));
    EXPECT_THAT(refusal(flameOf("", twoMaps).substr(0, 300)), HasSubstr("cut off"));
    EXPECT_THAT(refusal(flameOf("", "")), HasSubstr("no xform"));
}

TEST(Flames, LostWalkersStartAgain) {
    // The third map divides by nothing. Those that take it are lost, so the rest must carry the picture.
    const Scene scene =
        opened("a.flame", flameOf(smallView, std::string(twoMaps) + R"(<xform weight="0.2" mobius="1"/>)"));
    const Raster seen = measured(scene, renderer());
    EXPECT_GT(seen.sum(), 0.8 * 150 * 64 * 64);
}

TEST(Flames, AnAffineOneZoomsWithoutEnd) {
    for (const auto& [name, known] :
         {std::pair("sierpinski", KnownSystem::triangle()), std::pair("carpet", KnownSystem::carpet()),
          std::pair("fern", KnownSystem::fern())}) {
        Scene scene = sceneOf(name, {"size=96x96", "chaos.points=2e6"});
        makeFlame(scene);
        scene.view = viewAtRandomAddress(known, "1e-100", 1);
        EXPECT_LT(misplacedShare(measured(scene, renderer()), exactMeasure(known, scene.view, scene.size), 8),
                  0.03)
            << name;
        EXPECT_GT(rendered(scene).brightness(), 10) << name;
    }
}

TEST(Flames, SayWhenFloatsRunOut) {
    EXPECT_EQ(pictureOf(sceneOf("ember", {"view.span=0.1"})).notice, "");
    EXPECT_THAT(pictureOf(sceneOf("ember", {"view.center=1,1", "view.span=1e-5"})).notice,
                HasSubstr("float"));
}

TEST(Flames, AChangedNumberCompilesNothing) {
    Scene scene = sceneOf("bloom", {"size=48x48"});
    const Image before = rendered(scene);
    const int compiled = FlameShader::compilations;
    FlameMap& map = scene.system.flameOf(1);
    map.numbers["julian_power"] = 2;
    scene.system.flameOf(0).numbers["blur"] = 0;
    map.post.e = 0.2;
    map.opacity = 0.5;
    map.chaos = {1, 0.5};
    scene.system.maps[1].coefficients[4] = Number(0.5);
    EXPECT_GT(meanDifference(rendered(scene), before), 5);
    EXPECT_EQ(FlameShader::compilations, compiled);
}

TEST(Flames, ALoopTurnsTheMapsOnceRound) {
    ASSERT_TRUE(
        succeeded(runGasket("record ember --loop --points 2e6 --size 64x64 --fps 2 --seconds 1 -o %d.png")));
    Scene scene = sceneOf("ember", {"size=64x64", "chaos.points=2e6"});
    EXPECT_LT(meanDifference(readPng("0.png"), rendered(scene)), 3);
    EXPECT_GT(meanDifference(readPng("1.png"), rendered(scene)), 8);
    for (Map& row : scene.system.maps)
        row.at(0, 0) = row.at(1, 1) = Number(-0.5);
    EXPECT_LT(meanDifference(readPng("1.png"), rendered(scene)), 3);
}

TEST(FlameWindow, OneSliderMeltsTheTriangleAndUndoBringsItBack) {
    Sitting sitting("sierpinski", {{1024, 1100}});
    sitting.click("Figure");
    const Point box = Sitting::placeOf("Amount");
    sitting.drag(box - Point(175, 0), box - Point(120, 0));
    EXPECT_FALSE(Sitting::shows("Back to the figure"));
    EXPECT_TRUE(isFlame(sitting.scene()));
    EXPECT_GT(flamesOf(sitting.scene().system).at(2).numberOr("swirl"), 0);
    sitting.press('z', Modifier::Command);
    EXPECT_EQ(sitting.scene(), preset("sierpinski"));
}

} // namespace
} // namespace gasket
