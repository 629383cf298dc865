#include "ui/application.h"

#include "base/clock.h"
#include "base/text.h"
#include "figures/picture/inks.h"
#include "ui/actions.h"
#include "ui/canvas.h"
#include "ui/gui.h"
#include "ui/keys.h"
#include "ui/panels.h"
#include "ui/readout.h"

namespace gasket {
namespace {

/// How often an idle window looks at its file and its exports.
constexpr double choreSeconds = 0.25;
/// Dear ImGui takes a few frames to finish reacting to an event.
constexpr int framesToSettle = 3;

class Application {
public:
    explicit Application(const Launch& launch)
        : window_(launch.size), gui_(window_), bench_(window_, launch.scene) {
        bench_.now = clockSeconds();
        if (launch.source && Path(*launch.source).has_extension())
            bench_.source = {*launch.source, launch.entries ? launch.scene.title : "", launch.scene};
        if (launch.entries) {
            bench_.entries = launch.entries;
            bench_.entriesFile = bench_.source.path();
            ++bench_.entriesOpened;
        }
        bench_.say(launch.scene.keyframes.empty()
                       ? "Scroll to zoom, drag a corner to bend it, and press ? for the keys."
                       : "Page Down shows the next slide, and F5 presents.");
    }

    void run(const Launch& launch) {
        int framesOwed = framesToSettle;
        while (!window_.isClosing() && !launch.shouldQuit()) {
            const bool canDraw = window_.framebufferSize().area() > 0;
            const bool wasBusy =
                canDraw && (framesOwed > 0 || isMoving() || bench_.live.isRefining() || bench_.wantsFrame);
            if (window_.wait(wasBusy ? 0 : bench_.recorder.isRecording() ? 1.0 / 30 : choreSeconds))
                framesOwed = framesToSettle;
            const double before = std::exchange(bench_.now, clockSeconds());
            bench_.attempt([&] { doChores(); });
            const bool messageEnded = before < bench_.message.until && bench_.message.until <= bench_.now;
            if (window_.framebufferSize().area() == 0) {
                window_.events().clear();
            } else if (wasBusy || framesOwed > 0 || messageEnded || bench_.exporter.isBusy() ||
                       bench_.recorder.isRecording()) {
                // After a rest, the time since the last frame says nothing about how far to move.
                drawFrame(wasBusy ? std::min(bench_.now - before, 0.25) : 1.0 / 60);
                framesOwed = std::max(0, framesOwed - 1);
                if (launch.onFrame)
                    launch.onFrame(bench_);
            }
        }
        if (bench_.recorder.isRecording())
            bench_.recorder.stop(clockSeconds());
        bench_.autosave.closeWith(bench_.document.scene());
    }

private:
    bool isMoving() const {
        return bench_.navigator.isMoving() || bench_.presenter.isMoving() || bench_.stepper.playing;
    }

    void doChores() {
        if (bench_.now < choresDue_)
            return;
        choresDue_ = bench_.now + 0.8 * choreSeconds;
        if (const std::optional<Exporter::Outcome> outcome = bench_.exporter.poll())
            bench_.say(outcome->text, outcome->failed);
        if (const std::optional<Path> film = bench_.recorder.finished())
            bench_.say("Saved " + film->string());
        if (std::optional<Scene> scene = bench_.source.reloaded(bench_.document.scene().view)) {
            bench_.presenter.letGo(bench_.document);
            bench_.document.edit(std::move(*scene));
            bench_.say("Reloaded " + bench_.source.path().string());
        }
        bench_.autosave.keep(bench_.document.scene(), bench_.now);
    }

    /// The side panel gives way when it would leave no room for the picture.
    bool layOut() {
        const Size size = window_.framebufferSize();
        const double panel = std::round(SidePanel::width() * window_.pixelsPerUnit());
        const bool showsPanel =
            bench_.showsOverlay && size.width >= 1.4 * panel && size.height >= 0.5 * panel;
        bench_.canvas = {{showsPanel ? panel : 0, 0}, size.box().high};
        return showsPanel;
    }

    void animate(double seconds) {
        bench_.presenter.advance(seconds, bench_.document);
        advanceGame(bench_, seconds);
        const std::vector<Pane>& panes = bench_.live.renderer().layout().panes;
        if (bench_.navigator.isMoving() && !panes.empty() && !bench_.presenter.shot())
            bench_.document.setView(framingOf(bench_.navigator.advance(
                seconds, bench_.view(), bench_.document.scene(), bench_.figure(), panes[0].picture)));
    }

    void showPicture() {
        Shot shot = bench_.presenter.shot().value_or(
            Shot{.scene = withoutKeyframes(bench_.document.scene()), .moving = bench_.navigator.isDiving()});
        for (Scene* scene : {&shot.scene, shot.next ? &*shot.next : &shot.scene})
            scene->look.transparent = false;
        bench_.attempt([&] { bench_.live.update(shot, bench_.canvasSize()); });
        window_.setTitle(shot.scene.title.empty() ? "Gasket"
                                                  : std::string(linesOf(shot.scene.title)[0]) + " - Gasket");
    }

    void paint() {
        const ImVec4 panel = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glClearColor(panel.x, panel.y, panel.z, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        if (const Target* picture = bench_.live.picture()) {
            picture->bind();
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
            const auto [width, height] = picture->size();
            const auto left = static_cast<int>(bench_.canvas.low.x);
            glBlitFramebuffer(0, 0, width, height, left, 0, left + width, height, GL_COLOR_BUFFER_BIT,
                              GL_NEAREST);
        }
        const auto record = [&](bool withOverlay, const Box& part) {
            const Point mouse = pointOf(ImGui::GetIO().MousePos) * window_.pixelsPerUnit();
            if (bench_.recorder.isRecording() && bench_.recorder.withOverlay == withOverlay)
                bench_.attempt([&] {
                    bench_.recorder.capture(part, {mouse.x, bench_.canvas.high.y - mouse.y}, clockSeconds());
                });
        };
        record(false, bench_.canvas);
        Gui::end();
        record(true, window_.framebufferSize().box());
        window_.present();
    }

    void drawFrame(double seconds) {
        bench_.wantsFrame = false;
        const bool light = lightness(backgroundOf(bench_.document.scene().look)) > 0.5F;
        const std::vector<Event> presses = gui_.begin(bench_.scale * window_.desktopScale(), light);
        layOut();
        for (const Event& press : presses)
            handleKey(bench_, press);
        for (const std::string& file : window_.takeDrops())
            bench_.attempt([&] { openSource(bench_, file); });
        if (layOut())
            side_.draw(bench_);
        bench_.dialog.draw();
        drawKeyList(bench_);
        canvas_.interact(bench_);
        animate(seconds);
        if (!isMoving() && !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown())
            bench_.document.settle();

        const bool wasRefining = bench_.live.isRefining() || isMoving();
        showPicture();
        canvas_.drawHandles(bench_);
        drawRoll(bench_);
        if (bench_.showsOverlay)
            readout_.draw(bench_);
        drawNotices(bench_);
        paint();
        if (wasRefining || bench_.frameSeconds == 0 || ImGui::IsAnyMouseDown())
            bench_.frameSeconds = glm::mix(bench_.frameSeconds, clockSeconds() - bench_.now, 0.2);
    }

    Window window_;
    Gui gui_;
    Workbench bench_;
    SidePanel side_;
    Canvas canvas_;
    Readout readout_;
    double choresDue_ = 0;
};

} // namespace

void runWindow(const Launch& launch) {
    Application(launch).run(launch);
}

} // namespace gasket
