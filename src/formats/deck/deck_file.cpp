#include "formats/deck/deck_file.h"

#include "base/text.h"
#include "base/xml.h"
#include "formats/deck/deck_timing.h"

#include <fmt/format.h>

namespace gasket {
namespace {

std::string paragraphsOf(std::string_view text) {
    std::string xml;
    for (const std::string_view line : linesOf(text))
        xml += line.empty() ? "<a:p/>" : fmt::format("<a:p><a:r><a:t>{}</a:t></a:r></a:p>", xmlEscaped(line));
    return xml;
}

std::string mediaLinkOf(const std::string& kind, const std::string& name, Relationships& links) {
    constexpr const char* embedding = "http://schemas.microsoft.com/office/2007/relationships/media";
    return filledIn("media.xml", {{"kind", kind},
                                  {"link", links.add(kind, "../media/" + name)},
                                  {"embed", links.add(embedding, "../media/" + name)}});
}

std::string voiceShapesOf(std::span<const DeckLayer> layers, Relationships& links) {
    std::string shapes;
    for (size_t i = 0; i < layers.size(); ++i)
        if (!layers[i].voice.empty())
            shapes +=
                filledIn("voice.xml", {{"id", std::to_string(voiceShapeId(layers, i))},
                                       {"name", fmt::format("Voice {}", i + 1)},
                                       {"media", mediaLinkOf("audio", layers[i].voice, links)},
                                       {"picture", links.add("image", "../media/" + layers[i].picture)}});
    return shapes;
}

} // namespace

DeckFile::DeckFile(const Path& path, Size size) : zip_(path) {
    // The longer side is that of PowerPoint's own wide slide, and the format allows none under an inch.
    constexpr double longest = 12'192'000, inch = 914'400;
    const Point sides = glm::max(longest * size.box().high / double(std::max(size.width, size.height)), inch);
    width_ = std::to_string(std::lround(sides.x));
    height_ = std::to_string(std::lround(sides.y));
}

void DeckFile::addPart(const std::string& name, std::string_view type, const std::string& xml,
                       const Relationships* links) {
    contentTypes_ += fmt::format(
        "<Override PartName=\"/{}\" ContentType=\"application/vnd.openxmlformats-{}+xml\"/>\n", name, type);
    zip_.addText(name, xml);
    const size_t folder = name.rfind('/') + 1;
    if (links != nullptr)
        zip_.addText(fmt::format("{}_rels/{}.rels", name.substr(0, folder), name.substr(folder)),
                     links->xml());
}

std::string DeckFile::addMedia(const Path& file, std::string_view extension) {
    std::string name = fmt::format("{}{}{}", extension == ".png" ? "image" : "media", ++media_, extension);
    zip_.addFile("ppt/media/" + name, file);
    return name;
}

std::string DeckFile::shapeOf(const DeckLayer& layer, size_t index, const std::string& description,
                              Relationships& links) const {
    const std::string video = layer.clip.empty() ? "" : mediaLinkOf("video", layer.clip, links);
    return filledIn("picture.xml",
                    {{"id", std::to_string(firstLayerId + index)},
                     {"name", fmt::format("{} {}", layer.clip.empty() ? "Picture" : "Clip", index + 1)},
                     {"description", xmlEscaped(description)},
                     {"video", video},
                     {"picture", links.add("image", "../media/" + layer.picture)},
                     {"width", width_},
                     {"height", height_}});
}

void DeckFile::addNotes(const std::string& notes) {
    Relationships links;
    links.add("notesMaster", "../notesMasters/notesMaster1.xml");
    links.add("slide", fmt::format("../slides/slide{}.xml", slides_));
    addPart(fmt::format("ppt/notesSlides/notesSlide{}.xml", slides_),
            "officedocument.presentationml.notesSlide",
            filledIn("notes.xml", {{"notes", paragraphsOf(notes)}}), &links);
}

void DeckFile::addSlide(const DeckSlide& slide) {
    ++slides_;
    Relationships links;
    links.add("slideLayout", "../slideLayouts/slideLayout1.xml");
    if (!slide.notes.empty()) {
        links.add("notesSlide", fmt::format("../notesSlides/notesSlide{}.xml", slides_));
        addNotes(slide.notes);
    }
    // A screen reader hears the whole description once.
    std::string shapes;
    for (size_t i = 0; i < slide.layers.size(); ++i)
        shapes += shapeOf(slide.layers[i], i, i == 0 ? slide.description : slide.title, links);
    shapes += voiceShapesOf(slide.layers, links);
    addPart(fmt::format("ppt/slides/slide{}.xml", slides_), "officedocument.presentationml.slide",
            filledIn("slide.xml", {{"background", raised(hexOf(slide.background).substr(1))},
                                   {"title", paragraphsOf(slide.title)},
                                   {"shapes", shapes},
                                   {"timing", timingOf(slide.layers)}}),
            &links);
}

void DeckFile::addMasters() {
    Relationships ofMaster, ofLayout, ofNotes;
    ofMaster.add("slideLayout", "../slideLayouts/slideLayout1.xml");
    ofMaster.add("theme", "../theme/theme1.xml");
    ofLayout.add("slideMaster", "../slideMasters/slideMaster1.xml");
    ofNotes.add("theme", "../theme/theme2.xml");
    addPart("ppt/slideMasters/slideMaster1.xml", "officedocument.presentationml.slideMaster",
            filledIn("master.xml", {{"width", width_}, {"height", height_}}), &ofMaster);
    addPart("ppt/slideLayouts/slideLayout1.xml", "officedocument.presentationml.slideLayout",
            filledIn("layout.xml"), &ofLayout);
    addPart("ppt/notesMasters/notesMaster1.xml", "officedocument.presentationml.notesMaster",
            filledIn("notes-master.xml"), &ofNotes);
    for (const char* name : {"ppt/theme/theme1.xml", "ppt/theme/theme2.xml"})
        addPart(name, "officedocument.theme", filledIn("theme.xml"));
    addPart("ppt/presProps.xml", "officedocument.presentationml.presProps", filledIn("show.xml"));
}

void DeckFile::finish(const std::string& title) {
    addMasters();
    Relationships links;
    links.add("slideMaster", "slideMasters/slideMaster1.xml");
    links.add("notesMaster", "notesMasters/notesMaster1.xml");
    links.add("theme", "theme/theme1.xml");
    links.add("presProps", "presProps.xml");
    constexpr size_t firstSlideId = 256; // the least that the format allows
    std::string slides;
    for (size_t i = 0; i < slides_; ++i)
        slides += fmt::format(R"(<p:sldId id="{}" r:id="{}"/>)", firstSlideId + i,
                              links.add("slide", fmt::format("slides/slide{}.xml", i + 1)));
    addPart("ppt/presentation.xml", "officedocument.presentationml.presentation.main",
            filledIn("presentation.xml", {{"slides", slides}, {"width", width_}, {"height", height_}}),
            &links);
    addPart("docProps/core.xml", "package.core-properties",
            filledIn("core.xml", {{"title", xmlEscaped(title)}}));

    Relationships ofPackage;
    ofPackage.add("officeDocument", "ppt/presentation.xml");
    ofPackage.add("http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties",
                  "docProps/core.xml");
    zip_.addText("_rels/.rels", ofPackage.xml());
    zip_.addText("[Content_Types].xml", filledIn("content-types.xml", {{"parts", contentTypes_}}));
    zip_.finish();
}

} // namespace gasket
