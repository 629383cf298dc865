#include "formats/pdf/pdf_file.h"

#include "base/encoding.h"
#include "base/text.h"

#include <fmt/ranges.h>

namespace gasket {
namespace {

constexpr int pdfCompression = 4; // searching harder gains little on a figure's flat background

/// The numbers of the objects that are referred to before they are written. The rest come after these.
constexpr size_t catalogObject = 1, infoObject = 2, pagesObject = 3, outlinesObject = 4, fontsObject = 5;
constexpr size_t opacitiesObject = 6; // it is written at once, which makes room in the table for the others

std::string imageEntries(Size size, const char* colourSpace) {
    return fmt::format(
        "/Type /XObject /Subtype /Image /ColorSpace /{} /BitsPerComponent 8 /Width {} /Height {}",
        colourSpace, size.width, size.height);
}

std::string titleEntry(std::string_view title) {
    constexpr size_t longest = 200;
    return title.empty() ? "" : "/Title " + pdfStringOf(U'\uFEFF' + charactersOf(title).substr(0, longest));
}

} // namespace

std::string pdfStringOf(std::u32string_view characters) {
    return fmt::format("<{:04X}>", fmt::join(utf16Of(characters), ""));
}

PdfFile::PdfFile(const Path& path, std::string_view title) : file_(path), spool_(path, pdfCompression) {
    write("%PDF-1.4\n%\xB7\xBE\xAD\xAA\n"); // a comment beyond ASCII marks the file as binary
    writeObject(infoObject, fmt::format("<< /Creator (Gasket " GASKET_VERSION ") {} >>", titleEntry(title)));
    std::string opacities;
    for (int percent = 0; percent <= 100; ++percent)
        opacities += fmt::format("/A{0} << /ca {1} /CA {1} >>\n", percent, percent / 100.0);
    writeObject(opacitiesObject, "<<\n" + opacities + ">>");
}

void PdfFile::write(std::string_view bytes) {
    file_.write(bytes);
    length_ += bytes.size();
}

void PdfFile::writeObject(size_t number, std::string_view body) {
    offsets_.resize(std::max(offsets_.size(), number + 1));
    offsets_[number] = length_;
    write(fmt::format("{} 0 obj\n{}\nendobj\n", number, body));
}

size_t PdfFile::addObject(std::string_view body) {
    writeObject(offsets_.size(), body);
    return offsets_.size() - 1;
}

size_t PdfFile::addStream(std::string_view bytes, std::string_view dictionaryEntries) {
    spool_.add(bytes);
    const std::string packed = spool_.read(spool_.endStream());
    return addObject(fmt::format("<< /Length {} /Filter /FlateDecode {} >>\nstream\n{}\nendstream",
                                 packed.size(), dictionaryEntries, packed));
}

void PdfFile::addRow(std::span<const uint8_t> pixels) {
    std::string rgb(pixels.size() / 4 * 3, 0);
    for (size_t i = 0; i < pixels.size() / 4; ++i)
        std::copy_n(&pixels[4 * i], 3, &rgb[3 * i]);
    spool_.add(rgb);
}

/// The picture's rows are in the spool already, and must leave it before another stream comes.
void PdfFile::endPicture() {
    if (picture_)
        pictureObject_ = addStream("", imageEntries(*picture_, "DeviceRGB"));
    picture_.reset();
}

size_t PdfFile::bitmapNumber(const std::shared_ptr<const Bitmap>& bitmap, Colour tint) {
    const std::pair<BitmapKey, Colour> wanted({bitmap}, tint);
    const size_t number = std::ranges::find(bitmaps_, wanted) - bitmaps_.begin();
    if (number < bitmaps_.size())
        return number;
    endPicture();
    const Bitmap tinted = tintedForFile(*bitmap, tint);
    std::string colours;
    std::string alphas;
    for (int y = tinted.size.height - 1; y >= 0; --y)
        for (int x = 0; x < tinted.size.width; ++x) {
            const glm::vec<4, char> pixel = unpremultiplied(tinted.at(x, y));
            colours += {pixel.r, pixel.g, pixel.b};
            alphas += pixel.a;
        }
    const size_t mask = addStream(alphas, imageEntries(tinted.size, "DeviceGray"));
    const size_t object =
        addStream(colours, fmt::format("{} /SMask {} 0 R", imageEntries(tinted.size, "DeviceRGB"), mask));
    bitmaps_.push_back(wanted);
    bitmapEntries_ += fmt::format(" /B{} {} 0 R", number, object);
    return number;
}

void PdfFile::addPage(Point size, std::string_view content, const std::string& bookmark) {
    std::string resources = fmt::format("/Font {} 0 R /ExtGState {} 0 R", fontsObject, opacitiesObject);
    endPicture();
    const std::string picture = pictureObject_ == 0 ? "" : fmt::format("/Picture {} 0 R", pictureObject_);
    pictureObject_ = 0;
    if (!picture.empty() || !bitmaps_.empty())
        resources += fmt::format(" /XObject << {}{} >>", picture, bitmapEntries_);
    // Without the group, Acrobat would blend a page that has opacity in CMYK, which dulls its colours.
    const size_t page = addObject(
        fmt::format("<< /Type /Page\n/Parent {} 0 R /MediaBox [0 0 {:.5f} {:.5f}] /Contents {} 0 R\n"
                    "/Resources << {} >>\n/Group << /Type /Group /S /Transparency\n/CS /DeviceRGB >> >>",
                    pagesObject, size.x, size.y, addStream(content), resources));
    pages_.push_back(fmt::format("{} 0 R", page));
    if (!bookmark.empty())
        bookmarks_.push_back(fmt::format("{} /Dest [{} 0 R /Fit]", titleEntry(bookmark), page));
}

/// PDF calls bookmarks outlines, and keeps them in a doubly linked list.
void PdfFile::writeOutlines() {
    const size_t first = offsets_.size();
    const size_t last = first + bookmarks_.size() - 1;
    for (size_t own = first; own <= last; ++own)
        addObject(fmt::format("<< {} /Parent {} 0 R {} {} >>", bookmarks_[own - first], outlinesObject,
                              own > first ? fmt::format("/Prev {} 0 R", own - 1) : "",
                              own < last ? fmt::format("/Next {} 0 R", own + 1) : ""));
    const std::string ends =
        fmt::format("/First {} 0 R /Last {} 0 R /Count {}", first, last, bookmarks_.size());
    writeObject(outlinesObject, fmt::format("<< /Type /Outlines {} >>", bookmarks_.empty() ? "" : ends));
}

void PdfFile::finish(std::string_view fonts) {
    writeOutlines();
    writeObject(fontsObject, fmt::format("<<\n{}>>", fonts));
    writeObject(pagesObject,
                fmt::format("<< /Type /Pages /Count {} /Kids [{}] >>", pages_.size(), joined(pages_, "\n")));
    writeObject(catalogObject, fmt::format("<< /Type /Catalog /Pages {} 0 R /Outlines {} 0 R >>", pagesObject,
                                           outlinesObject));
    // The cross-reference table has 20 bytes for each object. Object 0 is never used.
    const uint64_t tableOffset = length_;
    write(fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets_.size()));
    for (const uint64_t offset : std::span(offsets_).subspan(1))
        write(fmt::format("{:010} 00000 n \n", offset));
    write(fmt::format("trailer\n<< /Size {} /Root {} 0 R /Info {} 0 R >>\nstartxref\n{}\n%%EOF\n",
                      offsets_.size(), catalogObject, infoObject, tableOffset));
    file_.commit();
}

} // namespace gasket
