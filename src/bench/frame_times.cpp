#include "bench/frame_times.h"

#include "base/clock.h"
#include "bench/virtual_display.h"
#include "gpu/device/context.h"
#include "os/system.h"
#include "output/headless.h"
#include "ui/application.h"

#include <numeric>

namespace gasket {

bool hasDisplay() {
    static const TemporaryFolder state; // the user's own last scene must survive a benchmark
    static std::optional<VirtualDisplay> own;
    setEnvironmentVariable("GASKET_STATE", state.path().string());
    if (!hasDesktop() && findProgram("Xvfb"))
        setEnvironmentVariable("DISPLAY", own.emplace("1280x720").name());
    return hasDesktop();
}

bool hasEnough(const std::vector<double>& times) {
    return times.size() >= timedFrames ||
           (times.size() >= 5 && std::accumulate(times.begin(), times.end(), 0.0) > 3);
}

std::vector<double> frameTimes(const Script& script,
                               const std::function<bool(const std::vector<double>&)>& areEnough) {
    std::vector<double> times;
    double last = clockSeconds();
    int frame = 0;
    const auto tick = [&] {
        const double now = clockSeconds();
        ++frame;
        if (frame > warmFrames)
            times.push_back(now - last);
        last = now;
    };
    if (hasDisplay()) {
        const std::unique_ptr<Window> window = makeWindow(windowSize);
        Application application(*window, {script.sceneAt(0)});
        Session& session = application.session();

        session.preferences.tab = Tab::Figure;
        session.messages.hint.clear();
        // The window's own dive is on, but the script sets the views, so that they are alike at each depth.
        session.editor.navigator.diveRate = 1e-9;
        if (script.diving)
            session.editor.navigator.toggleDive();
        for (; !areEnough(times); tick()) {
            session.editor.document.edit(script.sceneAt(frame));
            window->events.push_back({.kind = Event::Kind::Move, .at = {-1, -1}});
            application.step();
        }
        return times;
    }
    const HeadlessContext context;
    for (LiveView live; !areEnough(times); tick()) {
        live.update({.scene = script.sceneAt(frame), .moving = script.diving ? 1.0F : 0.0F}, windowSize);
        live.renderer().toneMap();
        waitForGpu();
    }
    return times;
}

double frameSeconds(const Script& script) {
    return median(frameTimes(script, hasEnough));
}

void noteIfHeadless() {
    if (!hasDisplay())
        addRow("there is no display and no Xvfb", "so these frames have no window or overlay");
}

} // namespace gasket
