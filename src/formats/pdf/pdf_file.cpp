#include "formats/pdf/pdf_file.h"

#include "base/encoding.h"
#include "base/error.h"
#include "formats/spool.h"

#include <deque>
#include <hpdf.h>

namespace gasket {

// libharu cannot embed OpenType fonts, so this works on its objects and not through its drawing calls.
class PdfFile::State {
public:
    State(const Path& path, const std::string& title) : file_(path), spool_(path, compression) {
        if (!document_)
            throw std::bad_alloc();
        document_->pdf_version = HPDF_VER_14;
        HPDF_SetInfoAttr(document_.get(), HPDF_INFO_CREATOR, "Gasket " GASKET_VERSION);
        if (!title.empty())
            HPDF_Dict_Add(document_->info, "Title", textOf(title));
        fonts_ = sharedDictionary();
        opacities_ = sharedDictionary();
        for (int percent = 0; percent <= 100; ++percent) {
            HPDF_Dict state = HPDF_Dict_New(memory());
            for (const char* use : {"ca", "CA"})
                HPDF_Dict_AddReal(state, use, static_cast<float>(percent) / 100);
            HPDF_Dict_Add(opacities_, fmt::format("A{}", percent).c_str(), state);
        }
    }

    void beginPicture(Size size) { picture_ = size; }

    void addRow(std::span<const uint8_t> pixels) {
        row_.resize(pixels.size() / 4 * 3);
        for (size_t i = 0; i < pixels.size() / 4; ++i)
            std::copy_n(&pixels[4 * i], 3, &row_[3 * i]);
        spool_.add(row_);
    }

    void addPage(Point size, std::string_view content, const std::string& bookmark) {
        HPDF_Page page = HPDF_AddPage(document_.get());
        check();
        HPDF_Dict_Add(page, "MediaBox", arrayOf({0, 0, size.x, size.y}));
        HPDF_Dict_Add(page, "Group", blendingInRgb());
        HPDF_Dict resources = HPDF_Dict_New(memory());
        HPDF_Dict_Add(resources, "Font", fonts_);
        HPDF_Dict_Add(resources, "ExtGState", opacities_);
        if (const std::optional<Size> picture = picture_)
            HPDF_Dict_Add(resources, "XObject", pictureOf(*picture));
        picture_.reset();
        HPDF_Dict_Add(page, "Resources", resources);
        spool_.add(content);
        HPDF_Dict_Add(page, "Contents", spooledStream());
        if (!bookmark.empty())
            addBookmark(page, bookmark);
        check();
    }

    void finish(std::span<const PdfFont> fonts) {
        for (size_t i = 0; i < fonts.size(); ++i)
            HPDF_Dict_Add(fonts_, fmt::format("F{}", i).c_str(), fontOf(fonts[i]));
        const auto write = [](HPDF_Stream stream, const HPDF_BYTE* bytes, HPDF_UINT length) {
            State& state = *static_cast<State*>(stream->attr);
            return state.guarded([&] { state.file_.write({reinterpret_cast<const char*>(bytes), length}); });
        };
        document_->stream = HPDF_CallbackWriter_New(memory(), write, this);
        HPDF_SaveToStream(document_.get());
        check();
        file_.commit();
    }

private:
    static constexpr int compression = 4; // searching harder gains little on a figure's flat background

    struct Spooled {
        State* owner;
        Spool::Stretch stretch;
    };

    struct Freer {
        void operator()(HPDF_Doc document) const { HPDF_Free(document); }
    };

    HPDF_MMgr memory() const { return document_->mmgr; }

    /// An exception must not pass through the library, so it waits here.
    HPDF_STATUS guarded(const std::function<void()>& work) {
        try {
            work();
            return HPDF_OK;
        } catch (...) {
            fault_ = std::current_exception();
            return HPDF_FILE_IO_ERROR;
        }
    }

    void check() const {
        if (fault_)
            std::rethrow_exception(fault_);
        if (const HPDF_STATUS status = HPDF_GetError(document_.get()); status != HPDF_OK)
            fail("cannot make a PDF: libharu's error {:#x}", status);
    }

    HPDF_Dict sharedDictionary() {
        HPDF_Dict dictionary = HPDF_Dict_New(memory());
        HPDF_Xref_Add(document_->xref, dictionary);
        return dictionary;
    }

    /// A page that has opacity and names no space for it is blended by Acrobat in CMYK, which dulls its
    /// colours.
    HPDF_Dict blendingInRgb() {
        HPDF_Dict group = HPDF_Dict_New(memory());
        HPDF_Dict_AddName(group, "Type", "Group");
        HPDF_Dict_AddName(group, "S", "Transparency");
        HPDF_Dict_AddName(group, "CS", "DeviceRGB");
        return group;
    }

    HPDF_Array arrayOf(const std::vector<double>& numbers) {
        HPDF_Array array = HPDF_Array_New(memory());
        for (const double number : numbers)
            HPDF_Array_AddReal(array, static_cast<float>(number));
        return array;
    }

    /// In hexadecimal UTF-16, where no character can mean anything to PDF.
    HPDF_Binary textOf(const std::string& text) {
        constexpr size_t longest = 200;
        std::string bytes = "\xFE\xFF" + bigEndianUtf16Of(charactersOf(text).substr(0, longest));
        return HPDF_Binary_New(memory(), reinterpret_cast<HPDF_BYTE*>(bytes.data()), bytes.size());
    }

    /// Of what has been spooled since the last. It is in memory only while it is written.
    HPDF_Dict spooledStream() {
        HPDF_Dict stream = HPDF_DictStream_New(memory(), document_->xref);
        check();
        stream->attr = &spooled_.emplace_back(Spooled{this, spool_.endStream()});
        stream->before_write_fn = [](HPDF_Dict self) {
            const Spooled& spooled = *static_cast<Spooled*>(self->attr);
            return spooled.owner->guarded([&] {
                const std::string bytes = spooled.owner->spool_.read(spooled.stretch);
                HPDF_Stream_Write(self->stream, reinterpret_cast<const HPDF_BYTE*>(bytes.data()),
                                  bytes.size());
            });
        };
        stream->write_fn = [](HPDF_Dict /*self*/, HPDF_Stream out) {
            return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
        };
        stream->after_write_fn = [](HPDF_Dict self) -> HPDF_STATUS {
            HPDF_MemStream_FreeData(self->stream);
            return HPDF_OK;
        };
        return stream;
    }

    HPDF_Dict streamOf(std::string_view bytes) {
        spool_.add(bytes);
        return spooledStream();
    }

    HPDF_Dict pictureOf(Size size) {
        HPDF_Dict image = spooledStream();
        HPDF_Dict_AddName(image, "Type", "XObject");
        HPDF_Dict_AddName(image, "Subtype", "Image");
        HPDF_Dict_AddName(image, "ColorSpace", "DeviceRGB");
        HPDF_Dict_AddNumber(image, "BitsPerComponent", 8);
        HPDF_Dict_AddNumber(image, "Width", size.width);
        HPDF_Dict_AddNumber(image, "Height", size.height);
        HPDF_Dict pictures = HPDF_Dict_New(memory());
        HPDF_Dict_Add(pictures, "Picture", image);
        return pictures;
    }

    void addBookmark(HPDF_Page page, const std::string& title) {
        HPDF_Outline outline = HPDF_CreateOutline(document_.get(), nullptr, "", nullptr);
        HPDF_Dict_Add(outline, "Title", textOf(title));
        HPDF_Outline_SetDestination(outline, HPDF_Page_CreateDestination(page));
    }

    HPDF_Dict fontOf(const PdfFont& font) {
        HPDF_Dict drawings = HPDF_Dict_New(memory());
        HPDF_Array names = HPDF_Array_New(memory());
        HPDF_Array_AddNumber(names, 0);
        std::vector<double> advances;
        for (const PdfGlyph& glyph : font.glyphs) {
            HPDF_Dict_Add(drawings, glyph.name.c_str(), streamOf(glyph.drawing));
            HPDF_Array_AddName(names, glyph.name.c_str());
            advances.push_back(glyph.advance);
        }
        HPDF_Dict encoding = HPDF_Dict_New(memory());
        HPDF_Dict_Add(encoding, "Differences", names);

        HPDF_Dict result = sharedDictionary();
        HPDF_Dict_AddName(result, "Type", "Font");
        HPDF_Dict_AddName(result, "Subtype", "Type3");
        HPDF_Dict_Add(result, "FontBBox",
                      arrayOf({font.ink.low.x, font.ink.low.y, font.ink.high.x, font.ink.high.y}));
        HPDF_Dict_Add(result, "FontMatrix", arrayOf({0.001, 0, 0, 0.001, 0, 0}));
        HPDF_Dict_Add(result, "CharProcs", drawings);
        HPDF_Dict_Add(result, "Encoding", encoding);
        HPDF_Dict_AddNumber(result, "FirstChar", 0);
        HPDF_Dict_AddNumber(result, "LastChar", static_cast<int>(font.glyphs.size()) - 1);
        HPDF_Dict_Add(result, "Widths", arrayOf(advances));
        HPDF_Dict_Add(result, "ToUnicode", streamOf(font.unicodeMap));
        return result;
    }

    PendingFile file_;
    Spool spool_;
    std::deque<Spooled> spooled_;
    std::unique_ptr<std::remove_pointer_t<HPDF_Doc>, Freer> document_{HPDF_New(nullptr, nullptr)};
    HPDF_Dict fonts_ = nullptr, opacities_ = nullptr;
    std::optional<Size> picture_;
    std::string row_;
    std::exception_ptr fault_;
};

PdfFile::PdfFile(const Path& path, const std::string& title) : state_(std::make_unique<State>(path, title)) {}
PdfFile::~PdfFile() = default;

void PdfFile::beginPicture(Size size) {
    state_->beginPicture(size);
}

void PdfFile::addRow(std::span<const uint8_t> pixels) {
    state_->addRow(pixels);
}

void PdfFile::addPage(Point size, std::string_view content, const std::string& bookmark) {
    state_->addPage(size, content, bookmark);
}

void PdfFile::finish(std::span<const PdfFont> fonts) {
    state_->finish(fonts);
}

} // namespace gasket
