#include "slide/titles.h"

#include "base/text.h"
#include "figures/picture/inks.h"

#include <map>

namespace gasket {
namespace {

/// The share of the picture's width that a line of a title may take.
constexpr double widestLine = 0.92;

struct TitleStyle {
    Cut cut;
    double height, heightWhenTall; ///< in text units
    double leading;
    double padding; ///< above and below together, in text units
    double tallest; ///< the share of the picture that it may take
};

constexpr TitleStyle headlineStyle{
    .cut = Cut::Bold, .height = 1.7, .heightWhenTall = 1.7, .leading = 1.05, .padding = 1.1, .tallest = 0.25};
constexpr TitleStyle captionStyle{.cut = Cut::Regular,
                                  .height = 1,
                                  .heightWhenTall = 1.25,
                                  .leading = 1.3,
                                  .padding = 1.3,
                                  .tallest = 0.45};

/// It lies over the slide, so it is kept small.
constexpr TitleStyle subtitleStyle{
    .cut = Cut::Regular, .height = 1, .heightWhenTall = 0.8, .leading = 1.2, .padding = 0.6, .tallest = 0.45};

struct Title {
    std::shared_ptr<const Paragraph> paragraph;
    double height = 0; ///< of its letters
    double strip = 0;
};

/// Lines that are a little too long are set smaller, and any longer are wrapped. A tall picture has room to
/// wrap them all.
Title titleOf(const std::string& text, const TitleStyle& style, Size size, double unit, double width) {
    constexpr double leastShrinking = 0.7;
    const double usual = (isTall(size) ? style.heightWhenTall : style.height) * unit;
    const double padding = style.padding * unit;
    const double tallest = style.tallest * size.height;
    const auto setAt = [&](double height, double ems) {
        const std::shared_ptr<const Paragraph> paragraph =
            paragraphOf(text, {.cut = style.cut, .width = ems, .leading = style.leading});
        const double fitting = width * emsPerHeight / std::max(1e-9, paragraph->size.x);
        return Title{paragraph, sharpHeight(std::min(height, fitting)),
                     paragraph->size.y * height / emsPerHeight + padding};
    };
    Title title = setAt(usual, isTall(size) ? width * emsPerHeight / usual : TextStyle().width);
    if (title.height >= sharpHeight(leastShrinking * usual) && title.strip <= tallest)
        return title;
    constexpr double shrinking = 0.88;
    double height = usual;
    double factor = shrinking;
    do {
        height *= factor;
        title = setAt(height, width * emsPerHeight / height);
        // A text's area goes by the square of its letters' height.
        factor = std::min(shrinking, std::sqrt(tallest / title.strip));
    } while (title.strip > tallest);
    return title;
}

/// A title that is not drawn has no paragraph and no strip. Answers are cached, since each frame asks several
/// times, and a long text takes several layouts to fit.
Title titleIn(const Scene& scene, const std::string& text, const TitleStyle& style, Size size) {
    if (text.empty() || scene.look.plain)
        return {};
    constexpr size_t mostKept = 32;
    static std::map<std::tuple<std::string, const TitleStyle*, int, int, double, double>, Title> kept;
    const double unit = textUnit(scene, size);
    const double width = widestLine * withinMargins(scene, size).size().x;
    const std::tuple key(text, &style, size.width, size.height, unit, width);
    if (const auto found = kept.find(key); found != kept.end())
        return found->second;
    if (kept.size() == mostKept)
        kept.clear();
    return kept[key] = titleOf(text, style, size, unit, width);
}

} // namespace

double textUnit(Size size) {
    // 24 lines of 36 heights fit a wide picture. A tall one is read from closer, with shorter lines.
    return std::min({size.height / 24.0, std::max(size.width, size.height) / 36.0, size.width / 20.0});
}

double textUnit(const Scene& scene, Size size) {
    return scene.words.size * textUnit(size);
}

Box withinMargins(const Scene& scene, Size size) {
    const Lettering words = scene.look.plain ? Lettering() : scene.words;
    const Point whole = size.box().high;
    return {whole * Point(words.left, words.bottom), whole * Point(1 - words.right, 1 - words.top)};
}

double headlineStrip(const Scene& scene, Size size) {
    return size.height - withinMargins(scene, size).high.y +
           titleIn(scene, scene.headline, headlineStyle, size).strip;
}

double captionStrip(const Scene& scene, Size size) {
    return withinMargins(scene, size).low.y + titleIn(scene, scene.caption, captionStyle, size).strip;
}

std::optional<Writing> headlineOf(const Scene& scene, Size size) {
    const Title title = titleIn(scene, scene.headline, headlineStyle, size);
    if (!title.paragraph)
        return std::nullopt;
    const double sag = 0.2 * textUnit(scene, size); // the figure brings a margin of its own
    const Box page = withinMargins(scene, size);
    return writingAt({page.centre().x, page.high.y - title.strip / 2 - sag}, Point(0.5), title.paragraph,
                     title.height, {textColourOf(scene.look)});
}

std::optional<Writing> captionOf(const Scene& scene, Size size) {
    const Title title = titleIn(scene, scene.caption, captionStyle, size);
    if (!title.paragraph)
        return std::nullopt;
    const Box page = withinMargins(scene, size);
    return writingAt({page.centre().x, page.low.y + title.strip / 2}, Point(0.5), title.paragraph,
                     title.height, {textColourOf(scene.look)});
}

Box roomOf(const Scene& scene, Size size) {
    Box room = withinMargins(scene, size);
    const double height = room.size().y;
    room.low.y += std::min(titleIn(scene, scene.caption, captionStyle, size).strip, height / 2);
    room.high.y -= std::min(titleIn(scene, scene.headline, headlineStyle, size).strip, height / 3);
    return room;
}

void drawTitles(const Scene& scene, Size size, TitleOpacities opacities, Overlay& overlay) {
    const auto draw = [&](std::optional<Writing> writing, float opacity, Point margin) {
        if (!writing || !scene.words.isShown)
            return;
        writing->paint.opacity = opacity;
        overlay.writeAlwaysOn(backgroundOf(scene.look), margin, *writing);
    };
    draw(headlineOf(scene, size), opacities.headline, {0.4, 0.1});
    draw(captionOf(scene, size), opacities.caption, {0.6, 0.2});
}

void drawSubtitle(const std::string& text, const Scene& scene, Size size, Overlay& overlay) {
    const std::string lines = isTall(size) ? replaced(text, "\n", " ") : text; // they are wrapped afresh
    const Title title = titleIn(scene, replaced(lines, "$", "\\$"), subtitleStyle, size);
    if (!title.paragraph)
        return;
    const Box room = roomOf(scene, size);
    // White on black, as subtitles are known, and so that it is not taken for the slide's caption.
    overlay.writeAlwaysOn(Colour(0), {0.4, 0.1},
                          writingAt({room.centre().x, room.low.y + title.strip / 2}, Point(0.5),
                                    title.paragraph, title.height, {Colour(1)}));
}

} // namespace gasket
