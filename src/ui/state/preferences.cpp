#include "ui/state/preferences.h"

#include "base/text.h"
#include "math/number.h"
#include "os/system.h"

#include <fmt/format.h>

#include <algorithm>

namespace gasket {

Path ownStateFolder() {
    return environmentVariable("GASKET_STATE").value_or(stateFolder().string());
}

double keptScale() try {
    const std::string line = readText(ownStateFolder() / "window.toml");
    const double scale = Number(std::string(wordsOf(line).at(2))).value();
    return std::clamp(scale, Preferences::leastScale, Preferences::mostScale);
} catch (const std::exception&) {
    return 1;
}

void keepScale(double scale) {
    writeQuickly(ownStateFolder() / "window.toml", fmt::format("scale = {}\n", scale));
}

} // namespace gasket
