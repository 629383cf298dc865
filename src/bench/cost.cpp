#include "bench/cost.h"

#include "base/clock.h"
#include "base/error.h"
#include "base/text.h"
#include "gpu/device/context.h"
#include "os/process.h"

namespace gasket {

Cost costOf(const std::vector<std::string>& arguments, const std::vector<std::string>& environment) {
    const double start = clockSeconds();
    Process process(arguments, environment);
    if (process.wait() != 0)
        fail("{}", trimmed(process.errors()));
    return {.seconds = clockSeconds() - start,
            .processorSeconds = process.processorSeconds(),
            .mebibytes = static_cast<double>(process.peakBytes()) / (1 << 20)};
}

Cost gasketCost(const std::string& command, const char* output, const std::string& source,
                const Path& program, const std::vector<std::string>& environment) {
    const TemporaryFolder folder;
    std::vector<std::string> arguments{std::filesystem::absolute(program).string()};
    for (const std::string_view word : wordsOf(command))
        arguments.emplace_back(word);
    if (!source.empty())
        arguments.push_back(source);
    arguments.insert(arguments.end(), {"-o", folder / output});
    if (arguments[1] != "show")
        arguments.push_back(backendOption());
    Cost cost = costOf(arguments, environment);
    if (std::error_code ignored; std::filesystem::exists(folder / output, ignored))
        cost.bytes = std::filesystem::file_size(folder / output);
    return cost;
}

} // namespace gasket
