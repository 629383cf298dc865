#include "formats/deck/deck_timing.h"

namespace gasket {
namespace {

/// The main sequence has a group for each click. In that, each stage starts when the one before has ended.
class DeckTiming {
public:
    void add(const DeckLayer& layer, size_t shape, size_t voiceShape) {
        using Entry = DeckLayer::Entry;
        if (layer.entry == Entry::FromTheStart && layer.clip.empty() && layer.voice.empty())
            return;
        if (layer.entry == Entry::OnClick)
            endGroup();
        if (stages_.empty())
            startsByItself_ = layer.entry != Entry::OnClick;

        const std::string target = std::to_string(shape);
        const long milliseconds = std::max(1L, std::lround(1000 * layer.seconds));
        std::string trigger = layer.entry == Entry::OnClick ? "clickEffect" : "afterEffect";
        std::string effects;
        if (layer.entry != Entry::FromTheStart) {
            const bool fades = layer.clip.empty() && layer.seconds > 0;
            effects +=
                filledIn(fades ? "fade.xml" : "appear.xml", {{"id", newId()},
                                                             {"inner", newId()},
                                                             {"fading", newId()},
                                                             {"trigger", trigger},
                                                             {"shape", target},
                                                             {"duration", std::to_string(milliseconds)}});
            trigger = "withEffect";
        }
        if (!runningLoop_.empty()) // it would go on being decoded under this layer
            effects += filledIn("stop.xml", {{"id", newId()}, {"inner", newId()}, {"shape", runningLoop_}});
        runningLoop_ = layer.repeats ? target : "";
        if (!layer.clip.empty()) {
            effects += filledIn("play.xml", {{"id", newId()},
                                             {"inner", newId()},
                                             {"trigger", trigger},
                                             {"shape", target},
                                             {"duration", std::to_string(milliseconds)}});
            players_ +=
                filledIn("player.xml", {{"id", newId()},
                                        {"shape", target},
                                        {"repeat", layer.repeats ? R"( repeatCount="indefinite")" : ""}});
            trigger = "withEffect";
        }
        if (!layer.voice.empty())
            effects += speak(std::to_string(voiceShape), trigger);
        stages_ += filledIn(
            "group.xml",
            {{"id", newId()}, {"start", conditionAfter(std::to_string(elapsed_))}, {"parts", effects}});
        elapsed_ += milliseconds;
    }

    std::string finish() {
        endGroup();
        return groups_.empty() ? "" : filledIn("timing.xml", {{"groups", groups_}, {"players", players_}});
    }

private:
    static std::string conditionAfter(const std::string& delay) {
        return "<p:cond delay=\"" + delay + "\"/>";
    }

    std::string newId() { return std::to_string(++lastId_); }

    /// The effect is over at once, so that nothing waits for the voice to end.
    std::string speak(const std::string& shape, const std::string& trigger) {
        std::string effects = filledIn(
            "play.xml",
            {{"id", newId()}, {"inner", newId()}, {"trigger", trigger}, {"shape", shape}, {"duration", "1"}});
        if (!lastVoice_.empty())
            effects += filledIn("stop.xml", {{"id", newId()}, {"inner", newId()}, {"shape", lastVoice_}});
        lastVoice_ = shape;
        players_ += filledIn("narrator.xml", {{"id", newId()}, {"shape", shape}});
        return effects;
    }

    void endGroup() {
        constexpr const char* withTheSequence = R"(<p:cond evt="onBegin" delay="0"><p:tn val="2"/></p:cond>)";
        if (!stages_.empty())
            groups_ +=
                filledIn("group.xml",
                         {{"id", newId()},
                          {"start", conditionAfter("indefinite") + (startsByItself_ ? withTheSequence : "")},
                          {"parts", stages_}});
        stages_.clear();
        elapsed_ = 0;
    }

    int lastId_ = 2; ///< the root and the main sequence have the first two
    std::string groups_, stages_, players_;
    std::string runningLoop_, lastVoice_; ///< their shapes
    bool startsByItself_ = false;
    long elapsed_ = 0;
};

} // namespace

std::string timingOf(std::span<const DeckLayer> layers) {
    DeckTiming timing;
    for (size_t i = 0; i < layers.size(); ++i)
        timing.add(layers[i], firstLayerId + i, voiceShapeId(layers, i));
    return timing.finish();
}

} // namespace gasket
