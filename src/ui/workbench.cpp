#include "ui/workbench.h"

#include "base/text.h"
#include "compose/keys.h"

#include <algorithm>

namespace gasket {

const Pane* Workbench::shownPane() {
    const std::vector<Pane>& panes = live.renderer().layout().panes;
    return panes.empty() ? nullptr : &panes[std::min<size_t>(std::max(pane, 0), panes.size() - 1)];
}

Scene Workbench::subject() const {
    const Scene& draft = document.draft();
    return pane >= 0 && pane < std::ssize(draft.panes) ? panesOf(draft)[pane] : draft;
}

void Workbench::edit(const std::function<void(Scene&)>& change, bool follow) {
    presenter.letGo(document);
    Scene changed = subject();
    change(changed);
    if (Scene whole = document.draft(); pane >= 0 && pane < std::ssize(whole.panes)) {
        // A pane keeps the keys that it had set, and gains those just changed; the rest are the scene's.
        whole.view = changed.view;
        whole.size = changed.size;
        const Settings changes = difference(subject(), changed);
        Settings own;
        for (const Parameter& known : parameters()) {
            const auto isIn = [&](const Settings& settings) {
                return std::ranges::count(settings, known.key, &Setting::key) > 0;
            };
            if ((isIn(changes) || isIn(whole.panes[pane])) && known.key != "size" &&
                !known.key.starts_with("view."))
                own.push_back({known.key, known.get(changed)});
        }
        whole.panes[pane] = std::move(own);
        changed = std::move(whole);
    }
    document.edit(std::move(changed), follow ? std::optional(canvasSize()) : std::nullopt);
}

void Workbench::editScene(const std::function<void(Scene&)>& change) {
    presenter.letGo(document);
    Scene changed = document.draft();
    change(changed);
    document.edit(std::move(changed));
}

void Workbench::say(std::string text, bool isFault) {
    if (isLetter(text[0]) && text.substr(0, text.find(' ')).find_first_of("./:") == std::string::npos)
        text[0] = raised(text.substr(0, 1))[0];
    message = {std::move(text), isFault, now + (isFault ? 10 : 5)};
    wantsFrame = true;
}

void Workbench::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::exception& error) {
        say(error.what(), true);
    }
}

} // namespace gasket
