#include "ui/exporter.h"

#include "base/text.h"
#include "formats/catalogue.h"
#include "os/system.h"

#include <fmt/core.h>

#include <algorithm>

namespace gasket {
namespace {

/// The last thing that a command said, without the word before its colon.
std::string lastWords(const Process& process) {
    const std::string errors = process.errors();
    const std::string_view line = linesOf(trimmed(errors)).back();
    return std::string(trimmed(line.substr(line.find(':') + 1)));
}

} // namespace

Exporter::~Exporter() {
    cancel();
    for (Job& job : jobs_) {
        job.process->wait();
        fmt::print(stderr, "gasket: {}: {}\n", job.output.string(), lastWords(*job.process));
    }
}

void Exporter::start(const Scene& scene, std::vector<std::string> command, const Path& output) {
    std::list<Job> started(1); // joins the others only if all goes well
    Job& job = started.front();
    job.output = output;
    saveScene(scene, job.folder / "scene.toml");
    command.insert(command.begin(), ownProgram().string());
    command.insert(command.end(),
                   {job.folder / "scene.toml", "--output", std::filesystem::absolute(output).string()});
    job.process.emplace(command);
    jobs_.splice(jobs_.end(), started);
}

void Exporter::cancel() {
    for (Job& job : jobs_) {
        job.process->interrupt();
        job.cancelled = true;
    }
}

bool Exporter::isWriting(const Path& output) const {
    return std::ranges::count(jobs_, output, &Job::output) > 0;
}

Exporter::Status Exporter::status() const {
    const Job& job = jobs_.front();
    const std::string words = lastWords(*job.process);
    const bool isProgress = words.ends_with(" left");
    return {fmt::format("{}: {}", job.output.filename().string(),
                        job.cancelled ? "stopping"
                        : isProgress  ? words
                                      : "starting"),
            isProgress ? static_cast<double>(std::strtol(words.c_str(), nullptr, 10)) / 100 : 0};
}

std::optional<Exporter::Outcome> Exporter::poll() {
    for (auto job = jobs_.begin(); job != jobs_.end(); ++job)
        if (const std::optional<int> status = job->process->status()) {
            const std::string cause = *status > 128 ? "The export was stopped." : lastWords(*job->process);
            const Outcome outcome{*status == 0 ? "Saved " + job->output.string() : cause,
                                  *status != 0 && !job->cancelled};
            jobs_.erase(job);
            return outcome;
        }
    return std::nullopt;
}

} // namespace gasket
