#pragma once

#include "math/camera.h"
#include "os/files.h"

#include <memory>

namespace gasket {

/// One of a Type 3 font's glyphs, in thousandths of an em.
struct PdfGlyph {
    std::string name, drawing;
    double advance = 0;
};

struct PdfFont {
    std::vector<PdfGlyph> glyphs; ///< by their codes
    Box ink;
    std::string unicodeMap;
};

/// A PDF's objects. Pages call the fonts /F0 and on, their own picture /Picture, and an opacity of n percent
/// /An.
///
/// Contents and pictures wait on the disk until the end, so memory does not grow with the pages.
class PdfFile {
public:
    /// Throws if the file cannot be written. Until `finish`, it leaves none.
    PdfFile(const Path& path, const std::string& title);
    ~PdfFile();

    /// The next page's picture: RGBA rows, from the top.
    void beginPicture(Size size);
    void addRow(std::span<const uint8_t> pixels);
    /// `size` is in points. A bookmark may be empty.
    void addPage(Point size, std::string_view content, const std::string& bookmark);
    void finish(std::span<const PdfFont> fonts);

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace gasket
