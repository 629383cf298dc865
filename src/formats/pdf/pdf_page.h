#pragma once
// Draws figures, marks and words with PDF's operators.

#include "compose/layout.h"
#include "formats/pdf/pdf_file.h"
#include "formats/pdf/pdf_fonts.h"

#include <fmt/format.h>

namespace gasket {

/// Whether the layout's figures can be drawn as vector shapes: they need no tone curve, and are few enough
/// for a PDF viewer to draw at once.
bool suitsShapes(const Layout& layout);

/// The operators that draw one page.
class PdfPage {
public:
    PdfPage(PdfFile& file, PdfFonts& fonts) : file_(file), fonts_(fonts) {}

    /// Draws a picture of `scene` into `place` on the page. Its figures are the page's /Picture, unless they
    /// are drawn as shapes.
    void addSlide(const Layout& layout, const Scene& scene, const Box& place, bool asShapes);
    void add(const Overlay& overlay);

    const std::string& content() const { return content_; }

private:
    template <class... Args>
    void put(fmt::format_string<Args...> format, Args&&... args) {
        fmt::format_to(std::back_inserter(content_), format, std::forward<Args>(args)...);
    }

    void use(Paint paint);
    void trace(std::span<const Point> points);
    void beginFrame(const Box& place, Point size);
    void add(const Drawing& drawing);
    void add(const Polyline& line);
    void add(const Area& area);
    void add(const Plate& plate);
    void add(const Writing& writing);
    void add(const Sprites& sprites);

    PdfFile& file_;
    PdfFonts& fonts_;
    std::string content_ = "1 J 1 j\n";
};

} // namespace gasket
