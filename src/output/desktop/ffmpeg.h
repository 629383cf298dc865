#pragma once
// Finds and runs ffmpeg.

#include "os/process.h"

namespace gasket {

/// Throws if there is none. `job` is what it is needed for, such as "write a.mp4", and
/// `wayRound` is a sentence on what needs none, with a space after it.
Path ffmpegFor(const std::string& job, std::string_view wayRound = "");
/// The options are split at their spaces, so they must hold no file's name.
void addOptions(std::vector<std::string>& command, std::string_view options);
std::vector<std::string> commandOf(const Path& ffmpeg, std::string_view options);
/// Waits for ffmpeg, and says what went wrong. Empty if nothing did.
std::string faultOf(Process& ffmpeg);
/// Waits for ffmpeg, and throws if it could not write that file.
void awaitWriting(Process& ffmpeg, const Path& path);

} // namespace gasket
