#include "ui/panels/panels.h"

#include "base/error.h"
#include "base/text.h"
#include "film/clips.h"
#include "output/encoder.h"
#include "output/estimate.h"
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
    /// Moves are films of the way between slides, and rests are films of the time spent on them.
    enum Flag : unsigned { Pictures = 1, Moves = 2, Rests = 4, Numbered = 8, Notes = 16, Times = 32 };

    const char* label;
    const char* suggestion;
    unsigned flags;
    const char* help;

    bool has(Flag flag) const { return (flags & flag) != 0; }
};

constexpr std::array<ExportKind, 8> exportKinds{{
    {"PDF", "talk.pdf", ExportKind::Pictures, "A page for each slide, with text that can be searched."},
    {"Handout", "handout.pdf", ExportKind::Pictures | ExportKind::Notes,
     "A PDF with each slide's notes under it."},
    {"PowerPoint", "talk.pptx", ExportKind::Pictures | ExportKind::Moves,
     "A deck with the notes, in which moves are clips that start by themselves."},
    {"Pictures", "slide.png", ExportKind::Pictures | ExportKind::Numbered,
     "A PNG for each slide, for Keynote, Beamer or reveal.js."},
    {"Clips", "clip.mp4", ExportKind::Moves | ExportKind::Rests | ExportKind::Numbered,
     "An MP4 for each click. Each starts where the last one ended."},
    {"One film", "talk.mp4", ExportKind::Moves | ExportKind::Rests,
     "The whole talk as an MP4, with its voice, or with each slide held for its time."},
    {"GIF", "talk.gif", ExportKind::Moves | ExportKind::Rests,
     "The whole talk as a GIF, which plays in any page or chat. Keep its size small."},
    {"Subtitles", "talk.srt", ExportKind::Times,
     "The notes, timed as the film is. A name that ends in .vtt gives WebVTT."},
}};

std::string sizeText(const ExportKind& kind, Editor& editor) {
    const Size size = editor.scene().size;
    const auto bytesOf = [&](const Timeline& timeline) {
        return (kind.has(ExportKind::Pictures) ? picturesBytes(timeline, size) : 0) +
               (kind.has(ExportKind::Moves) ? filmBytes(timeline, size, kind.has(ExportKind::Rests)) : 0);
    };
    const double bytes = editor.document.slides().empty() ? bytesOf(Timeline(slidesOf(editor.scene()), size))
                                                          : bytesOf(editor.presenter.timeline());
    return fmt::format("about {} MB", rounded(std::max(0.1, bytes / 1e6), bytes < 1e7 ? 1 : 2).text());
}

/// Why the talk cannot be exported at this size, or empty if it can. A deck's clips are MP4s.
std::string obstacleTo(const ExportKind& kind, Size size) try {
    if (kind.has(ExportKind::Moves))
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

void askToExportTalk(Session& session, const ExportKind& kind) {
    session.messages.attempt([&] { keepDraft(session.editor); });
    Export wanted{.scene = session.editor.document.whole(),
                  .output = kind.suggestion,
                  .withNotes = kind.has(ExportKind::Notes)};
    wanted.scene.keyframes = slidesOf(wanted.scene);
    const auto hasOtherTitle = [&](const Keyframe& slide) { return slide.scene.title != wanted.scene.title; };
    // A title that the slides do not share names only one slide's figure, and not the talk.
    if (std::ranges::any_of(wanted.scene.keyframes, hasOtherTitle))
        wanted.scene.title = titleOf(wanted.scene.keyframes.front().scene);
    const bool isOneFilm = kind.flags == (ExportKind::Moves | ExportKind::Rests);
    if (kind.has(ExportKind::Moves) || kind.has(ExportKind::Times))
        wanted.film = FilmOptions{.drawsSubtitles = isOneFilm && session.editor.presenter.showsSubtitles};
    std::vector<std::string> extensions{extensionOf(wanted.output)};
    if (kind.has(ExportKind::Times))
        extensions.emplace_back(".vtt");
    session.files.askToExport(wanted, extensions, kind.has(ExportKind::Numbered));
}

void shareTalk(Session& session, bool withNotes) {
    const std::string link = linkToShare(session.editor, session.messages, withNotes);
    session.window.share("?present" + link);
    if (session.messages.isError())
        return;
    if (!session.window.abilities().shares)
        session.messages.say("The end of the link is copied. Put the address of a Gasket site before it.");
}

} // namespace

void ExportDialog::draw(Session& session) {
    constexpr int perRow = 4;
    Editor& editor = session.editor;
    for (size_t i = 0; i < exportKinds.size(); ++i)
        if (button(exportKinds[i].label, "", gridCell(i, perRow), kind_ == i))
            kind_ = i;
    const ExportKind& kind = exportKinds[kind_];
    note(kind.help);
    Fields(session, true).edit({&keys::size});
    fact(counted(std::max<long long>(1, std::ssize(editor.document.slides())), "slide"),
         sizeText(kind, editor));
    if (const Document& document = editor.document;
        document.selected() && !document.showsSelectedSlide() && !document.hasDraftedWords())
        errorText("What the canvas shows is in no slide, and will be left out. Add or Replace puts it in.");
    const std::string obstacle = obstacleTo(kind, editor.scene().size);
    errorText(obstacle);
    ImGui::BeginDisabled(!obstacle.empty());
    if (button("Export\u2026", "", widthFor(1), true))
        askToExportTalk(session, kind);
    ImGui::EndDisabled();
    drawProgress(session.files.exporter);

    ImGui::Separator();
    drawCommandButton(session, {"edit.copyPicture", gridCell(0, 2)});
    if (button("Copy a link", "It opens the talk presenting, on any device", gridCell(1, 2)))
        session.messages.attempt([&] { shareTalk(session, linksNotes_); });
    checkbox("With the notes in the link", linksNotes_, "Whoever has the link can then read them.");
}

} // namespace gasket
