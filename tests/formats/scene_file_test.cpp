#include "base/error.h"
#include "compose/keys.h"
#include "formats/link.h"
#include "formats/scene_file.h"
#include "support/commands.h"
#include "support/property.h"

namespace gasket {
namespace {

Number anyNumber(double least, double most) {
    const Number plain(anyReal(least, most));
    return anyWhole(0, 2) == 0 ? Number("(" + plain.text() + ")*cos(0)") : plain;
}

Place anyPlace() {
    return {anyNumber(-9, 9), anyNumber(-9, 9)};
}

std::string anyText() {
    const Words parts{"a", " ", "\"",     "'''",    "\"\"\"", "\\",   "\n",   "\t", "\r",
                      "#", "=", "\u00E9", "\u2212", "\uFEFF", "\x1A", "auto", "1e3"};
    std::string text;
    for (int length = anyWhole(0, 6); length > 0; --length)
        text += anyOf(parts);
    return text;
}

Value anyValue(const Parameter& known) {
    using enum Parameter::Kind;
    const double least = std::max(known.range.least, -1e6), most = std::min(known.range.most, 1e6);
    switch (known.kind) {
    case Flag:
        return Value::ofFlag(anyWhole(0, 1) == 1);
    case Choices:
    case Choice:
        return Value::ofText(anyOf(known.choices));
    case Whole:
        return Value::ofNumber(Number(std::round(anyReal(least, most))));
    case Real:
    case Exact:
        return Value::ofNumber(anyNumber(least, most));
    case Colour:
        return Value::ofText(fmt::format("#{:06x}", anyWhole(0, 0xFFFFFF)));
    default:
        return Value::ofText(anyText());
    }
}

Scene anyScene() {
    Scene scene;
    for (const Parameter* known : parameters())
        if (known->kind != Parameter::Kind::Structure && known != &keys::outward && anyWhole(0, 2) > 0)
            known->set(scene, anyValue(*known));
    scene.size = {anyWhole(1, 65'535), anyWhole(1, 65'535)};
    scene.view.centre = {Number("0." + std::string(anyWhole(1, 3000), '7')), anyNumber(-1, 1)};
    scene.system.outward = anyOf(Words{"", "true", "13"});
    scene.look.palette = anyOf(builtInPalettes());
    for (int items = anyWhole(0, 3); items > 0; --items) {
        scene.system.vertices.push_back(anyPlace());
        scene.system.weights.push_back(anyNumber(0, 9));
        apply(scene, {"duplication.polygon", encode(std::vector{anyPlace(), anyPlace()})});
        Map& map = scene.system.maps.emplace_back(Map{.weight = anyNumber(-1, 1)});
        std::ranges::generate(map.coefficients, [] { return anyNumber(-1, 1); });
        scene.panes.push_back({{"caption", Value::ofText(anyText())}});
    }
    return scene;
}

RC_GTEST_PROP(SceneFile, KeepsAnySceneUnchanged, ()) {
    Scene scene = anyScene();
    for (int count = anyWhole(0, 2); count > 0; --count)
        scene.keyframes.push_back({{anyReal(0, 9), anyReal(0, 9), Easing(anyWhole(0, 2))}, anyScene()});
    saveScene(scene, "any.toml");
    RC_LOG() << bytesOf("any.toml");
    RC_ASSERT(sceneFromToml(readText("any.toml"), "any.toml") == scene);
}

// The files in tests/format1 are never remade or edited: every release must open them as these scenes.
TEST(SceneFile, OpensFormatOneWhole) {
    const auto kept = [](const char* name) {
        return Catalogue::open(Path(GASKET_SOURCE) / "tests/format1" / name).scene(0);
    };
    const auto with = [](const Words& settings) {
        Scene scene;
        scene.size = {320, 180};
        for (const std::string& setting : settings)
            apply(scene, settingFrom(setting));
        return scene;
    };
    const Scene chaos = with({"title=Deep \"one\"", "seed=7", "view.center=5/14,sqrt(3)/14",
                              "view.span=1e-1000", "view.turn=30", "system.weights=[1, 2, 3]",
                              "chaos.points=2000", "look.theme=light", "look.palette=colourblind"});
    EXPECT_EQ(kept("chaos.toml"), chaos);
    EXPECT_EQ(kept("chaos.png"), chaos);
    EXPECT_EQ(kept("removal.toml"), with({"mode=removal", "depth=5", "removal.holes=true",
                                          "system.vertices=[[0, 0], [2, 0], [0, 1]]"}));
    EXPECT_EQ(kept("duplication.toml"),
              with({"mode=duplication", "duplication.shape=polygon",
                    "duplication.polygon=[[0, 0], [1, 0], [0.3, 1]]",
                    "system.maps=[[1/2, 0, 0, 1/2, 0, 0, 1], [0, -0.6, 0.6, 0, 1, 0, 2]]"}));
    EXPECT_EQ(kept("outline.toml"),
              with({"mode=outline", "depth=3", "replay=0.5", "look.line_width=3", "look.ink=#ff8000"}));
    EXPECT_EQ(
        kept("lsystem.toml"),
        with({"mode=lsystem", "lsystem.axiom=X", "lsystem.rules=X -> F[+X]-X\nF -> FF",
              "lsystem.angle=360/14", "lsystem.heading=90", "lsystem.ruler=", "lsystem.turtle=fractint"}));
    EXPECT_EQ(kept("automaton.toml"), with({"mode=automaton", "automaton.rule=110", "automaton.start=random",
                                            "automaton.layout=square", "rows=200"}));
    EXPECT_EQ(kept("pascal.toml"), with({"mode=pascal", "pascal.modulus=3", "rows=3^100",
                                         "pascal.numbers=false", "look.palette=[\"#000000\", \"#ff0000\"]"}));

    Scene film = with({"panes=[{ caption = \"On\" }, { caption = \"Off\", chaos.regenerate = false }]"});
    Scene first = film;
    first.system.sides = 5;
    Scene second = first;
    second.system.jump = Number("1/phi");
    film.keyframes = {{{2, 2, Easing::Smooth}, first}, {{3.5, 1, Easing::Linear}, second}};
    EXPECT_EQ(kept("film.toml"), film);
}

// A file that leaves a key out means these values, whatever a later release would rather start from.
TEST(SceneFile, KeepsTheDefaultsOfFormatOne) {
    const Scene spelledOut = opened("all.toml", R"(format = 1
mode = "chaos"
title = ""
caption = ""
size = [1920, 1080]
seed = 1
depth = "auto"
rows = "auto"
replay = 1
panes = []
view = { center = "auto", span = "auto", zoom = 1, turn = 0 }
system = { sides = 3, vertices = [], jump = "1/2", weights = [], restriction = "none", maps = [] }
chaos = { points = "auto", walkers = 1048576, start = "corner", start_at = [0, 0], regenerate = true }
removal = { holes = false }
duplication = { shape = "square", polygon = [] }
automaton = { rule = 90, start = "single", layout = "triangle" }
pascal = { modulus = 2, numbers = true }
[lsystem]
axiom = "A"
rules = "A -> B-A-B\nB -> A+B+A"
angle = 60
draws = "ABF"
moves = "f"
heading = 0
ruler = "A"
turtle = "standard"
[look]
theme = "dark"
colouring = "corner"
palette = "primary"
ink = "auto"
background = "auto"
exposure = 0
gamma = 1
point_size = "auto"
line_width = 1.5
markers = true
transparent = false
plain = false
)");
    EXPECT_EQ(opened("none.toml", "format = 1"), spelledOut);
    EXPECT_EQ(opened("bare.toml", "format = 1\n[[keyframes]]").keyframes.at(0),
              (Keyframe{{std::nullopt, 2, Easing::Smooth}, spelledOut}));
}

TEST(SceneFile, InAPngAtAThousandDigitsReopensToTheSamePixels) {
    ASSERT_TRUE(
        succeeded(runGasket("render --size 200x120 --center 5/14,sqrt(3)/14 --span 1e-1000 -o deep.png")));
    ASSERT_TRUE(succeeded(runGasket("render deep.png -o again.png")));
    EXPECT_GT(readPng("deep.png").brightness(), 20);
    EXPECT_EQ(readPng("again.png"), readPng("deep.png"));
}

TEST(SceneFile, SaysWhatIsWrongAndOnWhichLine) {
    const auto refusal = [](const char* text) { return refusalOf([&] { opened("bad.toml", text); }); };
    EXPECT_THAT(refusal("format = 1\n\n[look]\ngama = 2\n"),
                AllOf(HasSubstr("bad.toml:4"), HasSubstr("'look.gamma'")));
    EXPECT_THAT(refusal("format = 2\nnew_key = 1\n"), HasSubstr("format 2 is newer"));
    EXPECT_THAT(refusal("[system]\njump = 0,5\n"), AllOf(HasSubstr("bad.toml:2"), HasSubstr("comma")));
    EXPECT_THAT(refusal("title = \u201CMine\u201D\n"), HasSubstr("curly quotes"));
    EXPECT_THAT(refusal("title = \"caf\xE9\"\n"), HasSubstr("legacy code page"));
    EXPECT_THAT(refusal("[[keyframes]]\nhold = 1\n[[keyframes]]\ndepht = 2\n"), HasSubstr("bad.toml:4"));
    EXPECT_THAT(refusal(""), HasSubstr("no keys"));
}

TEST(SceneFile, ReadsBareNumbersWithoutRoundingThem) {
    const Scene scene =
        opened("bare.toml", "view.span = 1e-400\nview.center = [0.10000000000000000000000001, 0]\n");
    EXPECT_EQ(scene.view.span, Number("1e-400"));
    EXPECT_EQ(scene.view.centre.value().x.text(), "0.10000000000000000000000001");
}

TEST(Link, CarriesADeepViewAndIsRefusedWhenCutOffAnywhere) {
    const Scene scene =
        sceneOf("fern", {"view.center=1/3,sqrt(2)", "view.span=1e-9000", "caption=\u00E9 <b>&#%"});
    const std::string link = linkOf(scene);
    EXPECT_EQ(Catalogue::open("https://example.org/a/index.html?embed" + link).scene(0), scene);
    for (size_t length = 3; length < link.size(); ++length)
        ASSERT_THAT(refusalOf([&] { Catalogue::open(link.substr(0, length)); }), HasSubstr("cut off"))
            << length;
    EXPECT_EQ(Catalogue::open("index.html#fern").scene(0), preset("fern"));
    EXPECT_EQ(Catalogue::open("#scene=caption%20%3D%20'a+b'").scene(0).caption, "a+b");
    EXPECT_THAT(refusalOf([] { Catalogue::open("#/etc/mine.toml"); }), HasSubstr("unknown preset"));
}

} // namespace
} // namespace gasket
