#include "os/files.h"

#include "base/error.h"
#include "base/text.h"
#include "os/native_files.h"
#include "os/system.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <random>

namespace gasket {
namespace {

namespace fs = std::filesystem;

std::string textFrom(std::FILE* file, const std::string& name) {
    std::string bytes;
    std::array<char, 65536> block{};
    while (const size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        if (bytes.size() > limits::fileBytes)
            refuse("{} is larger than the limit of {} MiB", name, limits::fileBytes >> 20U);
    }
    if (std::ferror(file) != 0)
        fail("cannot read {}: {}", name, std::strerror(errno));
    return at(name, [&] { return decodeText(bytes); });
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

Path freeName(const Path& path) {
    Path name = path;
    std::error_code ignored;
    for (int number = 2; fs::exists(name, ignored); ++number)
        name.replace_filename(
            fmt::format("{}-{}{}", path.stem().string(), number, path.extension().string()));
    return name;
}

PendingFile::PendingFile(const Path& destination) : named_(destination) {
    std::error_code problem;
    destination_ =
        fs::weakly_canonical(fs::absolute(destination), problem); // a link keeps pointing at the file
    if (problem)
        refuse("cannot write {}: {}", named_.string(), problem.message());
    const fs::file_status existing = fs::status(destination_, problem);
    if (!fs::is_directory(destination_.parent_path(), problem))
        refuse("cannot write {}: the folder {} does not exist", named_.string(),
               named_.parent_path().string());
    if (fs::is_directory(existing))
        refuse("cannot write {}: it is a folder", named_.string());

    static std::atomic<int> count = 0;
    const bool isDevice = fs::exists(existing) && !fs::is_regular_file(existing);
    temporary_ = isDevice ? destination_
                          : freeName(destination_.parent_path() /
                                     fmt::format(".gasket-{}-{}.tmp", ownProcessId(), ++count));
    file_ = openNatively(temporary_, isDevice ? Access::Write : Access::Create);
    if (!file_)
        failWithErrno();
    ownsTemporary_ = !isDevice;
    if (fs::is_regular_file(existing))
        fs::permissions(temporary_, existing.permissions() | fs::perms::owner_write, problem);
}

PendingFile::~PendingFile() {
    file_.reset(); // Windows cannot remove a file that is open
    if (std::error_code ignored; ownsTemporary_)
        fs::remove(temporary_, ignored);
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
    if (!waitsForDisk)
        file_.reset();
    if (ownsTemporary_ &&
        ((file_ && !syncAndClose(std::move(file_))) || !replaceFile(temporary_, destination)))
        failWithErrno();
    ownsTemporary_ = false;
}

void PendingFile::failWithErrno() const {
    fail("cannot write {}: {}", named_.string(), std::strerror(errno));
}

TemporaryFolder::TemporaryFolder() {
    std::random_device random;
    std::error_code problem;
    do {
        path_ = fs::temp_directory_path() / fmt::format("gasket-{:08x}{:08x}", random(), random());
    } while (!fs::create_directory(path_, problem) && !problem);
    if (problem)
        fail("cannot make a temporary folder: {}", problem.message());
    fs::permissions(path_, fs::perms::owner_all, problem);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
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
