#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "constructions/list.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {

namespace {

void drawOutward(Session& session, Fields& fields) {
    if (!whyIdle(keys::outward, fields.scene()).empty())
        return;
    bool isOn = !fields.scene().system.outward.empty();
    if (checkbox("Outward", isOn, "The figure is a piece of a larger one, without end. U then pulls back."))
        fields.change([&](Scene& scene) { scene.system.outward = isOn ? anyAddress : ""; });
    if (fields.scene().system.outward.empty())
        return;
    ImGui::SameLine();
    drawCommandButton(session, {.id = "view.rise", .isLit = session.editor.navigator.isRising()});
    fields.edit({&keys::outward});
}

} // namespace

void drawFigurePanel(Session& session) {
    constexpr int perRow = 4;
    Editor& editor = session.editor;
    const std::string chosen = editor.subject().mode;
    for (size_t i = 0; i < allModes().size(); ++i) {
        const Mode& mode = allModes()[i];
        const std::string help = fmt::format("{} ({})", mode.usual->title, i + 1);
        if (button(mode.shortTitle, help, gridCell(i, perRow), chosen == mode.name))
            session.messages.attempt([&] { switchMode(editor, mode.name); });
    }

    Fields fields(session);
    const Construction& construction = constructionOf(fields.scene());
    // A slider that leads from one variant to another comes first, so that it does not move while it is
    // dragged.
    for (const Construction* variant : modeOf(fields.scene()).variants)
        if (variant->threshold != nullptr)
            variant->threshold(fields);
    text(construction.title, Typeface::Heading);
    note(construction.explanation);
    for (const std::string& warning : construction.warnings(fields.scene()))
        errorText(asSentence(warning) + ".");
    ImGui::Spacing();
    // With a picture, its collage is what the maps are for, so it comes first.
    const bool hasPicture = fields.scene().picture.exists();
    if (hasPicture)
        drawPicturePanel(session);
    drawOutward(session, fields);
    construction.panel(fields);
    if (const Mode& mode = modeOf(fields.scene()); &construction == mode.usual)
        for (const Construction* variant : mode.variants)
            if (variant->invitation != nullptr)
                variant->invitation(fields);
    if (!hasPicture)
        drawPicturePanel(session);
    if (const Pane* shown = editor.shownPane(); shown != nullptr && !shown->picture.facts.empty()) {
        ImGui::Separator();
        for (const Fact& known : shown->picture.facts)
            fact(known.name, known.value);
    }
}

} // namespace gasket
