#include "ui/state/talk_recorder.h"

#include "output/sound.h"
#include "slide/steps.h"

#include <fmt/format.h>

#include <random>

namespace gasket {
namespace {

uint64_t newFileId() {
    std::random_device device;
    return std::uniform_int_distribution<uint64_t>(1)(device);
}

/// An Ogg file's first two pages are headers.
bool holdsSound(std::string_view ogg) {
    size_t page = 0;
    for (int passed = 0; passed < 2 && page != std::string_view::npos; ++passed)
        page = ogg.find("OggS", page + 1);
    return page != std::string_view::npos;
}

double roundedTo(double number, double parts) {
    return std::round(number * parts) / parts;
}

} // namespace

void TalkRecorder::start() {
    recorded_.clear();
    meter_ = {};
    count_ = keptAt_ = 0;
    begin(talk_.cue(), 0);
}

void TalkRecorder::begin(Cue cue, int64_t start) {
    const uint64_t voiceId = newFileId();
    clicks_.push_back({.cue = cue,
                       .slide = editor_.document.slides().at(cue.slide)->scene,
                       .start = start,
                       .travel = editor_.presenter.travel(),
                       .voiceId = voiceId,
                       .gesturesId = newFileId(),
                       .voice = startVoiceFile(store_.placeFor(voiceId))});
}

void TalkRecorder::add(std::span<const int16_t> samples) {
    meter_.add(samples);
    for (Click& click : clicks_) {
        if (click.isClosed)
            continue;
        const auto own = static_cast<size_t>(
            std::min(std::ssize(samples) + count_, click.end.value_or(INT64_MAX)) - count_);
        click.voice->add(samples.first(own));
        samples = samples.subspan(own);
        count_ += static_cast<int64_t>(own);
        if (count_ == click.end)
            close(click);
    }
    if (count_ - keptAt_ < soundRate)
        return;
    keptAt_ = count_;
    keep(clicks_.back());
}

void TalkRecorder::observe(const Listener& listener) {
    constexpr int64_t shortestClick = soundRate / 50; // one packet of Opus
    while (clicks_.back().cue != talk_.cue()) {
        const int64_t end = std::max({listener.caught(), count_, clicks_.back().start + shortestClick});
        clicks_.back().end = end;
        begin(talk_.cueAfter(clicks_.back().cue).value(), end);
    }
    Click& click = clicks_.back();
    click.gestures.observe(std::max(0.0, listener.clock() - secondsOfSamples(click.start)),
                           editor_.presenter.planned(), editor_.scene(), talk_.pointing);
}

void TalkRecorder::close(Click& click) {
    click.isClosed = true;
    click.end = count_;
    click.voice->close();
}

void TalkRecorder::stop() {
    for (Click& click : clicks_)
        if (!click.isClosed)
            close(click);
    for (const Click& click : clicks_)
        keep(click); // in case the program ends before the files do
}

void TalkRecorder::poll() {
    while (isBusy() && clicks_[0].isClosed && clicks_[0].voice->isDone()) {
        const Click click = std::move(clicks_[0]);
        clicks_.pop_front();
        keep(click);
        click.voice->finish();
    }
}

void TalkRecorder::keep(const Click& click) {
    const auto [slide, number] = click.cue;
    const std::vector<Document::Slide>& slides = editor_.document.slides();
    const Path file = store_.placeFor(click.voiceId);
    const int64_t count = click.end.value_or(count_) - click.start;
    std::string sound = std::filesystem::exists(file) ? readBytes(file, limits::attachmentBytes) : "";
    // An earlier take stays, unless there is something to put in its place.
    if (count <= 0 || !holdsSound(sound) || slide >= slides.size() || slides[slide]->scene != click.slide)
        return;
    const std::string name =
        fmt::format("slide-{:02}{}", slide + 1, number == 0 ? "" : fmt::format("-click-{}", number));
    const std::string& gestures = click.gestures.text();
    Timing timing = slides[slide]->timing;
    timing.voice.resize(lastClickOf(click.slide) + 1);
    timing.takes.resize(timing.voice.size());
    timing.voice[number] = {name + ".opus", std::move(sound), click.voiceId};
    // A length is kept to within a sample, since the next click's sound goes on from it.
    timing.takes[number] = {.seconds = roundedTo(secondsOfSamples(count), 1e5),
                            .travel = roundedTo(click.travel, 1e3)};
    if (!gestures.empty())
        timing.takes[number].gestures = {name + std::string(gesturesExtension), gestures, click.gesturesId};
    editor_.document.timeSlide(slide, timing);
    if (std::ranges::count(recorded_, click.cue) == 0)
        recorded_.push_back(click.cue);
    shareGain();
    if (!gestures.empty())
        writeQuickly(store_.placeFor(click.gesturesId), gestures);
}

void TalkRecorder::shareGain() {
    const double gain = roundedTo(meter_.gain(), 10);
    for (const auto [slide, click] : recorded_) {
        // The talk may have been edited in the moment since it ended.
        const std::vector<Document::Slide>& slides = editor_.document.slides();
        if (slide >= slides.size() || slides[slide]->timing.takeOf(click) == nullptr)
            continue;
        Timing timing = slides[slide]->timing;
        if (std::exchange(timing.takes.at(click).gain, gain) != gain)
            editor_.document.timeSlide(slide, timing);
    }
}

} // namespace gasket
