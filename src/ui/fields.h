#pragma once

#include "compose/keys.h"
#include "ui/workbench.h"

namespace gasket {

/// Edits the subject's keys, with whatever widget suits each one's declaration. Made afresh each frame.
class Fields {
public:
    /// With `wholeScene`, the keys are the scene's own, whichever pane is being edited.
    explicit Fields(Workbench& bench, bool wholeScene = false);

    Workbench& bench() const { return bench_; }
    const Scene& scene() const { return scene_; }

    /// A labelled row for each key that has an effect in the subject's mode.
    void edit(std::initializer_list<const char*> keys);
    void editLines(const char* key, int lines);
    /// A box for one number of a list, such as a map's coefficient. `path` leads to it through the lists.
    void editItem(const char* key, std::initializer_list<size_t> path, float width, const char* help);
    /// Why the draft cannot be drawn, if it cannot, and why the box being typed in cannot be read.
    void showFault();

private:
    void editNumber(const Parameter& known);
    void editColour(const Parameter& known);
    void set(const Parameter& known, const Value& value);
    /// Keeps text that cannot be read yet, for as long as it is being typed.
    void typed(const Parameter& known, std::string text,
               const std::function<Value(const std::string&)>& wrap);

    Workbench& bench_;
    bool wholeScene_;
    Scene scene_;
    std::string unreadable_;
};

} // namespace gasket
