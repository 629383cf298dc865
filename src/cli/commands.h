#pragma once

#include "cli/scene_options.h"

// The commands that open, draw and print scenes. Each returns the exit status, or throws.
namespace gasket {

struct RecordOptions {
    std::optional<std::string> seconds, fps, toSpan, toZoom, frames, quality;
    bool loop = false, grow = false, turntable = false, resume = false;
};

struct RenderOptions {
    std::optional<std::string> slide;
    bool notes = false, steps = false;
};

int openWindow(const SceneOptions& options);
int render(const SceneOptions& options, const RenderOptions& given, const Path& output);
int record(const SceneOptions& options, const RecordOptions& film, const Path& output);
int list(const std::optional<std::string>& file);
int show(const SceneOptions& options, const std::optional<std::string>& output, bool asLink);

} // namespace gasket
