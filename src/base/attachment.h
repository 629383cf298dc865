#pragma once
// A file that a scene holds, such as a picture. Its bytes are in memory, so nothing that happens on disk can
// lose it.

#include <cstdint>
#include <memory>
#include <string>

namespace gasket {

class Attachment {
public:
    /// No file.
    Attachment() = default;
    Attachment(std::string name, std::string bytes);
    /// With a digest that is given: for a file that is still growing, or whose bytes are no longer needed.
    Attachment(std::string name, std::string bytes, uint64_t digest);

    explicit operator bool() const { return content_ != nullptr; }
    /// Its path from the scene's folder. Empty for no file.
    const std::string& name() const { return name_; }
    const std::string& bytes() const { return content_->bytes; }
    /// A hash of the bytes.
    uint64_t digest() const { return content_ ? content_->digest : 0; }
    Attachment renamed(std::string name) const;

    /// A file may get another name when it is saved, and is the same file.
    bool operator==(const Attachment& other) const { return digest() == other.digest(); }

private:
    struct Content {
        std::string bytes;
        uint64_t digest;
    };

    std::string name_;
    std::shared_ptr<const Content> content_;
};

} // namespace gasket
