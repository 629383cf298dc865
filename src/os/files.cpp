#include "os/files.h"

#include "base/error.h"
#include "base/text.h"
#include "os/native_files.h"
#include "os/system.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <mutex>
#include <random>
#include <set>

namespace gasket {
namespace {

namespace fs = std::filesystem;

std::string bytesFrom(std::FILE* file, const std::string& name, size_t limit, size_t expected = 0) {
    std::string bytes;
    bytes.reserve(std::min(expected, limit));
    std::array<char, 65536> block{};
    while (const size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        if (bytes.size() > limit)
            refuse("{} is larger than the limit of {} MiB", name, limit >> 20U);
    }
    if (std::ferror(file) != 0)
        fail("cannot read {}: {}", name, std::strerror(errno));
    return bytes;
}

std::string textFrom(std::FILE* file, const std::string& name) {
    const std::string bytes = bytesFrom(file, name, limits::fileBytes);
    return at(name, [&] { return decodeText(bytes); });
}

// Temporary files and folders are named by one of these, then the id of their process, and end in ".tmp".
constexpr std::string_view hiddenPrefix = ".gasket-", folderPrefix = "gasket-";

Path hiddenNameIn(const Path& folder) {
    static std::atomic<int> count = 0;
    return freeName(folder / fmt::format("{}{}-{}.tmp", hiddenPrefix, ownProcessId(), ++count));
}

/// Whether it is a name that Gasket makes: the prefix, a process's id, a dash, a number and ".tmp".
bool isTemporaryName(std::string_view name, std::string_view prefix) {
    constexpr std::string_view ending = ".tmp";
    if (!name.starts_with(prefix) || !name.ends_with(ending))
        return false;
    const std::string_view middle = name.substr(prefix.size(), name.size() - prefix.size() - ending.size());
    const size_t dash = middle.find_first_not_of("0123456789");
    return dash > 0 && dash != std::string_view::npos && middle[dash] == '-' &&
           middle.find_first_not_of("0123456789abcdef-", dash) == std::string_view::npos;
}

/// Removes the temporary files that killed processes left in a folder. Each folder is swept only once. A
/// process on another machine cannot be asked whether it lives, so a file must also be a day old.
void sweep(const Path& folder, std::string_view prefix) {
    constexpr auto stillFor = std::chrono::hours(24);
    static std::mutex mutex;
    static std::set<std::pair<Path, std::string_view>> swept;
    const std::lock_guard lock(mutex);
    if (!swept.emplace(folder, prefix).second)
        return;
    std::error_code ignored;
    for (fs::directory_iterator entry(folder, ignored); entry != fs::directory_iterator();
         entry.increment(ignored)) {
        const std::string name = entry->path().filename().string();
        if (isTemporaryName(name, prefix) && !isRunning(std::strtoll(&name[prefix.size()], nullptr, 10)) &&
            entry->last_write_time(ignored) + stillFor < fs::file_time_type::clock::now())
            fs::remove_all(entry->path(), ignored);
    }
}

} // namespace

std::string extensionOf(const Path& path) {
    return lowered(path.extension().string());
}

File openForReading(const Path& path) {
    if (std::error_code ignored; fs::is_directory(path, ignored))
        refuse("{} is a folder, not a file", path.string());
    File file = openNatively(path, Access::Read);
    if (!file)
        refuse("cannot read {}: {}", path.string(), std::strerror(errno));
    return file;
}

std::string readText(const Path& path) {
    return textFrom(openForReading(path).get(), path.string());
}

std::string readStandardInput() {
    return textFrom(stdin, "standard input");
}

std::string readBytes(const Path& path, size_t limit) {
    std::error_code unknown;
    const uintmax_t size = fs::file_size(path, unknown);
    return bytesFrom(openForReading(path).get(), path.string(), limit,
                     unknown ? 0 : static_cast<size_t>(size));
}

std::string startOf(const Path& path) {
    std::string start(1024, 0);
    start.resize(std::fread(start.data(), 1, start.size(), openForReading(path).get()));
    return start;
}

Path fullPath(const Path& path) {
    std::error_code problem;
    const Path full = resolved(path, problem);
    return problem ? path : full;
}

Path freeName(const Path& path) {
    Path name = path;
    std::error_code ignored;
    for (int number = 2; fs::exists(name, ignored); ++number)
        name.replace_filename(
            fmt::format("{}-{}{}", path.stem().string(), number, path.extension().string()));
    return name;
}

void ScopedRemoval::remove(const Path& path) {
    std::error_code ignored;
    if (!fs::remove(path, ignored) && fs::is_directory(path, ignored))
        fs::remove_all(path, ignored);
}

PendingFile::PendingFile(const Path& destination) : named_(destination) {
    std::error_code problem;
    destination_ = resolved(destination, problem); // a link keeps pointing at the file
    if (problem)
        refuse("cannot write {}: {}", named_.string(), problem.message());
    const fs::file_status existing = fs::status(destination_, problem);
    if (!fs::is_directory(destination_.parent_path(), problem))
        refuse("cannot write {}: the folder {} does not exist", named_.string(),
               named_.parent_path().string());
    if (fs::is_directory(existing))
        refuse("cannot write {}: it is a folder", named_.string());

    if (const bool isDevice = fs::exists(existing) && !fs::is_regular_file(existing); isDevice) {
        temporary_ = destination_;
        file_ = openNatively(temporary_, Access::Write);
    } else {
        openHidden();
    }
    if (!file_)
        failWithErrno();
    if (fs::is_regular_file(existing))
        fs::permissions(temporary_, existing.permissions() | fs::perms::owner_write, problem);
}

void PendingFile::openHidden() {
    sweep(destination_.parent_path(), hiddenPrefix);
    UnnamedFile unnamed = openUnnamed(destination_.parent_path());
    isUnnamed_ = unnamed.file != nullptr;
    temporary_ = isUnnamed_ ? unnamed.path : hiddenNameIn(destination_.parent_path());
    file_ = isUnnamed_ ? std::move(unnamed.file) : openNatively(temporary_, Access::Create);
    if (file_ && !isUnnamed_)
        removal_.emplace(temporary_);
}

void PendingFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size())
        failWithErrno();
}

void PendingFile::flush() {
    if (std::fflush(file_.get()) != 0)
        failWithErrno();
}

void PendingFile::commitAs(const Path& destination) {
    flush();
    if (isUnnamed_) { // linking cannot replace a file, so it is linked to a hidden name and then renamed
        const Path hidden = hiddenNameIn(destination_.parent_path());
        removal_.emplace(hidden);
        if (!giveName(temporary_, hidden))
            failWithErrno();
        temporary_ = hidden;
        isUnnamed_ = false;
    }
    if (!waitsForDisk)
        file_.reset();
    if (removal_ && ((file_ && !syncAndClose(std::move(file_))) || !replaceFile(temporary_, destination)))
        failWithErrno();
    removal_.reset();
}

void PendingFile::failWithErrno() const {
    fail("cannot write {}: {}", named_.string(), std::strerror(errno));
}

TemporaryFolder::TemporaryFolder() {
    sweep(fs::temp_directory_path(), folderPrefix);
    std::random_device random;
    std::error_code problem;
    do {
        path_ = fs::temp_directory_path() /
                fmt::format("{}{}-{:08x}.tmp", folderPrefix, ownProcessId(), random());
    } while (!fs::create_directory(path_, problem) && !problem);
    if (problem)
        fail("cannot make a temporary folder: {}", problem.message());
    fs::permissions(path_, fs::perms::owner_all, problem);
    removal_.emplace(path_);
}

void writeAtomically(const Path& path, std::string_view bytes) {
    PendingFile file(path);
    file.write(bytes);
    file.commit();
}

void writeQuickly(const Path& path, std::string_view bytes) {
    PendingFile file(path);
    file.waitsForDisk = false;
    file.write(bytes);
    file.commit();
}

} // namespace gasket
