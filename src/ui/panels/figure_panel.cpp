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
    const std::string mode = editor.subject().mode;
    for (const Construction* construction : constructions()) {
        if (count++ % perRow != 0)
            ImGui::SameLine();
        if (toggle(construction->shortTitle, mode == construction->name,
                   fmt::format("{} ({})", construction->title, count).c_str(), widthFor(perRow)))
            messages.attempt([&] { switchMode(editor, *construction); });
    }

    Fields fields(editor, messages);
    const Construction& construction = constructionOf(fields.scene());
    text(construction.title, Typeface::Heading);
    note(construction.explanation);
    for (const std::string& warning : construction.warnings(fields.scene()))
        faultText(asSentence(warning) + ".");
    ImGui::Spacing();
    construction.panel(fields);
    if (const Pane* shown = editor.shownPane(); shown != nullptr && !shown->picture.facts.empty()) {
        ImGui::Separator();
        for (const Fact& known : shown->picture.facts)
            fact(known.name, known.value);
    }
}

} // namespace gasket
