#include "ui/state/recents.h"

#include "base/encoding.h"
#include "base/random.h"
#include "base/text.h"
#include "formats/scene_file.h"
#include "os/system.h"
#include "ui/state/preferences.h"

#include <fmt/format.h>

#include <chrono>
#include <set>

namespace gasket {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view runningPrefix = "running-";
constexpr size_t mostOfAKind = 8;

constexpr std::string_view savedPrefix = "# Saved as ";

void writeIn(const Path& path, const std::string& text) {
    std::error_code ignored;
    fs::create_directories(path.parent_path(), ignored);
    writeQuickly(path, text);
}

/// The name goes in a comment on the first line, and where it is saved on the second.
std::string textOf(const Recents::Work& work, const FileStore& files) {
    const auto oneLine = [](const std::string& text) { return std::string(linesOf(validUtf8(text))[0]); };
    const std::string saved =
        work.savedAs.empty() ? "" : fmt::format("{}{}\n", savedPrefix, oneLine(work.savedAs));
    return fmt::format("# {}\n{}{}", oneLine(work.name), saved, files.keep(work.scene));
}

/// Empty for unsaved work.
std::string_view savedAsIn(std::string_view text) {
    const std::vector<std::string_view> lines = linesOf(text);
    return lines.size() > 1 && lines[1].starts_with(savedPrefix) ? lines[1].substr(savedPrefix.size()) : "";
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
    return {.copy = copy,
            .name = text.starts_with("# ") ? std::string(lines[0].substr(2)) : "Untitled",
            .slides = static_cast<size_t>(std::ranges::count(lines, "[[keyframes]]")),
            .savedAs = std::string(savedAsIn(text)),
            .keptAt = timeOf(copy)};
}

/// The scene files in a folder, the latest first.
std::vector<Path> filesIn(const Path& folder) {
    std::error_code ignored;
    std::set<std::pair<fs::file_time_type, Path>, std::greater<>> dated;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored))
        if (extensionOf(entry.path()) == ".toml")
            dated.emplace(entry.last_write_time(ignored), entry.path());
    return mapped(dated, [](const auto& file) { return file.second; });
}

/// The copies of one kind that are too many. An earlier version of a document goes before the only one of
/// another.
std::vector<Path> surplusOf(const std::vector<Recents::Entry>& latestFirst, bool isTalk, bool isSaved) {
    std::vector<Path> copies, earlierVersions;
    std::set<std::string> names;
    for (const Recents::Entry& entry : latestFirst) {
        if ((entry.slides > 0) != isTalk || entry.savedAs.empty() == isSaved)
            continue;
        (names.contains(entry.name) ? earlierVersions : copies).push_back(entry.copy);
        names.insert(entry.name);
    }
    copies.insert(copies.end(), earlierVersions.begin(), earlierVersions.end());
    copies.erase(copies.begin(), copies.begin() + std::min<ptrdiff_t>(mostOfAKind, std::ssize(copies)));
    return copies;
}

} // namespace

Recents::Recents()
    : folder_(ownStateFolder()), running_(folder_ / fmt::format("{}{}.toml", runningPrefix, ownProcessId())) {
    std::error_code ignored;
    fs::create_directories(folder_ / "recent", ignored);
    try {
        // Version 1.0 kept a user's work only here, with no name, and closing would overwrite it.
        if (const auto last = textIn(folder_ / "last.toml"); last && !last->starts_with("# ")) {
            store(*last);
            guarded([&] { writeIn(folder_ / "last.toml", "# Untitled\n" + *last); });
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
        failed_ = false; // the first save will meet the same error, and has a window to show it in
    }
    list();
    files_.sweep();
}

Scene Recents::sceneOf(const Entry& entry) const {
    return files_.sceneFrom(readText(entry.copy), entry.copy.string());
}

void Recents::guarded(const std::function<void()>& writing) {
    const bool hadFailed = failed_;
    failed_ = true;
    try {
        writing();
        failed_ = false;
    } catch (const std::exception&) {
        if (!hadFailed)
            throw;
    }
}

/// Saved work is named by its file, and other work by what it holds, so that neither is listed twice.
Path Recents::store(const std::string& text) {
    const std::string_view savedAs = savedAsIn(text);
    uint64_t hash = 0;
    for (const char letter : savedAs.empty() ? std::string_view(text) : savedAs)
        hash = splitMix(hash, static_cast<unsigned char>(letter));
    Path path = folder_ / "recent" / fmt::format("{:016x}.toml", hash);
    if (textIn(path) != text) // or it would lose its place in the list
        guarded([&] { writeIn(path, text); });
    return path;
}

void Recents::list() {
    entries_.clear();
    for (const Path& path : filesIn(folder_ / "recent"))
        entries_.push_back(entryOf(path, textIn(path).value_or("")));
    for (const bool isTalk : {false, true})
        for (const bool isSaved : {false, true})
            for (const Path& copy : surplusOf(entries_, isTalk, isSaved)) {
                std::error_code ignored;
                fs::remove(copy, ignored);
                std::erase_if(entries_, [&](const Entry& entry) { return entry.copy == copy; });
            }
}

Path Recents::add(const Work& work, const Path& earlier) {
    const std::string text = textOf(work, files_);
    const Path copy = store(text);
    const bool isStored = textIn(copy) == text;
    if (std::error_code ignored; isStored && earlier != copy)
        fs::remove(earlier, ignored);
    list();
    return isStored ? copy : earlier;
}

void Recents::keepRunning(const Work& work) {
    if (kept_ == work && !failed_)
        return;
    kept_ = work;
    guarded([&] { writeIn(running_, textOf(work, files_)); });
}

void Recents::close(const std::optional<Work>& last) {
    if (last)
        guarded([&] { writeIn(folder_ / "last.toml", textOf(*last, files_)); });
    if (std::error_code ignored; !failed_)
        fs::remove(running_, ignored);
}

} // namespace gasket
