#include "bench/cost.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "bench/parts.h"
#include "gpu/device/context.h"
#include "os/process.h"
#include "os/system.h"

namespace gasket {

Path& measuredProgram() {
    static Path program = ownProgram();
    return program;
}

Cost costOf(const std::vector<std::string>& arguments, const std::vector<std::string>& environment) {
    Cost cost;
    cost.seconds = secondsFor([&] {
        Process process(arguments, environment);
        if (process.wait() != 0)
            fail("{}", trimmed(process.errors()));
        cost.processorSeconds = process.processorSeconds();
        cost.mebibytes = static_cast<double>(process.peakBytes()) / (1 << 20);
    });
    return cost;
}

Cost gasketCost(const std::string& command, const char* output, const std::string& source) {
    const TemporaryFolder folder;
    std::vector<std::string> arguments{measuredProgram().string()};
    for (const std::string_view word : wordsOf(command))
        arguments.emplace_back(word);
    if (!source.empty())
        arguments.push_back(source);
    arguments.insert(arguments.end(), {"-o", folder / output});
    if (arguments[1] != "show")
        arguments.push_back("--backend=" + backendNames()[static_cast<size_t>(gpuChoice().backend)]);
    Cost cost = costOf(arguments);
    if (std::error_code ignored; std::filesystem::exists(folder / output, ignored))
        cost.bytes = std::filesystem::file_size(folder / output);
    return cost;
}

Cost flam3Cost(const std::string& flame) {
    const TemporaryFolder folder;
    writeAtomically(folder / "peer.flam3", flame);
    return costOf({"flam3-render"}, {"in=" + folder / "peer.flam3", "out=" + folder / "peer.png", "verbose=0",
                                     fmt::format("nthreads={}", coreCount())});
}

} // namespace gasket
