#include "ui/web/controls_json.h"

#include "base/text.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string jsonOf(std::string_view text) {
    std::string json = "\"";
    for (const char letter : text) {
        const bool isPlain = letter != '"' && letter != '\\' && static_cast<unsigned char>(letter) >= ' ';
        json += isPlain ? std::string(1, letter) : fmt::format("\\u{:04x}", static_cast<int>(letter));
    }
    return json + '"';
}

std::string jsonOf(const Control& control) {
    constexpr std::array roles{"region", "heading", "text", "button", "toggle", "checkbox",
                               "choice", "slider",  "box",  "lines",  "colour"};
    const auto choices = mapped(control.choices, [](std::string_view choice) { return jsonOf(choice); });
    const Box& box = control.visible;
    const std::string place =
        box.empty() ? "null" : fmt::format("[{},{},{},{}]", box.low.x, box.low.y, box.size().x, box.size().y);
    return fmt::format(
        R"({{"role":"{}","id":{},"label":{},"help":{},"value":{},"valueText":{},"choices":[{}],)"
        R"("place":{},"dialog":{},"isModal":{},"isEnabled":{},"endsOnEnter":{}}})",
        roles[static_cast<size_t>(control.role)], control.id, jsonOf(control.label), jsonOf(control.help),
        jsonOf(control.value), jsonOf(control.valueText), joined(choices, ","), place, jsonOf(control.dialog),
        control.isModal, control.isEnabled, control.endsOnEnter);
}

} // namespace

std::string jsonOf(std::span<const Control> controls) {
    const auto each = mapped(controls, [](const Control& control) { return jsonOf(control); });
    return "[" + joined(each, ",") + "]";
}

} // namespace gasket
