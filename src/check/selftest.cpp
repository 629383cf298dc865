#include "check/selftest.h"

#include "check/checks.h"
#include "gpu/device/context.h"
#include "os/system.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void describeMachine() {
    fmt::print("Gasket {} on {}\n", GASKET_VERSION, systemDescription());
    const Driver driver = currentDriver();
    int number = 0;
    for (const std::string& name : deviceNames())
        fmt::print("Device {}: {}{}\n", ++number, name, name == driver.renderer ? " (in use)" : "");
    fmt::print("Back end: {}\n", backendNames[static_cast<size_t>(backendInUse())]);
    fmt::print("Vendor:   {}\nRenderer: {}\nOpenGL:   {}\n", driver.vendor, driver.renderer, driver.version);
    fmt::print("Can do:   {}\nTuning:   {}\n\n", abilitiesText(device()), tuningText(device().tuning));
}

} // namespace

int runSelftest() {
    const HeadlessContext context(true);
    describeMachine();
    Renderer renderer;
    int passed = 0, failed = 0;
    for (const Check& check : exactChecks()) {
        std::string finding;
        bool good = false;
        try {
            const double value = check.measure(renderer);
            finding = fmt::format("{:.3g} {} (limit {:g})", value, check.quantity, check.limit);
            good = value <= check.limit;
        } catch (const std::exception& error) {
            finding = error.what();
        }
        for (const std::string& error : takeGlErrors()) {
            finding += "\n       " + error;
            good = false;
        }
        ++(good ? passed : failed);
        fmt::print("{:<6} {:<31} {}\n", good ? "ok" : "FAILED", check.name, finding);
        std::fflush(stdout);
    }
    fmt::print("\n{} checks passed and {} failed.\n", passed, failed);
    return failed == 0 ? 0 : 1;
}

} // namespace gasket
