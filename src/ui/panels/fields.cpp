#include "ui/panels/fields.h"

#include "base/error.h"
#include "compose/keys.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/picture/inks.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string textsOf(const Value& list, std::string_view between) {
    std::vector<std::string> texts;
    texts.reserve(list.items.size());
    for (const Value& item : list.items)
        texts.push_back(item.items.empty() ? item.text : "(" + textsOf(item, ", ") + ")");
    return joined(texts, between);
}

std::string nameOf(const Controls::Tile& tile) {
    std::array<std::string, 2> rows;
    for (size_t row = 0; row < rows.size(); ++row)
        for (const std::optional<bool> live : tile.cells[row])
            rows[row] += !live ? "" : *live ? "1" : "0";
    return rows[0] + " gives " + rows[1];
}

void readAs(const Parameter& key, Scene& scene, const std::string& text) {
    key.set(scene, Value::ofText(text));
}

/// "sqrt(3)/2 \u2248 0.866025"; nothing for a plain number.
std::string valueOf(const Number& number) {
    if (isDecimal(number.text()))
        return "";
    const double value = number.value();
    const std::string digits = std::isnormal(value) || number.real(64) == 0
                                   ? fmt::format("{:.6g}", value)
                                   : magnitudeText(log2Of(number.real(64)) * std::log10(2.0));
    return fmt::format("{} {} {}", number.text(),
                       rounded(std::isfinite(value) ? value : 0, 6).value() == value ? "=" : "\u2248",
                       digits);
}

} // namespace

Fields::Fields(Editor& editor, Messages& messages, bool wholeCanvas)
    : editor_(editor), messages_(messages), wholeCanvas_(wholeCanvas),
      scene_(wholeCanvas ? editor.scene() : editor.subject()) {}

void Fields::apply(const Change& change) {
    if (wholeCanvas_)
        editor_.editCanvas(change);
    else
        editor_.edit(change);
}

void Fields::change(const Change& change) {
    messages_.attempt([&] { apply(change); });
}

void Fields::set(const Parameter& key, const Value& value) {
    change([&](Scene& scene) { key.set(scene, value); });
}

/// The picture follows the typing. Text that is refused takes it back to what it was before the first key.
std::optional<std::string> Fields::whyRefused(const Change& typing) {
    try {
        apply(typing);
        return std::nullopt;
    } catch (const InputError& error) {
        editor_.document.revert();
        return asSentence(error.what());
    }
}

void Fields::box(const std::string& name, std::string text, const Reading& read, const char* hint) {
    accessToControls().nameNext(name);
    const Typing typing = textBox("##text", hint, text, true);
    probe(name);
    if (typing.hasBegun)
        editor_.document.settle();
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const ImGuiID wasRefused = ImGui::GetID("refused");
    if (typing.hasChanged)
        error_ = whyRefused([&](Scene& scene) { read(scene, text); }).value_or("");
    if (typing.isUnderWay || typing.hasChanged)
        storage.SetBool(wasRefused, !error_.empty());
    if (!typing.isUnderWay && storage.GetBool(wasRefused)) {
        storage.SetBool(wasRefused, false);
        messages_.say("That entry was refused, so the box is as it was.", true);
    }
}

void Fields::numberBox(const std::string& name, const Range& range, const Field& field) {
    box(name, field.value.text(), [&](Scene& scene, const std::string& text) {
        Number number;
        decode(Value::ofText(text), range, number);
        field.set(scene, number);
    });
    values_.push_back(valueOf(field.value));
}

void Fields::finishRow() {
    std::erase(values_, "");
    if (!values_.empty())
        note(joined(values_, ",  "));
    errorText(error_);
    values_.clear();
    error_.clear();
}

void Fields::editNumber(const Parameter& key) {
    const Value value = key.get(scene_);
    const Range& range = key.range;
    const bool isAuto = value.is("auto");
    const float gap = ImGui::GetStyle().ItemSpacing.x,
                autoWidth = key.automatic ? units(autoButtonWidth) + gap : FLT_MIN;
    if (std::isfinite(range.sliderLeast)) {
        double number = isAuto ? range.sliderLeast : value.asNumber().value();
        double shift = 0;
        if (&key ==
            &keys::depth) { // deep in a zoom, the depths worth offering are those near the present one
            number = isAuto ? editor_.shownDepth() : number;
            shift = std::max(0.0, std::floor(number / range.sliderMost - 0.01) * range.sliderMost);
        }
        ImGui::SetNextItemWidth(-(units(range.logarithmic ? 84 : 58) + gap + autoWidth));
        if (slider("##slider", number, range.sliderLeast + shift, range.sliderMost + shift, "",
                   range.logarithmic)) {
            const bool isWhole = key.kind == Parameter::Kind::Whole;
            set(key, Value::ofNumber(rounded(isWhole ? std::round(number) : number, range.logarithmic ? 2
                                                                                    : isWhole         ? 9
                                                                                                      : 3)));
        }
        probe(key.label + " slider");
        tooltip(key.help);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(-autoWidth);
    box(key.label, value.text, [&](Scene& scene, const std::string& text) { readAs(key, scene, text); });
    tooltip("A number, or an expression such as 1/3, sqrt(3)/2 or 2^100.");
    if (!isAuto)
        values_.push_back(valueOf(value.asNumber()));
    if (!key.automatic)
        return;
    ImGui::SameLine();
    if (autoButton(isAuto, key.help.c_str()) && !isAuto)
        set(key, Value::ofText("auto"));
}

void Fields::editColour(const Parameter& key) {
    const Value value = key.get(scene_);
    const Colour themed = &key == &keys::ink ? inkOf(scene_.look) : backgroundOf(scene_.look);
    Colour colour = value.is("auto") ? themed : colourFrom(value.text);
    ImGui::SetNextItemWidth(-(units(autoButtonWidth) + ImGui::GetStyle().ItemSpacing.x));
    if (colourBox("##colour", colour))
        set(key, encode(colour));
    ImGui::SameLine();
    if (autoButton(value.is("auto"), key.help.c_str()))
        set(key, Value::ofText("auto"));
}

void Fields::editText(const Parameter& key, const char* hint) {
    const Value value = key.get(scene_);
    ImGui::PushID(key.key.c_str());
    takeFocusFor(key, true);
    box(
        key.label, value.items.empty() ? value.text : textsOf(value, &key == &keys::size ? "x" : ", "),
        [&](Scene& scene, const std::string& text) { readAs(key, scene, text); }, hint);
    ImGui::PopID();
    tooltip(key.help);
}

void Fields::row(const Parameter& key) {
    using Kind = Parameter::Kind;
    const Value value = key.get(scene_);
    ImGui::PushID(key.key.c_str());
    if (key.kind != Kind::Flag)
        rowLabel(key.label, key.help);
    if (key.kind == Kind::Flag) {
        if (bool on = value.asFlag(); checkbox(key.label.c_str(), on, key.help))
            set(key, Value::ofFlag(on));
    } else if (key.kind == Kind::Choice) {
        if (size_t chosen = decodeChoice(value, key.choices); combo("##choice", chosen, key.choices))
            set(key, Value::ofText(key.choices[chosen]));
        probe(key.label);
        tooltip(key.help);
    } else if (key.kind == Kind::Choices) {
        if (unsigned bits = decodeChoices(value, key.choices);
            checkList("##choices", value.text, bits, std::span(key.choices).subspan(1)))
            set(key, encodeChoices(bits, key.choices));
        tooltip(key.help);
    } else if (key.kind == Kind::Text || key.kind == Kind::Structure) {
        editText(key, "");
    } else if (key.kind == Kind::Colour) {
        editColour(key);
    } else {
        editNumber(key);
    }
    ImGui::PopID();
    finishRow();
}

void Fields::edit(std::initializer_list<const Parameter*> keys) {
    for (const Parameter* key : keys)
        if (whyIdle(*key, scene_).empty())
            row(*key);
}

void Fields::offer(std::initializer_list<const Parameter*> keys) {
    for (const Parameter* key : keys) {
        if (!isRead(*key, scene_))
            continue;
        const std::string reason = whyIdle(*key, scene_);
        ImGui::PushStyleVar(ImGuiStyleVar_Alpha, reason.empty() ? 1 : 0.7F);
        ImGui::BeginGroup();
        row(*key);
        ImGui::EndGroup();
        ImGui::PopStyleVar();
        tooltip(reason.empty() ? "" : "It has no effect now: " + reason + ".");
    }
}

void Fields::takeFocusFor(const Parameter& key, bool replaces) {
    if (editor_.focus != &key)
        return;
    editor_.focus = nullptr;
    accessToControls().textFocus.takeNextBox(replaces);
}

void Fields::editLines(const Parameter& key, float lines, Lines kind) {
    std::optional<Refusal>& refusal = editor_.refusal;
    std::string words = refusal && refusal->key == &key ? refusal->text : key.get(scene_).text;
    takeFocusFor(key, kind == Lines::Prose);
    const std::string before = words;
    const float height = ImGui::GetTextLineHeight() * lines + 2 * ImGui::GetStyle().FramePadding.y + 2;
    accessToControls().rowLabel = key.label;
    accessToControls().rowHelp = key.help;
    const Typing typing = linesBox(("##" + key.key).c_str(), words, {-FLT_MIN, height}, kind);
    probe(key.label);
    tooltip(key.help);
    if (typing.hasBegun)
        editor_.document.settle();
    if (typing.hasChanged) {
        const std::optional<std::string> reason =
            whyRefused([&](Scene& scene) { readAs(key, scene, words); });
        const bool isTaken =
            reason && &key == &rulesKey && takePastedLSystem(editor_, messages_, before, words);
        if (isTaken)
            accessToControls().textFocus.stop();
        refusal = reason && !isTaken ? std::optional(Refusal{&key, words, *reason}) : std::nullopt;
    }
    if (refusal && refusal->key == &key)
        errorText(refusal->reason + ". The picture is as it was before.");
}

void Fields::slide(const char* label, const char* help, const Range& range, const Field& field) {
    ImGui::PushID(label);
    rowLabel(label, help);
    ImGui::SetNextItemWidth(-(units(58) + ImGui::GetStyle().ItemSpacing.x));
    if (double value = field.value.value();
        slider("##slider", value, range.sliderLeast, range.sliderMost, ""))
        change([&](Scene& scene) { field.set(scene, rounded(value, 2)); });
    probe(std::string(label) + " slider");
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-FLT_MIN);
    numberBox(label, range, field);
    ImGui::PopID();
    finishRow();
}

void Fields::boxes(const char* label, const char* help, const std::vector<Field>& fields) {
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const bool isFormula = *fields.front().after != 0;
    rowLabel(label, help, isFormula || fields.size() > 3 ? 30 : 92);
    float room = ImGui::GetContentRegionAvail().x + gap;
    for (const Field& field : fields)
        room -= gap + (*field.after == 0 ? 0 : gap + ImGui::CalcTextSize(field.after).x);
    int number = 0;
    for (const Field& field : fields) {
        const std::string name = fmt::format("{} {}", label, ++number);
        ImGui::PushID(name.c_str());
        if (number > 1)
            ImGui::SameLine();
        ImGui::SetNextItemWidth(std::floor(room / static_cast<float>(fields.size())));
        numberBox(name, coordinates, field);
        tooltip(help);
        ImGui::PopID();
        if (*field.after == 0)
            continue;
        ImGui::SameLine();
        text(field.after);
    }
    finishRow();
}

void Fields::choose(const char* label, const char* help, const std::vector<std::string>& choices,
                    size_t chosen, const std::function<void(Scene&, size_t)>& set) {
    ImGui::PushID(label);
    rowLabel(label, help);
    if (combo("##choice", chosen, choices))
        change([&](Scene& scene) { set(scene, chosen); });
    probe(label);
    ImGui::PopID();
}

void Fields::buttons(const std::vector<Button>& row) {
    for (const Button& each : row) {
        if (&each != row.data())
            ImGui::SameLine();
        ImGui::BeginDisabled(!each.change);
        if (button(each.label, each.help, widthFor(static_cast<int>(row.size()))))
            change(each.change);
        ImGui::EndDisabled();
    }
}

void Fields::tiles(const char* help, const std::vector<Tile>& row) {
    const double width = widthFor(static_cast<int>(row.size())), cell = std::floor((width - units(4)) / 3);
    for (const Tile& tile : row) {
        if (&tile != row.data())
            ImGui::SameLine();
        const Point corner =
            pointOf(ImGui::GetCursorScreenPos()) + glm::floor(Point(width - 3 * cell + 1, units(10)) / 2.0);
        ImGui::PushID(static_cast<int>(&tile - row.data()));
        if (blankButton(nameOf(tile), help, {width, 2 * cell + units(10)}))
            change(tile.change);
        ImGui::GetWindowDrawList()->AddRectFilled(
            ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
            ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_ButtonHovered : ImGuiCol_Button), units(5));
        ImGui::PopID();
        tooltip(help);
        for (size_t i = 0; i < 6; ++i)
            if (const std::optional<bool> live = tile.cells[i / 3][i % 3]) {
                const Point low = corner + Point(i % 3, i / 3) * cell;
                ImDrawList& list = *ImGui::GetWindowDrawList();
                list.AddRectFilled(vec(low), vec(low + cell - 1.0),
                                   ImGui::GetColorU32(*live ? ImGuiCol_CheckMark : ImGuiCol_PopupBg));
                list.AddRect(vec(low), vec(low + cell - 1.0),
                             ImGui::GetColorU32(ImGuiCol_TextDisabled, *live ? 0 : 0.5F));
            }
    }
}

size_t Fields::choosePart(size_t count) {
    constexpr size_t perRow = 8;
    editor_.part = std::min(editor_.part, count - 1);
    for (size_t i = 0; i < count; ++i) {
        if (i % perRow != 0)
            ImGui::SameLine();
        accessToControls().nameNext(fmt::format("Select {}", i + 1));
        if (toggle((std::to_string(i + 1) + "##chip").c_str(), i == editor_.part, nullptr, widthFor(perRow)))
            editor_.part = i;
        const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
        ImGui::GetWindowDrawList()->AddRectFilled({low.x + units(5), high.y - units(3)},
                                                  {high.x - units(5), high.y},
                                                  packed(handleColour(scene_.look, i, count)));
    }
    return editor_.part;
}

void Fields::heading(std::string_view words) {
    gasket::heading(words);
}

void Fields::note(std::string_view words) {
    gasket::note(words);
}

void Fields::fact(std::string_view name, std::string_view value) {
    gasket::fact(name, value);
}

} // namespace gasket
