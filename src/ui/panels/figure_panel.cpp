#include "ui/panels/figure_panel.h"

#include "constructions/list.h"
#include "ui/panels/fields.h"
#include "ui/state/actions.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {

void drawFigurePanel(Editor& editor, Messages& messages) {
    constexpr int perRow = 4;
    int count = 0;
    const std::string chosen = editor.subject().mode;
    for (const Mode& mode : allModes()) {
        if (count++ % perRow != 0)
            ImGui::SameLine();
        if (toggle(mode.shortTitle, chosen == mode.name,
                   fmt::format("{} ({})", mode.usual->title, count).c_str(), widthFor(perRow)))
            messages.attempt([&] { switchMode(editor, mode.name); });
    }

    Fields fields(editor, messages);
    const Construction& construction = constructionOf(fields.scene());
    // Before all that differs between a mode's variants, so that a drag which leads from one to another goes
    // on.
    for (const Construction* variant : modeOf(fields.scene()).variants)
        if (variant->threshold != nullptr)
            variant->threshold(fields);
    text(construction.title, Typeface::Heading);
    note(construction.explanation);
    for (const std::string& warning : construction.warnings(fields.scene()))
        errorText(asSentence(warning) + ".");
    ImGui::Spacing();
    construction.panel(fields);
    if (const Mode& mode = modeOf(fields.scene()); &construction == mode.usual)
        for (const Construction* variant : mode.variants)
            if (variant->invitation != nullptr)
                variant->invitation(fields);
    if (const Pane* shown = editor.shownPane(); shown != nullptr && !shown->picture.facts.empty()) {
        ImGui::Separator();
        for (const Fact& known : shown->picture.facts)
            fact(known.name, known.value);
    }
}

} // namespace gasket
