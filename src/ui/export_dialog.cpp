#include "ui/export_dialog.h"

#include "base/text.h"
#include "film/clips.h"
#include "formats/link.h"
#include "output/estimate.h"
#include "output/pictures.h"
#include "scene/keys.h"
#include "ui/panels/fields.h"
#include "ui/toolkit/widgets.h"
#include <fmt/format.h>

namespace gasket {
namespace {

struct ExportKind {
    const char* label;
    const char* help;
    const char* suggestion;
    bool hasPictures, hasMoves, hasRests;
    bool isNumbered = false, withNotes = false;
};

constexpr std::array<ExportKind, 6> exportKinds{{
    {"PDF", "A page for each slide, with text that can be searched.", "talk.pdf", true, false, false},
    {.label = "Handout",
     .help = "A PDF with each slide's notes under it.",
     .suggestion = "handout.pdf",
     .hasPictures = true,
     .hasMoves = false,
     .hasRests = false,
     .withNotes = true},
    {"PowerPoint", "A deck with the notes, in which moves are clips that start by themselves.", "talk.pptx",
     true, true, false},
    {.label = "Pictures",
     .help = "A PNG for each slide, for Keynote, Beamer or reveal.js.",
     .suggestion = "slide.png",
     .hasPictures = true,
     .hasMoves = false,
     .hasRests = false,
     .isNumbered = true},
    {.label = "Clips",
     .help = "An MP4 for each click. Each starts where the last one ended.",
     .suggestion = "clip.mp4",
     .hasPictures = false,
     .hasMoves = true,
     .hasRests = true,
     .isNumbered = true},
    {"One film", "The whole talk as an MP4, with each slide held for its time.", "talk.mp4", false, true,
     true},
}};

std::string sizeText(const ExportKind& kind, Editor& editor) {
    const Size size = editor.scene().size;
    const auto bytesOf = [&](const Timeline& timeline) {
        return (kind.hasPictures ? picturesBytes(timeline, size) : 0) +
               (kind.hasMoves ? filmBytes(timeline, size, kind.hasRests) : 0);
    };
    const double bytes = editor.document.slides().empty()
                             ? bytesOf(Timeline(slidesOf(editor.scene()), size))
                             : bytesOf(editor.presenter.timelineOf(editor.document, editor.canvasSize));
    return fmt::format("about {} MB", rounded(std::max(0.1, bytes / 1e6), bytes < 1e7 ? 1 : 2).text());
}

void drawProgress(Exporter& exporter) {
    const std::vector<Exporter::Status> exports = exporter.statuses();
    for (size_t i = 0; i < exports.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        text(exports[i].text);
        ImGui::ProgressBar(static_cast<float>(exports[i].share), {-units(70), 0});
        ImGui::SameLine();
        if (button("Stop", "An earlier file of that name stays as it was.", -FLT_MIN))
            exporter.cancel(i);
        ImGui::PopID();
    }
}

void shareTalk(Session& session) {
    session.window.share("?present" + linkOf(session.editor.document.whole()));
    if (!session.window.abilities().shares)
        session.messages.say("The end of the link is copied. Put the address of a Gasket site before it.");
}

} // namespace

void copySlide(Session& session) {
    copyPicture(session.editor.presenter.shot() ? session.editor.shot().nearest() : session.editor.scene(),
                session.sideRenderer);
    session.messages.say("The picture is on the clipboard.");
}

void ExportDialog::drawChoices(Session& session) {
    Editor& editor = session.editor;
    for (size_t i = 0; i < exportKinds.size(); ++i) {
        if (i % 3 != 0)
            ImGui::SameLine();
        if (toggle(exportKinds[i].label, kind_ == i, nullptr, widthFor(3)))
            kind_ = i;
    }
    const ExportKind& kind = exportKinds[kind_];
    note(kind.help);
    Fields(editor, session.messages, true).edit({&keys::size});
    fact(counted(std::max<long long>(1, std::ssize(editor.document.slides())), "slide"),
         sizeText(kind, editor));
    if (toggle("Export\u2026", true, nullptr, widthFor(1))) {
        Export wanted{
            .scene = editor.document.whole(), .output = kind.suggestion, .withNotes = kind.withNotes};
        wanted.scene.keyframes = slidesOf(wanted.scene);
        if (kind.hasMoves)
            wanted.film = FilmOptions();
        session.files.askToExport(wanted, {extensionOf(wanted.output)}, kind.isNumbered);
    }
    drawProgress(session.files.exporter);

    ImGui::Separator();
    if (button("Copy this slide", "As a picture, to paste into another program (Ctrl+Shift+C)", widthFor(2)))
        session.messages.attempt([&] { copySlide(session); });
    ImGui::SameLine();
    if (button("Copy a link", "It opens the talk presenting, on any device", widthFor(2)))
        session.messages.attempt([&] { shareTalk(session); });
}

void ExportDialog::draw(Session& session) {
    bool& isOpen = session.preferences.showsExport;
    if (!isOpen || !session.preferences.showsOverlay)
        return;
    const Point display = pointOf(ImGui::GetIO().DisplaySize);
    ImGui::SetNextWindowPos(vec({display.x / 2, std::min<double>(units(90), display.y / 8)}),
                            ImGuiCond_Always, {0.5F, 0});
    ImGui::SetNextWindowSize(vec({std::min<double>(units(420), display.x), 0}));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    if (ImGui::Begin("Export the talk", &isOpen,
                     ImGuiWindowFlags_NoCollapse | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoResize))
        drawChoices(session);
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace gasket
