#include "gpu/device/screen.h"

namespace gasket {
namespace {

void blit(const Box& from, const Box& to) {
    const glm::ivec4 a(from.low, from.high), b(to.low, to.high);
    glBlitFramebuffer(a.x, a.y, a.z, a.w, b.x, b.y, b.z, b.w, GL_COLOR_BUFFER_BIT,
                      from.size() == to.size() ? GL_NEAREST : GL_LINEAR);
}

} // namespace

void Screen::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

void Screen::clear(Colour colour) const {
    bind();
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void Screen::show(Size size, std::span<const uint8_t> pixels) const {
    Target picture("pixels for a screen", GL_RGBA8);
    picture.load(size, pixels.data());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    blit(size.box(), size.box());
}

Screen grabScreen(const Box& part, Target& picture, Size size, const Box& place) {
    GLint shown = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &shown);
    picture.reset(size, {0, 0, 0, 1});
    glBindFramebuffer(GL_READ_FRAMEBUFFER, shown);
    blit(part, place);
    picture.bind();
    return {static_cast<unsigned>(shown)};
}

} // namespace gasket
