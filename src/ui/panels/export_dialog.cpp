#include "ui/panels/export_dialog.h"

#include "base/error.h"
#include "base/text.h"
#include "film/clips.h"
#include "output/encoder.h"
#include "output/estimate.h"
#include "output/pictures.h"
#include "scene/keys.h"
#include "slide/description.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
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

constexpr std::array<ExportKind, 7> exportKinds{{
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
    {.label = "GIF",
     .help = "The whole talk as a GIF, which plays in any page or chat. Keep its size small.",
     .suggestion = "talk.gif",
     .hasPictures = false,
     .hasMoves = true,
     .hasRests = true},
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

/// Empty if there is none. A deck's clips are MP4s.
std::string obstacleTo(const ExportKind& kind, Size size) try {
    if (kind.hasMoves)
        checkFilmName(extensionOf(kind.suggestion) == ".pptx" ? "clip.mp4" : kind.suggestion, {.size = size});
    return "";
} catch (const InputError& error) {
    return asSentence(error.what()) + ".";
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

void shareTalk(Session& session, bool withNotes) {
    session.window.share("?present" + linkToShare(session.editor, withNotes));
    if (!session.window.abilities().shares)
        session.messages.say("The end of the link is copied. Put the address of a Gasket site before it.");
}

} // namespace

void ExportDialog::drawChoices(Session& session) {
    constexpr int perRow = 4;
    Editor& editor = session.editor;
    for (size_t i = 0; i < exportKinds.size(); ++i) {
        if (i % perRow != 0)
            ImGui::SameLine();
        if (toggle(exportKinds[i].label, kind_ == i, nullptr, widthFor(perRow)))
            kind_ = i;
    }
    const ExportKind& kind = exportKinds[kind_];
    note(kind.help);
    Fields(editor, session.messages, true).edit({&keys::size});
    fact(counted(std::max<long long>(1, std::ssize(editor.document.slides())), "slide"),
         sizeText(kind, editor));
    if (const Document& document = editor.document;
        document.selected() && !document.showsSelectedSlide() && !document.hasDraftedWords())
        errorText("What the canvas shows is in no slide, and will be left out. Add or Replace puts it in.");
    const std::string obstacle = obstacleTo(kind, editor.scene().size);
    errorText(obstacle);
    ImGui::BeginDisabled(!obstacle.empty());
    const bool exports = toggle("Export\u2026", true, nullptr, widthFor(1));
    ImGui::EndDisabled();
    if (exports) {
        session.messages.attempt([&] { keepDraft(editor); });
        Export wanted{
            .scene = editor.document.whole(), .output = kind.suggestion, .withNotes = kind.withNotes};
        wanted.scene.keyframes = slidesOf(wanted.scene);
        const auto hasOtherTitle = [&](const Keyframe& slide) {
            return slide.scene.title != wanted.scene.title;
        };
        if (std::ranges::any_of(wanted.scene.keyframes, hasOtherTitle)) // it names only one slide's figure
            wanted.scene.title = titleOf(wanted.scene.keyframes.front().scene);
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
        session.messages.attempt([&] { shareTalk(session, linksNotes_); });
    checkbox("With the notes in the link", linksNotes_, "Whoever has the link can then read them.");
}

void ExportDialog::draw(Session& session) {
    if (session.preferences.showsOverlay)
        modelessDialog("Export the talk", session.preferences.showsExport, 420,
                       [&] { drawChoices(session); });
}

} // namespace gasket
