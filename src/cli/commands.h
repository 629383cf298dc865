#pragma once
// The commands that open, draw and print scenes. Each throws if it fails.

#include "cli/scene_options.h"

namespace gasket {

struct RecordOptions {
    std::optional<std::string> seconds, fps, toSpan, toZoom, frames, quality, sound, subtitles, blur;
    bool loop = false, grow = false, turntable = false, resume = false, drawSubtitles = false;
};

struct RenderOptions {
    std::optional<std::string> slide;
    bool notes = false, steps = false;
};

void openWindow(const SceneOptions& options);
void render(SceneOptions options, const RenderOptions& given, const Path& output);
void record(SceneOptions options, const RecordOptions& film, const Path& output);
void list(const std::optional<std::string>& file);
void show(const SceneOptions& options, const std::optional<std::string>& output, bool asLink);

} // namespace gasket
