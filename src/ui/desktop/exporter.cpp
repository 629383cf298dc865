// On a desktop, each export is another Gasket process.

#include "ui/state/exporter.h"
#include "base/error.h"
#include "compose/attachments.h"
#include "formats/catalogue.h"
#include "gpu/device/context.h"
#include "os/process.h"
#include "os/system.h"
#include "output/report.h"
#include "ui/state/messages.h"

#include <fmt/format.h>

namespace gasket {

struct Exporter::Job {
    Path output;
    TemporaryFolder folder; ///< holds the scene
    std::unique_ptr<Process> process;
    bool cancelled = false;

    Outcome outcome(int status) const {
        const Report report = Report::from(process->output());
        std::string saved = "Saved " + output.string();
        for (const std::string& warning : report.warnings)
            saved += ". " + asSentence(warning);
        if (status == 0)
            return {saved};
        if (report.kept)
            return {"The frames so far are in " + *report.kept};
        return {report.error.value_or("the export was stopped"), !cancelled};
    }
};

namespace {

std::vector<std::string> commandFor(const std::optional<FilmOptions>& film) {
    if (!film)
        return {"render"};
    std::vector<std::string> command{"record",
                                     fmt::format("--fps={}/{}", film->fps.numerator, film->fps.denominator)};
    if (film->seconds)
        command.push_back(fmt::format("--seconds={}", *film->seconds));
    if (film->toSpan)
        command.push_back("--to-span=" + film->toSpan->text());
    if (film->loop)
        command.emplace_back("--loop");
    if (film->turntable)
        command.emplace_back("--turntable");
    if (film->grow)
        command.emplace_back("--grow");
    if (film->drawsSubtitles)
        command.emplace_back("--draw-subtitles");
    return command;
}

} // namespace

Exporter::Exporter() = default;

Exporter::~Exporter() {
    for (size_t job = 0; job < jobs_.size(); ++job)
        cancel(job);
    for (const auto& job : jobs_)
        tell(job->outcome(job->process->wait()).text);
}

void Exporter::start(const Export& wanted) {
    const Path& output = wanted.output;
    if (std::ranges::any_of(jobs_, [&](const auto& job) { return job->output == output; }))
        refuse("{} is still being written", output.string());
    auto job = std::make_unique<Job>();
    job->output = output;
    const std::string scene =
        job->folder / (attachmentsOf(wanted.scene).empty() ? "scene.toml" : "scene.gasket");
    saveScene(wanted.scene, scene);
    std::vector<std::string> command = commandFor(wanted.film);
    if (wanted.withNotes)
        command.emplace_back("--notes");
    if (!wanted.sound.empty())
        command.push_back("--sound=" + fullPath(wanted.sound).string());
    if (wanted.exposures > 1)
        command.push_back(fmt::format("--blur={}", wanted.exposures));
    command.insert(command.begin(), environmentVariable("GASKET_EXPORTER").value_or(ownProgram().string()));
    command.insert(command.end(), {scene, "--report", "--output", fullPath(output).string()});
    command.push_back(backendOption());
    if (!gpuChoice.device.empty())
        command.push_back("--gpu=" + gpuChoice.device);
    job->process = std::make_unique<Process>(command);
    jobs_.push_back(std::move(job));
}

void Exporter::cancel(size_t index) {
    Job& job = *jobs_.at(index);
    job.process->interrupt();
    job.cancelled = true;
}

std::vector<Exporter::Status> Exporter::statuses() const {
    return mapped(jobs_, [](const auto& job) {
        return Status{.text = (job->cancelled ? "Stopping " : "Writing ") + job->output.filename().string(),
                      .share = Report::from(job->process->output()).progress.value_or(0)};
    });
}

std::optional<Exporter::Outcome> Exporter::poll() {
    for (auto job = jobs_.begin(); job != jobs_.end(); ++job)
        if (const std::optional<int> status = (*job)->process->status()) {
            Outcome outcome = (*job)->outcome(*status);
            jobs_.erase(job);
            return outcome;
        }
    return std::nullopt;
}

} // namespace gasket
