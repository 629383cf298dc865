#include "formats/files.h"

#include "math/error.h"
#include "math/text.h"
#include "scene/limits.h"

#include <unistd.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>

namespace gasket {
namespace {

namespace fs = std::filesystem;

/// UTF-16 or UTF-32, by the number of bytes in a unit.
std::string fromWideText(std::string_view bytes, size_t width, bool bigEndian) {
    std::u32string units;
    for (size_t i = 0; i + width <= bytes.size(); i += width) {
        char32_t unit = 0;
        for (size_t k = 0; k < width; ++k)
            unit = unit << 8U | static_cast<unsigned char>(bytes[i + (bigEndian ? k : width - 1 - k)]);
        units.push_back(unit);
    }
    try {
        return width == 4 ? utf8::utf32to8(units)
                          : utf8::utf16to8(std::u16string(units.begin(), units.end()));
    } catch (const utf8::exception&) {
        refuse("it starts like UTF-{} text, but is not; save it as UTF-8", 8 * width);
    }
}

std::string toUtf8(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromWideText(bytes, 4, bytes[0] == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromWideText(bytes, 2, bytes[0] == '\xFE');
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) // UTF-16 with no mark, starting in ASCII
        return fromWideText(bytes, 2, bytes[0] == 0);
    return validUtf8(bytes);
}

} // namespace

std::string extensionOf(const Path& path) {
    return lowered(path.extension().string());
}

File openForReading(const Path& path) {
    if (std::error_code ignored; fs::is_directory(path, ignored))
        refuse("{} is a folder, not a file", path.string());
    File file(std::fopen(path.c_str(), "rbe"));
    if (!file)
        refuse("cannot read {}: {}", path.string(), std::strerror(errno));
    return file;
}

std::string readText(const Path& path) {
    const File file = openForReading(path);
    std::string bytes;
    std::array<char, 65536> block{};
    while (const size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        bytes.append(block.data(), count);
        if (bytes.size() > limits::fileBytes)
            refuse("{} is larger than the limit of {} MiB", path.string(), limits::fileBytes >> 20U);
    }
    if (std::ferror(file.get()) != 0)
        fail("cannot read {}: {}", path.string(), std::strerror(errno));
    return at(path.string(), [&] { return decodeText(bytes); });
}

std::string validUtf8(std::string_view bytes) {
    // A sequence cut off by the end of the text makes the library throw, so the text is given an ending.
    std::string text = utf8::replace_invalid(std::string(bytes) + "    ");
    text.resize(text.size() - 4);
    return text;
}

std::string decodeText(std::string_view bytes) {
    std::string text = toUtf8(bytes);
    text.resize(std::min(text.find('\x1A'), text.size())); // Ctrl-Z ends a DOS file
    text.erase(text.find_last_not_of('\0') + 1);
    if (text.find('\0') != std::string::npos)
        refuse("it has a NUL byte, so it is not a text file");
    text = replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
    return replaced(text, "\uFEFF", ""); // files joined end to end have marks in the middle too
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
    temporary_ =
        isDevice ? destination_
                 : freeName(destination_.parent_path() / fmt::format(".gasket-{}-{}.tmp", getpid(), ++count));
    file_.reset(std::fopen(temporary_.c_str(), isDevice ? "wbe" : "wbxe"));
    if (!file_)
        failWithErrno();
    ownsTemporary_ = !isDevice;
    if (fs::is_regular_file(existing))
        fs::permissions(temporary_, existing.permissions() | fs::perms::owner_write, problem);
}

PendingFile::~PendingFile() {
    if (ownsTemporary_)
        unlink(temporary_.c_str());
}

void PendingFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size())
        failWithErrno();
}

void PendingFile::commitAs(const Path& destination) {
    if (std::fflush(file_.get()) != 0)
        failWithErrno();
    if (ownsTemporary_ &&
        (fsync(fileno(file_.get())) != 0 || std::rename(temporary_.c_str(), destination.c_str()) != 0))
        failWithErrno();
    ownsTemporary_ = false;
}

void PendingFile::failWithErrno() const {
    fail("cannot write {}: {}", named_.string(), std::strerror(errno));
}

TemporaryFolder::TemporaryFolder() {
    std::string name = (fs::temp_directory_path() / "gasket-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
        fail("cannot make a temporary folder: {}", std::strerror(errno));
    path_ = name;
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

} // namespace gasket
