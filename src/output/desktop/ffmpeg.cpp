#include "output/desktop/ffmpeg.h"

#include "base/error.h"
#include "base/text.h"
#include "os/system.h"

namespace gasket {

Path ffmpegFor(const std::string& job, std::string_view wayRound) {
    const std::optional<Path> ffmpeg = findProgram("ffmpeg");
    if (!ffmpeg)
        fail("ffmpeg is needed to {} but was not found. {}To install it: {}", job, wayRound,
             ffmpegInstallLine());
    return *ffmpeg;
}

void addOptions(std::vector<std::string>& command, std::string_view options) {
    for (const std::string_view word : wordsOf(options))
        command.emplace_back(word);
}

std::vector<std::string> commandOf(const Path& ffmpeg, std::string_view options) {
    std::vector<std::string> command{ffmpeg.string()};
    addOptions(command, options);
    return command;
}

std::string faultOf(Process& ffmpeg) {
    const int status = ffmpeg.wait();
    if (status == 0)
        return "";
    const std::string errors = ffmpeg.errors();
    const std::string_view cause = linesOf(trimmed(errors)).front();
    return fmt::format("ffmpeg {}{}{}",
                       status > 128 ? fmt::format("was ended by signal {}", status - 128)
                                    : fmt::format("failed with status {}", status),
                       cause.empty() ? "" : ": ", cause);
}

void awaitWriting(Process& ffmpeg, const Path& path) {
    if (const std::string fault = faultOf(ffmpeg); !fault.empty())
        fail("cannot write {}: {}", path.string(), fault);
}

} // namespace gasket
