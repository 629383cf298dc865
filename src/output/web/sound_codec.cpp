// The work is done in web/sound-files.js.

#include "output/sound_codec.h"

#include "base/error.h"
#include "os/web/page.h"
#include "output/sound.h"

namespace gasket {
namespace {

class ScriptDecoding : public SoundJob {
public:
    ScriptDecoding(emscripten::val job, std::string name) : job_(std::move(job)), name_(std::move(name)) {}

    bool isDone() override { return job_["isDone"].isTrue(); }
    void finish() override {
        if (job_["hasFailed"].isTrue())
            refuseAsNoSound(name_);
    }

private:
    emscripten::val job_;
    std::string name_;
};

class ScriptWriter : public VoiceWriter {
public:
    explicit ScriptWriter(const Path& path)
        : job_(page().call<emscripten::val>("startVoiceFile", path.string())) {}

    void add(std::span<const int16_t> samples) override {
        throwAnyFault();
        job_.call<void>("add",
                        emscripten::val(emscripten::typed_memory_view(samples.size(), samples.data())));
    }
    void close() override { job_.call<void>("close"); }
    bool isDone() override { return job_["isDone"].isTrue(); }
    void finish() override { throwAnyFault(); }

private:
    void throwAnyFault() const {
        if (const auto fault = job_["fault"].as<std::string>(); !fault.empty())
            fail("{}", fault);
    }

    emscripten::val job_;
};

} // namespace

/// The page has no sound under a film, so none has two channels.
std::unique_ptr<SoundJob> startDecoding(const Path& file, const std::string& name, int /*channels*/,
                                        const Path& samples) {
    return std::make_unique<ScriptDecoding>(
        page().call<emscripten::val>("startDecoding", file.string(), samples.string(), name), name);
}

std::unique_ptr<VoiceWriter> startVoiceFile(const Path& path) {
    return std::make_unique<ScriptWriter>(path);
}

void writeM4a(const Path& /*samples*/, double /*start*/, double /*seconds*/, const Path& path) {
    fail("in the page, the worker's script writes {}", path.string());
}

void addSoundTo(const Path& film, const Path& /*sound*/) {
    fail("the page cannot record itself, as {}", film.string());
}

} // namespace gasket
