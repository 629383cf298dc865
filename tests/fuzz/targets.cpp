#include "fuzz/targets.h"

#include "base/error.h"
#include "compose/attachments.h"
#include "compose/validate.h"
#include "figures/figure.h"
#include "formats/archive.h"
#include "formats/catalogue.h"
#include "formats/flame_file.h"
#include "formats/fractint.h"
#include "formats/link.h"
#include "formats/palettes.h"
#include "formats/scene_file.h"
#include "image/decoding.h"
#include "os/files.h"
#include "text/paragraph.h"
#include "text/tex/speech.h"

namespace gasket::fuzz {
namespace {

template <class Read>
auto unlessRefused(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void checkScene(const std::function<Scene()>& read) {
    const std::optional<Scene> scene = unlessRefused([&] {
        Scene found = read();
        checkDrawable(found);
        return found;
    });
    if (scene &&
        sceneFromToml(decodeText(tomlOf(*scene)), "saved", fetchingAmong(attachmentsOf(*scene))) != *scene)
        fail("this scene changes when it is saved:\n{}", tomlOf(*scene));
}

std::string textOf(std::string_view bytes) {
    return unlessRefused([&] { return decodeText(bytes); }).value_or("");
}

void checkEntries(std::string_view bytes, Scene (*read)(const Entry&, std::string_view)) {
    for (const Entry& entry : entriesOf(textOf(bytes), "bare"))
        checkScene([&] { return read(entry, "file"); });
}

void checkPalette(const std::function<Palette()>& read) {
    checkScene([&] {
        // Not in the braces: GCC 12 destroys the earlier members twice if a nested one throws.
        Scene scene;
        scene.mode = "pascal";
        scene.look.palette = read();
        return scene;
    });
}

} // namespace

void archive(std::string_view bytes) {
    checkScene([&] { return sceneFromArchive(std::string(bytes), "file"); });
}

void picture(std::string_view bytes) {
    unlessRefused([&] { return bitmapOf(Attachment("file", std::string(bytes))); });
}

void expression(std::string_view bytes) {
    const std::optional<Number> number = unlessRefused([&] { return Number(bytes); });
    if (number && Number(number->text()) != *number)
        fail("{} does not read back as itself", number->text());
    if (number)
        unlessRefused([&] { return number->whole(); });
}

void ifs(std::string_view bytes) {
    checkEntries(bytes, sceneFromIfs);
}

void flame(std::string_view bytes) {
    for (const Entry& entry : flameEntriesOf(textOf(bytes)))
        checkScene([&] { return readFlame(entry).scene; });
}

void l(std::string_view bytes) {
    checkEntries(bytes, sceneFromL);
}

void map(std::string_view bytes) {
    checkPalette([&] { return paletteFromMap(decodeText(bytes), "file"); });
}

void palette(std::string_view bytes) {
    checkPalette([&] { return paletteFrom(decodeText(bytes)).value_or(Look().palette); });
}

void pasted(std::string_view bytes) {
    checkScene([&] {
        return (isLink(bytes) ? Catalogue::ofLink(bytes) : Catalogue::ofText(bytes, "text")).scene(0);
    });
}

void tex(std::string_view bytes) {
    const std::string text = "$" + validUtf8(bytes) + "$";
    const Point size = paragraphOf(text, {.width = 30})->size;
    if (!std::isfinite(size.x + size.y))
        fail("{} has no size", text);
    spoken(text);
}

void scene(std::string_view bytes) {
    checkScene([&] { return sceneFromToml(decodeText(bytes), "file"); });
}

} // namespace gasket::fuzz
