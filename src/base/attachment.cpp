#include "base/attachment.h"

#include "base/random.h"

#include <algorithm>
#include <cstring>

namespace gasket {
namespace {

uint64_t digestOf(const std::string& bytes) {
    uint64_t digest = bytes.size();
    for (size_t start = 0; start < bytes.size(); start += sizeof digest) {
        uint64_t word = 0;
        std::memcpy(&word, &bytes[start], std::min(sizeof word, bytes.size() - start));
        digest = splitMix(digest, word);
    }
    return digest | 1U;
}

} // namespace

Attachment::Attachment(std::string name, std::string bytes) : name_(std::move(name)) {
    const uint64_t digest = digestOf(bytes);
    content_ = std::make_shared<Content>(Content{std::move(bytes), digest});
}

Attachment::Attachment(std::string name, std::string bytes, uint64_t digest)
    : name_(std::move(name)), content_(std::make_shared<Content>(Content{std::move(bytes), digest})) {}

Attachment Attachment::renamed(std::string name) const {
    Attachment copy = *this;
    copy.name_ = std::move(name);
    return copy;
}

} // namespace gasket
