#include "support/commands.h"

#include "base/clock.h"
#include "base/text.h"
#include "os/system.h"

#include <csignal>
#include <thread>

namespace gasket {

Outcome run(const Words& command, const Words& environment) {
    Process process(command, environment);
    Outcome outcome{process.wait(), process.output(), process.errors()};
    EXPECT_THAT(outcome.errors, testing::Not(HasSubstr("OpenGL error")));
    return outcome;
}

std::string testedProgram() {
    return ownProgram().replace_filename("gasket");
}

Words gasketCommand(std::string_view options, const Words& verbatim) {
    Words command{testedProgram()};
    for (const std::string_view word : wordsOf(options))
        command.emplace_back(word);
    command.insert(command.end(), verbatim.begin(), verbatim.end());
    return command;
}

Outcome runGasket(std::string_view options, const Words& verbatim, const Words& environment) {
    return run(gasketCommand(options, verbatim), environment);
}

testing::AssertionResult succeeded(const Outcome& outcome) {
    return failedWith(outcome, 0, "");
}

testing::AssertionResult failedWith(const Outcome& outcome, int status, std::string_view cause) {
    return testing::AssertionResult(outcome.status == status &&
                                    outcome.errors.find(cause) != std::string::npos)
           << "status " << outcome.status << ", saying: " << outcome.errors;
}

bool eventually(const std::function<bool()>& holds) {
    for (const double limit = clockSeconds() + 60; clockSeconds() < limit;) {
        if (holds())
            return true;
        std::this_thread::sleep_for(std::chrono::milliseconds(40));
    }
    return false;
}

Words filesIn(const Path& folder) {
    Words names;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
}

std::string probed(const Path& film, const std::string& fact) {
    const Outcome outcome = run({"ffprobe", "-v", "error", "-show_entries", "stream=" + fact, "-of",
                                 "default=nw=1:nk=1", "file:" + film.string()});
    EXPECT_TRUE(succeeded(outcome));
    return std::string(trimmed(outcome.output));
}

std::vector<Image> framesOf(const Path& film) {
    const Size size{std::stoi(probed(film, "width")), std::stoi(probed(film, "height"))};
    const Outcome decoded = run({"ffmpeg", "-v", "error", "-i", "file:" + film.string(), "-vsync", "0", "-f",
                                 "rawvideo", "-pix_fmt", "rgba", "-"});
    EXPECT_EQ(decoded.errors, "");
    std::vector<Image> frames;
    for (size_t first = 0; first < decoded.output.size(); first += 4 * size.area())
        frames.push_back(flipped(size, std::string_view(decoded.output).substr(first)));
    return frames;
}

void sendSignal(const Process& process, int number) {
    kill(static_cast<pid_t>(process.id()), number);
}

} // namespace gasket
