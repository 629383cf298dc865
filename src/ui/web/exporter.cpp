// In a browser, each export is another copy of the program in a worker: see export_job.cpp.

#include "ui/state/exporter.h"
#include "base/error.h"
#include "compose/attachments.h"
#include "formats/scene_file.h"
#include "os/web/page.h"
#include "output/encoder.h"

namespace gasket {

struct Exporter::Job {
    emscripten::val worker; ///< as `startExport` returns it
    std::string name;
};

Exporter::Exporter() = default;

Exporter::~Exporter() = default;

void Exporter::start(const Export& wanted) {
    const Scene& scene = wanted.scene;
    const std::optional<FilmOptions>& film = wanted.film;
    const Path& output = wanted.output;
    emscripten::val request = emscripten::val::object();
    request.set("scene", tomlOf(scene));
    emscripten::val files = emscripten::val::array();
    std::vector<std::string> voices;
    for (const Attachment& file : attachmentsOf(scene)) {
        const auto speaks = [&](const Keyframe& slide) {
            return std::ranges::count(slide.timing.voice, file) > 0;
        };
        if (film && film->playsSlides() && std::ranges::any_of(scene.keyframes, speaks))
            voices.push_back(file.name());
        const emscripten::val view(emscripten::typed_memory_view(
            file.bytes().size(), reinterpret_cast<const uint8_t*>(file.bytes().data())));
        files.call<void>("push", emscripten::val::array(std::vector{emscripten::val(file.name()),
                                                                    view.call<emscripten::val>("slice")}));
    }
    request.set("files", files);
    request.set("voices", emscripten::val::array(voices));
    request.set("name", output.filename().string());
    request.set("withNotes", wanted.withNotes);
    request.set("isNumbered", numberedPath(output, 0).has_value());
    if (film) {
        request.set("fps",
                    static_cast<double>(film->fps.numerator) / static_cast<double>(film->fps.denominator));
        request.set("seconds", film->seconds.value_or(0));
        request.set("toSpan", film->toSpan ? film->toSpan->text() : "");
        request.set("loop", film->loop);
        request.set("drawsSubtitles", film->drawsSubtitles);
        request.set("grow", film->grow);
        request.set("turntable", film->turntable);
    }
    jobs_.push_back(std::make_unique<Job>(
        Job{page().call<emscripten::val>("startExport", request), output.filename().string()}));
}

void Exporter::cancel(size_t index) {
    jobs_.at(index)->worker.call<void>("stop");
}

std::vector<Exporter::Status> Exporter::statuses() const {
    std::vector<Status> all;
    for (const auto& job : jobs_)
        all.push_back({.text = "Writing " + job->name, .share = job->worker["progress"].as<double>()});
    return all;
}

std::optional<Exporter::Outcome> Exporter::poll() {
    for (auto job = jobs_.begin(); job != jobs_.end(); ++job)
        if (const emscripten::val worker = (*job)->worker; !worker["outcome"].isUndefined()) {
            jobs_.erase(job);
            return Outcome{worker["outcome"].as<std::string>(), worker["failed"].as<bool>()};
        }
    return std::nullopt;
}

} // namespace gasket
