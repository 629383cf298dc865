#pragma once

#include "os/process.h"
#include "support/pictures.h"

namespace gasket {

using Words = std::vector<std::string>;

struct Outcome {
    int status;
    std::string output, errors;
};

Outcome run(const Words& command, const Words& environment = {});
/// The `gasket` beside the tests' own program, in the build folder or wherever the two were unpacked.
std::string testedProgram();
/// `options` is split at its spaces, and each of `verbatim` follows as one argument.
Words gasketCommand(std::string_view options, const Words& verbatim = {});
Outcome runGasket(std::string_view options, const Words& verbatim = {}, const Words& environment = {});

testing::AssertionResult succeeded(const Outcome& outcome);
testing::AssertionResult failedWith(const Outcome& outcome, int status, std::string_view cause);

/// Waits for something that another process should bring about. The limit is for hangs, not for speed.
bool eventually(const std::function<bool()>& holds);
/// In order, hidden ones too.
Words filesIn(const Path& folder);

/// One of ffprobe's facts about a film's video.
std::string probed(const Path& film, const std::string& fact);
std::vector<Image> framesOf(const Path& film);

void sendSignal(const Process& process, int number);

} // namespace gasket
