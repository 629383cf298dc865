#include "base/error.h"
#include "bench/bench.h"
#include "check/selftest.h"
#include "cli/commands.h"
#include "cli/terminal.h"
#include "gpu/device/context.h"
#include "os/system.h"
#include "scene/codec.h"

#include <CLI/CLI.hpp>

namespace gasket {
namespace {

/// An option whose value goes to `take` as text, so that a number in it is read exactly.
CLI::Option* addOption(CLI::App& command, const char* name, const char* value, const char* help,
                       const std::function<void(const std::string&)>& take) {
    return command.add_option_function(name, take, help)->type_name(value);
}

CLI::Option* addText(CLI::App& command, const char* name, const char* value, const char* help,
                     std::optional<std::string>& text) {
    return addOption(command, name, value, help, [&text](const std::string& given) { text = given; });
}

void addSceneOptions(CLI::App& command, SceneOptions& options) {
    addText(
        command, "SCENE", "",
        "A preset (default: sierpinski), a scene, picture or pasted system, a link, or - for standard input",
        options.source);
    for (const OptionInfo& option : sceneOptionTable) {
        const auto take = [&](const std::string& given) { options.values[option.name] = given; };
        addOption(command, option.name, option.value, option.help, take)->group("Scene");
    }
    command.add_flag("--plain", options.plain, "White on black, with no smoothing, tone, markers or text")
        ->group("Scene");
    const auto join = [&] { options.assignments.emplace_back("print.join=true"); };
    command.add_flag_callback("--join", join, "Melt an STL's parts into one surface")->group("Scene");
    command.add_option("--set", options.assignments, "Any key of the scene file; may be repeated")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false)
        ->group("Scene");
}

void addGpuOptions(CLI::App& command) {
    const auto chooseBackend = [](const std::string& name) {
        gpuChoice.backend =
            at("--backend", [&] { return Backend(decodeChoice(Value::ofText(name), backendNames)); });
    };
    addOption(command, "--backend", "NAME", "How walkers run: auto, compute or raster", chooseBackend)
        ->group("GPU");
    command.add_option("--gpu", gpuChoice.device, "A number or part of a name, as selftest lists them")
        ->type_name("DEVICE")
        ->group("GPU");
}

void addReportOption(CLI::App& command) {
    command.add_flag_callback("--report", enableReports,
                              "Print progress and faults to standard output, for a program to read");
}

void addRecordOptions(CLI::App& command, RecordOptions& options) {
    addText(command, "--seconds", "T", "Length (default: 10, a loop 4, or the keyframes' own)",
            options.seconds);
    addText(command, "--fps", "F", "Frames a second (default: 30, a GIF 25)", options.fps);
    addText(command, "--to-span", "S", "Dive steadily to this span", options.toSpan);
    addText(command, "--to-zoom", "Z", "Dive steadily to this zoom", options.toZoom);
    command.add_flag("--loop", options.loop,
                     "One seamless period of a self-similar zoom, or of a flame's maps turning");
    command.add_flag("--turntable", options.turntable, "In space: one seamless turn about the vertical");
    command.add_flag("--grow", options.grow, "Show the construction happening");
    addText(command, "--frames", "A:B", "Only frames A to B-1, exactly as they are in the whole film",
            options.frames);
    addText(command, "--quality", "Q", "Of an MP4 or WebM: low, normal, high or lossless", options.quality);
    addText(command, "--sound", "FILE", "One sound under the whole film, which lasts as long unless told",
            options.sound);
    addText(command, "--subtitles", "FILE", "Also write the notes, timed, as .srt or .vtt",
            options.subtitles);
    command.add_flag("--draw-subtitles", options.drawSubtitles, "Draw the notes, timed, into the picture");
    addText(command, "--blur", "N", "Motion blur, from N pictures in each frame", options.blur);
    command.add_flag("--resume", options.resume, "Skip the numbered frames that are already whole");
}

int run(const std::vector<std::string>& arguments) {
    CLI::App app("Gasket draws the Sierpinski triangle and its relatives, with a zoom that never ends.\n"
                 "With no command, it opens the window; press ? there for the keys.",
                 "gasket");
    app.set_version_flag("--version", "Gasket " GASKET_VERSION " (scene format 1; needs OpenGL 3.3)");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false); // a path may start with a slash
    app.get_formatter()->column_width(30);
    app.footer("Any number may be an expression: 1/3, sqrt(3)/2, 2^340, 1e-300.\n\nExamples:\n"
               "  gasket fern\n  gasket render carpet --size 3840x2160 -o carpet.png\n"
               "  gasket record --loop -o loop.mp4");
    SceneOptions scene;
    addSceneOptions(app, scene);
    const auto command = [&](const char* name, const char* help, const char* examples) {
        return app.add_subcommand(name, help)->footer(std::string("Examples:\n") + examples);
    };

    std::optional<std::string> file; // that the command writes, or that `list` reads
    CLI::App* still = command("render", "Write a picture, or a talk's slides, with no display",
                              "  gasket render fern -o fern.png\n"
                              "  gasket render --center 1/2,0 --span 1e-1000 -o deep.png\n"
                              "  gasket render arrowhead --depth 5 -o arrowhead.svg\n"
                              "  gasket render lecture --notes -o handout.pdf");
    addText(*still, "-o,--output", "FILE",
            "A .png, .svg, .pdf, .pfm or .stl file, or s%02d.png for each slide", file)
        ->required();
    RenderOptions pictures;
    addText(*still, "--slide", "N", "Only this slide, counted from 1", pictures.slide);
    still->add_flag("--notes", pictures.notes, "In a PDF, put each slide's notes under it");
    still->add_flag("--steps", pictures.steps, "In a PDF, give each click a page");
    addReportOption(*still);
    addSceneOptions(*still, scene);

    RecordOptions film;
    CLI::App* recording = command("record", "Write a film or a PowerPoint deck, with no display",
                                  "  gasket record --to-zoom 1e6 --seconds 20 -o dive.mp4\n"
                                  "  gasket record carpet --loop --size 640x360 -o loop.gif\n"
                                  "  gasket record tour --frames 0:300 -o frames/%05d.png\n"
                                  "  gasket record lecture -o lecture.pptx");
    addText(*recording, "-o,--output", "FILE",
            "An .mp4, .webm, .mov, .gif or .pptx file, frames/%05d.png for each frame, or clip%02d.mp4 for "
            "each click",
            file)
        ->required();
    addReportOption(*recording);
    addRecordOptions(*recording, film);
    addSceneOptions(*recording, scene);

    CLI::App* listing =
        command("list", "Name the presets, or a file's entries", "  gasket list\n  gasket list plants.l");
    addText(*listing, "FILE", "", "A Fractint .ifs or .l file, or a .flame file", file);

    CLI::App* showing = command("show", "Print the scene, options applied, as TOML",
                                "  gasket show pentagon --jump 0.6 > mine.toml\n  gasket show picture.png\n"
                                "  gasket show fern -o fern.ifs");
    addText(*showing, "-o,--output", "FILE", "Save it as .toml, .ifs or .flame instead", file);
    bool asLink = false;
    showing->add_flag("--link", asLink, "Print the end of an address that opens it in the browser");
    addSceneOptions(*showing, scene);

    BenchOptions benchOptions;
    CLI::App* bench =
        command("bench", "Measure this machine and print a table",
                "  gasket bench\n  gasket bench points dives\n  gasket bench --flame mine.flame");
    bench->add_option("PART", benchOptions.parts, "Only these parts")->check(CLI::IsMember(benchParts()));
    bench
        ->add_option("--flame", benchOptions.flames, "Time these files' flames, in the part flames or frames")
        ->check(CLI::ExistingFile);
    bench->add_option("--against", benchOptions.against, "Another Gasket program, to measure in the same run")
        ->check(CLI::ExistingFile);

    CLI::App* checking =
        command("selftest", "Check this driver's pictures against exact answers", "  gasket selftest");

    CLI::App* reporting = command("report", "Run the self-test and time this GPU, for a report to send in",
                                  "  gasket report > report.txt");

    for (CLI::App* drawing : {&app, still, recording, bench, checking, reporting})
        addGpuOptions(*drawing);

    try {
        app.parse(std::vector(arguments.rbegin(), arguments.rend() - 1));
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        refuse("{}; see `gasket --help`", error.what());
    }
    if (*bench)
        return runBench(benchOptions);
    if (*checking)
        return runSelftest();
    if (*reporting) {
        const int status = runSelftest();
        fmt::print("\n");
        return std::max(status, runBench({.parts = {"frames"}}));
    }
    if (*still)
        render(scene, pictures, file.value());
    else if (*recording)
        record(scene, film, file.value());
    else if (*listing)
        list(file);
    else if (*showing)
        show(scene, file, asLink);
    else
        openWindow(scene);
    return 0;
}

void complain(const char* fault, const std::string& shellAdvice = "") {
    report({.error = fault});
    tell(fault + (shellAdvice.empty() ? "" : "; " + shellAdvice));
    alert(fault);
}

} // namespace
} // namespace gasket

int main(int count, char** arguments) {
    try {
        return gasket::run(gasket::startProgram(count, arguments));
    } catch (const std::bad_alloc&) {
        std::fputs("gasket: out of memory\n", stderr);
        return 1;
    } catch (const gasket::InputError& error) {
        gasket::complain(error.what(), error.shellAdvice);
        return 2;
    } catch (const std::exception& error) {
        gasket::complain(error.what());
        return 1;
    }
}
