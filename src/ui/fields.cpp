#include "ui/fields.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/picture/inks.h"
#include "scene/codec.h"
#include "ui/widgets.h"

#include <imgui_stdlib.h>

#include <algorithm>

namespace gasket {

Fields::Fields(Workbench& bench, bool wholeScene)
    : bench_(bench), wholeScene_(wholeScene), scene_(wholeScene ? bench.document.draft() : bench.subject()) {}

void Fields::set(const Parameter& known, const Value& value) {
    const auto change = [&](Scene& scene) { known.set(scene, value); };
    if (wholeScene_)
        bench_.editScene(change);
    else
        bench_.edit(change);
}

void Fields::typed(const Parameter& known, std::string text,
                   const std::function<Value(const std::string&)>& wrap) {
    // While the box is active, Dear ImGui shows its own copy of the text, and reports it whenever it differs.
    if (!ImGui::InputText("##text", &text, ImGuiInputTextFlags_AutoSelectAll))
        return;
    try {
        Scene trial = scene_;
        known.set(trial, wrap(text));
        if (trial != scene_)
            set(known, wrap(text));
    } catch (const InputError& error) {
        unreadable_ = error.what();
    }
}

void Fields::editNumber(const Parameter& known) {
    const Value value = known.get(scene_);
    const Range& range = known.range;
    const bool isAuto = value.is("auto");
    const float gap = ImGui::GetStyle().ItemSpacing.x, boxWidth = units(known.range.logarithmic ? 84 : 58);
    if (std::isfinite(range.sliderLeast)) {
        double number = isAuto ? range.sliderLeast : value.asNumber().value();
        if (isAuto && known.key == "depth" && bench_.shownPane() != nullptr)
            number = bench_.shownPane()->picture.depth;
        // Deep in a zoom, the depths worth offering are those near the present one.
        const double shift =
            known.key == "depth" ? std::floor(number / range.sliderMost - 0.01) * range.sliderMost : 0;
        ImGui::SetNextItemWidth(-(boxWidth + gap + (known.automatic ? units(40) + gap : 0)));
        if (slider("##slider", number, range.sliderLeast + std::max(0.0, shift),
                   range.sliderMost + std::max(0.0, shift), "", range.logarithmic)) {
            const bool isWhole = known.kind == Parameter::Kind::Whole;
            const Number chosen = rounded(isWhole ? std::round(number) : number, range.logarithmic ? 2
                                                                                 : isWhole         ? 9
                                                                                                   : 3);
            set(known, Value::ofNumber(chosen));
        }
        tooltip(known.help);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(known.automatic ? -(units(40) + gap) : -FLT_MIN);
    typed(known, value.text, Value::ofText);
    tooltip("A number, or an expression such as 1/3, sqrt(3)/2 or 2^100.");
    if (!known.automatic)
        return;
    ImGui::SameLine();
    if (toggle("auto", isAuto, known.help.c_str(), units(40)) && !isAuto)
        set(known, Value::ofText("auto"));
}

void Fields::editColour(const Parameter& known) {
    const Value value = known.get(scene_);
    const Colour themed = known.key == "look.ink" ? inkOf(scene_.look) : backgroundOf(scene_.look);
    Colour colour = value.is("auto") ? themed : colourFrom(value.text);
    ImGui::SetNextItemWidth(-(units(40) + ImGui::GetStyle().ItemSpacing.x));
    if (ImGui::ColorEdit3("##colour", &colour[0],
                          ImGuiColorEditFlags_DisplayHex | ImGuiColorEditFlags_NoOptions))
        set(known, encode(colour));
    ImGui::SameLine();
    if (toggle("auto", value.is("auto"), known.help.c_str(), units(40)))
        set(known, Value::ofText("auto"));
}

void Fields::edit(std::initializer_list<const char*> keys) {
    using enum Parameter::Kind;
    for (const char* key : keys) {
        const Parameter& known = parameter(key);
        if (!known.appliesTo(scene_.mode))
            continue;
        const Value value = known.get(scene_);
        ImGui::PushID(key);
        if (known.kind != Flag)
            rowLabel(known.label, known.help);
        if (known.kind == Flag) {
            if (bool on = value.asFlag(); ImGui::Checkbox(known.label.c_str(), &on))
                set(known, Value::ofFlag(on));
            tooltip(known.help);
        } else if (known.kind == Choice) {
            if (size_t chosen = decodeChoice(value, known.choices); combo("##choice", chosen, known.choices))
                set(known, Value::ofText(known.choices[chosen]));
            tooltip(known.help);
        } else if (known.kind == Text || known.kind == Structure) {
            std::vector<std::string> parts;
            for (const Value& item : value.items)
                parts.push_back(item.text);
            typed(known, parts.empty() ? value.text : joined(parts, known.key == "size" ? "x" : ", "),
                  Value::ofText);
            tooltip(known.help);
        } else if (known.kind == Parameter::Kind::Colour) {
            editColour(known);
        } else {
            editNumber(known);
        }
        ImGui::PopID();
        faultText(std::exchange(unreadable_, ""));
    }
}

void Fields::editLines(const char* key, int lines) {
    const Parameter& known = parameter(key);
    std::string words = known.get(scene_).text;
    const float height =
        ImGui::GetTextLineHeight() * static_cast<float>(lines) + 2 * ImGui::GetStyle().FramePadding.y + 2;
    if (ImGui::InputTextMultiline(("##" + known.key).c_str(), &words, {-FLT_MIN, height}))
        bench_.attempt([&] { set(known, Value::ofText(words)); });
    tooltip(known.help);
}

void Fields::editItem(const char* key, std::initializer_list<size_t> path, float width, const char* help) {
    const Parameter& known = parameter(key);
    Value whole = known.get(scene_);
    Value* item = &whole;
    ImGui::PushID(key);
    size_t id = 0;
    for (const size_t index : path) {
        item = &item->items.at(index);
        id = 8 * id + index;
    }
    ImGui::PushID(static_cast<int>(id));
    ImGui::SetNextItemWidth(width);
    typed(known, item->text, [&](const std::string& text) {
        *item = Value::ofText(text);
        return whole;
    });
    tooltip(help);
    ImGui::PopID();
    ImGui::PopID();
}

void Fields::showFault() {
    faultText(std::exchange(unreadable_, ""));
    if (const std::string& fault = bench_.document.fault(); !fault.empty())
        faultText(fault + ". The last good picture is kept.");
}

} // namespace gasket
