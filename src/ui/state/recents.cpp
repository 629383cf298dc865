#include "ui/state/recents.h"

#include "base/encoding.h"
#include "base/random.h"
#include "base/text.h"
#include "formats/scene_file.h"
#include "os/system.h"

#include <fmt/format.h>

#include <chrono>

namespace gasket {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view runningPrefix = "running-";
constexpr size_t mostOfAKind = 8;

/// The name goes in a comment on the first line.
std::string textOf(const Scene& scene, const std::string& name) {
    return fmt::format("# {}\n{}", linesOf(validUtf8(name))[0], tomlOf(scene));
}

std::optional<std::string> textIn(const Path& path) try {
    return readText(path);
} catch (const std::exception&) {
    return std::nullopt;
}

std::time_t timeOf(const Path& path) {
    std::error_code ignored;
    const auto age = fs::file_time_type::clock::now() - fs::last_write_time(path, ignored);
    return ignored ? 0 : std::time(nullptr) - std::chrono::duration_cast<std::chrono::seconds>(age).count();
}

Recents::Entry entryOf(const Path& copy, const std::string& text) {
    const std::vector<std::string_view> lines = linesOf(text);
    return {copy, text.starts_with("# ") ? std::string(lines[0].substr(2)) : "Untitled",
            static_cast<size_t>(std::ranges::count(lines, "[[keyframes]]")), timeOf(copy)};
}

/// The latest first.
std::vector<Path> filesIn(const Path& folder) {
    std::error_code ignored;
    std::vector<std::pair<fs::file_time_type, Path>> dated;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored))
        if (extensionOf(entry.path()) == ".toml")
            dated.emplace_back(entry.last_write_time(ignored), entry.path());
    std::ranges::sort(dated, std::greater());
    std::vector<Path> paths(dated.size());
    std::ranges::transform(dated, paths.begin(), [](const auto& file) { return file.second; });
    return paths;
}

} // namespace

Recents::Recents()
    : folder_(environmentVariable("GASKET_STATE").value_or(stateFolder().string())),
      running_(folder_ / fmt::format("{}{}.toml", runningPrefix, ownProcessId())) {
    std::error_code ignored;
    fs::create_directories(folder_ / "recent", ignored);
    try {
        // Earlier releases kept only this one.
        if (const auto last = textIn(folder_ / "last.toml"); last && !last->starts_with("# ")) {
            store(*last);
            write(folder_ / "last.toml", "# Untitled\n" + *last);
        }
        for (const Path& path : filesIn(folder_)) {
            const std::string name = path.filename().string();
            if (!name.starts_with(runningPrefix) ||
                (path != running_ &&
                 isRunning(std::strtoll(name.c_str() + runningPrefix.size(), nullptr, 10))))
                continue;
            if (const auto text = textIn(path)) {
                const Path copy = store(*text);
                // Its place in the list is by when it was worked on, not by when it was found.
                fs::last_write_time(copy, fs::last_write_time(path, ignored), ignored);
                recovered = recovered.value_or(entryOf(copy, *text));
            }
            fs::remove(path, ignored);
        }
    } catch (const std::exception&) {
        failed_ = false; // the first save will meet the same fault, and has a window to show it in
    }
    list();
}

void Recents::write(const Path& path, const std::string& text) {
    const bool hadFailed = failed_;
    failed_ = true;
    try {
        std::error_code ignored;
        fs::create_directories(path.parent_path(), ignored);
        writeQuickly(path, text);
        failed_ = false;
    } catch (const std::exception&) {
        if (!hadFailed)
            throw;
    }
}

/// Named by what it holds, so that the same work is never listed twice.
Path Recents::store(const std::string& text) {
    uint64_t hash = 0;
    for (const char letter : text)
        hash = splitMix(hash, static_cast<unsigned char>(letter));
    Path path = folder_ / "recent" / fmt::format("{:016x}.toml", hash);
    if (textIn(path) != text) // or it would lose its place in the list
        write(path, text);
    return path;
}

void Recents::list() {
    entries_.clear();
    std::array<size_t, 2> counts{};
    for (const Path& path : filesIn(folder_ / "recent")) {
        const Entry entry = entryOf(path, textIn(path).value_or(""));
        if (std::error_code ignored; ++counts[entry.slides > 0 ? 1 : 0] > mostOfAKind)
            fs::remove(path, ignored);
        else
            entries_.push_back(entry);
    }
}

void Recents::add(const Scene& scene, const std::string& name) {
    store(textOf(scene, name));
    list();
}

void Recents::keepRunning(const Scene& scene, const std::string& name) {
    if (kept_ == scene && !failed_)
        return;
    kept_ = scene;
    write(running_, textOf(scene, name));
}

void Recents::close(const std::optional<Scene>& last, const std::string& name) {
    if (last)
        write(folder_ / "last.toml", textOf(*last, name));
    if (std::error_code ignored; !failed_)
        fs::remove(running_, ignored);
}

} // namespace gasket
