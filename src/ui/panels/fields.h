#pragma once
// Edits a scene's keys, with whatever widget suits each key's declaration. The constructions build their
// panels through this too.

#include "ui/session/session.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

/// Made afresh each frame. It edits the editor's subject: the canvas, or one of its panes.
class Fields : public Controls {
public:
    /// With `wholeCanvas`, the keys are the canvas's own, whichever pane is being edited.
    explicit Fields(Session& session, bool wholeCanvas = false);

    /// As `edit`, but a key that other keys leave with no effect is dimmed, not left out.
    void offer(std::initializer_list<const Parameter*> keys);
    /// Only the box, with no label.
    void editText(const Parameter& key, const char* hint);
    void change(const Change& change);

    const Scene& scene() const override { return scene_; }
    Box bound() override { return editor_.figure().bound(editor_.scene()); }
    Box frame() override { return editor_.figure().frame(editor_.scene()); }
    void edit(std::initializer_list<const Parameter*> keys) override;
    void editLines(const Parameter& key) override { editLines(key, 4, Lines::Code); }
    void editLines(const Parameter& key, float lines, Lines kind);
    void slide(const char* label, const char* help, const Range& range, const Field& field) override;
    void boxes(const char* label, const char* help, const std::vector<Field>& fields) override;
    void choose(const char* label, const char* help, const std::vector<std::string>& choices, size_t chosen,
                const std::function<void(Scene&, size_t)>& set) override;
    void chooseByPicture(const char* label, const char* help, const std::vector<std::string>& choices,
                         const std::function<Scene(size_t)>& pictureOf,
                         const std::function<void(Scene&, size_t)>& set) override;
    void inset(const char* name, const Inset& inset) override;
    void buttons(const std::vector<Button>& row) override;
    void offerMarking(const char* label, const char* help, const Marking& marking) override;
    void tiles(const char* help, const std::vector<Tile>& row) override;
    size_t diagrams(const std::vector<Diagram>& all) override;
    size_t choosePart(size_t count) override;
    void selectPart(size_t part) override { editor_.part = part; }
    void heading(std::string_view words) override { gasket::heading(words); }
    void note(std::string_view words) override { gasket::note(words); }
    void fact(std::string_view name, std::string_view value) override { gasket::fact(name, value); }

private:
    void drawDiagram(const Diagram& diagram, size_t id, double side);
    using Reading = std::function<void(Scene&, const std::string&)>;

    void apply(const Change& change);
    void row(const Parameter& key);
    void editNumber(const Parameter& key);
    void editColour(const Parameter& key);
    void set(const Parameter& key, const Value& value);
    void box(const std::string& name, std::string text, const Reading& read, const char* hint = "");
    void numberBox(const std::string& name, const Range& range, const Field& field);
    std::optional<std::string> whyRefused(const Change& typing);
    void finishRow();
    void takeFocusFor(const Parameter& key, bool replaces);

    Session& session_;
    Editor& editor_;
    Messages& messages_;
    bool wholeCanvas_;
    Scene scene_;
    std::string error_;
    std::vector<std::string> values_; ///< of the expressions in the row being drawn
};

} // namespace gasket
