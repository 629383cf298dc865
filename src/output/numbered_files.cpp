#include "output/numbered_files.h"

#include "base/text.h"
#include "os/native_files.h"
#include "os/system.h"
#include "output/encoder.h"

#include <charconv>
#include <fmt/format.h>
#include <map>

namespace gasket {
namespace {

/// The files in the pattern's folder that it matches, by their numbers.
std::map<size_t, Path> filesMatching(const Path& pattern) {
    namespace fs = std::filesystem;
    const auto nameOf = [&](size_t number) {
        return numberedPath(pattern, number).value_or(pattern).filename().string();
    };
    const std::string low = nameOf(0), high = nameOf(999'999'999);
    const auto beforeNumber = static_cast<size_t>(std::ranges::mismatch(low, high).in1 - low.begin());
    std::map<size_t, Path> files;
    std::error_code ignored;
    for (fs::directory_iterator entry(pattern.parent_path() / ".", ignored);
         entry != fs::directory_iterator(); entry.increment(ignored)) {
        const std::string name = entry->path().filename().string();
        size_t number = 0;
        std::from_chars(name.data() + std::min(beforeNumber, name.size()), name.data() + name.size(), number);
        if (name == nameOf(number) && entry->is_regular_file(ignored))
            files[number] = pattern.parent_path() / name;
    }
    return files;
}

bool hasTag(const Path& path, size_t number) {
    // An MP4's comes after the index of its frames, and this much holds that of an hour's film.
    constexpr size_t searched = 2U << 20U;
    const File file = openNatively(path, Access::Read);
    std::string start(searched, '\0');
    start.resize(file ? std::fread(start.data(), 1, start.size(), file.get()) : 0);
    return start.find(serialTag(number)) != std::string::npos;
}

} // namespace

std::string serialTag(size_t number) {
    return fmt::format("Gasket-part-{}-of-a-talk", number);
}

void setLeftoversAside(const Path& pattern, size_t count) {
    std::vector<Path> moved, strangers;
    for (const auto& [number, path] : filesMatching(pattern)) {
        if (number >= 1 && number <= count)
            continue;
        std::error_code problem;
        const bool isOurs = hasTag(path, number);
        if (isOurs)
            std::filesystem::rename(path, freeName(Path(path) += ".old"), problem);
        (isOurs && !problem ? moved : strangers).push_back(path);
    }
    if (!moved.empty())
        warn(fmt::format("a longer talk left {} from {} on, and .old was added to each name",
                         counted(std::ssize(moved), "file"), moved[0].string()));
    if (strangers.size() == 1)
        warn(fmt::format("{} was not written by this export, and was left as it is", strangers[0].string()));
    if (strangers.size() > 1)
        warn(fmt::format("{} files from {} to {} were not written by this export, and were left as they are",
                         grouped(std::ssize(strangers)), strangers.front().string(),
                         strangers.back().string()));
}

} // namespace gasket
