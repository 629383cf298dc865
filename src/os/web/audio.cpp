// The work is done in web/audio.js.

#include "os/audio.h"

#include "base/error.h"
#include "os/web/page.h"

namespace gasket {

struct Microphone::Native {
    emscripten::val script;
};

Microphone::Microphone(const std::string& name)
    : native_(std::make_unique<Native>(Native{page().call<emscripten::val>("openMicrophone", name)})) {}

Microphone::~Microphone() {
    native_->script.call<void>("close");
}

Samples Microphone::take() {
    const Samples samples =
        emscripten::convertJSArrayToNumberVector<int16_t>(native_->script.call<emscripten::val>("take"));
    if (const auto fault = native_->script["fault"].as<std::string>(); samples.empty() && !fault.empty())
        fail("{}", fault);
    return samples;
}

size_t Microphone::late() const {
    return native_->script.call<size_t>("late");
}

std::vector<std::string> Microphone::names() const {
    return emscripten::vecFromJSArray<std::string>(native_->script["names"]);
}

struct Loudspeaker::Native {
    emscripten::val script = page().call<emscripten::val>("openLoudspeaker");
};

Loudspeaker::Loudspeaker() : native_(std::make_unique<Native>()) {}

Loudspeaker::~Loudspeaker() {
    native_->script.call<void>("close");
}

void Loudspeaker::add(std::span<const int16_t> samples) {
    native_->script.call<void>(
        "add", emscripten::val(emscripten::typed_memory_view(samples.size(), samples.data())));
}

size_t Loudspeaker::waiting() const {
    return native_->script.call<size_t>("waiting");
}

} // namespace gasket
