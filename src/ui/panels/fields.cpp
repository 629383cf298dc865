#include "ui/panels/fields.h"

#include "base/error.h"
#include "compose/keys.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/picture/inks.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string textsOf(const Value& list, std::string_view between) {
    const std::vector<std::string> texts = mapped(list.items, [](const Value& item) {
        return item.items.empty() ? item.text : "(" + textsOf(item, ", ") + ")";
    });
    return joined(texts, between);
}

std::string nameOf(const Controls::Tile& tile) {
    std::array<std::string, 2> rows;
    for (size_t row = 0; row < rows.size(); ++row)
        for (const std::optional<bool> live : tile.cells[row])
            rows[row] += !live ? "" : *live ? "1" : "0";
    return rows[0] + " gives " + rows[1];
}

/// Sets the key to what was typed for it.
auto readerOf(const Parameter& key) {
    return [&key](Scene& scene, const std::string& text) { key.set(scene, Value::ofText(text)); };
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

Fields::Fields(Session& session, bool wholeCanvas)
    : session_(session), editor_(session.editor), messages_(session.messages), wholeCanvas_(wholeCanvas),
      scene_(wholeCanvas ? editor_.scene() : editor_.subject()) {}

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

/// Applies the typing to the scene. If it is refused, the scene goes back to how it was before the first key
/// press.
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
    const float gap = ImGui::GetStyle().ItemSpacing.x, autoWidth = key.automatic ? autoButtonRoom() : FLT_MIN;
    if (std::isfinite(range.sliderLeast)) {
        double number = isAuto ? range.sliderLeast : value.asNumber().value();
        double shift = 0;
        // Deep in a zoom, the depths worth offering are those near the present one.
        if (&key == &keys::depth) {
            number = isAuto ? editor_.shownDepth() : number;
            shift = number == 0 ? 0 : std::floor(number / range.sliderMost - 0.01) * range.sliderMost;
        }
        ImGui::SetNextItemWidth(-(units(range.logarithmic ? 84 : 58) + gap + autoWidth));
        if (slider("##slider", number, range.sliderLeast + shift, range.sliderMost + shift, "",
                   range.logarithmic)) {
            const bool isWhole = key.kind == Parameter::Kind::Whole;
            const int linearDigits = isWhole ? 9 : 3;
            const int digits = range.logarithmic ? 2 : linearDigits;
            set(key, Value::ofNumber(rounded(isWhole ? std::round(number) : number, digits)));
        }
        tooltip(key.help);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(-autoWidth);
    box(key.label, value.text, readerOf(key));
    tooltip("A number, or an expression such as 1/3, sqrt(3)/2 or 2^100.");
    if (!isAuto)
        values_.push_back(valueOf(value.asNumber()));
    if (key.automatic && autoButton(isAuto, key.help) && !isAuto)
        set(key, Value::ofText("auto"));
}

void Fields::editColour(const Parameter& key) {
    const Value value = key.get(scene_);
    const Colour themed = &key == &keys::ink ? inkOf(scene_.look) : backgroundOf(scene_.look);
    Colour colour = value.is("auto") ? themed : colourFrom(value.text);
    ImGui::SetNextItemWidth(-autoButtonRoom());
    if (colourBox("##colour", colour))
        set(key, encode(colour));
    if (autoButton(value.is("auto"), key.help))
        set(key, Value::ofText("auto"));
}

void Fields::editText(const Parameter& key, const char* hint) {
    const Value value = key.get(scene_);
    ImGui::PushID(key.key.c_str());
    takeFocusFor(key, true);
    box(key.label, value.items.empty() ? value.text : textsOf(value, &key == &keys::size ? "x" : ", "),
        readerOf(key), hint);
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
    tooltip(key.help);
    if (typing.hasBegun)
        editor_.document.settle();
    if (typing.hasChanged) {
        const std::optional<std::string> reason =
            whyRefused([&](Scene& scene) { readerOf(key)(scene, words); });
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
    ImGui::PopID();
}

void Fields::buttons(const std::vector<Button>& row) {
    for (const Button& each : row) {
        ImGui::BeginDisabled(!each.change);
        if (button(each.label, each.help, gridCell(&each - row.data(), row.size())))
            change(each.change);
        ImGui::EndDisabled();
    }
}

void Fields::offerMarking(const char* label, const char* help, const Marking& marking) {
    if (!button(label, help, widthFor(1)))
        return;
    editor_.halt();
    editor_.marking = marking;
    editor_.marked.clear();
    accessToControls().focusOn(0); // so that the arrows and Enter can mark
}

void Fields::tiles(const char* help, const std::vector<Tile>& row) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (size_t tile = 0; tile < row.size(); ++tile) {
        const double width = gridCell(tile, row.size());
        const double cell = std::floor((width - units(4)) / 3);
        if (blankButton(tile, nameOf(row[tile]), help, {width, 2 * cell + units(10)}))
            change(row[tile].change);
        const ImGuiCol ground = ImGui::IsItemHovered() ? ImGuiCol_ButtonHovered : ImGuiCol_Button;
        fillBox(list, itemBox(), ImGui::GetColorU32(ground), units(5));
        const Point corner = itemBox().low + glm::floor(Point(width - 3 * cell + 1, units(10)) / 2.0);
        tooltip(help);
        for (size_t i = 0; i < 6; ++i)
            if (const std::optional<bool> live = row[tile].cells[i / 3][i % 3]) {
                const Point low = corner + Point(i % 3, i / 3) * cell;
                const Box square{low, low + cell - 1.0};
                fillBox(list, square, ImGui::GetColorU32(*live ? ImGuiCol_CheckMark : ImGuiCol_PopupBg));
                list.AddRect(vec(square.low), vec(square.high),
                             ImGui::GetColorU32(ImGuiCol_TextDisabled, *live ? 0 : 0.5F));
            }
    }
}

size_t Fields::choosePart(size_t count) {
    constexpr size_t perRow = 8;
    editor_.part = std::min(editor_.part, count - 1);
    for (size_t i = 0; i < count; ++i) {
        accessToControls().nameNext(fmt::format("Select {}", i + 1));
        if (button(std::to_string(i + 1) + "##chip", "", gridCell(i, perRow), i == editor_.part))
            editor_.part = i;
        const auto [low, high] = itemBox();
        const Box underline{{low.x + units(5), high.y - units(3)}, {high.x - units(5), high.y}};
        fillBox(*ImGui::GetWindowDrawList(), underline, packed(handleColour(scene_.look, i, count)));
    }
    return editor_.part;
}

} // namespace gasket
