#pragma once
// The structure of a PDF file, as ISO 32000 has it: numbered objects, pages, bookmarks and the table that
// says where each object is. Objects are written as they come, so memory does not grow with the pages.

#include "figures/picture/sprites.h"
#include "formats/spool.h"
#include "math/camera.h"

#include <vector>

namespace gasket {

/// A page's content calls its picture /Picture, any bitmap /Bn, an opacity of n percent /An, and the fonts
/// /F0 and on.
class PdfFile {
public:
    /// Throws if the file cannot be written. Until `finish`, it leaves none.
    PdfFile(const Path& path, std::string_view title);

    /// Starts the next page's picture, whose RGBA rows then come from the top.
    void beginPicture(Size size) { picture_ = size; }
    void addRow(std::span<const uint8_t> pixels);
    /// The n of a bitmap that pages may draw.
    size_t bitmapNumber(const std::shared_ptr<const Bitmap>& bitmap, Colour tint);
    /// `size` is in points. The bookmark may be empty.
    void addPage(Point size, std::string_view content, const std::string& bookmark);

    /// `addObject` and `addStream` return the new object's number.
    size_t addObject(std::string_view body);
    size_t addStream(std::string_view bytes, std::string_view dictionaryEntries = "");
    /// `fonts` are the entries of the dictionary of fonts that all pages share.
    void finish(std::string_view fonts);

private:
    void write(std::string_view bytes);
    void writeObject(size_t number, std::string_view body);
    void endPicture();
    void writeOutlines();

    PendingFile file_;
    Spool spool_;
    uint64_t length_ = 0;
    std::vector<uint64_t> offsets_; ///< by the objects' numbers
    std::vector<std::string> pages_, bookmarks_;
    std::optional<Size> picture_;
    size_t pictureObject_ = 0;
    std::vector<std::pair<BitmapKey, Colour>> bitmaps_;
    std::string bitmapEntries_; ///< of the dictionary of external objects
};

/// A string in hexadecimal UTF-16, in which no character can mean anything to PDF.
std::string pdfStringOf(std::u32string_view characters);

} // namespace gasket
